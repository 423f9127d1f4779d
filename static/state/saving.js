/** Keeps the server's copy of the load in step with the page. */
/** @import { Draft, Load } from "../types.js" */
import { computed, effect, signal } from "@preact/signals";
import { ApiError, messageOf, request } from "./api.js";
import { draft, loadId, loadName } from "./load.js";

const TYPING_PAUSE_MS = 400;
const RETRY_MS = 3000;

const current = computed(() => ({ name: loadName.value, job: draft.value }));
const stored = signal(current.value);
export const isSaved = computed(() => current.value === stored.value);
export const saveFailure = signal("");

/** Requests go one at a time, so that an older draft never lands on a newer one. */
let queue = Promise.resolve();

async function send() {
  if (isSaved.value) return;
  const body = current.value;
  if (loadId.value) {
    await request("PATCH", `loads/${loadId.value}/`, body).catch((error) => {
      // The load was deleted in another tab, or its session ended: what is on the page becomes a new one.
      if (!(error instanceof ApiError && error.status === 404)) throw error;
      loadId.value = undefined;
    });
  }
  if (!loadId.value) {
    loadId.value = /** @type {Load} */ (await request("POST", "loads/", body)).id;
    history.replaceState(null, "", `/loads/${loadId.value}/`);
  }
  stored.value = body;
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

let timer = 0;

/** @param {number} milliseconds */
function saveAfter(milliseconds) {
  clearTimeout(timer);
  // A failure shows through `saveFailure`.
  timer = setTimeout(() => save().catch(() => {}), milliseconds);
}

const unsavedKey = () => `packweb:unsaved:${loadId.value ?? "new"}`;

/** Takes the open load as the stored one, brings back what a reload cut off, and saves each edit from here on. */
export function startSaving() {
  stored.value = current.value;
  const unsaved = sessionStorage.getItem(unsavedKey());
  sessionStorage.removeItem(unsavedKey());
  if (unsaved) {
    const { name, job } = /** @type {{name: string, job: Draft}} */ (JSON.parse(unsaved));
    loadName.value = name;
    draft.value = job;
  }
  effect(() => {
    if (current.value !== stored.value) saveAfter(TYPING_PAUSE_MS);
  });
  addEventListener("pagehide", () => {
    if (isSaved.value) return;
    // The request covers a closed tab; the copy covers a reload that overtakes it, and drafts too large for it.
    if (loadId.value) request("PATCH", `loads/${loadId.value}/`, current.value, { keepalive: true }).catch(() => {});
    sessionStorage.setItem(unsavedKey(), JSON.stringify(current.value));
  });
  addEventListener("pageshow", () => sessionStorage.removeItem(unsavedKey()));
}
