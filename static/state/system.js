/** Metric or imperial, for the whole page. */
/** @import { Units } from "../types.js" */
import { convertedTo } from "../job/conversion.js";
import { isImperial, unitsOf } from "../job/units.js";
import { draft, notice } from "./load.js";

/** @typedef {"metric" | "imperial"} System */

/** @type {Record<System, Units>} */
const USUAL = { metric: { length: "mm", weight: "kg" }, imperial: { length: "in", weight: "lb" } };

/** @param {Units} units @returns {System} */
export function systemOf(units) {
  return isImperial(units) ? "imperial" : "metric";
}

/** Each system's last units are kept for the tab, so that centimetres come back as centimetres. @param {System} system */
const lastUsedKey = (system) => `packweb:units:${system}`;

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
  sessionStorage.setItem(lastUsedKey(systemOf(before.units)), JSON.stringify(before.units));
  const lastUsed = sessionStorage.getItem(lastUsedKey(system));
  draft.value = convertedTo(before, lastUsed ? unitsOf({ units: JSON.parse(lastUsed) }) : USUAL[system]);
}
