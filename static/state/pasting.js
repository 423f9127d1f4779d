/** @import { Paste } from "./focus.js" */
import { pasteInto } from "../paste/paste.js";
import { readTable } from "../paste/table.js";
import { dialog } from "./focus.js";
import { change, draft } from "./load.js";
import { typingAt } from "./problems.js";

/** Applies a paste to the draft as it was before it, so that it can be read again with other columns.
 * @param {Paste} paste */
export function applyPaste(paste) {
  const { draft: pasted, ...report } = pasteInto(paste.before, paste.table, paste.row);
  const chooseColumns = () => {
    dialog.value = { name: "columns", paste };
  };
  typingAt.value = "";
  change(pasted, { ...report, actions: [{ label: "Change columns", run: chooseColumns }] }, paste.before);
}

/** Pastes at a cell, or after the last row. @param {string} text @param {{row: number, key: string}} [cell] */
export function pasteText(text, cell = { row: draft.value.items.length, key: "name" }) {
  applyPaste({ table: readTable(text, cell.key), before: draft.value, row: cell.row });
}

/** Whether clipboard text is more than one cell. @param {string} text */
export function isTable(text) {
  return /[\t\r\n]/.test(text.trim());
}
