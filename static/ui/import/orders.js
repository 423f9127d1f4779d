/** @import { TargetedEvent } from "preact" */
/** @import { ListOrders } from "../../paste/preview.js" */
/** @import { Packaging } from "../../state/orders.js" */
import { html } from "htm/preact";
import { nameOf } from "../../job/draft.js";
import { sentence } from "../../messages/index.js";
import { listed } from "../../plan/figures.js";
import { choose, choosePackaging, packaging } from "../../state/importing.js";
import { draft } from "../../state/load.js";
import { cartonsOf } from "../../state/orders.js";
import { Segments } from "../controls/segments.js";

function PackagingChoice() {
  const { containers, units } = draft.value;
  const [own, standard] = [cartonsOf("own", units).length, cartonsOf("standard", units).length];
  const choices = [
    ["own", own && sentence("orders_own_cartons", { count: own })],
    ["standard", standard && sentence("orders_standard_cartons", { count: standard })],
    ["current", listed(containers.map(nameOf))],
  ];
  const onChange = (/** @type {TargetedEvent<HTMLSelectElement>} */ event) =>
    choosePackaging(/** @type {Packaging} */ (event.currentTarget.value));
  return html`<label>${sentence("orders_pack_in")}
    <select value=${packaging.value} onChange=${onChange}>
      ${choices.map(([value, label]) => label && html`<option value=${value}>${label}</option>`).filter(Boolean)}
    </select>
  </label>`;
}

/** A column of orders may mean one shipment, or a parcel for each customer. @param {{orders: ListOrders}} props */
export function OrdersChoice({ orders: { heading, count, is_apart: isApart } }) {
  const choices = [
    { label: sentence("orders_choice_together"), value: "together" },
    { label: sentence("orders_choice_apart"), value: "apart" },
  ];
  return html`<div class="import-orders">
    <p>${sentence("orders_in_the_list", { count, heading })}</p>
    <${Segments} label=${sentence("orders_choice")} choices=${choices} value=${isApart ? "apart" : "together"}
      onChoose=${(/** @type {string} */ value) => choose([["orders", value]])} />
    ${isApart && html`<${PackagingChoice} />`}
  </div>`;
}
