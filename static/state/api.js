/** @import { Problem } from "../types.js" */

export class ApiError extends Error {
  /** @param {number} status 0 where the server was not reached. @param {Problem[]} problems */
  constructor(status, problems) {
    super(problems.map(({ field, message }) => (field ? `${field} ${message}` : message)).join(" "));
    this.status = status;
    this.problems = problems;
  }

  /** Whether the same request may succeed later. */
  get isPassing() {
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
  const response = await fetch(`/api/v1/${path}`, { method, headers, body: JSON.stringify(body), ...options }).catch(
    () => {
      throw new ApiError(0, [{ field: "", message: "The server cannot be reached." }]);
    },
  );
  const answer = await response.json().catch(() => undefined);
  if (response.ok && (answer || response.status === 204)) return answer;
  /** @type {{field: string | null, message: string}[]} */
  const errors = answer?.errors ?? [{ field: null, message: `The server failed to answer (${response.status}).` }];
  const problems = errors.map(({ field, message }) => ({ field: field?.replace(/^job\.?/, "") ?? "", message }));
  throw new ApiError(response.ok ? 0 : response.status, problems);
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
