/** The plan on show as a layout that can be edited: its selection, its history, and saving it as a new version. */
/** @import { Arrangement, Job, Run } from "../types.js" */
/** @import { Edit, Scene } from "../editor/commands.js" */
/** @import { History } from "../editor/history.js" */
/** @import { Rules } from "../editor/rules.js" */
/** @import { Layout, Piece } from "../editor/layout.js" */

import { batch, computed, effect, signal } from "@preact/signals";
import { Refusal } from "../editor/commands.js";
import { NO_HISTORY, recorded, redone, undone } from "../editor/history.js";
import { layoutOf, planOf } from "../editor/layout.js";
import { countOfPins, pinsInPlace } from "../editor/pin-transfer.js";
import { convertedPins } from "../editor/pin-units.js";
import { pinsOf, withPins } from "../editor/pins.js";
import { rulesOf } from "../editor/rules.js";
import { unpinned } from "../job/draft.js";
import { sameData } from "../job/paths.js";
import { ratio, unitsOf } from "../job/units.js";
import { sentence } from "../messages/index.js";
import { pinning, withPallets } from "../pallets/builds.js";
import { lostAccess, requestAsMember } from "./access.js";
import { canEdit } from "./account.js";
import { ApiError, messageOf, request, showWhileItLasts } from "./api.js";
import { showChecked, warmUpChecker } from "./checking.js";
import { draft, loadId } from "./load.js";
import { pins, storedPins } from "./pins.js";
import { confirmReplacing } from "./progress.js";
import { follow, isLive, latestId, newerRunId, run, showsEarlierVersion } from "./run.js";
import { chosenArrangement, containerIndex, isSideBySide, showContainer } from "./view.js";

/**
 * @typedef {ReturnType<typeof planOf>} HandPlan
 * @typedef {{source: Arrangement, layout: Layout, history: History, unsaved?: HandPlan, pins: unknown}} Work
 * What has been done to `source`. `pins` are the draft's, as they were when the layout last agreed with them.
 */

/** The run's own plan, or the alternative that was chosen. */
const source = computed(() => {
  const plan = run.value?.plan ?? undefined;
  return /** @type {Arrangement | undefined} */ (plan?.alternatives?.[chosenArrangement.value - 1] ?? plan);
});
const job = computed(() => run.value && withPallets(run.value.job, source.value));
const scaleOfPins = computed(() => ratio(draft.value.units.length, unitsOf(job.value ?? {}).length));

const lastWork = signal(/** @type {Work | undefined} */ (undefined));
const work = computed(() => (lastWork.value?.source === source.value ? lastWork.value : undefined));

export const rules = computed(() => {
  const { items = [], ...rest } = job.value ?? { containers: [] };
  return rulesOf(rest, new Map(items.map((item) => [item.id, item])));
});

export const layout = computed(() => {
  if (work.value && work.value.pins === storedPins.value) return work.value.layout;
  const plain = work.value?.layout ?? layoutOf(source.value ?? { containers: [], unplaced: [] });
  return withPins(plain, pins.value, scaleOfPins.value);
});

export const isEditable = computed(() => canEdit.value && Boolean(source.value) && !isLive.value);
const wantsEditing = signal(false);
export const isEditing = computed(() => wantsEditing.value && isEditable.value);

const unsaved = computed(() => work.value?.unsaved);
export const hasUnsavedEdits = computed(() => unsaved.value !== undefined);
/** The edited plan, as the server would be sent it. */
export const handEdits = computed(() => unsaved.value && withBuilds(unsaved.value));
export const history = computed(() => work.value?.history ?? NO_HISTORY);

/** The pieces of the container that is shown alone. */
export const pieces = computed(() =>
  isSideBySide.value ? [] : (layout.value.containers[containerIndex.value]?.placements ?? []),
);
const chosen = signal(/** @type {Piece[]} */ ([]));
export const selected = computed(() => {
  if (!isEditing.value || !chosen.value.length) return [];
  const present = new Set(pieces.value);
  return chosen.value.every((piece) => present.has(piece)) ? chosen.value : [];
});
/** @type {import("@preact/signals").ReadonlySignal<Scene>} */
export const scene = computed(() => ({
  layout: layout.value,
  container: containerIndex.value,
  selected: selected.value,
}));

/** What the last edit did, or why it was not made. */
export const remark = signal(/** @type {{text: string, isRefusal?: boolean} | undefined} */ (undefined));

