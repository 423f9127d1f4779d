import { html } from "htm/preact";
import { nameOf } from "../../job/draft.js";
import { USUAL_LIMIT } from "../../plan/balance.js";
import { capitalised, figure } from "../../plan/figures.js";
import { draft, edit } from "../../state/load.js";
import { isBusy } from "../../state/planning.js";
import { arrangement, itemsById, loaded } from "../../state/view.js";
import { plan } from "../plan-bar.js";

const MOST_LINES = 200;

/** Sets the usual balance limit on the shown container's type, and plans again. */
function BalanceButton() {
  const index = draft.value.containers.findIndex(({ id, balance }) => id === loaded.value?.container && !balance);
  if (index < 0 || isBusy.value) return null;
  const balance = () => {
    edit(`containers[${index}].balance`, { length: USUAL_LIMIT, width: USUAL_LIMIT });
    plan();
  };
  return html`<button type="button" class="link" onClick=${balance}>Plan in balance</button>`;
}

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
        html`<li><span class="badge">${capitalised(code.replaceAll("_", " "))}</span><span>${capitalised(message)} ${code === "off_centre" && html`<${BalanceButton} />`}</span></li>`,
    )}
  </ul>`;
}
