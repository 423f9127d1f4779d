import { blockOf, holdsFigures, pasteInto } from "../paste/paste.js";
import { openList } from "./importing.js";
import { change, draft } from "./load.js";
import { typingAt } from "./problems.js";

/** Pastes at a cell, or after the last row. @param {string} text @param {{row: number, key: string}} [cell] */
export function pasteText(text, cell = { row: draft.value.items.length, key: "name" }) {
  const before = draft.value;
  const readAsList = () => openList(new Blob([text]), "");
  const block = blockOf(text, cell.key);
  typingAt.value = "";
  if (!block) {
    readAsList();
    return;
  }
  const { draft: pasted, ...report } = pasteInto(before, block, cell.row);
  const chooseColumns = () => {
    change(before, { headline: "" }, before);
    readAsList();
  };
  const isList = block.fields.length > 2 && pasted !== before;
  change(pasted, { ...report, actions: isList ? [{ label: "Change columns", run: chooseColumns }] : [] });
}

/** Whether clipboard text is more than one cell's worth. @param {string} text @param {{row: number, key: string}} cell */
export function isTable(text, { row, key }) {
  const isNewRow = key === "name" && row === draft.value.items.length;
  return /[\t\r\n]/.test(text.trim()) || (isNewRow && holdsFigures(text));
}
