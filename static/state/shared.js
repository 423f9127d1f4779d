/** The load behind a share link, put on the same stage as a planner's. */
/** @import { Job, Plan, Steps, Units } from "../types.js" */
/** @import { StepsQuery } from "./steps.js" */
import { batch, signal } from "@preact/signals";
import { isImperial, unitsOf } from "../job/units.js";
import { UNTITLED } from "../library/wording.js";
import { hasStatus, messageOf, request } from "./api.js";
import { draft, units } from "./load.js";
import { run } from "./run.js";
import { needsSteps } from "./stepping.js";
import { stepsSource } from "./steps.js";
import { chosenContainer } from "./view.js";

/** @typedef {{name: string, job: Job, plan: Plan | null, out_of_date: boolean, planned_at: string | null,
 *   expires_at: string | null}} Shared */

export const token = location.pathname.split("/").filter(Boolean).at(-1);
export const shared = signal(/** @type {Shared | undefined} */ (undefined));
/** Why there is nothing to show. A dead link is one that was revoked, has expired or never was. */
export const failure = signal(/** @type {{isDead: boolean, message: string} | undefined} */ (undefined));
/** Whether the plan was replaced while the page stood open. */
export const wasReplaced = signal(false);

/** @param {Shared} news */
function show(news) {
  const { job, plan, planned_at: plannedAt } = news;
  const before = shared.value;
  document.title = `${news.name || UNTITLED} · Packweb`;
  batch(() => {
    [shared.value, failure.value] = [news, undefined];
    if (before?.planned_at === plannedAt) return;
    wasReplaced.value = Boolean(before?.plan);
    chosenContainer.value = 0;
    const chosen = plan && { ...plan, alternatives: [] };
    run.value = chosen
      ? { id: String(plannedAt), status: "done", progress: null, error: null, job, plan: chosen }
      : undefined;
    if (plan && !before?.plan) showIn(unitsOf(job));
  });
}

async function refresh() {
  try {
    show(await request("GET", `shared/${token}/`));
  } catch (error) {
    const isDead = hasStatus(error, 404);
    // A dock has poor reception, and the plan in hand is better than none.
    if (isDead || !shared.value) failure.value = { isDead, message: messageOf(error) };
  }
}

/** Steps name pieces by their index, so those of another plan must never be shown. @param {StepsQuery} query */
async function fetchSteps(query) {
  const search = new URLSearchParams(Object.entries(query).map(([name, value]) => [name, String(value)]));
  try {
    /** @type {Steps & {planned_at: string}} */
    const steps = await request("GET", `shared/${token}/steps/?${search}`);
    if (steps.planned_at !== shared.value?.planned_at) throw new Error("The plan has changed.");
    return steps;
  } catch (error) {
    await refresh();
    throw error;
  }
}

/** Opens the link, and looks again whenever its reader comes back to the page. */
export function followLink() {
  [stepsSource.value, needsSteps.value] = [fetchSteps, true];
  document.addEventListener("visibilitychange", () => document.hidden || refresh());
  return refresh();
}

/** @param {Units} chosen */
function showIn(chosen) {
  draft.value = { ...draft.value, units: chosen };
}

/** @param {boolean} wantsImperial */
export function chooseSystem(wantsImperial) {
  const own = unitsOf(shared.value?.job ?? {});
  if (isImperial(own) === wantsImperial) showIn(own);
  else showIn(wantsImperial ? { length: "in", weight: "lb" } : { length: "mm", weight: "kg" });
}

export function sheetAddress() {
  return `/api/v1/shared/${token}/sheet.pdf?${new URLSearchParams(units.value)}`;
}
