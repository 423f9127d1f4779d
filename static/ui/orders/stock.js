/** Which few of the load's carton sizes to stock. The answer comes from a trial, which changes nothing in the load. */
/** @import { Run, StockChoice } from "../../types.js" */
import { html } from "htm/preact";
import { useEffect, useState } from "preact/hooks";
import { withoutBlankRows } from "../../job/draft.js";
import { withValue } from "../../job/paths.js";
import { sentence } from "../../messages/index.js";
import { figure, listed, price, volume } from "../../plan/figures.js";
import { messageOf } from "../../state/api.js";
import { dialog } from "../../state/focus.js";
import { draft, units } from "../../state/load.js";
import { keepTypes } from "../../state/orders.js";
import { startPlanning } from "../../state/planning.js";
import { runTrial } from "../../state/trials.js";
import { Failure } from "../controls/attempt.js";
import { Modal } from "../dialogs/modal.js";
import { Sizes } from "./table.js";

/** @param {{choice: StockChoice, trial: Run}} props */
function Choice({ choice, trial: { job, plan } }) {
  const sizes = job.containers.flatMap((type) =>
    choice.types.filter(({ container }) => container === type.id).map(({ count }) => ({ type, count })),
  );
  const left = choice.orders_left.map((index) => plan?.orders?.[index].order ?? "");
  const use = () => {
    keepTypes(sizes.map(({ type }) => type.id));
    dialog.value = undefined;
    startPlanning();
  };
  const count = sizes.length;
  return html`<tr>
    <th scope="row">${sentence("orders_size_count", { count })}<small>${sentence(choice.proved ? "orders_proved" : "orders_best_found")}</small></th>
    <td class="sizes">
      <${Sizes} sizes=${sizes} />
      ${left.length > 0 && html`<p class="reason short">${sentence("orders_not_taken", { count: left.length, orders: listed(left) })}</p>`}
    </td>
    <td data-label=${sentence("orders_column_cartons")}>${figure(choice.containers)}</td>
    <td data-label=${sentence("orders_carton_volume")}>${volume(choice.volume_m3, units.value)}</td>
    ${choice.cost !== undefined && html`<td data-label=${sentence("orders_column_cost")}>${price(choice.cost)}</td>`}
    <td><button type="button" class="small" aria-label=${sentence("orders_use_sizes", { count })} onClick=${use}>${sentence("orders_use")}</button></td>
  </tr>`;
}

/** @param {{trial: Run}} props */
function Choices({ trial }) {
  const choices = trial.plan?.stock ?? [];
  if (!choices.length) return html`<p class="help">${sentence("orders_stock_none")}</p>`;
  const hasCosts = choices[0].cost !== undefined;
  const columns = ["orders_column_cartons", "orders_carton_volume", ...(hasCosts ? ["orders_column_cost"] : [])];
  const held = trial.job.held_orders?.length ?? 0;
  return html`<table class="orders-table" aria-label=${sentence("orders_sheet_stock")}>
      <thead><tr>
        <th scope="col">${sentence("orders_column_stocked")}</th>
        <th scope="col" class="sizes">${sentence("orders_packed_in")}</th>
        ${columns.map((code) => html`<th scope="col">${sentence(code)}</th>`)}<td />
      </tr></thead>
      <tbody>${choices.map((choice) => html`<${Choice} choice=${choice} trial=${trial} />`)}</tbody>
    </table>
    <ul class="help">
      ${choices.length < trial.job.containers.length && html`<li>${sentence("orders_stock_enough")}</li>`}
      <li>${sentence("orders_stock_proof")}</li>
      ${held > 0 && html`<li>${sentence("orders_stock_held", { count: held })}</li>`}
    </ul>`;
}

export function StockSizes() {
  const [{ share, trial, failure }, setState] = useState(
    /** @type {{share?: number, trial?: Run, failure?: string}} */ ({ share: 0 }),
  );
  useEffect(() => {
    const asking = new AbortController();
    const job = withValue(withoutBlankRows(draft.value), "options.stock", true);
    runTrial(job, asking.signal, ({ progress }) => setState({ share: progress?.share })).then(
      (done) => setState({ trial: done }),
      (error) => asking.signal.aborted || setState({ failure: messageOf(error) }),
    );
    return () => asking.abort();
  }, []);
  const isPriced = draft.value.containers.every(({ cost }) => cost !== undefined);
  const about = sentence(isPriced ? "orders_stock_by_cost" : "orders_stock_by_volume");
  return html`<${Modal} title=${sentence("orders_stock_title")} about=${about} kind="stock">
    <${Failure} message=${failure} />
    ${trial && html`<${Choices} trial=${trial} />`}
    ${!trial && !failure && html`<label class="waiting">${sentence("orders_stock_working")}<progress value=${share ?? 0} /></label>`}
  <//>`;
}
