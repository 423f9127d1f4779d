/** The load's one current plan. Choosing, restoring or accepting another stores it as the latest version, which the
 * link, the sheet and the list of loads show. The draft and its pins change with it, and Undo takes back all three. */
/** @import { Draft, Plan, Run } from "../types.js" */
/** @import { Notice } from "./load.js" */

import { batch, computed } from "@preact/signals";
import { layoutOf } from "../editor/layout.js";
import { countMissing, countOfPins, pinsInPlace } from "../editor/pin-transfer.js";
import { readPins } from "../editor/pins.js";
import { openDraft, sameQuestion, unpinned } from "../job/draft.js";
import { valueAt } from "../job/paths.js";
import { ratio, unitsOf } from "../job/units.js";
import { sentence } from "../messages/index.js";
import { pinning } from "../pallets/builds.js";
import { requestAsMember } from "./access.js";
import { canEdit } from "./account.js";
import { replacePlan } from "./editing.js";
import { draft, loadId, notice, reportFailure } from "./load.js";
import { showRun } from "./planning.js";
import { confirmReplacing } from "./progress.js";
import { follow, latestId, run, showsEarlierVersion } from "./run.js";
import { saveAfter, savedId } from "./saving.js";
import { currentPlanId, showOthersChanges } from "./teamwork.js";
import { arrangements, chosenArrangement } from "./view.js";

/** @typedef {Run & {plan: Plan}} Version */
/** The body of a request for a version, less the load.
 * @typedef {{run: string, alternative?: number} | {job: object, plan: object, filled_from: string}} Source */

/** @param {object} job */
const pinsIn = (job) => readPins(valueAt(job, "pinned"));

/** The draft with only those of its pins that stand in the version's plan. @param {Draft} job @param {Version} version */
function withPinsInPlace(job, version) {
  const pins = pinsIn(job);
  const kept = pinsInPlace(pins, layoutOf(version.plan), ratio(job.units.length, unitsOf(version.job).length));
  return kept === pins ? job : { ...unpinned(job), ...(kept.length ? pinning(kept, version.plan) : {}) };
}

/** @param {Draft} before @param {Draft} after */
function notesOnPins(before, after) {
  const [removed, added] = [countMissing(pinsIn(before), pinsIn(after)), countMissing(pinsIn(after), pinsIn(before))];
  return [
    ...(removed ? [sentence("versions_pins_removed", { count: removed })] : []),
    ...(added ? [sentence("versions_pins_brought_back", { count: added })] : []),
  ];
}

/** Stores a version, unless that would replace a change that the planner has not seen.
 * @param {Source} source @returns {Promise<{version: Version, replaced?: string}>} */
async function storeVersion(source) {
  await confirmReplacing();
  const load = await savedId();
  if (await showOthersChanges()) throw new Error(sentence("versions_someone_has_just_changed"));
  const replaced = currentPlanId.value;
  return { version: await requestAsMember("POST", "plans/", { load, ...source }), replaced };
}

/** Changes the draft along with the plan, says so, and offers to undo both.
 * @param {Draft} after @param {string | undefined} replaced The run with the plan of before. @param {Notice} report */
function changeWithPlan(after, replaced, report) {
  const before = draft.value;
  const takeBack = async () => {
    const stored = replaced ? await storeVersion({ run: replaced }) : undefined;
    batch(() => {
      [draft.value, notice.value] = [before, undefined];
      if (stored) showRun(stored.version);
    });
    saveAfter(0);
  };
  const undo = () => {
    notice.value = undefined;
    replacePlan(takeBack).catch((error) => reportFailure(sentence("versions_nothing_was_undone"), error, offer));
  };
  const notes = [...(report.notes ?? []), ...notesOnPins(before, after)];
  /** @type {Notice} */
  const offer = { ...report, notes, actions: [{ label: sentence("notice_undo"), run: undo }], about: after };
  [draft.value, notice.value] = [after, offer];
}

