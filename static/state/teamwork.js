/** What happens when someone else saves the open load. No way out of a conflict drops either side's work. */
/** @import { SavedLoad } from "../library/records.js" */
import { effect } from "@preact/signals";
import { UNTITLED } from "../library/wording.js";
import { here } from "./account.js";
import { request } from "./api.js";
import { copyEditsTo, hasUnsavedEdits } from "./editing.js";
import { draft, loadId, loadName, notice } from "./load.js";
import { isStarting } from "./planning.js";
import { follow, isLive, run, seenRuns } from "./run.js";
import { adopt, isNews, isSaved, rebase, rival, save } from "./saving.js";

const LONGEST_STEM = 170;

/** @param {string} name @param {object} job @param {string} remark @returns {Promise<SavedLoad>} */
function storeCopy(name, job, remark) {
  const stem = [...(name || UNTITLED)].slice(0, LONGEST_STEM).join("");
  return request("POST", "loads/", { name: `${stem} (${remark})`, job, ...here() });
}

/** @param {SavedLoad} load */
async function showWithPlan(load) {
  adopt(load);
  if (load.latest_run && load.latest_run !== run.value?.id) follow(await request("GET", `runs/${load.latest_run}/`));
}

/** @param {SavedLoad} theirs */
export async function takeTheirs(theirs) {
  const copy = await storeCopy(loadName.value, draft.value, "my version");
  await copyEditsTo(copy.id);
  await showWithPlan(theirs);
  notice.value = { headline: "This is their version.", notes: [`Yours is under Loads as “${copy.name}”.`] };
}

/** @param {SavedLoad} theirs */
export async function keepMine(theirs) {
  const copy = await storeCopy(theirs.name, theirs.job, "their version");
  rebase(theirs);
  notice.value = { headline: "Kept your version.", notes: [`Theirs is under Loads as “${copy.name}”.`] };
  await save();
}

export async function continueInCopy() {
  const copy = await storeCopy(loadName.value, draft.value, "my version");
  const version = await copyEditsTo(copy.id);
  adopt(copy);
  follow(version);
  history.replaceState(null, "", `/loads/${copy.id}/`);
  notice.value = {
    headline: "You are now working in a copy.",
    notes: ["The load that you opened holds their version."],
  };
}

async function catchUp() {
  if (!loadId.value || rival.value) return;
  const load = /** @type {SavedLoad} */ (await request("GET", `loads/${loadId.value}/`));
  const isPlannedAnew = load.latest_run && !seenRuns.has(load.latest_run) && load.id === loadId.value && isSaved.value;
  if (!(isNews(load) || isPlannedAnew) || hasUnsavedEdits.value || isStarting.value) return;
  const who = (isNews(load) && load.updated_by) || "Someone";
  notice.value = { headline: `${who} has changed this load.`, notes: ["This is the latest."] };
  await showWithPlan(load);
}

/** A page without edits of its own takes up others' when the planner comes back to it, or plans. */
export function watchForChanges() {
  // The next save meets whatever this has missed.
  const look = () => catchUp().catch(() => {});
  addEventListener("focus", look);
  effect(() => {
    if (isLive.value) queueMicrotask(look);
  });
}
