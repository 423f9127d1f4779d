import { html } from "htm/preact";
import { nameOf } from "../../job/draft.js";
import { capitalised, figure } from "../../plan/figures.js";
import { arrangement, itemsById, loaded } from "../../state/view.js";

const MOST_LINES = 200;

/** Pieces left over, and the shown container's warnings. */
export function Findings() {
  const unplaced = arrangement.value?.unplaced ?? [];
  const warnings = loaded.value?.warnings ?? [];
  if (!unplaced.length && !warnings.length) return null;
  return html`<ul class="findings" aria-label="Left over and warnings" tabindex="0">
    ${unplaced.slice(0, MOST_LINES).map(
      ({ item, quantity, reason }) => html`<li>
        <span class="badge bad">Left over</span>
        <span><strong>${figure(quantity)} × ${nameOf(itemsById.value.get(item) ?? { id: item })}</strong>: ${reason}</span>
      </li>`,
    )}
    ${unplaced.length > MOST_LINES && html`<li>and ${figure(unplaced.length - MOST_LINES)} more items left over</li>`}
    ${warnings.map(
      ({ code, message }) =>
        html`<li><span class="badge">${capitalised(code.replaceAll("_", " "))}</span><span>${capitalised(message)}</span></li>`,
    )}
  </ul>`;
}
