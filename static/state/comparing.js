/** The comparison of equipment: which types are in it, and the trial of each. */
/** @import { Draft, Run } from "../types.js" */
/** @import { Figures, Type, Variant } from "../what-if/comparison.js" */
import { batch, computed, effect, signal } from "@preact/signals";
import { convertedTo } from "../job/conversion.js";
import { nameOf, openDraft, sameQuestion, withoutBlankRows } from "../job/draft.js";
import { valueAt, withValue } from "../job/paths.js";
import { sentence } from "../messages/index.js";
import { listed } from "../plan/figures.js";
import { figuresOf, inEquipment, lackingPrice, MIX, typesToCompareWith, variantsOf } from "../what-if/comparison.js";
import { afterOutage, messageOf } from "./api.js";
import { standardsByKind, withLoadsLimits } from "./equipment.js";
import { dialog } from "./focus.js";
import { draft } from "./load.js";
import { problems, refusal } from "./problems.js";
import { editedPlan, run as runOnShow } from "./run.js";
import { runTrial } from "./trials.js";
import { adoptPlan } from "./versions.js";

/** @typedef {{run?: Run, figures?: Figures, failure?: string}} Result */

/** More would only wait in the server's queue, in front of other people's runs. */
const MOST_AT_ONCE = 3;

export const comparedTypes = signal(/** @type {Type[]} */ ([]));
/** By the text of their jobs, so that a question is not asked twice. */
const results = signal(/** @type {ReadonlyMap<string, Result>} */ (new Map()));
/** @type {Map<string, AbortController>} */
const underWay = new Map();
/** The load's equipment when the types were chosen. While it stays, so does the choice. @type {unknown} */
let chosenFor;

const isOpen = computed(() => dialog.value?.name === "compare");
const variants = computed(() =>
  (isOpen.value ? variantsOf(draft.value, comparedTypes.value) : []).map((one) => ({
    ...one,
    key: JSON.stringify(one.job),
  })),
);
export const rows = computed(() =>
  variants.value.map((one) => ({ ...one, ...(resultOnShow(one.job) ?? results.value.get(one.key)) })),
);

/** The load's own plan answers one of the questions, and a new search might do worse and seem to contradict it.
 * @param {Draft} job @returns {Result | undefined} */
function resultOnShow(job) {
  const run = runOnShow.value;
  if (run?.status !== "done" || !run.plan || editedPlan.value) return undefined;
  // Only the best plan of a whole search shows what the equipment can take.
  if (run.origin !== "search" || run.choice || run.plan.search?.stopped === "cancelled") return undefined;
  const isSame = sameQuestion(convertedTo(openDraft(run.job), job.units), job) && !valueAt(run.job, "pinned");
  return isSame ? { run, figures: figuresOf(run.job, run.plan) } : undefined;
}

/** With what the planner asks of the load's own equipment, such as balance. @param {Type} type */
function withLoadsSettings(type) {
  return draft.value.containers.find(({ id }) => id === type.id) ?? withLoadsLimits(type);
}

/** Their rows are then planned again. */
function forgetFailures() {
  results.value = new Map([...results.value].filter(([, { run }]) => run));
}

/** Opens the table, unless the load has mistakes: those are then shown as they are for Plan. */
export function startComparing() {
  const job = withoutBlankRows(draft.value);
  batch(() => {
    draft.value = job;
    refusal.value = { job, problems: [] };
  });
  if (problems.value.size) return;
  const { containers } = job;
  batch(() => {
    refusal.value = undefined;
    forgetFailures();
    if (chosenFor !== containers) {
      const catalogue = standardsByKind.value.flatMap(({ types }) => types);
      const others = containers.length > 1 ? [] : typesToCompareWith(containers[0], catalogue);
      comparedTypes.value = [...containers, ...others.map(withLoadsSettings)];
      chosenFor = containers;
    }
    dialog.value = { name: "compare", index: 0 };
  });
}

/** @param {Type} type */
export function toggleType(type) {
  const others = comparedTypes.value.filter(({ id }) => id !== type.id);
  comparedTypes.value = others.length < comparedTypes.value.length ? others : [...others, withLoadsSettings(type)];
}

/** @param {string} id @param {number | undefined} cost */
export function setPrice(id, cost) {
  comparedTypes.value = comparedTypes.value.map((type) => (type.id === id ? withValue(type, "cost", cost) : type));
}

/** @param {Variant & Result} row */
export async function choose({ id, containers, run }) {
  const headline =
    id === MIX ? sentence("compare_now_in_mix") : sentence("compare_now_in", { name: nameOf(containers[0]) });
  const unpriced = id === MIX ? lackingPrice(comparedTypes.value) : [];
  if (unpriced.length) {
    throw new Error(sentence("compare_mix_needs_prices", { names: listed(unpriced.map(nameOf)) }));
  }
  await adoptPlan({ run: run?.id ?? "" }, () => inEquipment(draft.value, containers), { headline });
}

/** @param {Variant & {key: string}} variant */
async function work({ key, job }) {
  const controller = new AbortController();
  underWay.set(key, controller);
  /** @type {Result} */
  const result = await runTrial(job, controller.signal).then(
    (run) => ({ run, figures: figuresOf(run.job, run.plan) }),
    (error) => {
      afterOutage(error, forgetFailures);
      return { failure: messageOf(error) };
    },
  );
  if (controller.signal.aborted) return;
  underWay.delete(key);
  const wanted = new Set(variants.value.map((one) => one.key));
  results.value = new Map(
    [...results.value, /** @type {const} */ ([key, result])].filter(([each]) => wanted.has(each)),
  );
}

effect(() => {
  const open = rows.value.filter(({ run, failure }) => !run && !failure);
  for (const [key, controller] of underWay) {
    if (open.some((one) => one.key === key)) continue;
    controller.abort();
    underWay.delete(key);
  }
  for (const variant of open) if (underWay.size < MOST_AT_ONCE && !underWay.has(variant.key)) work(variant);
});
