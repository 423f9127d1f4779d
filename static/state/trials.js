/** Runs that belong to no load. */
/** @import { Run } from "../types.js" */

import { whyFailed } from "../messages/errors.js";
import { sentence } from "../messages/index.js";
import { ApiError, request } from "./api.js";
import { isUnfinished } from "./run.js";

const POLL_MS = 350;

/** Plans a job to its end. An abort stops the search too, so that it keeps no worker from the next question.
 * @param {object} job @param {AbortSignal} abort @param {(trial: Run) => void} [onProgress]
 * @returns {Promise<Run & {plan: object}>} */
export async function runTrial(job, abort, onProgress) {
  /** @type {Run} */
  let trial = await request("POST", "runs/", { job });
  while (isUnfinished(trial.status)) {
    if (abort.aborted) await request("POST", `runs/${trial.id}/stop/`, {});
    abort.throwIfAborted();
    onProgress?.(trial);
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    trial = await request("GET", `runs/${trial.id}/`).catch((error) => {
      if (error instanceof ApiError && error.isTemporary) return trial;
      throw error;
    });
  }
  abort.throwIfAborted();
  if (!trial.plan || trial.error) throw new Error(whyFailed(trial) || sentence("compare_the_search_ended_without"));
  return { ...trial, plan: trial.plan };
}
