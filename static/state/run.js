/** The run on show. The server stores all of its state, so after a lost connection the page reads it again. */
/** @import { Run, TracePoint } from "../types.js" */
import { batch, computed, signal } from "@preact/signals";
import { goalOf } from "../plan/plot.js";
import { ApiError, messageOf, request } from "./api.js";

const LONGEST_RETRY_MS = 3000;
/** A socket whose network is cut fires no event, so this much silence counts as closed. The server repeats every 4 s. */
const LONGEST_SILENCE_MS = 6000;

/** @param {string | undefined} status */
export const isUnfinished = (status) => ["queued", "compiling", "running"].includes(status ?? "");

export const run = signal(/** @type {Run | undefined} */ (undefined));
export const isLive = computed(() => isUnfinished(run.value?.status));
export const isReconnecting = signal(false);

/** The search's progress for as long as this page has watched it. */
export const trace = signal(/** @type {TracePoint[]} */ ([]));

/** The load's latest run, while an earlier one is on show. */
const latestNotOnShow = signal(/** @type {string | undefined} */ (undefined));
export const showsEarlierVersion = computed(() => latestNotOnShow.value !== undefined);
/** The load's latest run as this page knows it. If the server names another, that is someone else's work. */
export const latestId = computed(() => latestNotOnShow.value ?? run.value?.id);

/** Someone else's later run, which is not shown because the plan on show has unsaved edits. */
export const newerRunId = signal(/** @type {string | undefined} */ (undefined));

let closeSocket = () => {};

/** @param {string} id @param {Partial<Run>} message */
function update(id, message) {
  if (run.value?.id !== id) return;
  const known = run.value;
  const { seconds = 0, trace: point } = message.progress ?? {};
  batch(() => {
    run.value = { ...known, ...message, job: known.job };
    if (point?.method && seconds > (trace.value.at(-1)?.seconds ?? -1))
      trace.value = [...trace.value, { ...point, ...goalOf(run.value), seconds }];
    isReconnecting.value = false;
  });
}

/** @param {string} id @param {number} failures Attempts in a row that brought no message. */
function listen(id, failures) {
  if (run.value?.id !== id || !isLive.value) return;
  let failed = failures + 1;
  const socket = new WebSocket(`${location.origin.replace(/^http/, "ws")}/ws/runs/${id}/`);
  const reconnectLater = () => {
    closeSocket();
    if (isLive.value) setTimeout(recover, Math.min(250 * 2 ** failed, LONGEST_RETRY_MS), id, failed);
  };
  let silence = setTimeout(reconnectLater, LONGEST_SILENCE_MS);
  closeSocket = () => {
    clearTimeout(silence);
    socket.onmessage = socket.onclose = null;
    socket.close();
  };
  socket.onclose = reconnectLater;
  socket.onmessage = ({ data }) => {
    failed = 0;
    clearTimeout(silence);
    silence = setTimeout(reconnectLater, LONGEST_SILENCE_MS);
    update(id, JSON.parse(data));
  };
}

/** Polls the run once, then opens a socket again. Behind a proxy that blocks sockets, this amounts to polling.
 * @param {string} id @param {number} failures */
async function recover(id, failures) {
  try {
    update(id, await request("GET", `runs/${id}/`));
  } catch (error) {
    if (error instanceof ApiError && error.isTemporary) isReconnecting.value = run.value?.id === id;
    else update(id, { status: "failed", error: messageOf(error) });
  }
  listen(id, failures);
}

/** Shows this run, or none, and follows it to its end. @param {Run | undefined} next
 * @param {string} [latest] The load's latest run, if that is another. */
export function follow(next, latest) {
  batch(() => {
    run.value = next;
    latestNotOnShow.value = latest === next?.id ? undefined : latest;
    newerRunId.value = undefined;
    trace.value = [];
    isReconnecting.value = false;
  });
  closeSocket();
  if (next) listen(next.id, 0);
}

/** The run's plan as it has been edited by hand and not yet saved. Where there is one, it is shown instead. */
export const editedPlan = signal(/** @type {import("../types.js").Plan | undefined} */ (undefined));

/** Pieces that are being dragged, and so are not drawn where the plan has them. */
export const lifted = signal(/** @type {ReadonlySet<import("../types.js").Placement>} */ (new Set()));
