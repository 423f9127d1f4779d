// biome-ignore-all format: generated
// Written by scripts/generate_format.py from engine/format/. Change the table there, not this file.

/** @import { LengthUnit, Units, WeightUnit } from "./types.js" */

/** Lengths in micrometres and weights in 0.00001 g, so that every unit is a whole number. */
export const SIZES = {
  mm: 1000n,
  cm: 10000n,
  m: 1000000n,
  in: 25400n,
  ft: 304800n,
  kg: 100000000n,
  g: 100000n,
  t: 100000000000n,
  lb: 45359237n,
};

/** @type {{length: LengthUnit[], weight: WeightUnit[]}} */
export const UNITS = {"length": ["mm", "cm", "m", "in", "ft"], "weight": ["kg", "g", "t", "lb"]};

/** @type {Units} */
export const DEFAULT_UNITS = {"length": "mm", "weight": "kg"};
