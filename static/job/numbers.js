/** @typedef {"." | ","} DecimalMark */

const LARGEST = 1e12;
const FRACTION = /^(?:(\d{1,9})[ -]+)?(\d{1,2})\/(2|4|8|16|32|64)$/;
const FEET_AND_INCHES = /^(?:([^']+?) ?(?:'|ft\.?|feet|foot)[ -]*)?(?:([^"]+?) ?("|in\.?|inch|inches)?)?$/i;

/** Full-width digits, typographic quotes and ¼ as a keyboard has them. @param {string} text */
function asTyped(text) {
  return text
    .replace(/[¼½¾⅛⅜⅝⅞]/, " $&")
    .replace(/[\u201c\u201d\u2033]|''/g, '"')
    .replace(/[\u2018\u2019\u2032]/g, "'")
    .normalize("NFKC")
    .replace("\u2212", "-")
    .replace("\u2044", "/")
    .trim();
}

/** Rounds to the six places that a job keeps. @param {number} value */
export function sixPlaces(value) {
  return Number(value.toFixed(6)) + 0;
}

/**
 * @param {string} text
 * @param {DecimalMark} mark
 * @returns {number | undefined}
 */
function readWith(text, mark) {
  const plain = asTyped(text);
  const fraction = FRACTION.exec(plain);
  if (fraction) return Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3]);
  const group = mark === "." ? "[, ']" : "[. ']";
  const whole = `\\d*|[1-9]\\d{0,2}(?<group>${group})\\d{3}(?:\\k<group>\\d{3})*`;
  const parts = new RegExp(`^(?<sign>[+-]?)(?<whole>${whole})(?:[${mark}](?<fraction>\\d*))?$`).exec(plain)?.groups;
  if (!parts || !(parts.whole || parts.fraction)) return undefined;
  const value = Number(`${parts.sign}0${parts.whole.replace(/\D/g, "")}.${parts.fraction ?? ""}`);
  return Math.abs(value) < LARGEST ? sixPlaces(value) : undefined;
}

/**
 * Every number that the text can mean, smallest magnitude first: none for a word, two for "1,200".
 * @param {string} text
 */
export function readings(text) {
  const values = new Set([readWith(text, "."), readWith(text, ",")]);
  return [...values].filter((value) => value !== undefined).sort((a, b) => Math.abs(a) - Math.abs(b));
}

/**
 * The number that the text means, if that is certain. The mark only settles what could be read both ways.
 * @param {string} text
 * @param {DecimalMark} [mark]
 * @returns {number | undefined}
 */
export function readNumber(text, mark) {
  const values = readings(text);
  if (values.length === 1) return values[0];
  return mark && readWith(text, mark);
}

/**
 * The inches that `4' 2"`, `4 ft`, or `47 1/4"` mean. A figure without a sign for feet or inches gives nothing.
 * @param {string} text
 * @returns {number | undefined}
 */
export function readInches(text) {
  const [, feet, inches, sign] = FEET_AND_INCHES.exec(asTyped(text)) ?? [];
  if ((feet ?? sign) === undefined || readings(text).length) return undefined;
  const total = 12 * (readNumber(feet ?? "0") ?? Number.NaN) + (readNumber(inches ?? "0") ?? Number.NaN);
  return total >= 0 ? total : undefined;
}

/**
 * The decimal mark that a list of numbers shows by cells such as "12,5", unless they disagree.
 * @param {string[]} texts
 * @returns {DecimalMark | undefined}
 */
export function decimalMarkOf(texts) {
  /** @type {Set<DecimalMark>} */
  const marks = new Set();
  for (const text of texts) {
    const [withPoint, withComma] = [readWith(text, "."), readWith(text, ",")];
    if (withPoint !== undefined && withComma === undefined) marks.add(".");
    if (withComma !== undefined && withPoint === undefined) marks.add(",");
  }
  return marks.size === 1 ? [...marks][0] : undefined;
}
