/** Keeps the server's copy of the load in step with the page, and never saves over what someone else has saved. */
/** @import { SavedLoad } from "../library/records.js" */
/** @import { Draft } from "../types.js" */
import { batch, computed, effect, signal } from "@preact/signals";
import { openDraft } from "../job/draft.js";
import { sameData } from "../job/paths.js";
import { canEdit, here } from "./account.js";
import { ApiError, hasStatus, messageOf, request } from "./api.js";
import { draft, loadId, loadName } from "./load.js";

const TYPING_PAUSE_MS = 400;
const RETRY_MS = 3000;

/** @typedef {{name: string, job: Draft}} Version */

const current = computed(() => ({ name: loadName.value, job: draft.value }));
const stored = signal(current.value);
export const isSaved = computed(() => current.value === stored.value || !canEdit.value);
export const saveFailure = signal("");

/** The load as someone else has saved it since this page last did. Nothing is saved until that is settled. */
export const rival = signal(/** @type {SavedLoad | undefined} */ (undefined));

/** The stored revision that the page's edits start from. */
let revision = 0;

/** What was sent without an answer coming back. The server may hold any of these, and none is someone else's work.
 * @type {Version[]} */
let unanswered = [];

/** Requests go one at a time, so that an older draft never lands on a newer one. */
let queue = Promise.resolve();

/** @param {SavedLoad} load @param {Version} version */
const holds = (load, { name, job }) => load.name === name && sameData(openDraft(load.job), job);

/** @param {Version} version @returns {Promise<void>} */
async function update(version) {
  const path = `loads/${loadId.value}/`;
  unanswered = [...new Set([...unanswered, version])];
  try {
    revision = /** @type {SavedLoad} */ (await request("PATCH", path, { ...version, base_revision: revision }))
      .revision;
  } catch (error) {
    if (!hasStatus(error, 409)) throw error;
    const theirs = /** @type {SavedLoad} */ (await request("GET", path));
    if (![stored.value, ...unanswered].some((own) => holds(theirs, own))) {
      rival.value = theirs;
      throw conflict();
    }
    revision = theirs.revision;
    await update(version);
  }
}

const conflict = () => new Error("Someone else has changed this load.");

async function send() {
  if (rival.value) throw conflict();
  if (isSaved.value) return;
  const version = current.value;
  if (loadId.value) {
    await update(version).catch((error) => {
      // The load was deleted in another tab, or its session ended: what is on the page becomes a new one.
      if (!hasStatus(error, 404)) throw error;
      loadId.value = undefined;
    });
  }
  if (!loadId.value) {
    const load = /** @type {SavedLoad} */ (await request("POST", "loads/", { ...version, ...here() }));
    revision = load.revision;
    loadId.value = load.id;
    history.replaceState(null, "", `/loads/${load.id}/`);
  }
  unanswered = [];
  stored.value = version;
  saveFailure.value = "";
}

/** Resolves once the server holds what the page shows. */
export function save() {
  const sent = queue.then(send);
  queue = sent.catch((error) => {
    saveFailure.value = messageOf(error);
    if (error instanceof ApiError && error.isPassing) saveAfter(RETRY_MS);
  });
  return sent;
}

/** Stores even a load that nobody has edited yet, and resolves to its id. */
export async function savedId() {
  if (!loadId.value) stored.value = { ...current.value };
  await save();
  return loadId.value;
}

let timer = 0;

/** @param {number} milliseconds */
function saveAfter(milliseconds) {
  clearTimeout(timer);
  // A failure shows through `saveFailure`.
  timer = setTimeout(() => save().catch(() => {}), milliseconds);
}

/** Makes this stored load the one that the page's edits start from. @param {SavedLoad} load */
export function rebase(load) {
  revision = load.revision;
  unanswered = [];
  batch(() => {
    loadId.value = load.id;
    rival.value = undefined;
    saveFailure.value = "";
  });
}

/** Shows a stored load in place of what is on the page. @param {SavedLoad} load */
export function adopt(load) {
  batch(() => {
    rebase(load);
    loadName.value = load.name;
    draft.value = openDraft(load.job);
    stored.value = current.value;
  });
}

/** Whether this is a later state of the open load, with nothing on the page that it would replace. @param {SavedLoad} load */
export function isNews(load) {
  return load.id === loadId.value && load.revision > revision && isSaved.value;
}

const unsavedKey = () => `packweb:unsaved:${loadId.value ?? "new"}`;

function restoreUnsaved() {
  const unsaved = sessionStorage.getItem(unsavedKey());
  sessionStorage.removeItem(unsavedKey());
  if (!unsaved) return;
  const kept = /** @type {Version & {revision?: number, unanswered?: Version[]}} */ (JSON.parse(unsaved));
  if (kept.revision !== undefined && kept.revision !== revision) {
    // What was opened is newer than the edits' start, so it must not pass for this page's own.
    stored.value = { name: kept.name, job: kept.job };
    revision = kept.revision;
  }
  unanswered = [...(kept.unanswered ?? []), { name: kept.name, job: kept.job }];
  loadName.value = kept.name;
  draft.value = kept.job;
}

/** Takes the open load as the stored one, brings back what a reload cut off, and saves each edit from here on. */
export function startSaving() {
  stored.value = current.value;
  restoreUnsaved();
  effect(() => {
    if (current.value !== stored.value) saveAfter(TYPING_PAUSE_MS);
  });
  addEventListener("beforeunload", (event) => rival.value && event.preventDefault());
  addEventListener("pagehide", () => {
    if (isSaved.value) return;
    // The request covers a closed tab; the copy covers a reload that overtakes it, and drafts too large for it.
    const body = { ...current.value, base_revision: revision };
    if (loadId.value) request("PATCH", `loads/${loadId.value}/`, body, { keepalive: true }).catch(() => {});
    sessionStorage.setItem(unsavedKey(), JSON.stringify({ ...current.value, revision, unanswered }));
  });
  addEventListener("pageshow", () => sessionStorage.removeItem(unsavedKey()));
}
