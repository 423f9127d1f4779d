/** Runs that belong to no load, and making one's plan the load's. */
/** @import { Draft, Run } from "../types.js" */
/** @import { Notice } from "./load.js" */
import { batch } from "@preact/signals";
import { ApiError, request } from "./api.js";
import { replacePlan } from "./editing.js";
import { change } from "./load.js";
import { showRun } from "./planning.js";
import { isUnfinished } from "./run.js";
import { savedId } from "./saving.js";

const POLL_MS = 350;

/** Plans a job to its end. An abort stops the search too, so that it keeps no worker from the next question.
 * @param {object} job @param {AbortSignal} abort @returns {Promise<Run & {plan: object}>} */
export async function tryOut(job, abort) {
  /** @type {Run} */
  let trial = await request("POST", "runs/", { job });
  while (isUnfinished(trial.status)) {
    if (abort.aborted) await request("POST", `runs/${trial.id}/stop/`, {});
    abort.throwIfAborted();
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    trial = await request("GET", `runs/${trial.id}/`).catch((error) => {
      if (error instanceof ApiError && error.isPassing) return trial;
      throw error;
    });
  }
  abort.throwIfAborted();
  if (!trial.plan || trial.error) throw new Error(trial.error ?? "The search ended without a plan.");
  return { ...trial, plan: trial.plan };
}

/** Stores a plan as the load's latest version, and changes the load to the question that it answers.
 * @param {{run: string} | {job: object, plan: object}} source @param {() => Draft} changed @param {Notice} report */
export function adoptPlan(source, changed, report) {
  return replacePlan(async () => {
    /** @type {Run} */
    const version = await request("POST", "plans/", { load: await savedId(), ...source });
    batch(() => {
      change(changed(), report);
      showRun(version);
    });
  });
}
