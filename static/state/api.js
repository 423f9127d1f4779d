/** @import { ServerError } from "../messages/errors.js" */
/** @import { Problem } from "../types.js" */
import { withField, wordedError } from "../messages/errors.js";
import { sentence } from "../messages/index.js";

const PROBE_EVERY_MS = 3000;
/** No answer at all, or an answer that says the server is unavailable. */
const OUTAGE_STATUSES = [0, 502, 503, 504];

export class ApiError extends Error {
  /** @param {number} status 0 where the server was not reached. @param {Problem[]} problems */
  constructor(status, problems) {
    super(problems.map(withField).join(" "));
    this.status = status;
    this.problems = problems;
  }

  /** Whether the same request may succeed later. */
  get isTemporary() {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }
}

/**
 * @template T
 * @param {"GET" | "POST" | "PATCH" | "DELETE"} method @param {string} path Under /api/v1/.
 * @param {object} [body] @param {RequestInit} [options]
 * @returns {Promise<T>}
 */
export async function request(method, path, body, options) {
  const headers = {
    Accept: "application/json",
    "Content-Type": "application/json",
    "X-CSRFToken": /(?:^|; )csrftoken=([^;]*)/.exec(document.cookie)?.[1] ?? "",
  };
  const response = await respondTo(path, { method, headers, body: JSON.stringify(body), ...options });
  if (response.status === 204) return /** @type {T} */ (undefined);
  return response.json().catch(failAsUnreachable);
}

/** @param {string} path Under /api/v1/. */
export async function requestFile(path) {
  return (await respondTo(path)).blob().catch(failAsUnreachable);
}

/** @returns {never} */
function failAsUnreachable() {
  throw new ApiError(0, [{ field: "", message: sentence("error_unreachable") }]);
}

/** Resolves to a response of success, and throws any other. @param {string} path @param {RequestInit} [options] */
async function respondTo(path, options) {
  const headers = { ...options?.headers, Prefer: "facts" };
  const response = await fetch(`/api/v1/${path}`, { cache: "no-store", ...options, headers }).catch(failAsUnreachable);
  if (response.ok) return response;
  const answer = await response.json().catch(() => undefined);
  /** @type {ServerError[]} */
  const errors = answer?.errors ?? [{ field: null, message: sentence("error_no_answer", { status: response.status }) }];
  const problems = errors.map((error) => ({
    ...error,
    field: error.field?.replace(/^job\.?/, "") ?? "",
    message: wordedError(error),
  }));
  throw new ApiError(response.status, problems);
}

/** Whether Packweb itself has refused a request for good. What a proxy or a guest network says has no code.
 * @param {unknown} error @returns {error is ApiError} */
export const isRefusal = (error) =>
  error instanceof ApiError && !error.isTemporary && error.problems.some((problem) => "code" in problem);

/** @param {unknown} error */
export const isOutage = (error) => error instanceof ApiError && OUTAGE_STATUSES.includes(error.status);

/** @type {Promise<void> | undefined} */
let outage;

const isServerDown = () => request("GET", "me/").then(() => false, isOutage);

function pauseOrReconnect() {
  return new Promise((resolve) => {
    const end = () => resolve(removeEventListener("online", end));
    addEventListener("online", end);
    setTimeout(end, PROBE_EVERY_MS);
  });
}

async function waitForServer() {
  do await pauseOrReconnect();
  while (await isServerDown());
  outage = undefined;
}

/** If the error says that the server is out of reach, runs `action` once it answers again: to withdraw the message, or
 * to try again. @param {unknown} error @param {() => unknown} action */
export async function afterOutage(error, action) {
  // A 503 may be about one request alone, as on a full disk. Other answers then say nothing about its end.
  if (!isOutage(error) || (hasStatus(error, 503) && !(await isServerDown()))) return;
  outage ??= waitForServer();
  outage.then(action);
}

/** Sets a message about an error, and withdraws it when the outage that it tells of has ended.
 * @template T @param {{value: T}} target @param {unknown} error @param {T} message @param {T} afterwards */
export function showWhileItLasts(target, error, message, afterwards) {
  target.value = message;
  afterOutage(error, () => {
    if (target.value === message) target.value = afterwards;
  });
}

/** `crypto.randomUUID` is missing on a page that is served without TLS. */
export function randomKey() {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/** @param {unknown} error @param {number} status */
export function hasStatus(error, status) {
  return error instanceof ApiError && error.status === status;
}

/** Every row of a list, page after page. @template T @param {string} path @param {Record<string, string>} filters
 * @returns {Promise<T[]>} */
export async function requestAll(path, filters) {
  /** @type {T[]} */
  const rows = [];
  for (let query = /** @type {string | null} */ (`?${new URLSearchParams(filters)}`); query !== null; ) {
    /** @type {{results: T[], next: string | null}} */
    const page = await request("GET", path + query);
    rows.push(...page.results);
    query = page.next && new URL(page.next).search;
  }
  return rows;
}
