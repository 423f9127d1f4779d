/** @import { Field, Units } from "../types.js" */
/** @import { DecimalMark } from "../job/numbers.js" */
/** @import { Unit } from "../job/units.js" */
import { valueOfText } from "../job/entry.js";
import { convert, UNITS } from "../job/units.js";
import { unitNamed } from "./headings.js";

const YES = /^(y|yes|x|1|true|ja|j|oui|si|sí|wahr|✓|✔)$/i;
const NO = /^(n|no|0|false|nein|non|falsch|-|–)$/i;

/** The unit, if it is of the kind that the field measures.
 * @param {Field} field @param {Unit | undefined} unit @returns {Unit | undefined} */
export function fittingUnit(field, unit) {
  if (field.unit !== "length" && field.unit !== "weight") return undefined;
  return UNITS[field.unit].find((candidate) => candidate === unit);
}

/** "120 cm" is "120" in cm. @param {Field} field @param {string} cell */
export function splitUnit(field, cell) {
  const [, figure, word] = /^(.*\d) ?([a-z]+)$/i.exec(cell) ?? [];
  const unit = word ? fittingUnit(field, unitNamed(word)) : undefined;
  return { figure: unit ? figure : cell, unit };
}

/**
 * A pasted text, or a number in the draft's units. One that cannot be read stays as text, with its unit if that differs.
 * @param {Field} field @param {string} cell
 * @param {{unit?: Unit, units: Units, mark?: DecimalMark}} context `unit` is the column's own.
 */
export function valueOfCell(field, cell, { unit: columnUnit, units, mark }) {
  const { figure, unit = fittingUnit(field, columnUnit) } = splitUnit(field, cell);
  const value = valueOfText(field, figure, mark);
  const wanted = units[field.unit === "weight" ? "weight" : "length"];
  if (!unit || unit === wanted || value === undefined) return value;
  return typeof value === "number" ? convert(value, unit, wanted) : `${figure} ${unit}`;
}

/**
 * The item's field and value for a yes-or-no cell, or nothing if the cell is neither. An empty cell takes the default.
 * @param {Field} field @param {string} cell @returns {[string, unknown] | undefined}
 */
export function ruleOfCell({ key }, cell) {
  const [yes, no] = [YES.test(cell), NO.test(cell)];
  if (cell && !yes && !no) return undefined;
  if (key === "rotation") return [key, no ? "any" : "upright"];
  if (key === "stackable") return ["no_top", no || undefined];
  return [key, yes || undefined];
}
