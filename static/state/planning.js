/** @import { Run } from "../types.js" */

import { batch, computed, signal } from "@preact/signals";
import { withFreight, withoutBlankRows } from "../job/draft.js";
import { requestAsMember } from "./access.js";
import { canEdit } from "./account.js";
import { ApiError, messageOf, showWhileItLasts } from "./api.js";
import { remark, replacePlan } from "./editing.js";
import { draft, loadId } from "./load.js";
import { problemWithPins } from "./pin-check.js";
import { problems, refusal, typingAt } from "./problems.js";
import { mayReplacePlan } from "./progress.js";
import { follow, isLive, run } from "./run.js";
import { save } from "./saving.js";
import { isStepping, toggleStepping } from "./stepping.js";
import { chosenArrangement, chosenContainer, wantsAll } from "./view.js";

export const isStarting = signal(false);
export const isBusy = computed(() => isStarting.value || isLive.value);

/** Why the last Plan or Stop did not reach the server. */
export const requestFailure = signal("");

/** @param {unknown} error */
export function showRequestFailure(error) {
  showWhileItLasts(requestFailure, error, messageOf(error), "");
}

/** Puts a run on the stage, from its first view. @param {Parameters<typeof follow>} next */
export function showRun(...next) {
  batch(() => {
    if (isStepping.value) toggleStepping();
    remark.value = undefined;
    chosenArrangement.value = 0;
    chosenContainer.value = 0;
    wantsAll.value = true;
    follow(...next);
  });
}

async function startRun() {
  await save();
  const started = /** @type {Run} */ (await requestAsMember("POST", "runs/", { load: loadId.value }));
  batch(() => {
    refusal.value = undefined;
    showRun(started);
  });
}

/** Plans the draft. Edits by hand are first kept as a version. Resolves to whether a run began. */
export async function startPlanning() {
  if (isBusy.value || !canEdit.value) return false;
  const job = withFreight(withoutBlankRows(draft.value));
  batch(() => {
    draft.value = job;
    typingAt.value = "";
    requestFailure.value = "";
    refusal.value = { job, problems: [] };
  });
  if (problems.value.size || !(await mayReplacePlan()) || isBusy.value) return false;
  isStarting.value = true;
  try {
    const message = await problemWithPins(job);
    if (message) {
      refusal.value = { job, problems: [{ field: "pinned", message }] };
      return false;
    }
    await replacePlan(startRun);
    return true;
  } catch (error) {
    if (error instanceof ApiError && error.status === 400) refusal.value = { job, problems: error.problems };
    else showRequestFailure(error);
    return false;
  } finally {
    isStarting.value = false;
  }
}

/** The run's last state, with the best plan so far, arrives like any other. */
export async function stopPlanning() {
  if (!isLive.value) return;
  requestFailure.value = "";
  await requestAsMember("POST", `runs/${run.value?.id}/stop/`, {}).catch(showRequestFailure);
}
