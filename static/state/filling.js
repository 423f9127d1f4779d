/** Fill up: the item asked about, and the further pieces on offer. */
/** @import { Arrangement, Job } from "../types.js" */
import { computed, effect, signal } from "@preact/signals";
import { nameOf } from "../job/draft.js";
import { figure } from "../plan/figures.js";
import { fillableItems, fillingJob, offerOf, withMore } from "../what-if/filling.js";
import { messageOf } from "./api.js";
import { ghosts } from "./display.js";
import { keepEdits } from "./editing.js";
import { draft } from "./load.js";
import { isBusy } from "./planning.js";
import { run } from "./run.js";
import { adoptPlan, tryOut } from "./trials.js";
import { arrangement, faults, isOutOfDate } from "./view.js";

/** @typedef {{job: Job, plan: Arrangement, itemId: string, offer?: ReturnType<typeof offerOf>, failure?: string}} Filling */

export const filling = signal(/** @type {Filling | undefined} */ (undefined));
export const fillable = computed(() =>
  run.value && arrangement.value ? fillableItems(run.value.job, arrangement.value) : [],
);

/** Why the plan on show cannot be filled up, if so. */
export const hindrance = computed(() => {
  if (isBusy.value) return "Wait for the plan, or stop the search.";
  if (isOutOfDate.value) return "The load has changed. Plan again first.";
  if (faults.value.length) return "Put the broken rules right first.";
  return arrangement.value?.containers.length && fillable.value.length
    ? ""
    : "Pieces of every item are left over already.";
});

let search = new AbortController();

export function stopFilling() {
  search.abort();
  filling.value = undefined;
}

/** @param {string} [wanted] An item's id; without one, the first. */
export async function fillUp(wanted) {
  stopFilling();
  search = new AbortController();
  const { signal: abort } = search;
  const failure = await keepEdits().then(() => undefined, messageOf);
  if (abort.aborted || hindrance.value || !run.value || !arrangement.value) return;
  const asked = { job: run.value.job, plan: arrangement.value, itemId: wanted ?? fillable.value[0].id };
  filling.value = { ...asked, failure };
  if (failure) return;
  const answer = await tryOut(fillingJob(asked.job, asked.plan, asked.itemId), abort).then(
    ({ plan }) => ({ offer: offerOf(asked.plan, plan) }),
    (error) => ({ failure: messageOf(error) }),
  );
  if (!abort.aborted) filling.value = { ...asked, ...answer };
}

export async function acceptFilling() {
  if (!filling.value?.offer) return;
  const { job, itemId, offer } = filling.value;
  const item = job.items.find(({ id }) => id === itemId) ?? { id: itemId };
  await adoptPlan(
    { job: withMore(job, itemId, offer.pieces), plan: offer.plan },
    () => withMore(draft.value, itemId, offer.pieces),
    { headline: `Added ${figure(offer.pieces)} × ${nameOf(item)}.` },
  );
}

// An offer holds only for the plan that it was made for.
effect(() => {
  if (filling.value && (filling.value.plan !== arrangement.value || hindrance.value)) stopFilling();
  ghosts.value = filling.value?.offer?.ghosts ?? new Map();
});
