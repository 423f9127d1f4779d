/** The editor's buttons beside the plan, and its tie to the 3D view. */
import { effect } from "@preact/signals";
import { html } from "htm/preact";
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
        notice.value = { headline: "A part of the page did not arrive.", notes: ["Reload it to edit plans by hand."] };
      },
    );
  });
}

export function EditButton() {
  if (!canToggleEditing()) return null;
  return isEditing.value
    ? html`<button type="button" class="small primary" title="E" onClick=${toggleEditing}>${hasUnsavedEdits.value ? "Save and finish" : "Finish editing"}</button>`
    : html`<button type="button" class="small" title="Move, turn and pin pieces by hand (E)" onClick=${toggleEditing}>Edit</button>`;
}

export function HistoryButtons() {
  return html`<span class="history-buttons">
    ${hasVersions() && html`<button type="button" class="small quiet" title="Earlier plans of this load (V)" onClick=${openVersions}>Versions</button>`}
    <button type="button" class="small quiet keys" aria-label="Keyboard shortcuts" title="Keyboard shortcuts (?)" onClick=${openHelp}><${ToolIcon} name="keys" /></button>
  </span>`;
}
