import { html } from "htm/preact";
import { sentence } from "../../messages/index.js";
import { isCarton } from "../../orders/draft.js";
import { canEdit } from "../../state/account.js";
import { draft } from "../../state/load.js";
import { chooseCartons, isByOrder, planApart, planTogether } from "../../state/orders.js";

/** Says how a load with orders is planned, and offers the other way. Any other load has no such line. */
export function OrdersLine() {
  const { items, containers, held_orders: held = [] } = draft.value;
  const count = new Set([...items, ...held].flatMap(({ order }) => order ?? [])).size;
  if (!isByOrder.value && count < 2) return null;
  const link = (/** @type {string} */ code, /** @type {() => void} */ onClick) =>
    canEdit.value && html`<button type="button" class="link" onClick=${onClick}>${sentence(code)}</button>`;
  return html`<p class="orders-line">
    <span>${sentence(isByOrder.value ? "orders_line_apart" : "orders_line_together", { count })}</span>
    ${isByOrder.value && !containers.some(isCarton) && link("orders_use_cartons", chooseCartons)}
    ${isByOrder.value ? link("orders_plan_together", planTogether) : link("orders_plan_apart", planApart)}
  </p>`;
}
