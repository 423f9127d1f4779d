/** The table of orders with the planner's tools. */
import { html } from "htm/preact";
import { sentence } from "../../messages/index.js";
import { canEdit } from "../../state/account.js";
import { downloadFile, isDownloading } from "../../state/downloads.js";
import { dialog } from "../../state/focus.js";
import { draft } from "../../state/load.js";
import { isByOrder, release } from "../../state/orders.js";
import { isBusy } from "../../state/planning.js";
import { isOutOfDate, orderOnShow } from "../../state/view.js";
import { OrdersTable } from "./table.js";

/** @param {{order: string}} props */
function ReleaseButton({ order }) {
  if (!canEdit.value || !draft.value.held_orders?.some((held) => held.order === order)) return null;
  return html`<button type="button" class="link" title=${sentence("orders_release_help")} onClick=${() => release(order)}>${sentence("orders_release")}</button>`;
}

/** @param {{label: string, file: string, order?: string}} props */
function FileButton({ label, file, order }) {
  return html`<button type="button" class="small" disabled=${isOutOfDate.value || isBusy.value || isDownloading.value}
    onClick=${() => downloadFile(file, order === undefined ? {} : { order })}>${label}</button>`;
}

export function OrderSheetButton() {
  const order = orderOnShow.value?.order;
  return order && html`<${FileButton} label=${sentence("orders_own_sheet")} file="sheet.pdf" order=${order} />`;
}

export function Orders() {
  const askForStock = () => {
    dialog.value = { name: "stock", index: 0 };
  };
  const canCompare = canEdit.value && isByOrder.value && draft.value.containers.length > 1;
  return html`<${OrdersTable} holdAction=${ReleaseButton}>
    <div class="orders-actions">
      ${canCompare && html`<button type="button" class="small" disabled=${isBusy.value} onClick=${askForStock}>${sentence("orders_stock_button")}</button>`}
      <${FileButton} label=${sentence("orders_workbook")} file="orders.xlsx" />
      <${FileButton} label=${sentence("orders_csv")} file="orders.csv" />
    </div>
  <//>`;
}
