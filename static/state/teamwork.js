/** What happens when someone else changes the open load. No way out of a conflict drops either side's work. */
/** @import { LoadSummary, Page, SavedLoad } from "../library/records.js" */
/** @import { Run } from "../types.js" */

import { batch, effect, signal } from "@preact/signals";
import { changedBy, UNTITLED } from "../library/wording.js";
import { sentence } from "../messages/index.js";
import { findLoss, isServerUnreachable, lostAccess, requestAsMember } from "./access.js";
import { account, workIn, workspaceField } from "./account.js";
import { afterOutage, isOutage, request } from "./api.js";
import { copyPlanTo, dropEdits, hasUnsavedEdits, inTurn, saveEdits } from "./editing.js";
import { fetchEquipment } from "./equipment.js";
import { fetchCatalogs } from "./library/catalogs.js";
import { draft, loadId, loadName, notice } from "./load.js";
import { showRun } from "./planning.js";
import { noteLoading } from "./progress.js";
import { hasUnsavedWork } from "./recovery.js";
import { isLive, latestId, newerRunId } from "./run.js";
import { adopt, conflictingLoad, isNewerRevision, rebase, save, saveAfter } from "./saving.js";

const LONGEST_STEM = 170;
const LOOK_EVERY_MS = 15_000;

/** The run with the load's current plan, as of the last look. It is the latest run, unless that has no plan yet. */
export const currentPlanId = signal(/** @type {string | undefined} */ (undefined));

/** @param {string} name @param {object} job @param {string} remark @param {object} [place] @returns {Promise<SavedLoad>} */
function storeCopy(name, job, remark, place = workspaceField()) {
  const stem = [...(name || UNTITLED)].slice(0, LONGEST_STEM).join("");
  return request("POST", "loads/", { name: `${stem} (${remark})`, job, ...place });
}

/** @param {LoadSummary} load */
const hasNewerRun = ({ latest_run: latest }) => latest !== null && latest !== latestId.value;

/** @param {LoadSummary} load @returns {Promise<Run | undefined>} */
async function newRunOf(load) {
  return hasNewerRun(load) ? request("GET", `runs/${load.latest_run}/`) : undefined;
}

/** Shows the load and its plan as they are stored, in place of all that is on the page. */
export function dropOwnWork() {
  return inTurn(async () => {
    /** @type {SavedLoad} */
    const load = await request("GET", `loads/${loadId.value}/`);
    const latest = await newRunOf(load);
    batch(() => {
      dropEdits();
      adopt(load);
      if (latest) showRun(latest);
      notice.value = undefined;
    });
  });
}

export async function takeTheirs() {
  const copy = await storeCopy(loadName.value, draft.value, sentence("saving_my_version"));
  await copyPlanTo(copy.id);
  await dropOwnWork();
  notice.value = {
    headline: sentence("saving_this_is_their_version"),
    notes: [sentence("saving_yours_is_under", { name: copy.name })],
  };
}

/** @param {SavedLoad} theirs */
export async function keepMine(theirs) {
  const copy = await storeCopy(theirs.name, theirs.job, sentence("saving_their_version"));
  if (theirs.current_plan) await request("POST", "plans/", { load: copy.id, run: theirs.current_plan });
  // Their plan answers their job, so the one on show becomes the latest again.
  const version = hasNewerRun(theirs) ? await inTurn(() => copyPlanTo(theirs.id)) : undefined;
  if (version) showRun(version);
  rebase(theirs);
  notice.value = {
    headline: sentence("saving_kept_your_version"),
    notes: [sentence("saving_theirs_is_under", { name: copy.name })],
  };
  await save();
}

/** Stores all that is on the page as a new load, and goes on in that. @param {object} [place] Its workspace. */
async function moveToCopy(place) {
  const copy = await storeCopy(loadName.value, draft.value, sentence("saving_my_version"), place);
  const version = await copyPlanTo(copy.id);
  batch(() => {
    adopt(copy);
    showRun(version);
  });
  history.replaceState(null, "", `/loads/${copy.id}/`);
  return copy;
}

export async function continueInCopy() {
  await moveToCopy();
  notice.value = {
    headline: sentence("saving_you_are_now_working"),
    notes: [sentence("saving_the_load_that_you")],
  };
}