/** During a drag: how the pieces would stand if let go now, or that they would go to the tray. */
export const carrying = signal(/** @type {import("../editor/carry.js").Footing | "tray" | undefined} */ (undefined));

/** @param {Piece[]} some Of the container on show. */
export function select(some) {
  batch(() => {
    chosen.value = some;
    remark.value = undefined;
  });
}

/** @param {Layout} next */
function storePins(next) {
  const wanted = pinsOf(next);
  if (sameData(wanted, pinsOf(layout.value))) return;
  const converted = convertedPins(wanted, /** @type {Job} */ (job.value), /** @type {Job} */ (draft.value));
  if (wanted.length && !converted) {
    const unit = unitsOf(job.value ?? {}).length;
    throw new Refusal(sentence("editor_pins_do_not_convert", { unit }));
  }
  draft.value = { ...unpinned(draft.value), ...(converted?.length ? pinning(converted, source.value) : {}) };
}

let replacementsUnderWay = 0;

/** @param {Scene} next @param {History} nextHistory @param {string} text */
function goTo(next, nextHistory, text) {
  if (replacementsUnderWay) throw new Refusal(sentence("editor_another_plan_is_on_its_way"));
  if (showsEarlierVersion.value) throw new Refusal(sentence("editor_this_is_an_earlier"));
  const original = /** @type {Arrangement} */ (source.value);
  const plan = planOf(next.layout, rules.value);
  const isSaved = sameData(plan, planOf(layoutOf(original), rules.value));
  // Pinning moves nothing, so the checker need not be asked again.
  const edits = isSaved ? undefined : sameData(plan, unsaved.value) ? unsaved.value : plan;
  const isElsewhere = next.container !== containerIndex.value || (isSideBySide.value && next.selected.length > 0);
  batch(() => {
    storePins(next.layout);
    lastWork.value = {
      source: original,
      layout: next.layout,
      history: nextHistory,
      unsaved: edits,
      pins: storedPins.value,
    };
    if (isElsewhere || (isEditing.value && next.layout.containers.length > 1)) showContainer(next.container);
    chosen.value = next.selected;
    remark.value = { text: sentence("editor_done", { edit: text }) };
  });
}

/** Runs an action, and shows the reason if it is refused. @template T @param {() => T} action @returns {T | undefined} */
export function unlessRefused(action) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    remark.value = { text: error.message, isRefusal: true };
    return undefined;
  }
}

/** Makes an edit as one step of the history. Returns whether it was made. @param {(rules: Rules, scene: Scene) => Edit} command */
export function perform(command) {
  const made = () => {
    const before = scene.value;
    const after = command(rules.value, before);
    goTo(after, recorded(history.value, { before, after }), after.label);
    return true;
  };
  return Boolean(isEditable.value && unlessRefused(made));
}

/** @param {ReturnType<typeof undone>} step */
function travel(step) {
  if (step && isEditable.value) unlessRefused(() => goTo(step.scene, step.history, step.label));
}

export const undo = () => travel(undone(history.value));
export const redo = () => travel(redone(history.value));

/** Goes back to the saved plan, as a step that can itself be undone. Pins stay on the pieces that had not been moved. */
export function discardEdits() {
  perform((_, { container }) => {
    const plain = layoutOf(/** @type {Arrangement} */ (source.value));
    const kept = pinsInPlace(pins.value, plain, scaleOfPins.value);
    const lost = countOfPins(pins.value) - countOfPins(kept);
    return {
      layout: withPins(plain, kept, scaleOfPins.value),
      container: Math.max(0, Math.min(container, plain.containers.length - 1)),
      selected: [],
      label: lost ? sentence("editor_discarded_with_pins", { count: lost }) : sentence("editor_discarded_the_edits"),
    };
  });
}

/** Forgets the edits and their history, and leaves the pins as they are. */
export function dropEdits() {
  lastWork.value = remark.value = undefined;
}

/** @param {HandPlan} plan */
function withBuilds(plan) {
  return { ...plan, pallets: source.value?.pallets };
}

/** Whether the run on show has these very placements. @param {HandPlan} plan */
export function isPlanOnShow(plan) {
  return (
    source.value !== undefined && sameData(planOf(layoutOf(source.value), rules.value).containers, plan.containers)
  );
}

