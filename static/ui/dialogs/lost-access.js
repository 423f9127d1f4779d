/** @import { Loss } from "../../library/wording.js" */
import { html } from "htm/preact";
import { LOSSES } from "../../library/wording.js";
import { lostAccess } from "../../state/access.js";
import { canEdit } from "../../state/account.js";
import { hasUnsavedWork, signInAgain } from "../../state/recovery.js";
import { dropOwnWork, restoreLoad, saveAsNewLoad } from "../../state/teamwork.js";
import { UnsavedWorkDialog } from "./unsaved-work.js";

const SIGN_IN = {
  title: "Sign in",
  about: "You come back to this load, with your edits.",
  take: async () => signInAgain(),
};
const RESTORE = {
  title: "Restore the load",
  about: "It comes back with its plans and links, and your edits.",
  take: restoreLoad,
};
const NEW_LOAD = {
  title: "Save as a new load",
  about: "Go on in a copy of what is on this page.",
  take: saveAsNewLoad,
};
const OWN_LOAD = { ...NEW_LOAD, title: "Save in my own workspace" };
const DISCARD = { title: "Discard my edits", about: "Show the load as it is stored.", take: dropOwnWork };

/** @type {Record<Loss, {explanation: string, ways: (typeof RESTORE)[]}>} */
const CASES = {
  signed_out: { explanation: "The stored load is as you last saved it.", ways: [SIGN_IN] },
  session_ended: {
    explanation: "Without an account, that session was the only key to the stored load.",
    ways: [NEW_LOAD],
  },
  deleted: { explanation: "It stays under Loads, Deleted, for 30 days.", ways: [RESTORE, NEW_LOAD] },
  removed: { explanation: "The stored load stays with that team.", ways: [OWN_LOAD] },
  demoted: { explanation: "Its owner can make you an editor again.", ways: [OWN_LOAD, DISCARD] },
};

export function LostAccess() {
  const loss = lostAccess.value;
  if (!loss) return null;
  const { explanation, ways } = CASES[loss];
  const work = hasUnsavedWork.value && "Your latest edits are not saved. They are kept in this browser for 30 days.";
  return html`<${UnsavedWorkDialog} title=${LOSSES[loss].replace(/\.$/, "")} about=${explanation} ways=${ways.filter((way) => way !== RESTORE || canEdit.value)}>
    ${work && html`<p>${work}</p>`}
  <//>`;
}
