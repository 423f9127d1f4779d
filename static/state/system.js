/** Metric or imperial, for the whole page. */
/** @import { Draft, Job, Units } from "../types.js" */

import { convertedPins } from "../editor/pin-units.js";
import { readPins } from "../editor/pins.js";
import { convertedTo } from "../job/conversion.js";
import { unpinned } from "../job/draft.js";
import { valueAt, withValue } from "../job/paths.js";
import { isImperial, unitsOf } from "../job/units.js";
import { sentence } from "../messages/index.js";
import { change, draft, notice } from "./load.js";

/** @typedef {"metric" | "imperial"} System */

/** @type {Record<System, Units>} */
const USUAL = { metric: { length: "mm", weight: "kg" }, imperial: { length: "in", weight: "lb" } };

/** @param {Units} units @returns {System} */
export function systemOf(units) {
  return isImperial(units) ? "imperial" : "metric";
}

/** Each system's last units are kept for the tab, so that centimetres come back as centimetres. @param {System} system */
const lastUsedKey = (system) => `packweb:units:${system}`;

/** Cargo, equipment and pins at their real size; nothing if the pins would not stand in those units.
 * @param {Draft} before @param {Units} units @returns {Draft | undefined} */
export function convertedWithPins(before, units) {
  const after = convertedTo(before, units);
  const pins = readPins(valueAt(before, "pinned"));
  if (!pins.length) return after;
  const pinned = convertedPins(pins, /** @type {Job} */ (before), /** @type {Job} */ (after));
  return pinned && withValue(after, "pinned", pinned);
}

/** @param {System} system */
export function switchTo(system) {
  const before = draft.value;
  if (systemOf(before.units) === system) return;
  sessionStorage.setItem(lastUsedKey(systemOf(before.units)), JSON.stringify(before.units));
  const lastUsed = sessionStorage.getItem(lastUsedKey(system));
  const units = lastUsed ? unitsOf({ units: JSON.parse(lastUsed) }) : USUAL[system];
  const after = convertedWithPins(before, units);
  if (after) draft.value = after;
  else {
    const headline = sentence("cargo_removed_the_pins_and_switched");
    const switchAnyway = () => change(unpinned(convertedTo(before, units)), { headline });
    notice.value = {
      headline: sentence("cargo_stays_in", { unit: before.units.length }),
      notes: [sentence("cargo_the_places_of_its_pinned")],
      actions: [{ label: sentence("cargo_remove_the_pins_and_switch"), run: switchAnyway }],
      about: before,
    };
  }
}
