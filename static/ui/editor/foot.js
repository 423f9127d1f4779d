/** What floats at the foot of the view: a line on what is going on, a way to pin what has been stepped through, and the tray. */
/** @import { TrayLine } from "../../editor/layout.js" */
import { html } from "htm/preact";
import { named } from "../../editor/commands.js";
import { nameOf } from "../../job/draft.js";
import { figure } from "../../plan/figures.js";
import { checkFailure } from "../../state/checking.js";
import { carrying, isEditable, isEditing, layout, remark, rules, selected } from "../../state/editing.js";
import { loadedSoFar } from "../../state/stepping.js";
import { bands, isSideBySide } from "../../state/view.js";
import { pinLoadedSoFar, putBack, wouldBreak } from "./actions.js";
import { ToolIcon } from "./icons.js";

const MOST_LINES = 200;
const WHILE_CARRYING = {
  firm: "Let go to put it here. Esc cancels.",
  floats: "Too little support here.",
  collides: "No room here.",
  tray: "Let go to take it out.",
};

/** @returns {{text: string, isRefusal?: boolean}} */
function currentRemark() {
  const footing = carrying.value;
  if (footing === "firm" && wouldBreak.value)
    return { text: `Breaks a rule here: ${wouldBreak.value}.`, isRefusal: true };
  if (footing) return { text: WHILE_CARRYING[footing], isRefusal: footing === "floats" || footing === "collides" };
  if (checkFailure.value) return { text: `This edit is not checked yet. ${checkFailure.value}`, isRefusal: true };
  if (remark.value && (isEditing.value || remark.value.isRefusal)) return remark.value;
  if (!isEditing.value) return { text: "" };
  if (isSideBySide.value) return { text: "Click a container to edit it." };
  if (!selected.value.length) return { text: "Click or drag a piece." };
  return { text: `Selected: ${named(rules.value, selected.value)}.` };
}

function Remark() {
  const { text, isRefusal } = currentRemark();
  return html`<p class="edit-remark ${isRefusal ? "bad" : ""}" role="status" aria-label="Editing">${text}</p>`;
}

/** @param {{line: TrayLine}} props */
function Line({ line: { item, quantity } }) {
  const name = nameOf(rules.value.items.get(item) ?? { id: item });
  return html`<li>
    <button type="button" class="small" title="Put one back" onClick=${() => putBack(item, 1)}>
      <span class="unseen">Put back one</span>
      <span class="swatch" style=${{ "--colour": bands.value.get(item)?.colour }}>${item}</span>
      <span class="label">${name}</span><small>${figure(quantity)}</small>
    </button>
    ${quantity > 1 && html`<button type="button" class="small" aria-label="Put back all ${name}" title="Put back as many as fit" onClick=${() => putBack(item, quantity)}>All</button>`}
  </li>`;
}

function Tray() {
  const { tray } = layout.value;
  return html`<div class="tray ${carrying.value === "tray" ? "open" : ""}" role="group" aria-label="Tray">
    <strong>Tray</strong>
    ${
      tray.length
        ? html`<ul>${tray.slice(0, MOST_LINES).map((line) => html`<${Line} key=${line.item} line=${line} />`)}</ul>`
        : html`<small>Drop pieces here.</small>`
    }
  </div>`;
}

function PinToStep() {
  if (!isEditable.value || !loadedSoFar.value?.length) return null;
  return html`<button type="button" class="small" title="These are loaded already: the next plan keeps them, and puts nothing behind them" onClick=${pinLoadedSoFar}>
    <${ToolIcon} name="pin" />Pin up to this step
  </button>`;
}

export function EditFoot() {
  return html`<div class="edit-foot"><${Remark} /><${PinToStep} />${isEditing.value && html`<${Tray} />`}</div>`;
}
