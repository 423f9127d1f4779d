/** The draft's pins. They are stored with the load, so the next Plan keeps them whoever presses it. */
import { computed } from "@preact/signals";
import { readPins } from "../editor/pins.js";
import { valueAt } from "../job/paths.js";
import { draft } from "./load.js";

/** As the draft has them; the same object until they change. */
export const storedPins = computed(() => valueAt(draft.value, "pinned"));
export const pins = computed(() => readPins(storedPins.value));
export const pinCount = computed(() => pins.value.reduce((sum, { placements }) => sum + placements.length, 0));
