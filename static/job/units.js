/** @import { LengthUnit, Units, WeightUnit } from "../types.js" */

/** Lengths in micrometres and weights in 0.00001 g, so that every unit is a whole number. */
const SIZES = {
  mm: 1_000n,
  cm: 10_000n,
  m: 1_000_000n,
  in: 25_400n,
  ft: 304_800n,
  g: 100_000n,
  kg: 100_000_000n,
  t: 100_000_000_000n,
  lb: 45_359_237n,
};

/** @typedef {LengthUnit | WeightUnit} Unit */

/** @type {{length: LengthUnit[], weight: WeightUnit[]}} */
export const UNITS = { length: ["mm", "cm", "m", "in", "ft"], weight: ["kg", "lb", "g", "t"] };

/** @param {{units?: Partial<Units>}} job @returns {Units} */
export function unitsOf(job) {
  return {
    length: UNITS.length.find((unit) => unit === job.units?.length) ?? "mm",
    weight: UNITS.weight.find((unit) => unit === job.units?.weight) ?? "kg",
  };
}

/** How many of `to` make one `from`. For display and drawing; a job's values go through `convert`.
 * @param {Unit} from @param {Unit} to */
export function ratio(from, to) {
  return Number(SIZES[from]) / Number(SIZES[to]);
}

/** @param {number} value @param {Unit} from @param {Unit} to @param {number} places */
function rounded(value, from, to, places) {
  const numerator = BigInt(Math.round(Math.abs(value) * 1e6)) * SIZES[from] * 10n ** BigInt(places);
  const denominator = SIZES[to] * 1_000_000n;
  return (Math.sign(value) * Number((2n * numerator + denominator) / (2n * denominator))) / 10 ** places;
}

/**
 * Converts exactly, to six places.
 * @param {number} value @param {Unit} from @param {Unit} to
 */
export function convert(value, from, to) {
  return rounded(value, from, to, 6);
}

/**
 * Converts a value that may itself be a rounded conversion: 473.700787 in gives 12032 mm again, not 12031.99999.
 * @param {number} value @param {Unit} from @param {Unit} to
 */
export function reconvert(value, from, to) {
  for (let places = 0; places < 6; places++) {
    const short = rounded(value, from, to, places);
    if (convert(short, to, from) === value) return short;
  }
  return convert(value, from, to);
}
