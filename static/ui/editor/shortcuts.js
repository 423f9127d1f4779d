/** Every key of the planner's page, in one list that both acts on them and explains them. */

import { html } from "htm/preact";
import { capsOf, keyName } from "../../editor/keys.js";
import { sentence } from "../../messages/index.js";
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
import { isByOrder } from "../../state/orders.js";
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
const mayPin = () => selecting() && !isByOrder.value;

export const canToggleEditing = () => isEditable.value && viewer.value !== null;
export const toggleEditing = () => (isEditing.value ? finishEditing() : startEditing());

export function openHelp() {
  dialog.value = { name: "shortcuts", index: 0 };
}

/** @type {Record<string, Shortcut[]>} */
const SHORTCUTS = {
  planning: [
    { keys: ["Mod+Enter"], does: sentence("shortcuts_plan"), run: plan, when: () => canEdit.value, whileTyping: true },
    { keys: ["Mod+V"], does: sentence("shortcuts_paste_a_packing_list") },
    { keys: ["E"], does: sentence("shortcuts_edit_by_hand_or_save"), run: toggleEditing, when: canToggleEditing },
    { keys: ["V"], does: sentence("shortcuts_versions"), run: openVersions, when: hasVersions },
    { keys: ["?"], does: sentence("shortcuts_this_list"), run: openHelp },
  ],
  viewing: VIEW_SHORTCUTS,
  selecting: [
    { keys: ["Shift+Click"], does: sentence("shortcuts_add_a_piece_or_leave") },
    {
      keys: ["N", "Shift+N"],
      does: sentence("shortcuts_next_or_previous_piece"),
      run: (event) => selectNext(event.shiftKey ? -1 : 1),
      when: editing,
    },
    { keys: ["B"], does: sentence("shortcuts_the_whole_block"), run: selectBlock, when: selecting },
    { keys: ["A"], does: sentence("shortcuts_all_of_this_item"), run: selectItem, when: selecting },
    { keys: ["Mod+A"], does: sentence("shortcuts_all_in_this_container"), run: selectAll, when: editing },
    { keys: ["Escape"], does: sentence("shortcuts_select_nothing_or_cancel"), run: () => select([]), when: selecting },
  ],
  editing: [
    { keys: ARROWS, does: sentence("shortcuts_nudge"), run: ({ key }) => nudge(key, false), when: selecting },
    {
      keys: ARROWS.map((arrow) => `Shift+${arrow}`),
      does: sentence("shortcuts_slide_all_the_way"),
      run: ({ key }) => nudge(key, true),
      when: selecting,
    },
    { keys: ["Alt+Drag"], does: sentence("shortcuts_drag_without_snapping") },
    { keys: ["R"], does: sentence("shortcuts_turn"), run: () => turn("turn"), when: selecting },
    { keys: ["Shift+R"], does: sentence("shortcuts_tip_over"), run: () => turn("tip"), when: selecting },
    { keys: ["Delete", "Backspace"], does: sentence("shortcuts_take_out"), run: takeOut, when: selecting },
    { keys: ["K"], does: sentence("shortcuts_pin_or_unpin"), run: togglePin, when: mayPin },
    { keys: ["Mod+Z"], does: sentence("shortcuts_undo"), run: undo, when: editing },
    { keys: ["Mod+Y", "Mod+Shift+Z"], does: sentence("shortcuts_redo"), run: redo, when: editing },
    { keys: ["Mod+S"], does: sentence("shortcuts_save_as_a_new"), run: saveEdits, when: editing, whileTyping: true },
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
  return presses.map(
    (press, place) => html`${place > 0 && html`<small>${sentence("shortcuts_or")}</small>`}${caps(press)}`,
  );
}

export function ShortcutHelp() {
  return html`<${Modal} title=${sentence("shortcuts_keyboard_shortcuts")} kind="shortcuts" about=${sentence("shortcuts_letters_work_while_you")}>
    <div class="shortcut-groups" tabindex="0" role="group" aria-label=${sentence("shortcuts_shortcuts")}>
      ${Object.entries(SHORTCUTS).map(
        ([group, shortcuts]) => html`<section>
          <h3>${sentence(`shortcuts_group_${group}`)}</h3>
          <dl>${shortcuts.map(({ keys, does }) => html`<div><dt>${does}</dt><dd><${Keys} keys=${keys} /></dd></div>`)}</dl>
        </section>`,
      )}
    </div>
  <//>`;
}
