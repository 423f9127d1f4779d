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

export async function fetchAccount() {
  account.value = await request("GET", "me/");
}
