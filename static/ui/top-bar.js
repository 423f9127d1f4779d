/** @import { TargetedEvent } from "preact" */
import { html } from "htm/preact";
import { useEffect } from "preact/hooks";
import { LOSSES, UNTITLED } from "../library/wording.js";
import { sentence } from "../messages/index.js";
import { isServerUnreachable, lostAccess } from "../state/access.js";
import { canEdit } from "../state/account.js";
import { hasUnsavedEdits, saveEdits } from "../state/editing.js";
import { dialog } from "../state/focus.js";
import { isEmpty, loadId, loadName } from "../state/load.js";
import { hasUnsavedWork } from "../state/recovery.js";
import { conflictingLoad, isSaved, savedId, saveFailure } from "../state/saving.js";
import { catchUp } from "../state/teamwork.js";
import { Icon } from "./controls/icon.js";
import { Menu } from "./controls/menu.js";
import { Downloads } from "./downloads.js";
import { Examples } from "./examples.js";
import { Account, Brand, Link, Sections, SignUp } from "./navigation.js";

function showConflict() {
  dialog.value = { name: "conflict", index: 0 };
}

function SaveState() {
  const obstacle = lostAccess.value ?? conflictingLoad.value;
  useEffect(() => {
    if (obstacle) showConflict();
    else if (dialog.value?.name === "conflict") dialog.value = undefined;
  }, [obstacle]);
  const failure = lostAccess.value ? LOSSES[lostAccess.value] : saveFailure.value;
  if (failure) {
    const way = lostAccess.value ? sentence("top_bar_choose_what_to_do") : sentence("top_bar_choose_a_version");
    return html`<span class="save-state error" role="alert">
      ${hasUnsavedWork.value && `${sentence("top_bar_not_saved")} `}${failure} ${obstacle && html`<button type="button" class="link" onClick=${showConflict}>${way}</button>`}
    </span>`;
  }
  if (isServerUnreachable.value) {
    return html`<span class="save-state error" role="alert">
      ${hasUnsavedWork.value ? sentence("top_bar_not_saved_the_server") : sentence("top_bar_the_server_cannot_be_reached")}
    </span>`;
  }
  if (!canEdit.value || (isSaved.value && !loadId.value)) return html`<span class="save-state" />`;
  const signUp = html`<${SignUp} title=${sentence("top_bar_without_an_account_your")}>${sentence("top_bar_sign_up_to_keep")}<//>`;
  return html`<span class="save-state">
    <span>${isSaved.value ? sentence("top_bar_saved") : sentence("top_bar_saving")}</span>
    ${hasUnsavedEdits.value ? html`<span class="unsaved-edits">${sentence("top_bar_plan_edits_unsaved")}</span>` : signUp}
  </span>`;
}

function NewLoad() {
  return html`<${Menu} label=${sentence("top_bar_new")}>
    <${Link} class="entry" href="/"><strong>${sentence("top_bar_empty_load")}</strong><small>${sentence("top_bar_start_from_your_own")}</small><//>
    <p class="menu-title">${sentence("top_bar_examples")}</p>
    <${Examples} />
  <//>`;
}

function ShareButton() {
  // Where saving fails, the bar or the view says so.
  const open = async () => {
    if (!(await saveEdits())) return;
    if (!(await savedId().catch(() => undefined))) return;
    dialog.value = { name: "share", index: 0 };
    // The link shows a colleague's later plan, so the page should too. A failure shows in the dialog's list.
    catchUp().catch(() => {});
  };
  const isBare = isEmpty.value && !loadId.value;
  return html`<button type="button" disabled=${isBare} title=${isBare ? sentence("top_bar_add_cargo_first") : sentence("top_bar_share_hint")} onClick=${open}>
    <${Icon} name="link" />${canEdit.value ? sentence("top_bar_share") : sentence("top_bar_links")}
  </button>`;
}

export function TopBar() {
  useEffect(() => {
    document.title = loadName.value ? `${loadName.value} · Packweb` : "Packweb";
  }, [loadName.value]);
  const rename = (/** @type {TargetedEvent<HTMLInputElement>} */ event) => {
    loadName.value = event.currentTarget.value;
  };
  return html`<header class="top-bar planning">
    <${Brand} />
    <${Sections} />
    <h1 class="unseen">${loadName.value || UNTITLED}</h1>
    <input type="text" class="load-name" aria-label=${sentence("top_bar_name_of_this_load")} placeholder=${UNTITLED} maxlength="200"
      readonly=${!canEdit.value} value=${loadName.value} onInput=${rename} />
    <${SaveState} />
    <div class="outputs">
      ${canEdit.value && html`<${NewLoad} />`}
      ${(canEdit.value || loadId.value) && html`<${ShareButton} />`}
      <${Downloads} />
    </div>
    <${Account} />
  </header>`;
}
