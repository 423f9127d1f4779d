/** The browser's copy of edits that the server does not hold yet. It outlasts a reload, a closed tab and a sign-in. */
/** @import { Run } from "../types.js" */
/** @import { HandPlan } from "./editing.js" */
/** @import { UnsavedDraft } from "./saving.js" */
import { account } from "./account.js";
import { randomKey } from "./api.js";

/**
 * @typedef {{load?: string, workspace?: string, draft: UnsavedDraft, hasDraftEdits: boolean,
 *   handEdits?: {run: Run, plan: HandPlan}}} Work `load` is missing for one that was never stored.
 * @typedef {Work & {key: string, user?: string, time: number, isClosed: boolean}} KeptWork
 */

const PREFIX = "packweb:unsaved:";
const KEPT_FOR_MS = 30 * 24 * 60 * 60 * 1000;

/** Each page has an entry of its own, so that two tabs on one load do not overwrite each other's. */
const ownKey = PREFIX + randomKey();
let holdsLock = false;

/** Returns whether the browser had room for it. @param {Work} work @param {boolean} isClosed Whether the page is going. */
export function keepWork(work, isClosed) {
  // The lock lasts as long as the page, and so tells a tab that is still open from one that has crashed.
  if (!holdsLock) navigator.locks?.request(ownKey, () => new Promise(() => {})).catch(() => {});
  holdsLock = true;
  try {
    const entry = { ...work, key: ownKey, user: account.value.user?.email, time: Date.now(), isClosed };
    localStorage.setItem(ownKey, JSON.stringify(entry));
    return true;
  } catch {
    return false;
  }
}

/** @param {string} [key] Without one, this page's. */
export function forgetWork(key = ownKey) {
  try {
    localStorage.removeItem(key);
  } catch {
    // Storage is turned off in this browser, so nothing was kept.
  }
}

/** @returns {KeptWork[]} */
function storedEntries() {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return keys.map((key) => JSON.parse(localStorage.getItem(key) ?? ""));
  } catch {
    return [];
  }
}

/** What pages that are no longer open have left, the newest first. */
export async function leftWork() {
  const entries = storedEntries();
  if (!entries.length) return [];
  const { held = [] } = (await navigator.locks?.query()) ?? {};
  const isRecent = (/** @type {KeptWork} */ { time }) => Date.now() - time < KEPT_FOR_MS;
  for (const entry of entries) if (!isRecent(entry)) forgetWork(entry.key);
  return entries
    .filter((entry) => isRecent(entry) && (entry.isClosed || held.every(({ name }) => name !== entry.key)))
    .sort((a, b) => b.time - a.time);
}

/** A visitor's work goes to whoever signs in next, as their stored loads do. @param {KeptWork} work */
export const isOwnWork = ({ user }) => user === undefined || user === account.value.user?.email;
