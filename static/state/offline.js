/** Fetches ahead what dock mode needs without a signal, and serves a link's steps from that. */
/** @import { Steps } from "../types.js" */
/** @import { StepsQuery, Subject } from "./steps.js" */
import { computed, effect, signal, untracked } from "@preact/signals";
import { copyPage, isCopyAllowed, RELEASE, readCopy, writeCopy } from "../dock/copy.js";
import { sentence } from "../messages/index.js";
import { isOutage } from "./api.js";
import { ask, isConnected, PATIENCE_MS } from "./connection.js";
import { isDockOpen } from "./dock.js";
import { IN_PAGE_LANGUAGE } from "./language.js";
import { units } from "./load.js";
import { failure, refresh, shared, wantsCopy } from "./shared.js";
import { containerSteps, needsSteps } from "./stepping.js";
import { stepsSource } from "./steps.js";
import { builds, containerCount, containerIndex } from "./view.js";

/** @typedef {{edition: string, steps: Steps & {planned_at: string}}} Kept `edition` tells its units and its words. */

/** Of a longer plan, those from the container on show onwards are at hand. Likewise for pallet builds. */
export const MOST_AT_HAND = 50;
const RETRY_MS = 10_000;

/** Whether the steps are all at hand, and if so, whether a reload without a signal would open them too. */
export const readiness = signal(/** @type {"fetching" | "while_open" | "ready"} */ ("fetching"));

/** @type {Map<string, Kept>} */
const atHand = new Map();
/** @type {WeakSet<Kept>} */
const copied = new WeakSet();
/** @type {Map<string, Promise<Kept>>} */
const underWay = new Map();

const plannedAt = computed(() => shared.value?.planned_at);

/** @param {Subject} subject */
const keyOf = (subject) => ("pallet" in subject ? `pallet-${subject.pallet}` : `container-${subject.container}`);

/** Steps name pieces by their index, so those of another plan must never be shown. @param {Kept | undefined} kept */
const isOfThisPlan = (kept) => kept?.steps.planned_at === plannedAt.peek();

/** @param {string} search @param {string} edition @returns {Promise<Kept>} */
function fetchSteps(search, edition) {
  const key = `${search} ${plannedAt.peek()}`;
  const fetching =
    underWay.get(key) ??
    ask("GET", `steps/?${search}`, PATIENCE_MS.long)
      .then((steps) => ({ edition, steps }))
      .finally(() => underWay.delete(key));
  underWay.set(key, fetching);
  return fetching;
}

/** @param {StepsQuery} query @param {boolean} mayDiffer Without a signal, other units or words are better than none. */
async function keptSteps(query, mayDiffer) {
  const parameters = Object.entries({ ...query, ...IN_PAGE_LANGUAGE }).map(([name, value]) => [name, String(value)]);
  const [key, search] = [keyOf(query), String(new URLSearchParams(parameters))];
  const edition = `${search} ${RELEASE}`;
  /** @type {Kept | undefined} */
  const held = atHand.get(key) ?? (await readCopy(key));
  const usable = isOfThisPlan(held) ? held : undefined;
  if (usable?.edition === edition || (usable && mayDiffer && !isConnected.peek())) return usable;
  try {
    const kept = await fetchSteps(search, edition);
    if (!isOfThisPlan(kept)) throw new Error(sentence("shared_the_plan_has_changed"));
    atHand.set(key, kept);
    return kept;
  } catch (error) {
    if (usable && mayDiffer && isOutage(error)) return usable;
    if (!isOutage(error)) await refresh();
    throw error;
  }
}

/** @returns {Subject[]} */
function subjectsAhead() {
  const [count, first] = [containerCount.value, containerIndex.value];
  const some = (/** @type {number} */ length) => [...Array(Math.min(length, MOST_AT_HAND)).keys()];
  return [
    ...some(count).map((offset) => ({ container: ((first + offset) % count) + 1 })),
    ...some(builds.value.size).map((index) => ({ pallet: index + 1 })),
  ];
}

/** Resolves to whether the copy has them all. @param {StepsQuery[]} queries @param {() => boolean} isWanted */
async function fetchAhead(queries, isWanted) {
  let isWhole = true;
  for (const query of queries) {
    if (!isWanted()) return false;
    const kept = await keptSteps(query, false);
    if (copied.has(kept) || (await writeCopy(keyOf(query), kept))) copied.add(kept);
    else isWhole = false;
  }
  return isWhole;
}

/** Dock mode needs no 3D view, but the page behind it does. The second copy also takes in fonts that came late. */
function copyTheRest() {
  return import("../viewer/viewer.js").then(copyPage, () => false);
}

function keepAhead() {
  const attempts = signal(0);
  /** @type {Promise<boolean> | undefined} */
  let pageCopy;
  let loadCopy = Promise.resolve(false);

  effect(() => {
    if (wantsCopy.value && shared.value) loadCopy = writeCopy("load", shared.value);
  });
  readiness.subscribe((state) => state === "ready" && copyTheRest());
  computed(() => wantsCopy.value && plannedAt.value).subscribe(() => {
    readiness.value = "fetching";
  });
  effect(() => {
    const [queries] = [subjectsAhead().map((subject) => ({ ...subject, ...units.value })), attempts.value];
    if (!wantsCopy.value || !plannedAt.value || !isConnected.value || failure.value) return;
    let isWanted = true;
    pageCopy ??= copyPage();
    const tryAgain = () => setTimeout(() => isWanted && attempts.value++, RETRY_MS);
    Promise.all([untracked(() => fetchAhead(queries, () => isWanted)), pageCopy]).then(async ([hasSteps, hasPage]) => {
      const isReady = hasSteps && hasPage && (await loadCopy);

      if (!hasPage) pageCopy = undefined;
      if (isWanted) readiness.value = isReady ? "ready" : "while_open";
      if (hasSteps && !hasPage && isCopyAllowed) tryAgain();
    }, tryAgain);
    return () => {
      isWanted = false;
      if (!isConnected.peek()) pageCopy = undefined;
    };
  });
}

export function workOffline() {
  stepsSource.value = async (query) => (await keptSteps(query, true)).steps;
  needsSteps.value = true;
  isConnected.subscribe((isBack) => isBack && containerSteps.error.peek() && containerSteps.retry());
  effect(() => {
    if (isDockOpen.value || shared.value?.records_loading) wantsCopy.value = true;
  });
  keepAhead();
}
