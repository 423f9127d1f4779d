/** How far the dock has come with the open load, and the question before its plan is replaced. */
/** @import { Loading, LoadSummary } from "../library/records.js" */
import { computed, effect, signal } from "@preact/signals";
import { sentence } from "../messages/index.js";
import { request } from "./api.js";
import { dialog } from "./focus.js";
import { loadId } from "./load.js";

const LOOK_EVERY_MS = 3000;
const PATIENCE_MS = 6000;

/** The load, if it has ticks or a link that records them. No other is asked about. */
const watchedId = signal(/** @type {string | undefined} */ (undefined));
const isWatched = computed(() => watchedId.value !== undefined && watchedId.value === loadId.value);
const answer = signal(/** @type {{id?: string, loading?: Loading}} */ ({}));
export const progress = computed(() =>
  isWatched.value && answer.value.id === loadId.value ? answer.value.loading : undefined,
);

/** @param {Pick<LoadSummary, "id" | "loading">} load */
export function noteLoading({ id, loading }) {
  watchedId.value = loading ? id : undefined;
}

async function look() {
  const id = loadId.peek();
  const options = { signal: AbortSignal.timeout(PATIENCE_MS) };
  /** @type {Loading | undefined} */
  const loading = await request("GET", `loads/${id}/loading/`, undefined, options).catch(() => undefined);
  // The top bar tells of a server that does not answer.
  if (loading) answer.value = { id, loading };
}

effect(() => {
  if (!isWatched.value) return;
  let isWanted = true;
  const lookOn = async () => {
    if (isWanted && !document.hidden) await look();
    if (isWanted) setTimeout(lookOn, LOOK_EVERY_MS);
  };
  lookOn();
  return () => {
    isWanted = false;
  };
});

/** The `planned_at` of the plan that the planner has agreed to replace. @type {string | null | undefined} */
let agreedFor;

export function agreeToReplace() {
  agreedFor = progress.value?.planned_at;
  dialog.value = undefined;
}

/** Asks, once for each plan, if the dock has begun to load by it. Resolves to whether it may be replaced. */
export async function mayReplacePlan() {
  if (!isWatched.value) return true;
  await look();
  const { loaded_pieces: loadedPieces, planned_at: plannedAt } = progress.value ?? {};
  if (!loadedPieces || agreedFor === plannedAt) return true;
  agreedFor = undefined;
  const question = /** @type {const} */ ({ name: "replan", index: 0 });
  dialog.value = question;
  await new Promise((resolve) => {
    const stop = dialog.subscribe((open) => open === question || resolve(stop()));
  });
  return agreedFor !== undefined;
}

/** Throws if the planner keeps the plan. */
export async function confirmReplacing() {
  if (!(await mayReplacePlan())) throw new Error(sentence("replan_kept"));
}
