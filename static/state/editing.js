/** The plan on show as a layout that can be edited: its selection, its history, and saving it as a new version. */
/** @import { Arrangement, Job, Run } from "../types.js" */
/** @import { Edit, Scene } from "../editor/commands.js" */
/** @import { History } from "../editor/history.js" */
/** @import { Rules } from "../editor/hold.js" */
/** @import { Layout, Piece } from "../editor/layout.js" */

import { batch, computed, effect, signal } from "@preact/signals";
import { Refusal } from "../editor/commands.js";
import { NO_HISTORY, recorded, redone, undone } from "../editor/history.js";
import { rulesOf } from "../editor/hold.js";
import { layoutOf, planOf } from "../editor/layout.js";
import { convertedPins } from "../editor/pin-units.js";
import { pinsOf, withPins } from "../editor/pins.js";
import { unpinned } from "../job/draft.js";
import { sameData } from "../job/paths.js";
import { ratio, unitsOf } from "../job/units.js";
import { pinning, withPallets } from "../pallets/builds.js";
import { canEdit } from "./account.js";
import { messageOf, request } from "./api.js";
import { showChecked, wakeChecker } from "./checking.js";
import { draft, loadId } from "./load.js";
import { pins, storedPins } from "./pins.js";
import { follow, isLive, run, seenRuns } from "./run.js";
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
    throw new Refusal(`These places are in ${unit} and do not convert exactly. Switch the units back to pin them.`);
  }
  draft.value = { ...unpinned(draft.value), ...(converted?.length ? pinning(converted, source.value) : {}) };
}

let replacementsUnderWay = 0;

/** @param {Scene} next @param {History} nextHistory @param {string} text */
function goTo(next, nextHistory, text) {
  if (replacementsUnderWay) throw new Refusal("Another plan is on its way, so this one cannot be edited now.");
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
    remark.value = { text: `${text}.` };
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

/** Goes back to the saved plan, as a step that can itself be undone. */
export function discardEdits() {
  perform((_, { container }) => {
    const saved = withPins(layoutOf(/** @type {Arrangement} */ (source.value)), pins.value, scaleOfPins.value);
    const shown = Math.max(0, Math.min(container, saved.containers.length - 1));
    return { layout: saved, container: shown, selected: [], label: "Discarded the edits" };
  });
}

/** @param {HandPlan} plan */
const withBuilds = (plan) => ({ ...plan, pallets: source.value?.pallets });

/** @param {string | undefined} load @param {HandPlan} plan @returns {Promise<Run>} */
function storeVersion(load, plan) {
  return request("POST", "plans/", { load, run: run.value?.id, plan: withBuilds(plan) });
}

/** Makes the unsaved edits, if there are any, the latest plan of another load. @param {string} load */
export async function copyEditsTo(load) {
  return unsaved.value && storeVersion(load, unsaved.value);
}

/** Throws, once, if a plan that this page has never shown would lose its place as the latest. */
async function warnOfOthersPlan() {
  /** @type {{latest_run: string | null}} */
  const { latest_run: latest } = await request("GET", `loads/${loadId.value}/`);
  if (!latest || seenRuns.has(latest)) return;
  seenRuns.add(latest);
  throw new Error("Someone has made a newer plan. Save again to put yours first; theirs stays under Versions.");
}

async function sendEdits() {
  const [sent, edited] = [unsaved.value, source.value];
  if (!sent) return true;
  try {
    await warnOfOthersPlan();
    const version = await storeVersion(loadId.value, sent);
    const current = work.value;
    if (!current || current.source !== edited) return true;
    // The history carries on over a save, and so do edits that were made while it was under way.
    const later = current.unsaved === sent ? undefined : planOf(current.layout, rules.value);
    batch(() => {
      lastWork.value = { ...current, source: /** @type {Arrangement} */ (version.plan), unsaved: later };
      chosenArrangement.value = 0;
      follow(version);
      remark.value = { text: "Saved as a new version." };
    });
    return true;
  } catch (error) {
    remark.value = { text: `The edits are not saved. ${messageOf(error)}`, isRefusal: true };
    return false;
  }
}

let saves = Promise.resolve(true);

/** Stores the edits, if there are any, as a new version. Resolves to whether the run is now what is on show. */
export function saveEdits() {
  saves = saves.then(sendEdits);
  return saves;
}

/** Saves the edits, or throws. */
export async function keepEdits() {
  if (!(await saveEdits())) throw new Error("Your edits could not be saved first.");
}

/** Saves the edits and has another plan put on show. An edit made meanwhile would be lost, so it is refused.
 * @param {() => Promise<unknown>} replace */
export async function replacePlan(replace) {
  replacementsUnderWay += 1;
  try {
    await keepEdits();
    await replace();
  } finally {
    replacementsUnderWay -= 1;
  }
}

export function startEditing() {
  wakeChecker(withBuilds(planOf(layout.value, rules.value)));
  batch(() => {
    wantsEditing.value = true;
    remark.value = undefined;
    if (isSideBySide.value) showContainer(containerIndex.value);
  });
}

export async function finishEditing() {
  if (await saveEdits()) wantsEditing.value = false;
}

effect(() => showChecked(unsaved.value && withBuilds(unsaved.value), source.value));

addEventListener("beforeunload", (event) => hasUnsavedEdits.value && event.preventDefault());
