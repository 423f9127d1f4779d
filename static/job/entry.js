/** Between what stands in an input and what stands in the draft. */
/** @import { Field, LengthUnit } from "../types.js" */
/** @import { DecimalMark } from "./numbers.js" */

import { sentence } from "../messages/index.js";
import { BROWSER_LOCALE, isSameLanguage, LOCALE } from "../messages/locale.js";
import { readInches, readings, readNumber, sixPlaces } from "./numbers.js";
import { ratio } from "./units.js";

const PLAIN_FIGURES = new Intl.NumberFormat(LOCALE, { maximumFractionDigits: 20, useGrouping: false });

/** @param {string} locale */
function marksOf(locale) {
  const parts = new Intl.NumberFormat(locale).formatToParts(1_000_000.5);
  const [group, decimal] = ["group", "decimal"].map((wanted) => parts.find(({ type }) => type === wanted)?.value);
  return { group, decimal };
}

/**
 * The decimal mark of a typed figure that could be read both ways, such as 1.200, or nothing if the page must ask.
 * The page's language settles it, unless the browser shows that its reader is used to the other mark: Mexicans read
 * Spanish, and English is read everywhere. An English 1,200 is always asked about.
 * @param {string} text @returns {DecimalMark | undefined}
 */
export function typedMark(text, locale = LOCALE, browser = BROWSER_LOCALE) {
  const { group, decimal } = marksOf(locale);
  const showsHabit = isSameLanguage(locale, "en") || isSameLanguage(locale, browser);
  if (showsHabit && marksOf(browser).decimal !== decimal) return undefined;
  const typed = text.normalize("NFKC").includes(",") ? "," : ".";
  return typed === decimal || (typed === "." && group === ".") ? /** @type {DecimalMark} */ (decimal) : undefined;
}

/** With the page's decimal mark, and without marks between the thousands. @param {number} value */
export function plainFigure(value) {
  return PLAIN_FIGURES.format(value + 0);
}

/** A text that means this value when it is typed again: 1.125 gets a further 0 where the page would ask about it.
 * @param {number} value */
function figureToEdit(value) {
  const text = plainFigure(value);
  return readings(text).length > 1 && !typedMark(text) ? `${text}0` : text;
}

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
  if (typeof value === "number" && field.unit === "percent") return figureToEdit(sixPlaces(value * 100));
  if (typeof value === "number" && isLongConversion(field, value)) {
    return figureToEdit(value < 1000 ? Number(value.toPrecision(4)) : Math.round(value));
  }
  if (typeof value === "number") return figureToEdit(value);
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
  if (field.kind === "tick") return typeof value === "string" ? sentence("entry_not_yes_or_no", { value }) : undefined;
  if (field.kind !== "number" || value === undefined || value === field.word) return undefined;
  if (typeof value === "string") {
    const [small, large] = readings(value);
    if (large !== undefined) return sentence("entry_unclear", { large: plainFigure(large), small: plainFigure(small) });
    return field.word ? sentence("entry_not_number_or_word", { word: field.word }) : sentence("entry_not_number");
  }
  if (typeof value !== "number") return undefined;
  if (field.least === "above zero" && value <= 0) return sentence("number_not_above_zero");
  if (field.least === "zero" && value < 0) return sentence("number_negative");
  if (field.whole && !Number.isInteger(value)) return sentence("entry_not_whole");
  if (field.unit === "percent" && value > 1) return sentence("entry_over_100_percent");
  return undefined;
}
