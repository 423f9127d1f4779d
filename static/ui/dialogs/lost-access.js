/** @import { Loss } from "../../library/wording.js" */
import { html } from "htm/preact";
import { LOSSES } from "../../library/wording.js";
import { sentence } from "../../messages/index.js";
import { lostAccess } from "../../state/access.js";
import { canEdit } from "../../state/account.js";
import { hasUnsavedWork, signInAgain } from "../../state/recovery.js";
import { dropOwnWork, restoreLoad, saveAsNewLoad } from "../../state/teamwork.js";
import { UnsavedWorkDialog } from "./unsaved-work.js";

const SIGN_IN = {
  title: sentence("lost_access_sign_in"),
  about: sentence("lost_access_you_come_back_to_this_load"),
  take: async () => signInAgain(),
};
const RESTORE = {
  title: sentence("lost_access_restore_the_load"),
  about: sentence("lost_access_it_comes_back_with_its_plans"),
  take: restoreLoad,
};
const NEW_LOAD = {
  title: sentence("lost_access_save_as_a_new"),
  about: sentence("lost_access_go_on_in_a_copy"),
  take: saveAsNewLoad,
};
const OWN_LOAD = { ...NEW_LOAD, title: sentence("lost_access_save_in_my_own") };
const DISCARD = {
  title: sentence("lost_access_discard_my_edits"),
  about: sentence("lost_access_show_the_load_as_it_is_stored"),
  take: dropOwnWork,
};

/** @type {Record<Loss, {explanation: string, ways: (typeof RESTORE)[]}>} */
const CASES = {
  signed_out: { explanation: sentence("lost_access_the_stored_load_is_as_you"), ways: [SIGN_IN] },
  session_ended: {
    explanation: sentence("lost_access_without_an_account_that_session"),
    ways: [NEW_LOAD],
  },
  deleted: { explanation: sentence("lost_access_it_stays_under_loads"), ways: [RESTORE, NEW_LOAD] },
  removed: { explanation: sentence("lost_access_the_stored_load_stays"), ways: [OWN_LOAD] },
  demoted: { explanation: sentence("lost_access_its_owner_can_make"), ways: [OWN_LOAD, DISCARD] },
};

export function LostAccess() {
  const loss = lostAccess.value;
  if (!loss) return null;
  const { explanation, ways } = CASES[loss];
  const work = hasUnsavedWork.value && sentence("lost_access_your_latest_edits_are_not");
  return html`<${UnsavedWorkDialog} title=${LOSSES[loss].replace(/[.。]$/, "")} about=${explanation} ways=${ways.filter((way) => way !== RESTORE || canEdit.value)}>
    ${work && html`<p>${work}</p>`}
  <//>`;
}
