/** What a loader has ticked or entered and the server has not confirmed yet. */
/** @import { Loading } from "../library/records.js" */

/**
 * @typedef {object} Change
 * @property {string} planned_at Of the plan that was on the screen.
 * @property {number} container From 1.
 * @property {number | "number" | "seal"} field A step, from 1, or the name of a mark.
 * @property {boolean | string} value
 * @property {number} at By the server's clock, in milliseconds since 1970.
 */
/** @typedef {{steps: Set<number>, number: string, seal: string}} ContainerRecord */

/** loads/limits.py allows as many. */
const TICKS_A_REQUEST = 200;

/** @typedef {Pick<Change, "planned_at" | "container">} Place */
/** @param {Place} a @param {Place} b */
const isSameContainer = (a, b) => a.planned_at === b.planned_at && a.container === b.container;

/** @param {Place & Pick<Change, "field">} a @param {Change} b */
export const isSameField = (a, b) => isSameContainer(a, b) && a.field === b.field;

/** @param {Change} change */
export const isTick = ({ field }) => typeof field === "number";

/** Only the last change of a field is worth sending. @param {Change[]} queue @param {Change} change */
export function withChange(queue, change) {
  return [...queue.filter((other) => !isSameField(other, change)), change];
}

/** A change that was made while these were on their way stays. @param {Change[]} queue @param {Change[]} sent */
export function without(queue, sent) {
  return queue.filter((change) => !sent.some((other) => isSameField(other, change) && other.at === change.at));
}

/** A mark goes alone, so that a refused number takes no tick with it. @param {Change[]} queue Not empty. */
export function nextRequest(queue) {
  const [first] = queue;
  const place = { planned_at: first.planned_at, container: first.container };
  const time = (/** @type {Change} */ { at }) => new Date(at).toISOString();
  if (!isTick(first)) return { changes: [first], body: { ...place, [first.field]: first.value, at: time(first) } };
  const changes = queue.filter((change) => isTick(change) && isSameContainer(change, first)).slice(0, TICKS_A_REQUEST);
  const ticks = changes.map((change) => ({ step: change.field, done: change.value, at: time(change) }));
  return { changes, body: { ...place, ticks } };
}

/** What the server knows of a container, with the waiting changes on top. Nothing of another plan counts.
 * @param {Place} place @param {Loading | undefined} loading @param {Change[]} queue @returns {ContainerRecord} */
export function recordOf(place, loading, queue) {
  const stored = loading?.planned_at === place.planned_at ? loading.containers : [];
  const { steps = [], number = "", seal = "" } = stored.find(({ container }) => container === place.container) ?? {};
  const record = { steps: new Set(steps), number, seal };
  for (const { field, value } of queue.filter((change) => isSameContainer(change, place))) {
    if (typeof field !== "number") record[field] = String(value);
    else if (value) record.steps.add(field);
    else record.steps.delete(field);
  }
  return record;
}

/** The first step without a tick, or the count of steps if all have one. From 0. @param {Iterable<number>} steps */
export function firstOpenStep(steps) {
  const ticked = new Set(steps);
  let index = 0;
  while (ticked.has(index + 1)) index++;
  return index;
}

/** Where the work goes on: a container and a step, both from 0. @param {Loading} loading @returns {[number, number]} */
export function firstOpenPlace({ containers, container_count: count }) {
  const byNumber = new Map(containers.map((entry) => [entry.container, entry]));
  for (let index = 0; ; index++) {
    const { steps = [], step_count: stepCount = 0 } = byNumber.get(index + 1) ?? {};
    if (!stepCount || steps.length < stepCount || index >= count - 1) return [index, firstOpenStep(steps)];
  }
}

/** For a sentence: how many pieces were ticked off, and in which containers. @param {Loading["earlier"]} entries */
export function ticksInAll(entries) {
  const count = entries.reduce((sum, entry) => sum + entry.loaded_pieces, 0);
  return { count, containers: entries.map(({ container }) => container) };
}