/** For work whose load is out of reach. It stays in its workspace if the planner may still store loads there. */
export async function saveAsNewLoad() {
  // The page sets the cookie that every change needs, which an ended session may have taken with it.
  await fetch("/").catch(() => {});
  /** @type {typeof account.value} */
  const now = await request("GET", "me/");
  const open = now.workspaces.filter(({ role }) => role !== "viewer");
  const target = open.find(({ id }) => id === account.value.workspace?.id) ?? open.find(({ role }) => role === "owner");
  const copy = await moveToCopy(target ? { workspace: target.id } : {});
  workIn(copy.workspace, now);
  const kept = now.user
    ? sentence("saving_kept_in_workspace", { workspace: target?.name, name: copy.name })
    : sentence("saving_kept_for_browser", { name: copy.name });
  notice.value = { headline: sentence("saving_you_are_now_working_in_a_new"), notes: [kept] };
  await Promise.all([fetchEquipment(), fetchCatalogs()]);
}

export async function restoreLoad() {
  await requestAsMember("POST", `loads/${loadId.value}/restore/`, {});
  lostAccess.value = undefined;
  notice.value = { headline: sentence("saving_restored_this_load") };
  await save();
  await saveEdits();
  await catchUp();
}

/** The load without its job, which is cheap to ask for. Nothing if it is new, or out of reach.
 * @returns {Promise<LoadSummary | undefined>} */
async function fetchSummary() {
  const id = loadId.value;
  /** @type {Page<LoadSummary> | undefined} */
  const page = id ? await request("GET", `loads/?id=${id}`) : undefined;
  const load = page?.results.at(0);
  if (lostAccess.value || (page && !load)) {
    const loss = await findLoss(hasUnsavedWork.value);
    if (id === loadId.value) lostAccess.value = loss;
    if (!loss) saveAfter(0);
  }
  if (id !== loadId.value) return undefined;
  currentPlanId.value = load?.current_plan ?? undefined;
  if (load) noteLoading(load);
  return load;
}

/** Shows what others have stored, as far as that replaces no edit of this page. Resolves to whether the page changed.
 * Call it within `inTurn`, so that the page's own new plan is never taken for someone else's. */
export async function showOthersChanges() {
  const summary = await fetchSummary();
  if (!summary || conflictingLoad.value) return false;
  /** @type {[SavedLoad | undefined, Run | undefined]} */
  const [load, latest] = await Promise.all([
    isNewerRevision(summary) ? request("GET", `loads/${summary.id}/`) : undefined,
    hasUnsavedEdits.value ? undefined : newRunOf(summary),
  ]);
  if (summary.id !== loadId.value) return false;
  // The planner may have made an edit while the answers were on their way.
  const newLoad = load && isNewerRevision(load) ? load : undefined;
  const newRun = hasUnsavedEdits.value ? undefined : latest;
  const hasChanged = Boolean(newLoad ?? newRun);
  batch(() => {
    if (newLoad) adopt(newLoad);
    if (newRun) showRun(newRun);
    newerRunId.value = hasNewerRun(summary) ? (summary.latest_run ?? undefined) : undefined;
    const headline = changedBy(newLoad?.updated_by);
    if (hasChanged) notice.value = { headline, notes: [sentence("saving_this_is_the_latest")] };
  });
  return hasChanged;
}

export const catchUp = () => inTurn(showOthersChanges);

/** The first request bypasses `inTurn`, so that one which never gets an answer blocks no save. */
async function catchUpIfChanged() {
  const load = await fetchSummary();
  if (load && (isNewerRevision(load) || hasNewerRun(load))) await catchUp();
}

/** Looks for others' changes now and then, and whenever the planner comes back to the page or plans. */
export function watchForChanges() {
  const look = () => {
    if (document.hidden) return;
    catchUpIfChanged().then(
      () => {
        isServerUnreachable.value = false;
      },
      // The next look, or the next save, finds any change that this one has missed.
      (error) => {
        if (!isServerUnreachable.value) afterOutage(error, look);
        isServerUnreachable.value = isOutage(error);
      },
    );
  };
  const comeBack = () => {
    look();
    fetchCatalogs().catch(() => {});
  };
  addEventListener("focus", comeBack);
  addEventListener("pageshow", (event) => event.persisted && comeBack());
  addEventListener("online", look);
  addEventListener("offline", look);
  document.addEventListener("visibilitychange", look);
  setInterval(look, LOOK_EVERY_MS);
  effect(() => {
    if (isLive.value || (newerRunId.value && !hasUnsavedEdits.value)) queueMicrotask(look);
  });
}
