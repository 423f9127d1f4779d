/** Metric or imperial, for the whole page. */
/** @import { Units } from "../types.js" */
import { convertedTo } from "../job/conversion.js";
import { isImperial } from "../job/units.js";
import { draft, notice } from "./load.js";

/** @typedef {"metric" | "imperial"} System */

/** The units last used in each, so that centimetres come back as centimetres. @type {Record<System, Units>} */
const lastUsed = { metric: { length: "mm", weight: "kg" }, imperial: { length: "in", weight: "lb" } };

/** @param {Units} units @returns {System} */
export function systemOf(units) {
  return isImperial(units) ? "imperial" : "metric";
}

/** @param {System} system */
export function switchTo(system) {
  const before = draft.value;
  if (systemOf(before.units) === system) return;
  if ("pinned" in before) {
    notice.value = {
      headline: `This load stays in ${before.units.length}.`,
      notes: ["It has pinned pieces, whose places cannot be converted exactly."],
    };
    return;
  }
  lastUsed[systemOf(before.units)] = before.units;
  draft.value = convertedTo(before, lastUsed[system]);
}
