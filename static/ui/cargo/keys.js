import { TICKS } from "../../job/item-fields.js";
import { columns } from "../../state/columns.js";
import { isComposing } from "../controls/composing.js";

/**
 * The cell that a key moves to, as in a spreadsheet. Left and right leave a cell only from the edge of its text.
 * @param {KeyboardEvent} event @param {{row: number, key: string}} cell @param {number} rows Items; one empty row follows.
 */
export function cellAfter(event, { row, key }, rows) {
  if (event.ctrlKey || event.metaKey || event.altKey || isComposing(event)) return undefined;
  const input = /** @type {HTMLInputElement} */ (event.target);
  const typed = columns.value;
  const order = [...[...typed, ...TICKS].map((field) => field.key), "rules", "remove"];
  const column = order.indexOf(key);
  const isText = column < typed.length;
  const moveTo = (/** @type {number} */ toRow, /** @type {number} */ toColumn) => {
    const exists = toRow >= 0 && toColumn >= 0 && toRow <= rows && toColumn < (toRow < rows ? order : typed).length;
    return exists ? { row: toRow, key: order[toColumn] } : undefined;
  };
  if (event.key === "Enter" && isText) {
    return event.shiftKey ? moveTo(row - 1, column) : moveTo(row + 1, row + 1 === rows ? 0 : column);
  }
  if (event.shiftKey) return undefined;
  if (event.key === "ArrowDown") return moveTo(row + 1, column);
  if (event.key === "ArrowUp") return moveTo(row - 1, column);
  if (event.key === "ArrowLeft" && (!isText || input.selectionStart === 0)) return moveTo(row, column - 1);
  if (event.key === "ArrowRight" && (!isText || input.selectionEnd === input.value.length))
    return moveTo(row, column + 1);
  return undefined;
}
