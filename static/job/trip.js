/** The trip and the zones, each as one choice. */
/** @import { Draft } from "../types.js" */

import { sentence } from "../messages/index.js";
import { USUAL_FRICTION, usualZoneOverlap } from "./defaults.js";
import { TRANSPORT } from "./load-fields.js";
import { sameData, withValue } from "./paths.js";

/** Cargo reaches a train or a ship by road. `secured` goes into the line of rules. */
export const TRIPS = [
  { label: sentence("trip_road"), secured: sentence("trip_secured_road"), value: ["road"] },
  { label: sentence("trip_road_and_rail"), secured: sentence("trip_secured_rail"), value: ["road", "rail"] },
  { label: sentence("trip_baltic_mediterranean"), secured: sentence("trip_secured_sea_a"), value: ["road", "sea_a"] },
  { label: sentence("trip_north_sea_channel"), secured: sentence("trip_secured_sea_b"), value: ["road", "sea_b"] },
  { label: sentence("trip_any_ocean"), secured: sentence("trip_secured_sea_c"), value: ["road", "sea_c"] },
];

/** One of the usual trips, or else the modes that a job came with. @param {unknown} modes */
export function tripOf(modes) {
  const list = Array.isArray(modes) ? modes : [];
  const usual = TRIPS.find(({ value }) => sameData(value.toSorted(), list.toSorted()));
  const names = list.map((mode) => TRANSPORT.choices?.find(({ value }) => value === mode)?.label ?? String(mode));
  const label = names.join(" + ");
  return usual ?? { label, secured: sentence("trip_secured_other", { modes: label }), value: list };
}

/** @param {Draft} draft @param {unknown} modes None plans no securing. @returns {Draft} */
export function withTrip(draft, modes) {
  if (!modes) return withValue(draft, "transport", undefined);
  if (draft.transport) return withValue(draft, "transport.modes", modes);
  const secured = withValue(draft, "transport", { modes, friction: USUAL_FRICTION });
  // "stable" was the default without a trip, and would override the ranking by securing.
  return draft.options?.compact === "stable" ? withValue(secured, "options.compact", undefined) : secured;
}

/** @param {Draft} draft @param {unknown} by None lets cargo mix. @returns {Draft} */
export function withZones(draft, by) {
  const zones = by ? { overlap: usualZoneOverlap(draft.units), ...draft.rules?.zones, by } : undefined;
  return withValue(draft, "rules.zones", zones);
}
