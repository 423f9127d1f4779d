/** @import { Run } from "../types.js" */
import { batch, computed, signal } from "@preact/signals";
import { withoutBlankRows } from "../job/draft.js";
import { ApiError, messageOf, request } from "./api.js";
import { draft, loadId } from "./load.js";
import { problems, refusal, typingAt } from "./problems.js";
import { follow, isLive, run } from "./run.js";
import { save } from "./saving.js";
import { chosenArrangement, chosenContainer, wantsAll } from "./view.js";

export const isStarting = signal(false);
export const isBusy = computed(() => isStarting.value || isLive.value);

/** Why the last Plan or Stop did not reach the server. */
export const requestFailure = signal("");

/** Plans the draft. Resolves to whether a run began. */
export async function startPlanning() {
  if (isBusy.value) return false;
  const job = withoutBlankRows(draft.value);
  batch(() => {
    draft.value = job;
    typingAt.value = "";
    requestFailure.value = "";
    refusal.value = { job, problems: [] };
  });
  if (problems.value.size) return false;
  isStarting.value = true;
  try {
    await save();
    const started = /** @type {Run} */ (await request("POST", "runs/", { load: loadId.value }));
    batch(() => {
      refusal.value = undefined;
      chosenArrangement.value = 0;
      chosenContainer.value = 0;
      wantsAll.value = true;
      follow(started);
    });
    return true;
  } catch (error) {
    if (error instanceof ApiError && error.status === 400) refusal.value = { job, problems: error.problems };
    else requestFailure.value = messageOf(error);
    return false;
  } finally {
    isStarting.value = false;
  }
}

/** The run's last state, with the best plan so far, arrives like any other. */
export async function stopPlanning() {
  if (!isLive.value) return;
  requestFailure.value = "";
  await request("POST", `runs/${run.value?.id}/stop/`, {}).catch((error) => {
    requestFailure.value = messageOf(error);
  });
}
