/** @import { ComponentType } from "preact" */
/** @import { Fault } from "../../types.js" */
import { html } from "htm/preact";
import { nameOf } from "../../job/draft.js";
import { restated } from "../../job/units.js";
import { capitalised, figure, listed } from "../../plan/figures.js";
import { warnedOf } from "../../plan/mix.js";
import {
  arrangement,
  containerIndex,
  faults,
  isSideBySide,
  itemsById,
  loaded,
  planUnits,
  showContainer,
} from "../../state/view.js";

const MOST_LINES = 200;

/** @param {string} code */
const inWords = (code) => capitalised(code.replaceAll("_", " "));

/** @param {{index: number}} props */
function ShowButton({ index }) {
  return html`<button type="button" class="link" onClick=${() => showContainer(index)}>Show</button>`;
}

/** @param {{fault: Fault}} props */
function FaultLine({ fault: { rule, message, container } }) {
  const isElsewhere = container !== null && (isSideBySide.value || container !== containerIndex.value);
  const text = restated(message, planUnits.value);
  return html`<li>
    <span class="badge bad">${inWords(rule)}</span>
    <span>${isElsewhere ? html`Container ${figure(container + 1)}: ${text} <${ShowButton} index=${container} />` : capitalised(text)}</span>
  </li>`;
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
    return {
      code,
      text: html`In ${numbers.length === containers.length ? "every container" : some}. <${ShowButton} index=${numbers[0] - 1} />`,
    };
  });
}

/** Broken rules, pieces left over, and warnings.
 * @param {{remedies?: Record<string, ComponentType>}} props A button for each kind of warning that has one. */
export function Findings({ remedies = {} }) {
  const unplaced = arrangement.value?.unplaced ?? [];
  const warnings = warningsOnShow();
  if (!faults.value.length && !unplaced.length && !warnings.length) return null;
  return html`<ul class="findings" aria-label="Left over and warnings" tabindex="0">
    ${faults.value.slice(0, MOST_LINES).map((fault) => html`<${FaultLine} fault=${fault} />`)}
    ${faults.value.length > MOST_LINES && html`<li>and ${figure(faults.value.length - MOST_LINES)} more faults</li>`}
    ${unplaced.slice(0, MOST_LINES).map(
      ({ item, quantity, reason }) => html`<li>
        <span class="badge bad">Left over</span>
        <span><strong>${figure(quantity)} × ${nameOf(itemsById.value.get(item) ?? { id: item })}</strong>: ${restated(reason, planUnits.value)}</span>
      </li>`,
    )}
    ${unplaced.length > MOST_LINES && html`<li>and ${figure(unplaced.length - MOST_LINES)} more items left over</li>`}
    ${warnings.map(
      ({ code, text }) =>
        html`<li><span class="badge">${inWords(code)}</span><span>${text} ${remedies[code] && html`<${remedies[code]} />`}</span></li>`,
    )}
  </ul>`;
}
