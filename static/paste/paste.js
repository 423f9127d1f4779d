/** @import { Draft, DraftItem, Field, Units } from "../types.js" */
/** @import { Column, Row, Table } from "./table.js" */
import { readIn } from "../job/conversion.js";
import { isBlank, MOST_ITEMS, unusedIds } from "../job/draft.js";
import { MEASURES } from "../job/item-fields.js";
import { decimalMarkOf, readings, readNumber } from "../job/numbers.js";
import { withValue } from "../job/paths.js";
import { counted, figure, listed } from "../plan/figures.js";
import { PASTE_FIELDS } from "./table.js";
import { fittingUnit, numberOfCell, ruleOfCell, splitUnit } from "./values.js";

/** @typedef {Column & {index: number, field: Field}} UsedColumn */

const TOTAL = /^(grand |sub ?-?)?(totals?|totale|summe|gesamt|sum)\b/i;

/** @param {Row} row */
const isFilled = (row) => row.cells.some(Boolean);

/** @param {Row} row @param {UsedColumn[]} columns */
function isTotal({ cells }, columns) {
  const hasMeasure = columns.some(({ field, index }) => MEASURES.includes(field) && /\d/.test(cells[index] ?? ""));
  return !hasMeasure && cells.some((cell) => TOTAL.test(cell));
}

/** The first length and weight units that the paste names. @param {UsedColumn[]} columns @param {Row[]} rows */
function statedUnits(columns, rows) {
  /** @type {Partial<Units>} */
  const units = {};
  for (const { field, index, unit } of columns.toReversed()) {
    const inCells = new Set(rows.map(({ cells }) => splitUnit(field, cells[index] ?? "").unit));
    const stated = fittingUnit(field, unit) ?? (inCells.size === 1 ? [...inCells][0] : undefined);
    if (stated && field.unit) Object.assign(units, { [field.unit]: stated });
  }
  return units;
}

/** What of the paste is not in the grid. @param {Table} table @param {Row[]} totals */
function omissions({ columns, rows, above }, totals) {
  const unused = columns.flatMap(({ key, heading }, index) =>
    !key && rows.some(({ cells }) => cells[index]) ? [heading ? `“${heading}”` : `column ${index + 1}`] : [],
  );
  const lines = (/** @type {Row[]} */ skipped) => listed(skipped.map(({ line }) => `line ${line}`));
  return [
    unused.length && `Not used: ${listed(unused)}.`,
    above.some(isFilled) && `Skipped above the header: ${lines(above.filter(isFilled))}.`,
    totals.length && `Skipped as a total: ${lines(totals)}.`,
  ].filter((note) => typeof note === "string");
}

/**
 * Writes a pasted table over the grid from a row on, as a spreadsheet would, and says all that it assumed or left out.
 * @param {Draft} before @param {Table} table @param {number} startRow
 * @returns {{draft: Draft, headline: string, notes: string[]}}
 */
export function pasteInto(before, table, startRow) {
  const columns = table.columns.flatMap((column, index) =>
    PASTE_FIELDS.filter((field) => field.key === column.key).map((field) => ({ ...column, index, field })),
  );
  const totals = table.rows.filter((row) => isTotal(row, columns));
  // An empty line keeps its place among rows that exist, or a pasted column would slip against them.
  const holdsPlace = (/** @type {number} */ offset) => !table.hasHeader && startRow + offset < before.items.length;
  const rows = table.rows.filter((row, offset) => (isFilled(row) || holdsPlace(offset)) && !totals.includes(row));
  if (startRow + rows.length > MOST_ITEMS) {
    const notes = [
      `A load holds at most ${figure(MOST_ITEMS)} rows, and this makes ${figure(startRow + rows.length)}.`,
    ];
    return { draft: before, headline: "Nothing was pasted.", notes };
  }
  const notes = omissions(table, totals);

  const stated = statedUnits(columns, rows);
  const differing = Object.values(stated).filter((unit) => !Object.values(before.units).includes(unit));
  const adoptsUnits = before.items.every(
    (item, row) => isBlank(item) || (table.hasHeader && row >= startRow && row < startRow + rows.length),
  );
  const draft = adoptsUnits ? readIn(before, { ...before.units, ...stated }) : before;
  if (differing.length) notes.push(`${adoptsUnits ? "Units set to" : "Converted from"} ${listed(differing)}.`);

  const figures = columns
    .filter(({ field }) => field.kind === "number")
    .flatMap(({ field, index }) => rows.map(({ cells }) => splitUnit(field, cells[index] ?? "").figure));
  const mark = decimalMarkOf(figures);
  const doubtful = mark && figures.find((text) => readings(text).length === 2);
  if (doubtful) notes.push(`Read “${doubtful}” as ${readNumber(doubtful, mark)}, going by the list's other numbers.`);

  const items = [...draft.items];
  const ids = unusedIds(items);
  /** @type {string[]} */
  const unread = [];
  rows.forEach(({ line, cells }, offset) => {
    const old = items[startRow + offset];
    /** @type {DraftItem} */
    let item = old && !table.hasHeader ? old : { id: old?.id ?? ids.next().value };
    for (const { field, index, unit } of columns) {
      const cell = cells[index] ?? "";
      if (field.kind !== "tick") {
        item = withValue(item, field.key, numberOfCell(field, cell, { unit, units: draft.units, mark }));
        continue;
      }
      const rule = ruleOfCell(field, cell);
      if (rule) item = withValue(item, ...rule);
      else unread.push(`“${cell}” (${field.label}, line ${line})`);
    }
    items[startRow + offset] = item;
  });
  if (unread.length) notes.push(`Neither yes nor no, so not used: ${listed(unread)}.`);

  const changed = before.items.slice(startRow, startRow + rows.length).filter((item) => !isBlank(item)).length;
  const over = changed ? ` over ${counted(changed, "existing row")}` : "";
  if (!table.hasHeader && columns.length > 2) {
    notes.unshift(`No header row, so read as: ${columns.map(({ field }) => field.label.toLowerCase()).join(", ")}.`);
  }
  return { draft: { ...draft, items }, headline: `Pasted ${counted(rows.length, "row")}${over}.`, notes };
}
