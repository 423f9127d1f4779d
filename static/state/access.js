/** Finds out why the server has stopped taking this page's changes, so that the page can say so and keep the work. */
/** @import { Account } from "./account.js" */
/** @import { Loss } from "../library/wording.js" */
import { signal } from "@preact/signals";
import { LOSSES } from "../library/wording.js";
import { account, workIn } from "./account.js";
import { ApiError, hasStatus, request } from "./api.js";
import { loadId } from "./load.js";

/** Whether the last look for others' changes got no answer. */
export const isServerUnreachable = signal(false);

/** The fields of a request that name something which the caller must have access to. */
const OWNED_FIELDS = ["workspace", "load", "run", "filled_from", "catalog"];

export const lostAccess = signal(/** @type {Loss | undefined} */ (undefined));

/** The open load's, once it is stored. A visitor's workspace is made only then. */
export const loadWorkspace = signal(/** @type {string | undefined} */ (undefined));

/** Compares the caller's rights now with those that the page opened with, and takes over a changed role.
 * @param {boolean} needsEditor @returns {Promise<Loss | undefined>} */
export async function findLoss(needsEditor) {
  /** @type {Account} */
  const now = await request("GET", "me/");
  const { user, workspace } = account.value;
  if (user && user.email !== now.user?.email) return "signed_out";
  // A visitor who has signed in elsewhere has taken their loads into their own workspace.
  const id = now.user && !user ? now.workspace?.id : (loadWorkspace.value ?? workspace?.id);
  if (id && !now.workspaces.some((one) => one.id === id)) return user ? "removed" : "session_ended";
  workIn(id, now);
  if (loadId.value && (await isDeleted(loadId.value))) return "deleted";
  return needsEditor && account.value.workspace?.role === "viewer" ? "demoted" : undefined;
}

/** @param {string} id */
async function isDeleted(id) {
  /** @type {{count: number}} */
  const { count } = await request("GET", `loads/?id=${id}`);
  return count === 0;
}

/** @param {unknown} error */
function deniesAccess(error) {
  if (hasStatus(error, 403) || hasStatus(error, 404)) return true;
  return error instanceof ApiError && error.problems.some(({ field }) => OWNED_FIELDS.includes(field));
}

/** As `request`. A refusal that comes of lost access sets `lostAccess`, and its error says what happened.
 * @type {typeof request} */
export function requestAsMember(method, ...rest) {
  return request(method, ...rest).catch(async (error) => {
    const loss = deniesAccess(error) && (await findLoss(method !== "GET"));
    if (!loss) throw error;
    lostAccess.value = loss;
    throw new Error(LOSSES[loss]);
  });
}
