/** What the stage shows, all derived from the run and a few choices. */
/** @import { Arrangement, Placement } from "../types.js" */
/** @import { ColourMode } from "../plan/colours.js" */
import { batch, computed, signal } from "@preact/signals";
import { convertedTo } from "../job/conversion.js";
import { openDraft, sameQuestion } from "../job/draft.js";
import { unitsOf } from "../job/units.js";
import { buildsOf, withPallets } from "../pallets/builds.js";
import { colouring } from "../plan/colours.js";
import { typeOf } from "../plan/mix.js";
import { drawable } from "../plan/picture.js";
import { draft, units } from "./load.js";
import { editedPlan, run } from "./run.js";

/** Tabs and the side-by-side view take the containers in batches of this many. */
export const MOST_ON_SHOW = 250;

export const chosenArrangement = signal(0);
export const chosenContainer = signal(0);
export const wantsAll = signal(true);
export const colourMode = signal(/** @type {ColourMode} */ ("item"));

const askedJob = computed(() => run.value?.job);
export const plan = computed(() => editedPlan.value ?? run.value?.plan ?? undefined);
/** Switching between metric and imperial asks nothing new. */
const jobInPageUnits = computed(() => askedJob.value && convertedTo(openDraft(askedJob.value), units.value));
export const isOutOfDate = computed(() =>
  Boolean(jobInPageUnits.value && plan.value && !sameQuestion(jobInPageUnits.value, draft.value)),
);

/** The plan and its alternatives. */
export const arrangements = computed(
  () => /** @type {Arrangement[]} */ (plan.value ? [plan.value, ...(plan.value.alternatives ?? [])] : []),
);
export const arrangement = computed(() => arrangements.value.at(chosenArrangement.value) ?? plan.value);

const pallets = computed(() => arrangement.value?.pallets);
export const builds = computed(() => buildsOf({ pallets: pallets.value }));
/** The run's job, with the plan's loaded pallets as further items. */
export const job = computed(() => askedJob.value && withPallets(askedJob.value, { pallets: pallets.value }));
export const faults = computed(() => arrangement.value?.faults ?? []);

export const containerCount = computed(() => arrangement.value?.containers.length ?? 0);

/** A better plan may need fewer containers than the one chosen. */
export const containerIndex = computed(() => Math.max(0, Math.min(chosenContainer.value, containerCount.value - 1)));

/** A plan by order is shown one order at a time. */
export const orderOnShow = computed(() =>
  arrangement.value?.orders?.find(({ containers }) => containers.includes(containerIndex.value)),
);
/** How many containers there are to flip between. */
export const tabCount = computed(() => orderOnShow.value?.containers.length ?? containerCount.value);
export const isSideBySide = computed(() => wantsAll.value && tabCount.value > 1);

/** The container that is shown alone. */
export const loaded = computed(() =>
  isSideBySide.value ? undefined : arrangement.value?.containers.at(containerIndex.value),
);

/** @param {number} index */
export function showContainer(index) {
  batch(() => {
    chosenContainer.value = index;
    wantsAll.value = false;
  });
}

/** @param {{containers: number[]}} order */
export function showOrder({ containers }) {
  batch(() => {
    chosenContainer.value = containers[0];
    wantsAll.value = true;
  });
}

const place = computed(() => orderOnShow.value?.containers.indexOf(containerIndex.value) ?? containerIndex.value);
const batchStart = computed(() => place.value - (place.value % MOST_ON_SHOW));
/** The plan's indexes of the containers that there are to flip between. */
export const tabIndexes = computed(
  () => orderOnShow.value?.containers ?? [...(arrangement.value?.containers.keys() ?? [])],
);
export const batchOnShow = computed(() => {
  const [question, containers, start] = [job.value, arrangement.value?.containers, batchStart.value];
  if (!question || !containers) return [];
  return tabIndexes.value
    .slice(start, start + MOST_ON_SHOW)
    .map((index) => ({ index, container: typeOf(question, containers[index]), loaded: containers[index] }));
});

const typedEquipment = computed(() => draft.value.containers.at(0));
const chosenEquipment = computed(() => drawable(typedEquipment.value));

/** The containers that are drawn: the plan's, or before there is one the equipment that was picked.
 * @type {import("@preact/signals").ReadonlySignal<import("../plan/picture.js").Shown[]>} */
export const shown = computed(() => {
  if (isSideBySide.value) return batchOnShow.value;
  if (loaded.value) return [batchOnShow.value[place.value - batchStart.value]];
  return chosenEquipment.value ? [{ index: 0, container: chosenEquipment.value }] : [];
});
/** Joined by `concat`, which is many times quicker than `flatMap` on 100,000 of them. */
export const placements = computed(() =>
  /** @type {Placement[]} */ ([]).concat(...shown.value.map((one) => one.loaded?.placements ?? [])),
);
/** The plan's own units, and the page's to show its figures in. */
export const planUnits = computed(() => ({ ...unitsOf(job.value ?? {}), shown: units.value }));
export const shownUnits = computed(() => (containerCount.value ? planUnits.value : units.value));
export const itemsById = computed(() => new Map(job.value?.items.map((item) => [item.id, item])));
export const bands = computed(() =>
  colouring(askedJob.value ?? { containers: [], items: [] }, colourMode.value, planUnits.value, pallets.value),
);

const MOST_CONTAINERS_OF_A_SHORT_SHEET = 20;
/** Containers of different orders share no pages, so each adds about two to the sheet of the whole load. */
export const hasLongSheet = computed(
  () => Boolean(arrangement.value?.orders) && containerCount.value > MOST_CONTAINERS_OF_A_SHORT_SHEET,
);
