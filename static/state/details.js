/** The load's details and the workspace's letterhead. Each field is stored by itself, so that it never undoes what a
 * colleague or a loader has entered in another. */
/** @import { Details, Entry, Letterhead } from "../papers/entries.js" */
import { batch, signal } from "@preact/signals";
import { containerKey } from "../papers/entries.js";
import { capitalised } from "../plan/figures.js";
import { requestAsMember } from "./access.js";
import { workspaceField } from "./account.js";
import { ApiError, afterOutage, hasStatus, messageOf, request } from "./api.js";
import { dialog } from "./focus.js";
import { beforeLeaving } from "./leaving.js";
import { loadId } from "./load.js";

export const details = signal(/** @type {Details | undefined} */ (undefined));
export const letterhead = signal(/** @type {Letterhead | undefined} */ (undefined));

/** What is typed and not yet stored, by its entry's key. It outlasts the dialog. `problem` says why it is refused.
 * @typedef {{entry: Entry, text: string, problem?: string}} Typed */
export const typed = signal(/** @type {ReadonlyMap<string, Typed>} */ (new Map()));

/** Why the server could not be asked. */
export const detailsFailure = signal("");

/** Requests go one at a time, so that an older answer never lands on a newer one.
 * @type {Promise<unknown>} */
let queue = Promise.resolve();

/** @template T @param {() => Promise<T>} task */
function inTurn(task) {
  const done = queue.then(task);
  queue = done.catch(() => {});
  return done;
}

/** @param {Entry["resource"]} resource @param {string} [part] */
function pathOf(resource, part = "") {
  return resource === "details"
    ? `loads/${loadId.value}/details/`
    : `letterhead/${part}?${new URLSearchParams(workspaceField())}`;
}

/** @param {string} key @param {Typed} [next] */
function setTyped(key, next) {
  const all = new Map(typed.value);
  if (next) all.set(key, next);
  else all.delete(key);
  typed.value = all;
}

/** @param {Entry} entry @param {string} text */
export const type = (entry, text) => setTyped(entry.key, { entry, text });

/** @param {unknown} error @param {() => unknown} retry */
function fail(error, retry) {
  detailsFailure.value = messageOf(error);
  afterOutage(error, retry);
}

/** @returns {Promise<void>} */
export function fetchDetails() {
  return inTurn(async () => {
    /** @type {[Details, Letterhead]} */
    const [ofLoad, ofWorkspace] = await Promise.all([
      requestAsMember("GET", pathOf("details")),
      requestAsMember("GET", pathOf("letterhead")),
    ]);
    // What was typed for a container that the plan no longer has could be neither stored nor mended.
    const planned = ofLoad.containers.map(containerKey);
    const hasField = (/** @type {string} */ key) =>
      key in ofLoad || key in ofWorkspace || planned.some((start) => key.startsWith(start));
    batch(() => {
      details.value = ofLoad;
      letterhead.value = ofWorkspace;
      typed.value = new Map([...typed.value].filter(([key]) => hasField(key)));
      detailsFailure.value = "";
    });
  }).catch((error) => fail(error, fetchDetails));
}

/** @param {Typed} one */
async function store(one) {
  const { entry, text } = one;
  /** @param {string} [problem] */
  const settle = (problem) =>
    typed.value.get(entry.key) === one && setTyped(entry.key, problem ? { ...one, problem } : undefined);
  const { body, problem } = entry.read(text);
  if (!body) return settle(problem);
  try {
    /** @type {Details & Letterhead} */
    const answer = await requestAsMember("PATCH", pathOf(entry.resource), body);
    batch(() => {
      (entry.resource === "details" ? details : letterhead).value = answer;
      settle();
    });
  } catch (error) {
    if (!(error instanceof ApiError && hasStatus(error, 400))) throw error;
    settle(capitalised(error.problems[0].message));
  }
}

/** Resolves to whether the server now holds all that was typed. @returns {Promise<boolean>} */
export function saveDetails() {
  return inTurn(async () => {
    if (!typed.value.size) return true;
    for (const one of typed.value.values()) await store(one);
    detailsFailure.value = "";
    return !typed.value.size;
  }).catch((error) => {
    fail(error, saveDetails);
    return false;
  });
}

/** @param {File} [file] Without one, the logo is removed. */
export function changeLogo(file) {
  return inTurn(async () => {
    const method = file ? "POST" : "DELETE";
    letterhead.value = await requestAsMember(method, pathOf("letterhead", "logo/"), undefined, { body: file });
  });
}

/** For a page that goes on to another load. What was typed for the letterhead belongs to that one too. */
export function forgetDetails() {
  details.value = undefined;
  typed.value = new Map([...typed.value].filter(([, { entry }]) => entry.resource === "letterhead"));
}

export function showDetails() {
  dialog.value = { name: "details", index: 0 };
}

export function startSavingDetails() {
  beforeLeaving(saveDetails);
  addEventListener("beforeunload", (event) => {
    if (detailsFailure.value && typed.value.size) event.preventDefault();
  });
  addEventListener("pagehide", () => {
    for (const { entry, text } of typed.value.values()) {
      const { body } = entry.read(text);
      if (body) request("PATCH", pathOf(entry.resource), body, { keepalive: true }).catch(() => {});
    }
  });
}
