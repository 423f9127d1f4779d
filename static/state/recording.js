/** Ticks and numbers entered through a link. Each is stored in the browser first, and sent when there is a signal. */
/** @import { Change } from "../dock/changes.js" */
/** @import { Loading } from "../library/records.js" */
/** @import { Fact } from "../messages/index.js" */
import { batch, computed, effect, signal } from "@preact/signals";
import { isSameField, nextRequest, recordOf, withChange, without } from "../dock/changes.js";
import { isRefusal } from "./api.js";
import { ask, isConnected, PATIENCE_MS, repeat, token } from "./connection.js";
import { forget, recall, remember } from "./remembered.js";
import { failure, refresh, shared } from "./shared.js";
import { containerIndex } from "./view.js";

/** @typedef {Change & {problem?: Fact}} Refused */
/** @typedef {{loading?: Loading, clockLag: number, waiting: Change[], refused: Refused[]}} Stored
 * `clockLag` is how far this phone's clock is behind the server's, in milliseconds. */

const LOOK_EVERY_MS = 3000;
const KEY = `recording:${token}`;
/** @type {Stored} */
const NOTHING = { clockLag: 0, waiting: [], refused: [] };

/** @returns {Stored} */
function recalled() {
  try {
    return { ...NOTHING, ...JSON.parse(recall(KEY) ?? "{}") };
  } catch {
    return NOTHING;
  }
}

const stored = signal(recalled());
/** Whether the browser took the last change, so that it outlasts the page. */
export const isDurable = signal(true);
/** Whether the last attempt to send failed, and will be repeated. */
export const isDelayed = signal(false);

export const isRecording = computed(() => Boolean(shared.value?.records_loading));
export const waiting = computed(() => stored.value.waiting);
export const refused = computed(() => stored.value.refused);
/** The server's last word, if that is about the plan on show. */
export const loading = computed(() => {
  const known = stored.value.loading;
  return isRecording.value && known?.planned_at === shared.value?.planned_at ? known : undefined;
});
/** Whether the server has spoken of a later plan, which this page has yet to fetch. */
export const isPlanOutdated = computed(
  () => Date.parse(stored.value.loading?.planned_at ?? "") > Date.parse(shared.value?.planned_at ?? ""),
);

export const place = computed(() => ({
  planned_at: shared.value?.planned_at ?? "",
  container: containerIndex.value + 1,
}));
/** Of the container on show. */
export const record = computed(() => recordOf(place.value, loading.value, isRecording.value ? waiting.value : []));

/** Reads before it writes, since another tab may have the same link open. @param {(now: Stored) => Partial<Stored>} edit */
function update(edit) {
  if (failure.peek()?.isDead) return;
  const before = isDurable.peek() ? recalled() : stored.peek();
  const after = { ...before, ...edit(before) };
  const text = JSON.stringify(after);
  remember(KEY, text);
  batch(() => {
    [stored.value, isDurable.value] = [after, recall(KEY) === text];
  });
}

/** Later than all that this phone has made or seen, whatever its clock says. */
function nextTime() {
  const { clockLag, loading: known, waiting: queue } = stored.value;
  const seen = Math.max(known ? Date.parse(known.now) : 0, queue.at(-1)?.at ?? 0);
  return Math.max(Date.now() + clockLag, seen + 1);
}

/** @param {Refused[]} some @param {Change} change */
const others = (some, change) => some.filter((other) => !isSameField(other, change));

/** With a `problem` it is not sent, and stays in sight until it is corrected or dismissed.
 * @param {Omit<Change, "at">} entry @param {Fact | null} [problem] */
export function enter(entry, problem) {
  const change = { ...entry, at: nextTime() };
  update((now) =>
    problem
      ? { refused: [...others(now.refused, change), { ...change, problem }] }
      : { waiting: withChange(now.waiting, change), refused: others(now.refused, change) },
  );
  if (!problem) exchange();
}

/** @param {Refused[]} some */
export function dismiss(some) {
  update((now) => ({ refused: without(now.refused, some) }));
}

/** Sends the next changes, or without any asks for news. Resolves to whether the server has dealt with them. */
async function exchangeOnce() {
  const { changes = [], body = undefined } = waiting.value.length ? nextRequest(waiting.value) : {};
  try {
    /** @type {Loading} */
    const answer = await ask(body ? "POST" : "GET", "loading/", PATIENCE_MS.short, body);
    const clockLag = Date.parse(answer.now) - Date.now();
    update((now) => ({ loading: answer, clockLag, waiting: without(now.waiting, changes) }));
    if (answer.planned_at !== shared.value?.planned_at) await refresh();
    return true;
  } catch (error) {
    if (!isRefusal(error)) return false;
    const [problem] = error.problems;
    await refresh();
    update((now) => ({
      waiting: without(now.waiting, changes),
      refused: [...now.refused, ...changes.map((change) => ({ ...change, problem }))],
    }));
    return true;
  }
}

let isExchanging = false;

async function exchange() {
  if (isExchanging || failure.value || !(isRecording.value || waiting.value.length)) return;
  isExchanging = true;
  try {
    do isDelayed.value = !(await exchangeOnce());
    while (waiting.value.length && !isDelayed.value && !failure.value);
  } finally {
    isExchanging = false;
  }
}

export function followLoading() {
  repeat(exchange, () => LOOK_EVERY_MS);
  computed(() => isConnected.value && isRecording.value && shared.value?.planned_at).subscribe(
    (isDue) => isDue && exchange(),
  );
  addEventListener("storage", ({ key }) => {
    if (key?.endsWith(KEY) && !failure.value?.isDead) stored.value = recalled();
  });
  addEventListener("beforeunload", (event) => waiting.value.length && !isDurable.value && event.preventDefault());
  // The page still counts what was waiting, to say that it was never sent.
  effect(() => {
    if (failure.value?.isDead) forget(KEY);
  });
}
