/** What the stage shows, all derived from the run and a few choices. */
/** @import { Arrangement, Container } from "../types.js" */
/** @import { ColourMode } from "../plan/colours.js" */
import { computed, signal } from "@preact/signals";
import { sameQuestion } from "../job/draft.js";
import { MEASURES } from "../job/item-fields.js";
import { unitsOf } from "../job/units.js";
import { colouring } from "../plan/colours.js";
import { typeOf } from "../plan/verdict.js";
import { draft, units } from "./load.js";
import { run } from "./run.js";

export const chosenArrangement = signal(0);
export const chosenContainer = signal(0);
export const colourMode = signal(/** @type {ColourMode} */ ("item"));
export const showsBalance = signal(true);

export const job = computed(() => run.value?.job);
export const plan = computed(() => run.value?.plan ?? undefined);
export const isOutOfDate = computed(() => Boolean(job.value && plan.value && !sameQuestion(job.value, draft.value)));

/** The plan and its alternatives. */
export const arrangements = computed(
  () => /** @type {Arrangement[]} */ (plan.value ? [plan.value, ...(plan.value.alternatives ?? [])] : []),
);
export const arrangement = computed(() => arrangements.value.at(chosenArrangement.value) ?? plan.value);

/** A better plan may need fewer containers than the one chosen. */
export const containerIndex = computed(() =>
  Math.max(0, Math.min(chosenContainer.value, (arrangement.value?.containers.length ?? 0) - 1)),
);
export const loaded = computed(() => arrangement.value?.containers.at(containerIndex.value));

const chosenEquipment = computed(() => {
  const container = draft.value.containers.at(0);
  const isMeasure = (/** @type {unknown} */ value) => typeof value === "number" && value > 0;
  const hasSize = MEASURES.every(({ key }) => isMeasure(Reflect.get(container ?? {}, key)));
  return hasSize ? /** @type {Container} */ (container) : undefined;
});

/** The loaded container's type, or before there is a plan the equipment that was picked. */
export const containerType = computed(() =>
  job.value && loaded.value ? typeOf(job.value, loaded.value) : chosenEquipment.value,
);
export const shownUnits = computed(() => (job.value && loaded.value ? unitsOf(job.value) : units.value));
export const itemsById = computed(() => new Map(job.value?.items.map((item) => [item.id, item])));
export const bands = computed(() => colouring(job.value ?? { containers: [], items: [] }, colourMode.value));
