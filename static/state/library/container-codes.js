import { workspaceField } from "../account.js";
import { request } from "../api.js";

/** The codes that a new container should not take, in the shape that `unusedCode` reads. They include those of deleted
 * containers, which loads may still hold. */
export async function usedCodes() {
  /** @type {{codes: string[]}} */
  const { codes } = await request("GET", `containers/codes/?${new URLSearchParams(workspaceField())}`);
  return codes.map((id) => ({ spec: { id } }));
}
