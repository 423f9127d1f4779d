/** @import { Block } from "../paste/paste.js" */
import { isBlank } from "../job/draft.js";
import { sentence } from "../messages/index.js";
import { asList, blockOf, holdsFigures, looksOdd, pasteInto, possibleCodes } from "../paste/paste.js";
import { lookUp } from "./codes.js";
import { columns } from "./columns.js";
import { openIfAsked, openText } from "./importing.js";
import { hasArticles } from "./library/catalogs.js";
import { change, draft, isCatalog } from "./load.js";
import { typingAt } from "./problems.js";

/** A catalog stores the rows of its grid one by one, and an imported list all at once. */
const MOST_PASTED_ARTICLES = 100;

/** The rows stay in the grid until an import takes their place. @param {Block} block @param {number} row @param {string} text */
function pasteBlock(block, row, text) {
  const before = draft.value;
  const { draft: pasted, ...report } = pasteInto(before, block, row);
  const isList = block.fields.length > 2 && pasted !== before;
  const actions = isList ? [{ label: sentence("cargo_change_columns"), run: () => openText(text, before) }] : [];
  change(pasted, { ...report, actions });
  if (!isList || isCatalog.value || !looksOdd(pasted.items.slice(row, row + block.rows.length), before.units)) return;
  // The rows that were pasted over are replaced by the import too.
  const items = before.items.filter((_, index) => index < row || index >= row + block.rows.length);
  openIfAsked(asList(block, before.units), { ...before, items });
}

/** Pastes at a cell, or after the last row. @param {string} text @param {{row: number, key: string}} [cell] */
export async function pasteText(text, cell = { row: draft.value.items.length, key: columns.value[0].key }) {
  const readAsList = () => openText(text);
  const block = blockOf(text, cell.key, columns.value);
  typingAt.value = "";
  if (!block || (isCatalog.value && block.rows.length > MOST_PASTED_ARTICLES)) return readAsList();
  const mayBeCodes = hasArticles.value && cell.key === "name" && draft.value.items.slice(cell.row).every(isBlank);
  if (mayBeCodes && (await lookUp(possibleCodes(block)).catch(() => [])).length) return readAsList();
  pasteBlock(block, cell.row, text);
}

/** Whether clipboard text is more than one cell's worth. @param {string} text @param {{row: number, key: string}} cell */
export function isTable(text, { row, key }) {
  const isNewRow = key === "name" && row === draft.value.items.length;
  return /[\t\r\n]/.test(text.trim()) || (isNewRow && holdsFigures(text));
}
