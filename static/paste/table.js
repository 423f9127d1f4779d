/** @import { Field } from "../types.js" */
/** @import { Unit } from "../job/units.js" */
import { COLUMNS, DEEPER_FIELDS, TICKS } from "../job/item-fields.js";
import { readings } from "../job/numbers.js";
import { splitCells } from "./cells.js";
import { keysOfHeadings, readHeading } from "./headings.js";

/**
 * @typedef {{key: string, heading: string, unit?: Unit}} Column `key` is the field that it fills, or "".
 * @typedef {{line: number, cells: string[]}} Row `line` counts from 1 in what was pasted.
 * @typedef {{hasHeader: boolean, columns: Column[], rows: Row[], above: Row[]}} Table
 */

const DEEPEST_HEADER = 15;
const GRID_ORDER = [...COLUMNS, ...TICKS].map((field) => field.key);

/** What a pasted column can fill. @type {Field[]} */
export const PASTE_FIELDS = [
  ...COLUMNS,
  { key: "line_weight", label: "Weight of the whole row", kind: "number", unit: "weight" },
  ...TICKS,
  { key: "stackable", label: "Stackable", kind: "tick" },
  ...DEEPER_FIELDS.filter((field) => field.kind !== "choice" && field.kind !== "colour"),
];

/** @param {string} cell */
const isNumber = (cell) => readings(cell).length > 0;

/** @param {Row} row */
function headerScore({ cells }) {
  return cells.some(isNumber) ? 0 : keysOfHeadings(cells).filter(Boolean).length;
}

/**
 * Finds the columns of pasted text: by its header row, or else in the grid's order from the column pasted into.
 * @param {string} text @param {string} startKey @returns {Table}
 */
export function readTable(text, startKey) {
  const lines = splitCells(text).map((cells, index) => ({ line: index + 1, cells }));
  const scores = lines.slice(0, DEEPEST_HEADER).map(headerScore);
  const header = Math.max(...scores) >= 2 ? scores.indexOf(Math.max(...scores)) : -1;
  const width = lines.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const rows = lines.slice(header + 1);
  const headings = Array.from({ length: width }, (_, index) => lines[header]?.cells[index] ?? "");
  if (header >= 0) {
    const keys = keysOfHeadings(headings);
    const columns = headings.map((heading, index) => ({ key: keys[index], heading, unit: readHeading(heading).unit }));
    return { hasHeader: true, columns, rows, above: lines.slice(0, header) };
  }
  const startsWithMeasures =
    width >= 3 && width < COLUMNS.length && rows.every(({ cells }) => !cells[0] || isNumber(cells[0]));
  const start = GRID_ORDER.indexOf(startKey === "name" && startsWithMeasures ? "length" : startKey);
  const columns = headings.map((heading, index) => ({ key: GRID_ORDER[start + index] ?? "", heading }));
  return { hasHeader: false, columns, rows, above: [] };
}
