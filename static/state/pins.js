/** The draft's pins. They are stored with the load, so the next Plan keeps them whoever presses it. */
/** @import { Draft } from "../types.js" */
import { computed } from "@preact/signals";
import { readPins } from "../editor/pins.js";
import { valueAt, withValue } from "../job/paths.js";
import { draft } from "./load.js";

/** As the draft has them; the same object until they change. */
export const storedPins = computed(() => valueAt(draft.value, "pinned"));
export const pins = computed(() => readPins(storedPins.value));
export const pinCount = computed(() => pins.value.reduce((sum, { placements }) => sum + placements.length, 0));

/** @param {Draft} job @returns {Draft} */
export function withoutPins(job) {
  return withValue(withValue(job, "pinned", undefined), "pinned_pallets", undefined);
}
