/** The row of tools that is there while a plan is edited. */
/** @import { Target } from "../../editor/commands.js" */
import { html } from "htm/preact";
import { spareTypes } from "../../editor/layout.js";
import { nameOf } from "../../job/draft.js";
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
        html`<${Entry} label="${figure(index + 1)}: ${nameOf(container)}" hint="${percent(loaded.summary.fill)} full" onClick=${() => onChoose(index)} />`,
    )}
    ${spare.map((type) => html`<${Entry} label="A new ${nameOf(type)}" onClick=${() => onChoose({ type: type.id })} />`)}
    ${!others.length && !spare.length && html`<p class="help">This is the only container that the load may use. Raise “How many” in the equipment and plan again for more.</p>`}`;
}

/** @param {{name: "undo" | "redo", label: string, keys: string, step?: {after: {label: string}}, onClick: () => void}} props */
function HistoryButton({ name, label, keys, step, onClick }) {
  const title = `${label}${step ? `: ${step.after.label}` : ""} (${keys})`;
  return html`<button type="button" class="small quiet" aria-label=${label} title=${title} disabled=${!step} onClick=${onClick}>
    <${ToolIcon} name=${name} />
  </button>`;
}

export function EditTools() {
  if (!isEditing.value) return null;
  const isOff = selected.value.length === 0;
  const tool = (/** @type {string} */ label, /** @type {string} */ title, /** @type {() => unknown} */ action) =>
    html`<button type="button" class="small" title=${title} disabled=${isOff} onClick=${action}>${label}</button>`;
  return html`<div class="tool-row edit-tools" role="group" aria-label="Edit tools">
    <span>
      <${HistoryButton} name="undo" label="Undo edit" keys="Ctrl+Z" step=${history.value.done.at(-1)} onClick=${undo} />
      <${HistoryButton} name="redo" label="Redo edit" keys="Ctrl+Y" step=${history.value.undone.at(-1)} onClick=${redo} />
    </span>
    <${Menu} label="Select">
      <${Entry} label="The whole block" hint="Double click, or B" isOff=${isOff} onClick=${selectBlock} />
      <${Entry} label="All of this item" hint="Triple click, or A" isOff=${isOff} onClick=${selectItem} />
      <${Entry} label="All in this container" hint="Ctrl+A" onClick=${selectAll} />
    <//>
    ${tool("Turn", "A quarter turn on the spot (R)", () => turn("turn"))}
    ${tool("Tip", "Lay on another side (Shift+R)", () => turn("tip"))}
    ${tool("Take out", "To the tray (Del)", takeOut)}
    ${tool(isAllPinned.value ? "Unpin" : "Pin", "Pinned pieces stay in place when you plan again (K)", togglePin)}
    <fieldset disabled=${isOff}><${Menu} label="Move to"><${Targets} onChoose=${transfer} /><//></fieldset>
    <span class="saving">
      <button type="button" class="small quiet" disabled=${!hasUnsavedEdits.value} onClick=${discardEdits}>Discard</button>
      <button type="button" class="small" title="As a new version (Ctrl+S)" disabled=${!hasUnsavedEdits.value} onClick=${saveEdits}>Save</button>
    </span>
  </div>`;
}
