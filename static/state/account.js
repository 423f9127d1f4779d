/** Who is here, and what they may do in the current workspace. */
import { computed, signal } from "@preact/signals";
import { request } from "./api.js";

/**
 * @typedef {{id: string, name: string, role: "owner" | "editor" | "viewer"}} Workspace
 * @typedef {{user: {email: string} | null, workspace: Workspace | null, workspaces: Workspace[], signup_open: boolean}} Account
 * A visitor has no `user`, and no `workspace` until they store something.
 */
export const account = signal(
  /** @type {Account} */ ({ user: null, workspace: null, workspaces: [], signup_open: false }),
);

export const canEdit = computed(() => account.value.workspace?.role !== "viewer");

/** Another tab may switch the session's workspace, so requests name this page's. A visitor has only the one.
 * @returns {Record<string, string>} To spread into a body or a query. */
export function workspaceField() {
  const { user, workspace } = account.value;
  return user && workspace ? { workspace: workspace.id } : {};
}

/** Makes one of an account's workspaces this page's. @param {string | undefined} id @param {Account} [known] */
export function workIn(id, known = account.value) {
  account.value = {
    ...known,
    workspace: [known.workspace, ...known.workspaces].find((one) => one?.id === id) ?? known.workspace,
  };
}

/** Where signing in leads back to, if not to this address. */
export const returnPath = signal(/** @type {string | undefined} */ (undefined));

export async function fetchAccount() {
  account.value = await request("GET", "me/");
}
