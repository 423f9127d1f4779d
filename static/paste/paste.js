/** @import { Draft, DraftItem, Field, Typed, Units } from "../types.js" */
/** @import { DecimalMark } from "../job/numbers.js" */
/** @import { Column, Row, Table } from "./table.js" */
import { readIn } from "../job/conversion.js";
import { isBlank, MOST_ITEMS, unusedIds } from "../job/draft.js";
import { MEASURES } from "../job/item-fields.js";
import { decimalMarkOf, readings, readNumber, sixPlaces } from "../job/numbers.js";
import { withValue } from "../job/paths.js";
import { counted, figure, listed } from "../plan/figures.js";
import { readHeading } from "./headings.js";
import { PASTE_FIELDS } from "./table.js";
import { fittingUnit, ruleOfCell, splitUnit, valueOfCell } from "./values.js";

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

/** Lists give a weight for the piece or for the row, often under the same heading. @param {UsedColumn[]} columns */
function weightNotes(columns) {
  return columns.flatMap(({ key, heading }) => {
    if (key === "line_weight") return `${heading ? `“${heading}”` : "The weight"} is divided by the quantity.`;
    return key === "weight" && heading && !readHeading(heading).isEach ? `“${heading}” is taken for one piece.` : [];
  });
}

/**
 * An item with a row's cells written into it, and the yes-or-no cells that were neither.
 * @param {DraftItem} base @param {Row} row @param {UsedColumn[]} columns @param {{units: Units, mark?: DecimalMark}} reading
 */
function filledFrom(base, { line, cells }, columns, reading) {
  /** @type {DraftItem & {line_weight?: Typed}} */
  let filled = base;
  const unread = [];
  for (const { field, index, unit } of columns) {
    const cell = cells[index] ?? "";
    /** @type {[string, unknown] | undefined} */
    const entry =
      field.kind === "tick" ? ruleOfCell(field, cell) : [field.key, valueOfCell(field, cell, { ...reading, unit })];
    if (entry) filled = withValue(filled, ...entry);
    else unread.push(`“${cell}” (${field.label}, line ${line})`);
  }
  const { line_weight: total, ...item } = filled;
  const { quantity = 1 } = item;
  if (total === undefined) return { item, unread };
  const divides = typeof total === "number" && typeof quantity === "number" && quantity > 0;
  return { item: { ...item, weight: divides ? sixPlaces(total / quantity) : `${total} in all` }, unread };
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
  rows.forEach((row, offset) => {
    const old = items[startRow + offset];
    const base = old && !table.hasHeader ? old : { id: old?.id ?? ids.next().value };
    const filled = filledFrom(base, row, columns, { units: draft.units, mark });
    items[startRow + offset] = filled.item;
    unread.push(...filled.unread);
  });
  notes.push(...weightNotes(columns));
  if (unread.length) notes.push(`Neither yes nor no, so not used: ${listed(unread)}.`);

  const changed = before.items.slice(startRow, startRow + rows.length).filter((item) => !isBlank(item)).length;
  const over = changed ? ` over ${counted(changed, "existing row")}` : "";
  if (!table.hasHeader && columns.length > 2) {
    notes.unshift(`No header row, so read as: ${columns.map(({ field }) => field.label.toLowerCase()).join(", ")}.`);
  }
  return { draft: { ...draft, items }, headline: `Pasted ${counted(rows.length, "row")}${over}.`, notes };
}
