import { html } from "htm/preact";
import { nameOf } from "../../job/draft.js";
import { restated } from "../../job/units.js";
import { USUAL_LIMIT } from "../../plan/balance.js";
import { capitalised, figure, listed } from "../../plan/figures.js";
import { warnedOf } from "../../plan/mix.js";
import { draft, edit } from "../../state/load.js";
import { isBusy } from "../../state/planning.js";
import { arrangement, isSideBySide, itemsById, loaded, planUnits, showContainer } from "../../state/view.js";
import { plan } from "../plan-bar.js";

const MOST_LINES = 200;

/** Sets the usual balance limit on every type that has none, and plans again. */
function BalanceButton() {
  const { containers } = draft.value;
  if (containers.every((type) => type.balance) || isBusy.value) return null;
  const balance = () => {
    const balanced = containers.map((type) => ({ balance: { length: USUAL_LIMIT, width: USUAL_LIMIT }, ...type }));
    edit("containers", balanced);
    plan();
  };
  return html`<button type="button" class="link" onClick=${balance}>Plan in balance</button>`;
}

/** The shown container's warnings, or with all on show, which of them have each kind. */
function warningsOnShow() {
  const containers = arrangement.value?.containers ?? [];
  if (!isSideBySide.value)
    return (loaded.value?.warnings ?? []).map(({ code, message }) => ({
      code,
      text: restated(message, planUnits.value),
    }));
  return [...warnedOf(containers)].map(([code, numbers]) => {
    const some = `container${numbers.length > 1 ? "s" : ""} ${listed(numbers.map((number) => figure(number)))}`;
    const show = html`<button type="button" class="link" onClick=${() => showContainer(numbers[0] - 1)}>Show</button>`;
    return { code, text: html`In ${numbers.length === containers.length ? "every container" : some}. ${show}` };
  });
}

/** Pieces left over, and warnings. */
export function Findings() {
  const unplaced = arrangement.value?.unplaced ?? [];
  const warnings = warningsOnShow();
  if (!unplaced.length && !warnings.length) return null;
  return html`<ul class="findings" aria-label="Left over and warnings" tabindex="0">
    ${unplaced.slice(0, MOST_LINES).map(
      ({ item, quantity, reason }) => html`<li>
        <span class="badge bad">Left over</span>
        <span><strong>${figure(quantity)} × ${nameOf(itemsById.value.get(item) ?? { id: item })}</strong>: ${restated(reason, planUnits.value)}</span>
      </li>`,
    )}
    ${unplaced.length > MOST_LINES && html`<li>and ${figure(unplaced.length - MOST_LINES)} more items left over</li>`}
    ${warnings.map(
      ({ code, text }) =>
        html`<li><span class="badge">${capitalised(code.replaceAll("_", " "))}</span><span>${text} ${code === "off_centre" && html`<${BalanceButton} />`}</span></li>`,
    )}
  </ul>`;
}
