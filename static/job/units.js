/** @import { LengthUnit, Units, WeightUnit } from "../types.js" */
import { DEFAULT_UNITS, SIZES, UNITS } from "../format/units.js";

export { UNITS };

/** @typedef {LengthUnit | WeightUnit} Unit */

/** @param {{units?: Partial<Units>}} job @returns {Units} */
export function unitsOf(job) {
  return {
    length: UNITS.length.find((unit) => unit === job.units?.length) ?? DEFAULT_UNITS.length,
    weight: UNITS.weight.find((unit) => unit === job.units?.weight) ?? DEFAULT_UNITS.weight,
  };
}

/** How many of `to` make one `from`. For display and drawing; a job's values go through `convert`.
 * @param {Unit} from @param {Unit} to */
export function ratio(from, to) {
  return Number(SIZES[from]) / Number(SIZES[to]);
}

/** @typedef {"nearest" | "down" | "up"} Rounding */

/** @param {number} value @param {Unit} from @param {Unit} to @param {number} places @param {Rounding} rounding */
function rounded(value, from, to, places, rounding) {
  const numerator = BigInt(Math.round(Math.abs(value) * 1e6)) * SIZES[from] * 10n ** BigInt(places);
  const denominator = SIZES[to] * 1_000_000n;
  const [toZero, fromZero] = [0n, denominator - 1n];
  const [down, up] = value < 0 ? [fromZero, toZero] : [toZero, fromZero];
  const bias = { nearest: denominator / 2n, down, up }[rounding];
  return (Math.sign(value) * Number((numerator + bias) / denominator)) / 10 ** places + 0;
}

/**
 * Converts exactly, to six places.
 * @param {number} value @param {Unit} from @param {Unit} to
 */
export function convert(value, from, to) {
  return rounded(value, from, to, 6, "nearest");
}

/**
 * Converts a value that may itself be a rounded conversion: 473.700788 in gives 12032 mm again, not 12032.000016.
 * @param {number} value @param {Unit} from @param {Unit} to @param {Rounding} rounding
 */
export function reconvert(value, from, to, rounding) {
  if (from === to) return value;
  for (let places = 0; places < 6; places++) {
    const short = rounded(value, from, to, places, "nearest");
    if (rounded(short, to, from, 6, rounding) === value) return short;
  }
  return rounded(value, from, to, 6, rounding);
}

/** @param {Units} units */
export function isImperial({ length }) {
  return length === "in" || length === "ft";
}

/** The decimals worth showing of a measure. */
export const PLACES = { mm: 1, cm: 1, m: 3, in: 2, ft: 2 };
