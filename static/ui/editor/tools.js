/** The row of tools that is there while a plan is edited. */
/** @import { Target } from "../../editor/commands.js" */
import { html } from "htm/preact";
import { spareTypes } from "../../editor/layout.js";
import { nameOf } from "../../job/draft.js";
import { sentence } from "../../messages/index.js";
import { figure, percent } from "../../plan/figures.js";
import {
  discardEdits,
  hasUnsavedEdits,
  history,
  isEditing,
  layout,
  redo,
  rules,
  saveEdits,
  selected,
  undo,
} from "../../state/editing.js";
import { isByOrder } from "../../state/orders.js";
import { batchOnShow, containerIndex } from "../../state/view.js";
import { Menu } from "../controls/menu.js";
import { isAllPinned, selectAll, selectBlock, selectItem, takeOut, togglePin, transfer, turn } from "./actions.js";
import { ToolIcon } from "./icons.js";

/** @param {{label: string, hint?: string, isOff?: boolean, onClick: () => void}} props */
function Entry({ label, hint, isOff, onClick }) {
  return html`<button type="button" class="entry" disabled=${isOff} onClick=${onClick}>${label}${hint && html`<small>${hint}</small>`}</button>`;
}

/** The other containers on the tabs, and a new one of each type that may still be used.
 * @param {{onChoose: (target: Target) => void}} props */
function Targets({ onChoose }) {
  const others = batchOnShow.value.filter(({ index }) => index !== containerIndex.value);
  const spare = spareTypes(layout.value, rules.value);
  return html`
    ${others.map(
      ({ index, container, loaded }) =>
        html`<${Entry} label="${figure(index + 1)}: ${nameOf(container)}" hint=${sentence("percent_full", { percent: percent(loaded.summary.fill) })} onClick=${() => onChoose(index)} />`,
    )}
    ${spare.map((type) => html`<${Entry} label=${sentence("editor_new_container", { name: nameOf(type) })} onClick=${() => onChoose({ type: type.id })} />`)}
    ${!others.length && !spare.length && html`<p class="help">${sentence("editor_this_is_the_only")}</p>`}`;
}

/** @param {{name: "undo" | "redo", label: string, keys: string, step?: {after: {label: string}}, onClick: () => void}} props */
function HistoryButton({ name, label, keys, step, onClick }) {
  const title = `${label}${step ? sentence("list_colon") + step.after.label : ""} (${keys})`;
  return html`<button type="button" class="small quiet" aria-label=${label} title=${title} disabled=${!step} onClick=${onClick}>
    <${ToolIcon} name=${name} />
  </button>`;
}

export function EditTools() {
  if (!isEditing.value) return null;
  const isOff = selected.value.length === 0;
  const tool = (/** @type {string} */ label, /** @type {string} */ title, /** @type {() => unknown} */ action) =>
    html`<button type="button" class="small" title=${title} disabled=${isOff} onClick=${action}>${label}</button>`;
  return html`<div class="tool-row edit-tools" role="group" aria-label=${sentence("editor_edit_tools")}>
    <span>
      <${HistoryButton} name="undo" label=${sentence("editor_undo_edit")} keys=${sentence("editor_ctrl_z")} step=${history.value.done.at(-1)} onClick=${undo} />
      <${HistoryButton} name="redo" label=${sentence("editor_redo_edit")} keys=${sentence("editor_ctrl_y")} step=${history.value.undone.at(-1)} onClick=${redo} />
    </span>
    <${Menu} label=${sentence("editor_select")}>
      <${Entry} label=${sentence("editor_the_whole_block")} hint=${sentence("editor_double_click_or_b")} isOff=${isOff} onClick=${selectBlock} />
      <${Entry} label=${sentence("editor_all_of_this_item")} hint=${sentence("editor_triple_click_or_a")} isOff=${isOff} onClick=${selectItem} />
      <${Entry} label=${sentence("editor_all_in_this_container")} hint=${sentence("editor_ctrl_a")} onClick=${selectAll} />
    <//>
    ${tool(sentence("editor_turn"), sentence("editor_a_quarter_turn_on_the_spot"), () => turn("turn"))}
    ${tool(sentence("editor_tip"), sentence("editor_lay_on_another_side"), () => turn("tip"))}
    ${tool(sentence("editor_take_out"), sentence("editor_to_the_tray_del"), takeOut)}
    ${!isByOrder.value && tool(isAllPinned.value ? sentence("editor_unpin") : sentence("editor_pin"), sentence("editor_pinned_pieces_stay_in_place"), togglePin)}
    <fieldset disabled=${isOff}><${Menu} label=${sentence("editor_move_to")}><${Targets} onChoose=${transfer} /><//></fieldset>
    <span class="saving">
      <button type="button" class="small quiet" disabled=${!hasUnsavedEdits.value} onClick=${discardEdits}>${sentence("editor_discard")}</button>
      <button type="button" class="small" title=${sentence("editor_as_a_new_version")} disabled=${!hasUnsavedEdits.value} onClick=${saveEdits}>${sentence("editor_save")}</button>
    </span>
  </div>`;
}
