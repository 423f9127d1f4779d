/** The question before the sheet of many orders, which runs to hundreds of pages. */
import { html } from "htm/preact";
import { sentence } from "../../messages/index.js";
import { downloadFile } from "../../state/downloads.js";
import { dialog } from "../../state/focus.js";
import { containerCount, hasLongSheet, orderOnShow } from "../../state/view.js";
import { Modal } from "../dialogs/modal.js";

const PAGES_A_CONTAINER = 2;

/** @type {{paper?: string}} */
let wanted = {};

/** The sheet of the whole load. @param {{paper?: string}} [printing] */
export function printSheet(printing = {}) {
  wanted = printing;
  if (hasLongSheet.value) dialog.value = { name: "long-sheet", index: 0 };
  else downloadFile("sheet.pdf", printing);
}

export function LongSheet() {
  const order = orderOnShow.value?.order;
  /** @param {string} name @param {{order?: string}} [printing] */
  const choose = (name, printing) => () => {
    dialog.value = undefined;
    downloadFile(name, { ...wanted, ...printing });
  };
  const footer = html`
    <button type="button" onClick=${choose("sheet.pdf")}>${sentence("orders_long_sheet_all")}</button>
    ${order && html`<button type="button" onClick=${choose("sheet.pdf", { order })}>${sentence("orders_on_show", { order })}</button>`}
    <button type="button" class="primary" autofocus onClick=${choose("packing-list.pdf")}>${sentence("papers_packing_list")}</button>`;
  return html`<${Modal} title=${sentence("export_loading_sheet")} kind="narrow" footer=${footer}>
    <section><p>${sentence("orders_long_sheet", { pages: PAGES_A_CONTAINER * containerCount.value })}</p></section>
  <//>`;
}