/** Makes a plan the load's current one, and changes the load to the question that it answers.
 * @param {Source} source @param {(version: Version) => Draft} changed @param {Notice} report */
export function adoptPlan(source, changed, report) {
  return replacePlan(async () => {
    const { version, replaced } = await storeVersion(source);
    batch(() => {
      changeWithPlan(withPinsInPlace(changed(version), version), replaced, report);
      showRun(version);
    });
    saveAfter(0);
  });
}

/** Shows a version, and changes nothing. @param {string} [id] Without one, the latest. */
export function showVersion(id) {
  return replacePlan(async () => {
    await showOthersChanges();
    const latest = latestId.value;
    showRun(await requestAsMember("GET", `runs/${id ?? latest}/`), latest);
  });
}

/** The cargo and equipment that a version was planned for. Its pins, or the load's own if as many of them stand in it.
 * @param {Version} version @returns {Draft} */
function draftFor(version) {
  const [planned, present] = [openDraft(version.job), draft.value];
  const question = sameQuestion(planned, present) ? present : planned;
  const pinnedAs = (/** @type {Draft} */ job) => {
    const pins = job.units.length === question.units.length ? pinsInPlace(pinsIn(job), layoutOf(version.plan)) : [];
    return { count: countOfPins(pins), fields: pins.length ? pinning(pins, version.plan) : {} };
  };
  const [own, its] = [pinnedAs(present), pinnedAs(planned)];
  return { ...unpinned(question), ...(its.count > own.count ? its : own).fields };
}

/** Makes a copy of a version the latest. @param {string} id */
export function restoreVersion(id) {
  const report = { headline: sentence("versions_restored_that_version"), notes: /** @type {string[]} */ ([]) };
  const changed = (/** @type {Version} */ version) => {
    if (!sameQuestion(version.job, draft.value)) report.notes.push(sentence("versions_its_cargo_and_equipment"));
    return draftFor(version);
  };
  return adoptPlan({ run: id }, changed, report);
}

/** The place in `arrangements` of the plan with this rank. A run's own plan comes first there, whatever its rank.
 * @param {number} rank */
function placeOf(rank) {
  const own = run.value?.choice ?? 0;
  return rank === own ? 0 : rank + Number(rank < own);
}

/** The plan and its alternatives in the order in which the search ranked them, which no choice alters. */
export const offeredPlans = computed(() => arrangements.value.map((_, rank, all) => all[placeOf(rank)] ?? all[0]));
export const rankOnShow = computed(() =>
  offeredPlans.value.findIndex((_, rank) => placeOf(rank) === chosenArrangement.value),
);

const mayChoose = computed(() => canEdit.value && !showsEarlierVersion.value);
/** Whether an alternative is on show that its reader cannot make the load's plan. */
export const isPreviewing = computed(() => chosenArrangement.value > 0 && !mayChoose.value);

async function storeChoice() {
  const [alternative, from] = [chosenArrangement.value, run.value];
  if (!alternative || !from || !mayChoose.value) return;
  const { version, replaced } = await storeVersion({ run: from.id, alternative });
  // The planner may have flipped further meanwhile. That choice is stored in its own turn.
  const rank = rankOnShow.value;
  const after = withPinsInPlace(draft.value, version);
  batch(() => {
    if (after !== draft.value) changeWithPlan(after, replaced, { headline: sentence("versions_chose_another_plan") });
    follow(version);
    chosenArrangement.value = placeOf(rank);
  });
  saveAfter(0);
}

/** Shows one of the offered plans at once, and stores the choice. If that fails, the stored plan shows again.
 * @param {number} rank */
export function choosePlan(rank) {
  chosenArrangement.value = placeOf(rank);
  if (!mayChoose.value || !loadId.value) return;
  replacePlan(storeChoice).catch((error) => {
    chosenArrangement.value = 0;
    reportFailure(sentence("versions_that_plan_was_not"), error);
  });
}
