/** The load behind a share link, put on the same stage as a planner's. */
/** @import { Job, Plan, Units } from "../types.js" */

import { batch, signal } from "@preact/signals";
import { dropCopy, readCopy } from "../dock/copy.js";
import { sameData } from "../job/paths.js";
import { isImperial, unitsOf } from "../job/units.js";
import { UNTITLED } from "../library/wording.js";
import { hasStatus, isRefusal, messageOf } from "./api.js";
import { ask, isConnected, PATIENCE_MS, repeat, token } from "./connection.js";
import { IN_PAGE_LANGUAGE } from "./language.js";
import { draft, units } from "./load.js";
import { run } from "./run.js";
import { chosenContainer } from "./view.js";

/** @typedef {{name: string, job: Job, plan: Plan | null, out_of_date: boolean, planned_at: string | null,
 *   expires_at: string | null, shows_costs: boolean, shows_papers: boolean, records_loading: boolean,
 *   details: Record<"customer" | "booking" | "shipper" | "notes", string> | null}} Shared */

const LOOK_EVERY_MS = { connected: 30_000, cut_off: 3000 };
/** A page that has a copy waits this long for the server before it shows that. */
const OPENING_MS = 1500;

export const shared = signal(/** @type {Shared | undefined} */ (undefined));
/** Why there is nothing to show. A dead link is one that was revoked, has expired or never was. */
export const failure = signal(/** @type {{isDead: boolean, message: string} | undefined} */ (undefined));
/** Whether the plan was replaced while the page stood open. */
export const wasReplaced = signal(false);
/** Whether the browser is to keep the load for use without a signal. It keeps nothing of a link that is only looked at. */
export const wantsCopy = signal(false);

/** @param {Shared} a @param {Shared} b */
const hasSamePlan = (a, b) =>
  a.planned_at === b.planned_at && a.shows_costs === b.shows_costs && a.shows_papers === b.shows_papers;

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
  const brief = known && (await ask("GET", "?brief=true", PATIENCE_MS.short));
  if (known && brief && hasSamePlan(known, brief)) return { ...brief, job: known.job, plan: known.plan };
  return ask("GET", "", PATIENCE_MS.long);
}

/** The sheet is always the latest plan's, so asking for it also calls this. */
export async function refresh() {
  try {
    const latest = await fetchShared();
    if (failure.value || !sameData(latest, shared.value)) show(latest);
  } catch (error) {
    const isDead = isRefusal(error) && hasStatus(error, 404);
    if (isDead) await dropCopy();
    // A dock has poor reception, and the plan in hand is better than none.
    if (isDead || !shared.value) failure.value = { isDead, message: messageOf(error) };
  }
}

/** Opens the link, and looks again now and then, and whenever its reader comes back to the page. */
export async function followLink() {
  repeat(
    () => failure.value?.isDead || refresh(),
    () => (isConnected.value ? LOOK_EVERY_MS.connected : LOOK_EVERY_MS.cut_off),
  );
  /** @type {Shared | undefined} */
  const kept = await readCopy("load");
  wantsCopy.value = Boolean(kept);
  if (!kept || Date.parse(kept.expires_at ?? "") < Date.now()) return refresh();
  show(kept);
  await Promise.race([refresh(), new Promise((resolve) => setTimeout(resolve, OPENING_MS))]);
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

/** @param {string} name @param {{order?: string}} [printing] */
export function fileAddress(name, printing) {
  return `/api/v1/shared/${token}/${name}?${new URLSearchParams({ ...units.value, ...IN_PAGE_LANGUAGE, ...printing })}`;
}
