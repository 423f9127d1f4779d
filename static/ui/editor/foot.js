/** What floats at the foot of the view: a line on what is going on, a way to pin what has been stepped through, and the tray. */
/** @import { TrayLine } from "../../editor/layout.js" */
import { html } from "htm/preact";
import { named } from "../../editor/commands.js";
import { nameOf } from "../../job/draft.js";
import { sentence } from "../../messages/index.js";
import { figure } from "../../plan/figures.js";
import { checkFailure } from "../../state/checking.js";
import { carrying, isEditable, isEditing, layout, remark, rules, selected } from "../../state/editing.js";
import { isByOrder } from "../../state/orders.js";
import { loadedSoFar } from "../../state/stepping.js";
import { bands, isSideBySide } from "../../state/view.js";
import { pinLoadedSoFar, putBack, wouldBreak } from "./actions.js";
import { ToolIcon } from "./icons.js";

const MOST_LINES = 200;
const WHILE_CARRYING = {
  firm: sentence("editor_let_go_to_put"),
  floats: sentence("editor_too_little_support_here"),
  collides: sentence("editor_no_room_here"),
  tray: sentence("editor_let_go_to_take"),
};

/** @returns {{text: string, isRefusal?: boolean}} */
function currentRemark() {
  const footing = carrying.value;
  if (footing === "firm" && wouldBreak.value)
    return { text: sentence("editor_would_break", { rules: wouldBreak.value }), isRefusal: true };
  if (footing) return { text: WHILE_CARRYING[footing], isRefusal: footing === "floats" || footing === "collides" };
  if (checkFailure.value)
    return { text: `${sentence("editor_not_checked_yet")} ${checkFailure.value}`, isRefusal: true };
  if (remark.value && (isEditing.value || remark.value.isRefusal)) return remark.value;
  if (!isEditing.value) return { text: "" };
  if (isSideBySide.value) return { text: sentence("editor_click_a_container_to_edit") };
  if (!selected.value.length) return { text: sentence("editor_click_or_drag_a_piece") };
  return { text: sentence("editor_selected", { pieces: named(rules.value, selected.value) }) };
}

function Remark() {
  const { text, isRefusal } = currentRemark();
  return html`<p class="edit-remark ${isRefusal ? "bad" : ""}" role="status" aria-label=${sentence("editor_editing")}>${text}</p>`;
}

/** @param {{line: TrayLine}} props */
function Line({ line: { item, quantity } }) {
  const name = nameOf(rules.value.items.get(item) ?? { id: item });
  return html`<li>
    <button type="button" class="small" title=${sentence("editor_put_one_back")} onClick=${() => putBack(item, 1)}>
      <span class="unseen">${sentence("editor_put_back_one")}</span>
      <span class="swatch" style=${{ "--colour": bands.value.get(item)?.colour }}>${item}</span>
      <span class="label">${name}</span><small>${figure(quantity)}</small>
    </button>
    ${quantity > 1 && html`<button type="button" class="small" aria-label=${sentence("editor_put_back_all", { name })} title=${sentence("editor_put_back_as_many")} onClick=${() => putBack(item, quantity)}>${sentence("editor_all")}</button>`}
  </li>`;
}

function Tray() {
  const { tray } = layout.value;
  return html`<div class="tray ${carrying.value === "tray" ? "open" : ""}" role="group" aria-label=${sentence("editor_tray")}>
    <strong>${sentence("editor_tray")}</strong>
    ${
      tray.length
        ? html`<ul>${tray.slice(0, MOST_LINES).map((line) => html`<${Line} key=${line.item} line=${line} />`)}</ul>`
        : html`<small>${sentence("editor_drop_pieces_here")}</small>`
    }
  </div>`;
}

function PinToStep() {
  if (!isEditable.value || isByOrder.value || !loadedSoFar.value?.length) return null;
  return html`<button type="button" class="small" title=${sentence("editor_these_are_loaded_already")} onClick=${pinLoadedSoFar}>
    <${ToolIcon} name="pin" />${sentence("editor_pin_up_to_this_step")}
  </button>`;
}

export function EditFoot() {
  return html`<div class="edit-foot"><${Remark} /><${PinToStep} />${isEditing.value && html`<${Tray} />`}</div>`;
}
