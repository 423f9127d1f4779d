/** Keeps the server's copy of the load in step with the page, and never saves over what someone else has saved. */
/** @import { SavedLoad } from "../library/records.js" */
/** @import { Draft } from "../types.js" */
import { batch, computed, effect, signal } from "@preact/signals";
import { openDraft } from "../job/draft.js";
import { sameData } from "../job/paths.js";
import { changedBy, UNTITLED } from "../library/wording.js";
import { sentence } from "../messages/index.js";
import { loadWorkspace, lostAccess, requestAsMember } from "./access.js";
import { canEdit, workspaceField } from "./account.js";
import { ApiError, hasStatus, messageOf, randomKey, request } from "./api.js";
import { draft, loadId, loadName, notice } from "./load.js";

const TYPING_PAUSE_MS = 400;
const RETRY_MS = 3000;

/**
 * @typedef {{name: string, job: Draft}} Version
 * @typedef {{current: Version, stored: Version, revision: number, unanswered: Version[], creationKey: string}} UnsavedDraft
 */

const current = computed(() => ({ name: loadName.value, job: draft.value }));
const stored = signal(current.value);
/** A viewer may switch the units on show, which is no edit. */
export const isSaved = computed(() => current.value === stored.value || (!canEdit.value && !lostAccess.value));
export const saveFailure = signal("");

/** The load as someone else has saved it since this page last did. Nothing is saved until that is settled. */
export const conflictingLoad = signal(/** @type {SavedLoad | undefined} */ (undefined));

/** The stored revision that the page's edits start from. */
let revision = 0;

/** What was sent without an answer coming back. The server may hold any of these, and none is someone else's work.
 * @type {Version[]} */
let unanswered = [];

/** Sent with a new load, so that a repeated request finds the load that the first one made. */
let creationKey = randomKey();

/** Requests go one at a time, so that an older draft never lands on a newer one. */
let queue = Promise.resolve();

const conflict = () => new Error(sentence("saving_someone_else_has_changed"));

/** As they would be stored: JSON has no undefined fields. @param {object} a @param {object} b */
function sameJob(a, b) {
  const [one, other] = [a, b].map((job) => openDraft(JSON.parse(JSON.stringify(job))));
  return sameData(one, other);
}

/** @param {SavedLoad} load @param {Version} version */
export const holds = (load, { name, job }) => load.name === name && sameJob(load.job, job);

/** Takes someone else's save into the page. The name and the job merge apart; two changed jobs are a conflict.
 * @param {SavedLoad} theirs */
function merge(theirs) {
  const [base, mine] = [stored.value, current.value];
  const own = [base, mine, ...unanswered];
  const isRenamed = own.every(({ name }) => name !== theirs.name);
  const hasNewJob = own.every(({ job }) => !sameJob(job, theirs.job));
  const takesName = isRenamed && mine.name === base.name;
  if (takesName) loadName.value = theirs.name;
  if (hasNewJob && !sameJob(mine.job, base.job)) {
    conflictingLoad.value = theirs;
    throw conflict();
  }
  const who = theirs.updated_by;
  batch(() => {
    rebase(theirs);
    stored.value = { name: theirs.name, job: openDraft(theirs.job) };
    if (hasNewJob) {
      draft.value = stored.value.job;
      notice.value = { headline: changedBy(who), notes: [sentence("saving_this_is_the_latest")] };
    } else if (isRenamed) {
      const name = theirs.name || UNTITLED;
      const headline = who
        ? sentence("saving_renamed_by", { who, name })
        : sentence("saving_renamed_by_someone", { name });
      notice.value = {
        headline,
        notes: [takesName ? sentence("saving_your_edits_stand") : sentence("saving_your_name_for_it_came")],
      };
    }
  });
}

/** Resolves to the load as the server now holds it. That is not `version` if someone else has saved first, or if an
 * earlier request has made the load. @param {Version} version @returns {Promise<{load: SavedLoad, isStored: boolean}>} */
async function store(version) {
  unanswered = [...new Set([...unanswered, version])];
  if (!loadId.value) {
    /** @type {SavedLoad} */
    const load = await requestAsMember("POST", "loads/", {
      ...version,
      ...workspaceField(),
      creation_key: creationKey,
    });
    return { load, isStored: holds(load, version) };
  }
  const path = `loads/${loadId.value}/`;
  try {
    return { load: await requestAsMember("PATCH", path, { ...version, base_revision: revision }), isStored: true };
  } catch (error) {
    if (!hasStatus(error, 409)) throw error;
    return { load: await requestAsMember("GET", path), isStored: false };
  }
}

/** @returns {Promise<void>} */
async function send() {
  if (conflictingLoad.value) throw conflict();
  if (isSaved.value) {
    saveFailure.value = "";
    return;
  }
  const [version, isNew] = [current.value, !loadId.value];
  const { load, isStored } = await store(version);
  if (isNew) {
    loadId.value = load.id;
    history.replaceState(null, "", `/loads/${load.id}/`);
  }
  if (!isStored) {
    merge(load);
    return send();
  }
  batch(() => {
    rebase(load);
    stored.value = version;
  });
}

/** Resolves once the server holds what the page shows. */
export function save() {
  const sent = queue.then(send);
  queue = sent.catch((error) => {
    saveFailure.value = messageOf(error);
    if (error instanceof ApiError && error.isTemporary) saveAfter(RETRY_MS);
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

/** A failure shows through `saveFailure`. @param {number} milliseconds */
export function saveAfter(milliseconds) {
  clearTimeout(timer);
  timer = setTimeout(() => save().catch(() => {}), milliseconds);
}

/** Makes this stored load, or a new one, the one that the page's edits start from. @param {SavedLoad} [load] */
export function rebase(load) {
  revision = load?.revision ?? 0;
  unanswered = [];
  creationKey = randomKey();
  batch(() => {
    loadId.value = load?.id;
    loadWorkspace.value = load?.workspace;
    conflictingLoad.value = lostAccess.value = undefined;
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

/** Whether this is a later state of the open load, with nothing on the page that it would replace.
 * @param {{id: string, revision: number}} load */
export function isNewerRevision(load) {
  return load.id === loadId.value && load.revision > revision && isSaved.value;
}

/** All that another page needs to go on saving where this one stops. @returns {UnsavedDraft} */
export function unsavedDraft() {
  // While the server is out of reach, each pause in typing adds one. The first is the likeliest to have arrived.
  const sent = unanswered.filter((version, index) => index === 0 && version !== current.value);
  return { current: current.value, stored: stored.value, revision, unanswered: sent, creationKey };
}

/** Puts another page's edits on this one. The next save merges them with what was stored since. @param {UnsavedDraft} kept */
export function resumeDraft(kept) {
  ({ revision, unanswered, creationKey } = kept);
  batch(() => {
    stored.value = kept.stored;
    loadName.value = kept.current.name;
    draft.value = kept.current.job;
  });
}

/** Takes what is on the page as stored, and saves each edit from here on. */
export function startSaving() {
  stored.value = current.value;
  effect(() => {
    if (current.value !== stored.value) saveAfter(TYPING_PAUSE_MS);
  });
  addEventListener("online", () => saveAfter(0));
  addEventListener("pagehide", () => {
    if (isSaved.value || !loadId.value) return;
    const body = { ...current.value, base_revision: revision };
    // It may fail, as a draft of over 64 kB always does here. The copy in the browser's storage covers that.
    request("PATCH", `loads/${loadId.value}/`, body, { keepalive: true }).catch(() => {});
  });
}
