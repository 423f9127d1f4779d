/** Metric or imperial, for the whole page. */
/** @import { Job, Units } from "../types.js" */

import { convertedPins } from "../editor/pin-units.js";
import { convertedTo } from "../job/conversion.js";
import { unpinned } from "../job/draft.js";
import { withValue } from "../job/paths.js";
import { isImperial, unitsOf } from "../job/units.js";
import { change, draft, notice } from "./load.js";
import { pins } from "./pins.js";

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
  sessionStorage.setItem(lastUsedKey(systemOf(before.units)), JSON.stringify(before.units));
  const lastUsed = sessionStorage.getItem(lastUsedKey(system));
  const after = convertedTo(before, lastUsed ? unitsOf({ units: JSON.parse(lastUsed) }) : USUAL[system]);
  if (!pins.value.length) {
    draft.value = after;
    return;
  }
  const pinned = convertedPins(pins.value, /** @type {Job} */ (before), /** @type {Job} */ (after));
  if (pinned) draft.value = withValue(after, "pinned", pinned);
  else {
    const switchAnyway = () => change(unpinned(after), { headline: "Removed the pins and switched the units." });
    notice.value = {
      headline: `This load stays in ${before.units.length}.`,
      notes: ["The places of its pinned pieces cannot be converted exactly."],
      actions: [{ label: "Remove the pins and switch", run: switchAnyway }],
      about: before,
    };
  }
}
