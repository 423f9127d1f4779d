/** Keeps the page's unsaved edits in the browser, and brings back those that an earlier page left. */
/** @import { SavedLoad } from "../library/records.js" */
/** @import { Run } from "../types.js" */
/** @import { KeptWork } from "./unsaved-work.js" */
import { computed, effect } from "@preact/signals";
import { sentence } from "../messages/index.js";
import { findLoss, isServerUnreachable, loadWorkspace, lostAccess } from "./access.js";
import { canEdit } from "./account.js";
import { hasStatus, request } from "./api.js";
import { handEdits, hasUnsavedEdits, isPlanOnShow, resumeEdits } from "./editing.js";
import { draft, loadId, loadName, notice } from "./load.js";
import { follow, run } from "./run.js";
import { holds, isSaved, resumeDraft, saveFailure, unsavedDraft } from "./saving.js";
import { forgetWork, keepWork } from "./unsaved-work.js";

const PAUSE_MS = 1000;

export const hasUnsavedWork = computed(() => !isSaved.value || hasUnsavedEdits.value);

let isClosed = false;
let isLeavingToSignIn = false;

/** Returns whether the edits are safe in the browser. */
function keepInBrowser() {
  if (!hasUnsavedWork.value) {
    forgetWork();
    return true;
  }
  const edits = run.value && handEdits.value && { run: { ...run.value, plan: null }, plan: handEdits.value };
  const place = { load: loadId.value, workspace: loadWorkspace.value };
  return keepWork({ ...place, draft: unsavedDraft(), hasDraftEdits: !isSaved.value, handEdits: edits }, isClosed);
}

/** Leaves for the sign-in page, which comes back to this path. */
export function signInAgain(path = location.pathname) {
  isLeavingToSignIn = true;
  location.assign(`/accounts/login/?${new URLSearchParams({ next: path })}`);
}

export function startKeepingWork() {
  effect(() => {
    if (!hasUnsavedWork.value) return forgetWork();
    // Read so that each further edit runs this again.
    void [loadName.value, draft.value, handEdits.value];
    const timer = setTimeout(keepInBrowser, PAUSE_MS);
    return () => clearTimeout(timer);
  });
  addEventListener("beforeunload", (event) => {
    if (!hasUnsavedWork.value) return;
    const isOnItsWay = !saveFailure.value && !isServerUnreachable.value && !hasUnsavedEdits.value;
    if (!(keepInBrowser() && (isOnItsWay || isLeavingToSignIn))) event.preventDefault();
  });
  const note = (/** @type {boolean} */ isGoing) => () => {
    isClosed = isGoing;
    keepInBrowser();
  };
  addEventListener("pagehide", note(true));
  addEventListener("pageshow", note(false));
  // A phone may end a hidden page without a further event.
  document.addEventListener("visibilitychange", () => document.hidden && keepInBrowser());
}

/** The run that the edits were made to. Of one that is out of reach, the edited plan itself takes the place.
 * @param {NonNullable<KeptWork["handEdits"]>} edits @returns {Promise<Run>} */
async function editedRun({ run: edited, plan }) {
  if (edited.id === run.value?.id) return run.value;
  return request("GET", `runs/${edited.id}/`).catch(async (error) => {
    if (!hasStatus(error, 404)) throw error;
    return { ...edited, plan: await request("POST", "checks/", { job: edited.job, plan }) };
  });
}

/** Puts left work on the page, less what has reached the server after all.
 * @param {KeptWork} work @param {SavedLoad | undefined} load None if it is new, or out of reach. */
export async function recover(work, load) {
  const resumesDraft = !load || (work.hasDraftEdits && !holds(load, work.draft.current));
  const edits = work.handEdits && !isPlanOnShow(work.handEdits.plan) ? work.handEdits : undefined;
  if (edits) {
    follow(await editedRun(edits));
    resumeEdits(edits.plan);
  }
  if (work.load && !load) [loadId.value, loadWorkspace.value] = [work.load, work.workspace];
  if (resumesDraft) resumeDraft(work.draft);
  if (resumesDraft || edits) {
    if (!canEdit.value || (work.load && !load)) lostAccess.value = await findLoss(true);
    notice.value = { headline: sentence("notice_brought_back_your_edits"), about: draft.value };
  }
  keepInBrowser();
  forgetWork(work.key);
}
