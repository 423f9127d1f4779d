/** @import { ComponentChildren, ComponentType, TargetedEvent } from "preact" */
/** @import { OrderRow } from "../../orders/table.js" */
import { computed } from "@preact/signals";
import { html } from "htm/preact";
import { useState } from "preact/hooks";
import { nameOf } from "../../job/draft.js";
import { sentence, worded } from "../../messages/index.js";
import { isCarton } from "../../orders/draft.js";
import { matching, orderRows } from "../../orders/table.js";
import { capitalised, figure, percent, price, weight } from "../../plan/figures.js";
import { mixOf, tallyOf } from "../../plan/mix.js";
import { arrangement, itemsById, job, orderOnShow, planUnits, showOrder } from "../../state/view.js";

const ROWS_AT_A_TIME = 250;
const MOST_REASONS = 3;

const rows = computed(() => (job.value && arrangement.value ? orderRows(job.value, arrangement.value) : []));

/** @param {{sizes: {type: {id: string, name?: string}, count: number}[]}} props */
export function Sizes({ sizes }) {
  return sizes.map(
    ({ type, count }) => html`<span class="size">${sentence("orders_size_used", { count, name: nameOf(type) })}</span>`,
  );
}

/** @param {OrderRow} row @returns {string[]} */
function reasonsOf({ hold, lines }) {
  if (hold) return [hold];
  if (lines.length && lines.every(({ code }) => code?.startsWith("reason_order_")))
    return [capitalised(worded(lines[0], planUnits.value))];
  const named = lines.slice(0, MOST_REASONS).map((line) =>
    sentence("orders_left_over", {
      count: line.quantity,
      item: nameOf(itemsById.value.get(line.item) ?? { id: line.item }),
      reason: worded(line, planUnits.value),
    }),
  );
  const count = lines.length - named.length;
  return count ? [...named, sentence("orders_more_left_over", { count })] : named;
}

/** @typedef {ComponentType<{order: string}>} HoldAction */

/** @param {{row: OrderRow, isShown: boolean, holdAction?: HoldAction}} props */
function Row({ row, isShown, holdAction }) {
  const { order, state, sizes, containers, pieces, gross_weight: gross, fill, cost } = row;
  const show = containers.length ? () => showOrder(row) : undefined;
  return html`<tr class=${show ? "opens" : ""} aria-current=${isShown} onClick=${show}>
    <th scope="row">${show ? html`<button type="button" class="link">${order}</button>` : order}</th>
    <td class="sizes">
      <${Sizes} sizes=${sizes} />
      ${
        state !== "packed" &&
        html`<p class="reason">
          <span class="badge ${state === "held" ? "" : "bad"}">${sentence(`orders_state_${state}`)}</span>
          ${reasonsOf(row).map((text) => html` <span>${text}</span>`)}
          ${state === "held" && holdAction && html` <${holdAction} order=${order} />`}
        </p>`
      }
    </td>
    <td class="spare">${show && figure(pieces)}</td>
    <td class="spare">${show && weight(gross, planUnits.value)}</td>
    <td>${show && percent(fill)}</td>
    ${cost !== undefined && html`<td>${show && price(cost)}</td>`}
  </tr>`;
}

function Total() {
  if (!job.value || !arrangement.value) return null;
  const { containers } = arrangement.value;
  const { count, pieces, fill, cost } = tallyOf(job.value, containers);
  const gross = rows.value.reduce((sum, row) => sum + row.gross_weight, 0);
  const mix = mixOf(job.value, containers).sort((a, b) => b.count - a.count);
  return html`<tr>
    <th scope="row">${sentence("orders_total")}</th>
    <td class="sizes"><details><summary>${sentence(mix.every(({ type }) => isCarton(type)) ? "orders_carton_count" : "orders_container_count", { count })}</summary><${Sizes} sizes=${mix} /></details></td>
    <td class="spare">${figure(pieces)}</td>
    <td class="spare">${weight(gross, planUnits.value)}</td>
    <td>${percent(fill)}</td>
    ${cost !== undefined && html`<td>${price(cost)}</td>`}
  </tr>`;
}

/** Each order's cartons and cost. A click on a row puts that order in the view.
 * @param {{children?: ComponentChildren, holdAction?: HoldAction}} props */
export function OrdersTable({ children, holdAction }) {
  const [filter, setFilter] = useState({ words: "", onlyOpen: false });
  const [most, setMost] = useState(ROWS_AT_A_TIME);
  if (!rows.value.length) return null;
  const open = rows.value.filter(({ state }) => state !== "packed").length;
  const found = matching(rows.value, { ...filter, onlyOpen: filter.onlyOpen && open > 0 });
  const hasCosts = rows.value[0].cost !== undefined;
  const search = (/** @type {TargetedEvent<HTMLInputElement>} */ event) =>
    setFilter({ ...filter, words: event.currentTarget.value });
  const heading = (/** @type {string} */ code, kind = "") => html`<th scope="col" class=${kind}>${sentence(code)}</th>`;
  const note = (/** @type {ComponentChildren} */ content) =>
    html`<tr><td class="note" colspan=${5 + Number(hasCosts)}>${content}</td></tr>`;
  const showMore = () => setMost(most + ROWS_AT_A_TIME);
  return html`<section class="orders">
    <div class="orders-tools">
      <input type="text" role="searchbox" aria-label=${sentence("orders_find")} placeholder=${sentence("orders_find")}
        value=${filter.words} onInput=${search} />
      ${
        open > 0 &&
        html`<label>
          <input type="checkbox" checked=${filter.onlyOpen} onChange=${() => setFilter({ ...filter, onlyOpen: !filter.onlyOpen })} />
          ${sentence("orders_only_open", { count: open })}
        </label>`
      }
      ${children}
    </div>
    <div class="orders-rows" tabindex="0" role="region" aria-label=${sentence("orders_sheet_orders")}>
      <table class="orders-table" aria-label=${sentence("orders_sheet_orders")}>
        <thead><tr>
          ${heading("orders_column_order")}${heading("orders_packed_in", "sizes")}${heading("orders_column_pieces", "spare")}
          ${heading("orders_gross", "spare")}${heading("orders_fill")}${hasCosts && heading("orders_column_cost")}
        </tr></thead>
        <tbody>
          ${found.slice(0, most).map((row) => html`<${Row} key=${row.order} row=${row} isShown=${row.order === orderOnShow.value?.order} holdAction=${holdAction} />`)}
          ${found.length > most && note(html`<button type="button" class="link" onClick=${showMore}>${sentence("orders_show_more", { count: found.length - most })}</button>`)}
          ${found.length === 0 && note(sentence("orders_none_found"))}
        </tbody>
        <tfoot><${Total} /></tfoot>
      </table>
    </div>
  </section>`;
}
