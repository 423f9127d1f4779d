/** Figures such as "1,200", which stay text in the draft until the planner says how they are meant. */
/** @import { Unit } from "./units.js" */
import { readings } from "./numbers.js";
import { UNITS } from "./units.js";

const WITH_UNIT = new RegExp(`^(.*) (${[...UNITS.length, ...UNITS.weight].join("|")})$`);

/** The figure as it was typed, and its unit if the load has changed to another since.
 * @param {unknown} value @returns {{figure: string, unit?: Unit} | undefined} Nothing for any other value. */
export function unclearNumber(value) {
  if (typeof value !== "string") return undefined;
  const [, figure = value, unit] = WITH_UNIT.exec(value) ?? [];
  return readings(figure).length === 2 ? { figure, unit: /** @type {Unit | undefined} */ (unit) } : undefined;
}

/** It cannot be converted before it is understood, so it takes its unit along: "1,200 mm" among inches.
 * @param {{figure: string, unit?: Unit}} unclear @param {Unit} from @param {Unit} to */
export function unclearNumberIn({ figure, unit }, from, to) {
  return (unit ?? from) === to ? figure : `${figure} ${unit ?? from}`;
}
