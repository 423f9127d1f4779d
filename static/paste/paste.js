/** A block of cells lands in the grid as if typed. Whatever needs more understanding is a list, for the server. */
/** @import { Option } from "./preview.js" */
/** @import { Draft, DraftItem, Field, Units } from "../types.js" */
import { isBlank, MOST_ITEMS, unusedIds } from "../job/draft.js";
import { valueOfText } from "../job/entry.js";
import { COLUMNS, TICKS } from "../job/item-fields.js";
import { decimalMarkOf, readInches, readings, readNumber } from "../job/numbers.js";
import { withValue } from "../job/paths.js";
import { ratio } from "../job/units.js";
import { sentence } from "../messages/index.js";
import { commas } from "../plan/figures.js";
import { splitCells } from "./cells.js";

/** @typedef {{fields: Field[], rows: string[][]}} Block `fields` are the grid's columns that it covers. */

const YES = /^(y|yes|x|1|true)$/i;
const NO = /^(n|no|0|false|)$/i;

/** Whether a line of text may describe cargo by itself, having a size or separators of its own. @param {string} text */
export function holdsFigures(text) {
  return /\d\D{0,5}[x×*\u0445]\D{0,3}\d[\d.,]*\D{0,5}[x×*\u0445]\D{0,3}\d|(?:(?:[;,|]| {2}) *"?\d.*?){3}/i.test(
    text.slice(0, 500),
  );
}

/** @param {string} cell */
const isNumber = (cell) => readings(cell).length > 0 || readInches(cell) !== undefined;

/** A stray word among figures is a slip, which the grid marks. Words alone are a header, and "120 cm" has a unit.
 * @param {string[]} cells @param {Field[]} fields */
function fitsGrid(cells, fields) {
  if (cells.slice(fields.length).some(Boolean)) return false;
  const under = (/** @type {string} */ kind) => cells.filter((cell, index) => cell && fields[index].kind === kind);
  const words = under("number").filter((cell) => !isNumber(cell) && cell.toLowerCase() !== "max");
  return (
    under("tick").every((cell) => YES.test(cell) || NO.test(cell)) &&
    (words.length === 0 || (words.length === 1 && !/\d/.test(words[0]) && cells.some(isNumber)))
  );
}

/**
 * The text as cells in the grid's order from the column pasted into, or nothing if it is a list.
 * @param {string} text @param {string} startKey @param {Field[]} [columns] @returns {Block | undefined}
 */
export function blockOf(text, startKey, columns = COLUMNS) {
  const order = [...columns, ...TICKS];
  const rows = splitCells(text);
  const width = rows.reduce((widest, cells) => Math.max(widest, cells.length), 0);
  const isInNames = startKey === columns[0].key;
  if (isInNames && width === 1 && (/^\s*[{[]/.test(text) || rows.some(([line]) => holdsFigures(line))))
    return undefined;
  const startsWithMeasures = width >= 3 && width < columns.length && rows.every(([cell]) => !cell || isNumber(cell));
  const start = order.findIndex(({ key }) => key === (isInNames && startsWithMeasures ? "length" : startKey));
  const fields = start < 0 ? [] : order.slice(start, start + width);
  return rows.every((cells) => fitsGrid(cells, fields)) ? { fields, rows } : undefined;
}

/** What may be codes in a block that is too narrow for measures: `A-1`, of `A-1; 12` or `12 x A-1` too. @param {Block} block */
export function possibleCodes({ fields, rows }) {
  if (fields.length > 3 || fields[0]?.key !== "name") return [];
  return [
    ...new Set(
      rows.flatMap(([cell]) => [cell, ...cell.split(/[ ,;|]+/).filter((word) => !isNumber(word) || word.length > 3)]),
    ),
  ];
}

/** @param {Field} field @param {string} cell */
function tickValue({ key }, cell) {
  if (key === "rotation") return cell && NO.test(cell) ? "any" : "upright";
  return YES.test(cell) || undefined;
}

/**
 * Writes a block over the grid from a row on, as a spreadsheet would, and says what it assumed.
 * @param {Draft} before @param {Block} block @param {number} startRow
 * @returns {{draft: Draft, headline: string, notes: string[]}}
 */
export function pasteInto(before, { fields, rows: lines }, startRow) {
  // An empty line keeps its place among rows that exist, or a pasted column would slip against them.
  const rows = lines.filter((cells, offset) => cells.some(Boolean) || startRow + offset < before.items.length);
  if (startRow + rows.length > MOST_ITEMS) {
    return { draft: before, headline: sentence("paste_nothing"), notes: [tooMany(startRow + rows.length)] };
  }
  const columns = commas(fields.map(({ label }) => label));
  const notes = fields.length > 2 ? [sentence("paste_columns", { columns })] : [];
  const figures = rows.flatMap((cells) => cells.filter((_, index) => fields[index]?.kind === "number"));
  const mark = decimalMarkOf(figures);
  const doubtful = mark && figures.find((text) => readings(text).length === 2);
  if (doubtful) notes.push(sentence("paste_decimal", { text: doubtful, value: readNumber(doubtful, mark) }));

  const items = [...before.items];
  const ids = unusedIds(items);
  rows.forEach((cells, offset) => {
    /** @type {DraftItem} */
    let item = items[startRow + offset] ?? { id: ids.next().value };
    fields.forEach((field, index) => {
      const cell = cells[index] ?? "";
      item = withValue(
        item,
        field.key,
        field.kind === "tick" ? tickValue(field, cell) : valueOfText(field, cell, mark, before.units.length),
      );
    });
    items[startRow + offset] = item;
  });
  const changed = before.items.slice(startRow, startRow + rows.length).filter((item) => !isBlank(item)).length;
  const count = rows.length;
  const headline = changed
    ? sentence("paste_done_over", { pasted: sentence("paste_rows", { count }), count: changed })
    : sentence("paste_done", { count });
  return { draft: { ...before, items }, headline, notes };
}

/**
 * Whether the rows are odd enough for the server to judge. Its own bounds are wider, and it has the last word.
 * @param {DraftItem[]} items @param {Units} units
 */
export function looksOdd(items, units) {
  const sized = items.flatMap(({ length, width, height, weight }) => {
    const metres = [length, width, height].map((measure) => Number(measure) * ratio(units.length, "m"));
    const density = (Number(weight) * ratio(units.weight, "kg")) / (metres[0] * metres[1] * metres[2]);
    return metres.every((measure) => measure > 0) ? [{ longest: Math.max(...metres), density }] : [];
  });
  const isOddSize = sized.length > 0 && sized.every(({ longest }) => longest < 0.05 || longest > 20);
  return isOddSize || sized.some(({ density }) => density > 8000 || (density > 0 && density < 2));
}

/** The block as a list under the grid's headings, with options that say what each holds, whatever its language.
 * @param {Block} block @param {Units} units @returns {{text: string, options: Option[]}} */
export function asList({ fields, rows }, units) {
  const headings = fields.map(({ label, unit }) =>
    unit === "length" || unit === "weight" ? `${label} (${units[unit]})` : label,
  );
  /** @type {Option[]} */
  const roles = fields.map(({ key }, index) => ["column", `${index + 1}=${key === "rotation" ? "upright" : key}`]);
  const text = [headings, ...rows].map((cells) => cells.join("\t")).join("\n");
  return { text, options: [["header-row", "1"], ...roles] };
}

/** @param {number} rows */
export function tooMany(rows) {
  return sentence("paste_too_many", { most: MOST_ITEMS, count: rows });
}
