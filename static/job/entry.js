/** Between what stands in an input and what stands in the draft. */
/** @import { Field, LengthUnit } from "../types.js" */
/** @import { DecimalMark } from "./numbers.js" */
import { readInches, readings, readNumber, sixPlaces } from "./numbers.js";
import { ratio } from "./units.js";

/**
 * The draft's value for a text. What is not certainly a number stays as it was typed.
 * @param {Field} field @param {string} text @param {DecimalMark} [mark]
 * @param {LengthUnit} [lengthUnit] The draft's, into which feet and inches are converted.
 * @returns {string | number | undefined}
 */
export function valueOfText(field, text, mark, lengthUnit) {
  // Control characters and broken surrogates come along with some pastes, and no draft that holds one can be stored.
  const trimmed = text.replace(/[\p{Cc}\p{Cs}]/gu, "").trim();
  if (!trimmed) return undefined;
  if (field.kind !== "number") return trimmed;
  if (trimmed.toLowerCase() === field.word) return field.word;
  const inches = field.unit === "length" ? readInches(trimmed) : undefined;
  if (inches !== undefined && lengthUnit) return sixPlaces(inches * ratio("in", lengthUnit));
  const isPercent = field.unit === "percent";
  const value = readNumber(isPercent ? trimmed.replace(/%$/, "") : trimmed, mark);
  if (value === undefined) return trimmed;
  return isPercent ? sixPlaces(value / 100) : value;
}

/** 850 mm is 33.464566 in. An input shows four digits of that; the draft keeps all until the input is edited.
 * @param {Field} field @param {number} value */
function isLongConversion({ unit }, value) {
  return (unit === "length" || unit === "weight") && /\.\d{5}/.test(String(value));
}

/** @param {Field} field @param {unknown} value */
export function textOfValue(field, value) {
  if (value === undefined || value === null || value === false) return "";
  if (value === true) return "1";
  if (typeof value === "number" && field.unit === "percent") return String(sixPlaces(value * 100));
  if (typeof value === "number" && isLongConversion(field, value)) {
    return String(value < 1000 ? Number(value.toPrecision(4)) : Math.round(value));
  }
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

/** What an empty input stands for. @param {Field} field */
export function placeholderOf(field) {
  return field.placeholder ?? (field.kind === "number" ? textOfValue(field, field.default) : undefined);
}

/**
 * What is wrong with a value on its own. The server has the last word, and checks values against each other.
 * @param {Field} field @param {unknown} value @returns {string | undefined}
 */
export function faultOf(field, value) {
  if (field.kind === "tick") return typeof value === "string" ? `“${value}” is neither yes nor no` : undefined;
  if (field.kind !== "number" || value === undefined || value === field.word) return undefined;
  if (typeof value === "string") {
    const [small, large] = readings(value);
    if (large !== undefined) return `could be ${large} or ${small}`;
    return field.word ? `must be a number or “${field.word}”` : "must be a number";
  }
  if (typeof value !== "number") return undefined;
  if (field.least === "above zero" && value <= 0) return "must be above zero";
  if (field.least === "zero" && value < 0) return "must be zero or more";
  if (field.whole && !Number.isInteger(value)) return "must be a whole number";
  if (field.unit === "percent" && value > 1) return "must be at most 100%";
  return undefined;
}