/** Takes up the edits that another page made to the run on show. @param {HandPlan} plan */
export function resumeEdits(plan) {
  const edited = layoutOf(/** @type {Arrangement} */ (plan));
  batch(() => {
    const original = /** @type {Arrangement} */ (source.value);
    // The layout has no pins yet. `null` equals no draft's pins, so they are put on when it is read.
    lastWork.value = {
      source: original,
      layout: edited,
      history: NO_HISTORY,
      unsaved: planOf(edited, rules.value),
      pins: null,
    };
    startEditing();
  });
}

/** Makes the plan on show, with any unsaved edits, the latest plan of a load.
 * @param {string} load @returns {Promise<Run | undefined>} */
export async function copyPlanTo(load) {
  const shown = run.value;
  if (!shown?.plan || isLive.value) return undefined;
  // A plan made by hand goes whole, since its run may be out of reach. One that a search made can be made again.
  if (handEdits.value || shown.plan.edited) {
    const plan = handEdits.value ?? withBuilds(planOf(layout.value, rules.value));
    return request("POST", "plans/", { load, job: shown.job, plan });
  }
  return lostAccess.value && lostAccess.value !== "demoted"
    ? undefined
    : request("POST", "plans/", { load, run: shown.id });
}

/** The newer run that the planner has been warned of. @type {string | undefined} */
let warnedOf;

/** Throws, once, if someone else's plan would lose its place as the latest. */
async function warnOfOthersPlan() {
  /** @type {{results: {latest_run: string | null}[]}} */
  const { results } = await request("GET", `loads/?id=${loadId.value}`);
  const latest = results.at(0)?.latest_run;
  if (!latest || latest === latestId.value || latest === warnedOf) return;
  warnedOf = newerRunId.value = latest;
  throw new Error(sentence("editor_someone_has_made_a_newer"));
}

/** Resolves to the error that kept the edits from being stored, if any. */
async function sendEdits() {
  const [sent, edited] = [unsaved.value, source.value];
  if (!sent) return undefined;
  try {
    await confirmReplacing();
    await warnOfOthersPlan();
    // A run that others have since replaced may have been cleared, so then its job is sent instead of its id.
    const question = newerRunId.value ? { job: run.value?.job } : { run: run.value?.id };
    /** @type {Run} */
    const version = await requestAsMember("POST", "plans/", {
      load: loadId.value,
      ...question,
      plan: withBuilds(sent),
    });
    const current = work.value;
    if (!current || current.source !== edited) return undefined;
    // The history carries on over a save, and so do edits that were made while it was under way.
    const later = current.unsaved === sent ? undefined : planOf(current.layout, rules.value);
    batch(() => {
      lastWork.value = { ...current, source: /** @type {Arrangement} */ (version.plan), unsaved: later };
      chosenArrangement.value = 0;
      follow(version);
      remark.value = { text: sentence("editor_saved_as_a_new") };
    });
    return undefined;
  } catch (error) {
    const refusal = { text: `${sentence("editor_not_saved")} ${messageOf(error)}`, isRefusal: true };
    showWhileItLasts(remark, error, refusal, { text: sentence("editor_not_saved_yet") });
    return error;
  }
}

/** @type {Promise<unknown>} */
let turns = Promise.resolve();

/** Runs whatever stores or replaces the plan on show, one task after another.
 * A task must not await `inTurn` itself: that would deadlock.
 * @template T @param {() => Promise<T>} task */
export function inTurn(task) {
  const done = turns.then(task);
  turns = done.catch(() => {});
  return done;
}

/** Stores the edits, if there are any, as a new version. Resolves to whether the run is now what is on show. */
export async function saveEdits() {
  return (await inTurn(sendEdits)) === undefined;
}

/** Saves the edits and has another plan put on show. An edit made meanwhile would be lost, so it is refused.
 * @param {() => Promise<unknown>} [replace] */
export async function replacePlan(replace) {
  replacementsUnderWay += 1;
  try {
    await inTurn(async () => {
      const error = await sendEdits();
      if (error)
        throw error instanceof ApiError && error.isTemporary
          ? error
          : new Error(sentence("editor_your_edits_could_not"));
      await replace?.();
    });
  } finally {
    replacementsUnderWay -= 1;
  }
}

export function startEditing() {
  warmUpChecker(withBuilds(planOf(layout.value, rules.value)));
  batch(() => {
    wantsEditing.value = true;
    remark.value = undefined;
    if (isSideBySide.value) showContainer(containerIndex.value);
  });
}

export async function finishEditing() {
  if (await saveEdits()) wantsEditing.value = false;
}

effect(() => showChecked(handEdits.value, source.value));
