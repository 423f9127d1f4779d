/** @import { TargetedEvent } from "preact" */
/** @import { Filling } from "../../state/filling.js" */
import { html } from "htm/preact";
import { nameOf } from "../../job/draft.js";
import { worded } from "../../messages/index.js";
import { counted, figure } from "../../plan/figures.js";
import { canEdit } from "../../state/account.js";
import { acceptFilling, fillable, filling, fillUp, stopFilling, whyNotFillable } from "../../state/filling.js";
import { planUnits } from "../../state/view.js";
import { useAttempt } from "../controls/attempt.js";

export function FillUpButton() {
  if (!canEdit.value) return null;
  return html`<button type="button" class="small" aria-pressed=${Boolean(filling.value)} disabled=${Boolean(whyNotFillable.value)}
    title=${whyNotFillable.value || "How many more of an item fit?"} onClick=${() => (filling.value ? stopFilling() : fillUp())}>Fill up</button>`;
}

/** @param {Filling} state */
function answer({ offer, failure }) {
  if (!offer) return failure ?? "Looking for room…";
  if (!offer.pieces) {
    const reason = offer.leftOver ? `: ${worded(offer.leftOver, planUnits.value)}` : "";
    return `No more fits with the rest as it stands${reason}.`;
  }
  const pallets = offer.pallets ? `, on ${counted(offer.pallets, "pallet")}` : "";
  return html`<strong>${figure(offer.pieces)} more ${offer.pieces === 1 ? "fits" : "fit"}${pallets}</strong>`;
}

/** @param {{state: Filling}} props */
function Offer({ state }) {
  const { attempt, isWaiting, failure } = useAttempt();
  const choose = (/** @type {TargetedEvent<HTMLSelectElement>} */ event) => fillUp(event.currentTarget.value);
  const pieces = state.offer?.pieces ?? 0;
  return html`<div class="tool-row fill-up" role="group" aria-label="Fill up">
    <label for="fill-up-item">Fill up with</label>
    <select id="fill-up-item" value=${state.itemId} disabled=${isWaiting} onChange=${choose}>
      ${fillable.value.map((item) => html`<option value=${item.id}>${item.name ? `${item.id}: ${item.name}` : nameOf(item)}</option>`)}
    </select>
    <p role="status" aria-label="Room for more" class=${failure || state.failure ? "failure" : ""}>${failure || answer(state)}</p>
    ${pieces > 0 && html`<button type="button" class="small primary" disabled=${isWaiting} onClick=${() => attempt(acceptFilling)}>Add ${figure(pieces)}</button>`}
    <button type="button" class="small" onClick=${stopFilling}>Cancel</button>
  </div>`;
}

export function FillUpBar() {
  return filling.value && html`<${Offer} state=${filling.value} />`;
}
