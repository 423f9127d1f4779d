/** Requests through a share link. Inside a container a request is as likely to hang as to fail, so each has a limit. */
import { signal } from "@preact/signals";
import { isOutage, request } from "./api.js";

/** How long a short answer may take, and one that may hold a plan. */
export const PATIENCE_MS = { short: 6000, long: 30_000 };
/** The line may be slow and not dead, so a request that ran out of time gets longer the next time, up to this much. */
const MOST_PATIENCE = 4;

export const token = location.pathname.split("/").filter(Boolean).at(-1);
/** Whether the last request was answered. */
export const isConnected = signal(true);
addEventListener("offline", () => {
  isConnected.value = false;
});

/** @type {Map<string, number>} */
const patienceFactors = new Map();

/** @template T @param {"GET" | "POST"} method @param {string} path Under the link's route.
 * @param {number} patience @param {object} [body] @returns {Promise<T>} */
export async function ask(method, path, patience, body) {
  const key = `${method} ${path}`;
  const factor = patienceFactors.get(key) ?? 1;
  const limit = AbortSignal.timeout(patience * factor);
  try {
    /** @type {T} */
    const answer = await request(method, `shared/${token}/${path}`, body, { signal: limit });
    patienceFactors.delete(key);
    isConnected.value = true;
    return answer;
  } catch (error) {
    if (limit.aborted) patienceFactors.set(key, Math.min(2 * factor, MOST_PATIENCE));
    isConnected.value = !isOutage(error);
    throw error;
  }
}

/** Runs a task while the page is in sight: after each pause, and when the reader or the network comes back.
 * @param {() => unknown} task @param {() => number} pause In milliseconds. */
export function repeat(task, pause) {
  const run = () => document.hidden || task();
  let last = Date.now();
  // The pause is looked at each second, since it shortens when the connection is lost.
  const wait = async () => {
    if (Date.now() - last >= pause()) {
      await run();
      last = Date.now();
    }
    setTimeout(wait, 1000);
  };
  wait();
  document.addEventListener("visibilitychange", run);
  addEventListener("focus", run);
  addEventListener("online", run);
}
