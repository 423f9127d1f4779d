/** The editor's buttons beside the plan, and its tie to the 3D view. */
import { effect } from "@preact/signals";
import { html } from "htm/preact";
import { sentence } from "../../messages/index.js";
import { hasUnsavedEdits, isEditing } from "../../state/editing.js";
import { notice } from "../../state/load.js";
import { viewer } from "../stage/view.js";
import { ToolIcon } from "./icons.js";
import { canToggleEditing, listenToKeys, openHelp, toggleEditing } from "./shortcuts.js";
import { hasVersions, openVersions } from "./versions.js";

/** Once, when the planner's page opens. */
export function startEditor() {
  listenToKeys();
  effect(() => {
    const view = viewer.value;
    if (!view) return;
    Promise.all([import("./marks.js"), import("./pointer.js")]).then(
      ([{ keepMarked }, { listenToPointer }]) => {
        keepMarked(view);
        listenToPointer(view);
      },
      () => {
        notice.value = { headline: sentence("editor_a_part_of_the_page"), notes: [sentence("editor_reload")] };
      },
    );
  });
}

export function EditButton() {
  if (!canToggleEditing()) return null;
  return isEditing.value
    ? html`<button type="button" class="small primary" title="E" onClick=${toggleEditing}>${hasUnsavedEdits.value ? sentence("editor_save_and_finish") : sentence("editor_finish_editing")}</button>`
    : html`<button type="button" class="small" title=${sentence("editor_move_turn_and_pin")} onClick=${toggleEditing}>${sentence("editor_edit")}</button>`;
}

export function HistoryButtons() {
  return html`<span class="history-buttons">
    ${hasVersions() && html`<button type="button" class="small quiet" title=${sentence("editor_earlier_plans_of_this_load")} onClick=${openVersions}>${sentence("editor_versions")}</button>`}
    <button type="button" class="small quiet keys" aria-label=${sentence("editor_keyboard_shortcuts")} title=${sentence("editor_shortcuts_tooltip")} onClick=${openHelp}><${ToolIcon} name="keys" /></button>
  </span>`;
}
