/** Fill up: the item asked about, and the further pieces on offer. */
/** @import { Arrangement, Job } from "../types.js" */
import { computed, effect, signal } from "@preact/signals";
import { nameOf } from "../job/draft.js";
import { sentence } from "../messages/index.js";
import { piecesIn } from "../pallets/builds.js";
import { fillableItems, fillingJob, offerOf, oneMoreJob, setsIn, withMore } from "../what-if/filling.js";
import { afterOutage, messageOf } from "./api.js";
import { ghosts } from "./display.js";
import { replacePlan } from "./editing.js";
import { draft } from "./load.js";
import { pins } from "./pins.js";
import { isBusy } from "./planning.js";
import { run } from "./run.js";
import { runTrial } from "./trials.js";
import { adoptPlan } from "./versions.js";
import { arrangement, faults, isOutOfDate } from "./view.js";

/** @typedef {{job: Job, plan: Arrangement, itemId: string, offer?: ReturnType<typeof offerOf>, failure?: string}} Filling */

export const filling = signal(/** @type {Filling | undefined} */ (undefined));
export const fillable = computed(() =>
  run.value && arrangement.value ? fillableItems(run.value.job, arrangement.value) : [],
);

/** Why the plan on show cannot be filled up, if so. */
export const whyNotFillable = computed(() => {
  if (isBusy.value) return sentence("filling_wait_for_the_plan");
  if (isOutOfDate.value) return sentence("filling_the_load_has_changed");
  if (faults.value.length) return sentence("filling_put_the_broken_rules");
  return arrangement.value?.containers.length && fillable.value.length ? "" : sentence("filling_pieces_of_every_item");
});

let search = new AbortController();

export function stopFilling() {
  search.abort();
  filling.value = undefined;
}

/** Where nothing more fits, the offer's `leftOver` has the engine's reason. @param {Filling} asked @param {AbortSignal} abort */
async function findOffer({ job, plan, itemId }, abort) {
  const question = fillingJob(job, plan, itemId, pins.value);
  const offer = offerOf(plan, (await runTrial(question, abort)).plan);
  return offer.pieces ? offer : offerOf(plan, (await runTrial(oneMoreJob(question, plan), abort)).plan);
}

/** @param {string} [wanted] An item's id; without one, the first. */
export async function fillUp(wanted) {
  stopFilling();
  search = new AbortController();
  const { signal: abort } = search;
  const failed = (/** @type {unknown} */ error) => {
    afterOutage(error, () => abort.aborted || fillUp(wanted));
    return messageOf(error);
  };
  const failure = await replacePlan().then(() => undefined, failed);
  if (abort.aborted || whyNotFillable.value || !run.value || !arrangement.value) return;
  const asked = { job: run.value.job, plan: arrangement.value, itemId: wanted ?? fillable.value[0].id };
  filling.value = { ...asked, failure };
  if (failure) return;
  const answer = await findOffer(asked, abort).then(
    (offer) => ({ offer }),
    (error) => ({ failure: failed(error) }),
  );
  if (!abort.aborted) filling.value = { ...asked, ...answer };
}

export async function acceptFilling() {
  if (!filling.value?.offer) return;
  const { job, plan, itemId, offer } = filling.value;
  const { placed } = piecesIn(plan);
  const item = job.items.find(({ id }) => id === itemId) ?? { id: itemId, set: undefined };
  await adoptPlan(
    { job: withMore(job, itemId, offer.pieces, placed), plan: offer.plan, filled_from: run.value?.id ?? "" },
    () => withMore(draft.value, itemId, offer.pieces, placed),
    {
      headline: item.set
        ? sentence("ordering_added_sets", { count: setsIn(job, itemId, offer.pieces), set: item.set })
        : sentence("filling_added", { count: offer.pieces, name: nameOf(item) }),
    },
  );
}

// An offer holds only for the plan that it was made for.
effect(() => {
  if (filling.value && (filling.value.plan !== arrangement.value || whyNotFillable.value)) stopFilling();
  ghosts.value = filling.value?.offer?.ghosts ?? new Map();
});
