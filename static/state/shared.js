/** The load behind a share link, put on the same stage as a planner's. */
/** @import { Job, Plan, Steps, Units } from "../types.js" */
/** @import { StepsQuery } from "./steps.js" */
import { batch, signal } from "@preact/signals";
import { sameData } from "../job/paths.js";
import { isImperial, unitsOf } from "../job/units.js";
import { UNTITLED } from "../library/wording.js";
import { sentence } from "../messages/index.js";
import { afterOutage, hasStatus, messageOf, request } from "./api.js";
import { IN_PAGE_LANGUAGE } from "./language.js";
import { draft, units } from "./load.js";
import { run } from "./run.js";
import { needsSteps } from "./stepping.js";
import { stepsSource } from "./steps.js";
import { chosenContainer } from "./view.js";

/** @typedef {{name: string, job: Job, plan: Plan | null, out_of_date: boolean, planned_at: string | null,
 *   expires_at: string | null, shows_costs: boolean}} Shared */

const LOOK_EVERY_MS = 30_000;

export const token = location.pathname.split("/").filter(Boolean).at(-1);
export const shared = signal(/** @type {Shared | undefined} */ (undefined));
/** Why there is nothing to show. A dead link is one that was revoked, has expired or never was. */
export const failure = signal(/** @type {{isDead: boolean, message: string} | undefined} */ (undefined));
/** Whether the plan was replaced while the page stood open. */
export const wasReplaced = signal(false);

/** @param {Shared} a @param {Shared} b */
const hasSamePlan = (a, b) => a.planned_at === b.planned_at && a.shows_costs === b.shows_costs;

/** @param {Shared} latest */
function show(latest) {
  const { job, plan, planned_at: plannedAt } = latest;
  const before = shared.value;
  document.title = `${latest.name || UNTITLED} · Packweb`;
  batch(() => {
    [shared.value, failure.value] = [latest, undefined];
    if (before && hasSamePlan(before, latest)) return;
    if (before?.planned_at !== plannedAt) [wasReplaced.value, chosenContainer.value] = [Boolean(before?.plan), 0];
    const chosen = plan && { ...plan, alternatives: [] };
    run.value = chosen
      ? { id: String(plannedAt), status: "done", progress: null, error: null, job, plan: chosen }
      : undefined;
    if (plan && !before?.plan) showIn(unitsOf(job));
  });
}

/** A plan can take megabytes, so it is fetched only if the page does not have it. @returns {Promise<Shared>} */
async function fetchShared() {
  const known = shared.value;
  /** @type {Shared | undefined} */
  const brief = known && (await request("GET", `shared/${token}/?brief=true`));
  if (known && brief && hasSamePlan(known, brief)) return { ...brief, job: known.job, plan: known.plan };
  return request("GET", `shared/${token}/`);
}

/** The sheet is always the latest plan's, so asking for it also calls this. */
export async function refresh() {
  try {
    const latest = await fetchShared();
    if (failure.value || !sameData(latest, shared.value)) show(latest);
  } catch (error) {
    const isDead = hasStatus(error, 404);
    // A dock has poor reception, and the plan in hand is better than none.
    if (isDead || !shared.value) failure.value = { isDead, message: messageOf(error) };
    if (!shared.value) afterOutage(error, refresh);
  }
}

/** Steps name pieces by their index, so those of another plan must never be shown. @param {StepsQuery} query */
async function fetchSteps(query) {
  const search = new URLSearchParams(Object.entries(query).map(([name, value]) => [name, String(value)]));
  try {
    /** @type {Steps & {planned_at: string}} */
    const steps = await request("GET", `shared/${token}/steps/?${search}`);
    if (steps.planned_at !== shared.value?.planned_at) throw new Error(sentence("shared_the_plan_has_changed"));
    return steps;
  } catch (error) {
    await refresh();
    throw error;
  }
}

/** Opens the link, and looks again now and then, and whenever its reader comes back to the page. */
export function followLink() {
  [stepsSource.value, needsSteps.value] = [fetchSteps, true];
  const look = () => document.hidden || failure.value?.isDead || refresh();
  document.addEventListener("visibilitychange", look);
  addEventListener("focus", look);
  addEventListener("online", look);
  setInterval(look, LOOK_EVERY_MS);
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
  return `/api/v1/shared/${token}/sheet.pdf?${new URLSearchParams({ ...units.value, ...IN_PAGE_LANGUAGE })}`;
}
