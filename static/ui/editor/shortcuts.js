/** Every key of the planner's page, in one list that both acts on them and explains them. */

import { html } from "htm/preact";
import { capsOf, keyName } from "../../editor/keys.js";
import { canEdit } from "../../state/account.js";
import {
  carrying,
  finishEditing,
  isEditable,
  isEditing,
  redo,
  saveEdits,
  select,
  selected,
  startEditing,
  undo,
} from "../../state/editing.js";
import { dialog } from "../../state/focus.js";
import { isComposing } from "../controls/composing.js";
import { Modal } from "../dialogs/modal.js";
import { plan } from "../plan-bar.js";
import { VIEW_SHORTCUTS } from "../stage/shortcuts.js";
import { viewer } from "../stage/view.js";
import { nudge, selectAll, selectBlock, selectItem, selectNext, takeOut, togglePin, turn } from "./actions.js";
import { hasVersions, openVersions } from "./versions.js";

/**
 * @typedef {{keys: string[], does: string, run?: (event: KeyboardEvent) => unknown, when?: () => boolean,
 *   whileTyping?: boolean}} Shortcut One without `run` is handled where it applies, and only listed here.
 */

const ARROWS = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"];
const editing = () => isEditing.value;
const selecting = () => selected.value.length > 0;

export const canToggleEditing = () => isEditable.value && viewer.value !== null;
export const toggleEditing = () => (isEditing.value ? finishEditing() : startEditing());

export function openHelp() {
  dialog.value = { name: "shortcuts", index: 0 };
}

/** @type {Record<string, Shortcut[]>} */
const SHORTCUTS = {
  Planning: [
    { keys: ["Mod+Enter"], does: "Plan", run: plan, when: () => canEdit.value, whileTyping: true },
    { keys: ["Mod+V"], does: "Paste a packing list" },
    { keys: ["E"], does: "Edit by hand, or save and finish", run: toggleEditing, when: canToggleEditing },
    { keys: ["V"], does: "Versions", run: openVersions, when: hasVersions },
    { keys: ["?"], does: "This list", run: openHelp },
  ],
  Viewing: VIEW_SHORTCUTS,
  Selecting: [
    { keys: ["Shift+Click"], does: "Add a piece, or leave it out" },
    {
      keys: ["N", "Shift+N"],
      does: "Next or previous piece",
      run: (event) => selectNext(event.shiftKey ? -1 : 1),
      when: editing,
    },
    { keys: ["B"], does: "The whole block", run: selectBlock, when: selecting },
    { keys: ["A"], does: "All of this item", run: selectItem, when: selecting },
    { keys: ["Mod+A"], does: "All in this container", run: selectAll, when: editing },
    { keys: ["Escape"], does: "Select nothing, or cancel a drag", run: () => select([]), when: selecting },
  ],
  Editing: [
    { keys: ARROWS, does: "Nudge", run: ({ key }) => nudge(key, false), when: selecting },
    {
      keys: ARROWS.map((arrow) => `Shift+${arrow}`),
      does: "Slide all the way, then hop on",
      run: ({ key }) => nudge(key, true),
      when: selecting,
    },
    { keys: ["Alt+Drag"], does: "Drag without snapping" },
    { keys: ["R"], does: "Turn", run: () => turn("turn"), when: selecting },
    { keys: ["Shift+R"], does: "Tip over", run: () => turn("tip"), when: selecting },
    { keys: ["Delete", "Backspace"], does: "Take out", run: takeOut, when: selecting },
    { keys: ["K"], does: "Pin or unpin", run: togglePin, when: selecting },
    { keys: ["Mod+Z"], does: "Undo", run: undo, when: editing },
    { keys: ["Mod+Y", "Mod+Shift+Z"], does: "Redo", run: redo, when: editing },
    { keys: ["Mod+S"], does: "Save as a new version", run: saveEdits, when: editing, whileTyping: true },
  ],
};

/** Whether the focused control has its own use for a key. @param {EventTarget | null} target @param {string} name */
function isTakenBy(target, name) {
  if (!(target instanceof HTMLElement)) return false;
  if (target.matches("select, textarea, input:not([type=radio], [type=checkbox], [type=range])")) return true;
  if (name === "Escape") return target.closest(".menu:has(.menu-list)") !== null;
  if (name === "Space") return target.matches("input, button, summary");
  // The cargo grid is walked by arrow keys. A switch in the stage gives them up to a selected piece.
  return (
    /Arrow|Delete|Backspace/.test(name) &&
    target.matches(".panel input, .panel [role=cell] *, .panel td *, [type=range]")
  );
}

/** @param {KeyboardEvent} event */
function onKeyDown(event) {
  if (isComposing(event) || carrying.value || document.querySelector("dialog[open]")) return;
  const name = keyName(event);
  const shortcut = Object.values(SHORTCUTS)
    .flat()
    .find(
      ({ keys, run: action, when }) =>
        action && keys.some((key) => key.toUpperCase() === name.toUpperCase()) && (when?.() ?? true),
    );
  if (!shortcut || (!shortcut.whileTyping && isTakenBy(event.target, name))) return;
  event.preventDefault();
  event.stopPropagation();
  shortcut.run?.(event);
}

/** In the capture phase, so that an arrow key nudges a selected piece and does not also turn the camera. */
export function listenToKeys() {
  addEventListener("keydown", onKeyDown, { capture: true });
}

/** The four arrows stand together, after what is held with them. @param {{keys: string[]}} props */
function Keys({ keys }) {
  const presses = keys.map((name) => capsOf(name, /Mac|iPhone|iPad/.test(navigator.userAgent)));
  const caps = (/** @type {string[]} */ names) => names.map((name) => html`<kbd>${name}</kbd>`);
  if (keys.every((name) => name.includes("Arrow"))) return caps([...new Set(presses.flat())]);
  return presses.map((press, place) => html`${place > 0 && html`<small>or</small>`}${caps(press)}`);
}

export function ShortcutHelp() {
  return html`<${Modal} title="Keyboard shortcuts" kind="shortcuts" about="Letters work while you are not typing in a field.">
    <div class="shortcut-groups" tabindex="0" role="group" aria-label="Shortcuts">
      ${Object.entries(SHORTCUTS).map(
        ([group, shortcuts]) => html`<section>
          <h3>${group}</h3>
          <dl>${shortcuts.map(({ keys, does }) => html`<div><dt>${does}</dt><dd><${Keys} keys=${keys} /></dd></div>`)}</dl>
        </section>`,
      )}
    </div>
  <//>`;
}
