/** Figures such as "1,200", which stay text in the draft until the planner says how they are meant. */
/** @import { Field } from "../types.js" */
/** @import { Unit } from "./units.js" */
import { readings } from "./numbers.js";
import { UNITS } from "./units.js";

/** The figure as it was typed, and its unit if the load has changed to another since.
 * @param {Field} field @param {unknown} value @returns {{figure: string, unit?: Unit} | undefined} Nothing for any other value. */
export function unclearNumber({ kind, unit: quantity }, value) {
  if (kind !== "number" || typeof value !== "string") return undefined;
  const units = quantity === "length" || quantity === "weight" ? UNITS[quantity] : [];
  const unit = units.find((one) => value.endsWith(` ${one}`));
  const figure = unit ? value.slice(0, -unit.length - 1) : value;
  return readings(figure).length === 2 ? { figure, unit } : undefined;
}

/** It cannot be converted before it is understood, so it takes its unit along: "1,200 mm" among inches.
 * @param {{figure: string, unit?: Unit}} unclear @param {Unit} from @param {Unit} to */
export function unclearNumberIn({ figure, unit }, from, to) {
  return (unit ?? from) === to ? figure : `${figure} ${unit ?? from}`;
}
