/** @import { TargetedEvent } from "preact" */
/** @import { Filling } from "../../state/filling.js" */
import { html } from "htm/preact";
import { nameOf } from "../../job/draft.js";
import { sentence, worded } from "../../messages/index.js";
import { commas } from "../../plan/figures.js";
import { canEdit } from "../../state/account.js";
import { acceptFilling, fillable, filling, fillUp, stopFilling, whyNotFillable } from "../../state/filling.js";
import { planUnits } from "../../state/view.js";
import { setsIn } from "../../what-if/filling.js";
import { useAttempt } from "../controls/attempt.js";

export function FillUpButton() {
  if (!canEdit.value) return null;
  return html`<button type="button" class="small" aria-pressed=${Boolean(filling.value)} disabled=${Boolean(whyNotFillable.value)}
    title=${whyNotFillable.value || sentence("filling_how_many_more_of_an_item")} onClick=${() => (filling.value ? stopFilling() : fillUp())}>${sentence("filling_fill_up")}</button>`;
}

/** The further sets on offer, if the item belongs to one. @param {Filling} state */
function setsOffered({ job, itemId, offer }) {
  return offer && job.items.find(({ id }) => id === itemId)?.set ? setsIn(job, itemId, offer.pieces) : 0;
}

/** @param {Filling} state */
function answer(state) {
  const [{ offer, failure }, sets] = [state, setsOffered(state)];
  if (!offer) return failure ?? sentence("filling_looking_for_room");
  if (!offer.pieces) {
    if (!offer.leftOver) return sentence("filling_no_more");
    return sentence("filling_no_more_because", { reason: worded(offer.leftOver, planUnits.value) });
  }
  const more = sets
    ? sentence("ordering_more_sets_fit", { count: sets })
    : sentence("filling_more_fit", { count: offer.pieces });
  return html`<strong>${commas([more, offer.pallets && sentence("filling_on_pallets", { count: offer.pallets })])}</strong>`;
}

/** @param {{state: Filling}} props */
function Offer({ state }) {
  const { attempt, isWaiting, failure } = useAttempt();
  const choose = (/** @type {TargetedEvent<HTMLSelectElement>} */ event) => fillUp(event.currentTarget.value);
  const [pieces, sets] = [state.offer?.pieces ?? 0, setsOffered(state)];
  return html`<div class="tool-row fill-up" role="group" aria-label=${sentence("filling_fill_up")}>
    <label for="fill-up-item">${sentence("filling_fill_up_with")}</label>
    <select id="fill-up-item" value=${state.itemId} disabled=${isWaiting} onChange=${choose}>
      ${fillable.value.map((item) => html`<option value=${item.id}>${item.name ? `${item.id}: ${item.name}` : nameOf(item)}</option>`)}
    </select>
    <p role="status" aria-label=${sentence("filling_room_for_more")} class=${failure || state.failure ? "failure" : ""}>${failure || answer(state)}</p>
    ${pieces > 0 && html`<button type="button" class="small primary" disabled=${isWaiting} onClick=${() => attempt(acceptFilling)}>${sets ? sentence("ordering_add_sets", { count: sets }) : sentence("filling_add", { count: pieces })}</button>`}
    <button type="button" class="small" onClick=${stopFilling}>${sentence("filling_cancel")}</button>
  </div>`;
}

export function FillUpBar() {
  return filling.value && html`<${Offer} state=${filling.value} />`;
}
