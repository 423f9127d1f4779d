/** @import { ComponentType } from "preact" */
/** @import { Fault, Note, Unplaced } from "../../types.js" */
import { html } from "htm/preact";
import { nameOf } from "../../job/draft.js";
import { worded } from "../../messages/index.js";
import { capitalised, counted, figure, listed } from "../../plan/figures.js";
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
  shown,
} from "../../state/view.js";

const MOST_LINES = 200;

/** @param {string} code */
const inWords = (code) => capitalised(code.replaceAll("_", " "));

/** @param {{index: number}} props */
function ShowButton({ index }) {
  return html`<button type="button" class="link" onClick=${() => showContainer(index)}>Show</button>`;
}

/** @param {{fault: Fault}} props */
function FaultLine({ fault }) {
  const { rule, container } = fault;
  const isElsewhere = container !== null && (isSideBySide.value || container !== containerIndex.value);
  const text = worded(fault, planUnits.value);
  return html`<li>
    <span class="badge bad">${inWords(rule)}</span>
    <span>${isElsewhere ? html`Container ${figure(container + 1)}: ${text} <${ShowButton} index=${container} />` : capitalised(text)}</span>
  </li>`;
}

/** The shown container's warnings, or with all on show, which of them have each kind. */
function warningsOnShow() {
  const containers = arrangement.value?.containers ?? [];
  if (!isSideBySide.value)
    return (loaded.value?.warnings ?? []).map((warning) => ({
      code: warning.code,
      text: worded(warning, planUnits.value),
    }));
  return [...warnedOf(containers)].map(([code, numbers]) => {
    const some = `container${numbers.length > 1 ? "s" : ""} ${listed(numbers.map((number) => figure(number)))}`;
    return {
      code,
      text: html`In ${numbers.length === containers.length ? "every container" : some}. <${ShowButton} index=${numbers[0] - 1} />`,
    };
  });
}

/** @param {Unplaced} line */
function reasonOf(line) {
  const reason = [line, line.advice].flatMap((fact) => (fact ? worded(fact, planUnits.value) : [])).join(". ");
  const isMixed = line.by_hand && line.cause !== "by_hand";
  return isMixed ? `${figure(line.by_hand ?? 0)} taken out by hand; for the rest, ${reason}` : reason;
}

/** Cargo that no means holds, at departure or after a stop, in the containers on show. */
function unsecuredOnShow() {
  return shown.value.flatMap(({ index, loaded: own }) => {
    const { unsecured = [], stops = [] } = own?.securing_report ?? {};
    const inWordsAt = (/** @type {number | undefined} */ stop) => (/** @type {Note} */ fact) => {
      const place = [isSideBySide.value && `container ${figure(index + 1)}`, stop && `after stop ${stop}`].filter(
        Boolean,
      );
      return capitalised(`${place.join(", ")}${place.length ? ": " : ""}${worded(fact, planUnits.value)}`);
    };
    return [...unsecured.map(inWordsAt(undefined)), ...stops.flatMap((one) => one.unsecured.map(inWordsAt(one.stop)))];
  });
}

/** The sum of the pieces that no type of the load takes. @param {{lines: Unplaced[], remedy?: ComponentType}} props */
function Breakbulk({ lines, remedy }) {
  if (!lines.length) return null;
  const [count, tons] = /** @type {const} */ (["quantity", "revenue_tons"]).map((key) =>
    lines.reduce((sum, line) => sum + (line[key] ?? 0), 0),
  );
  return html`<li>
    <span class="badge">${tons ? "Breakbulk" : "Too large"}</span>
    <span>
      ${counted(count, "piece")} ${count === 1 ? "fits" : "fit"} none of this load's equipment${tons > 0 && `: ${figure(tons, 1)} revenue tons`}.${" "}
      ${remedy && html`<${remedy} />`}
    </span>
  </li>`;
}

/** Broken rules, unsecured cargo, pieces left over, rules that cost a container, and warnings.
 * @param {{remedies?: Record<string, ComponentType>}} props A button for each kind of warning that has one. */
export function Findings({ remedies = {} }) {
  const unplaced = arrangement.value?.unplaced ?? [];
  const warnings = warningsOnShow();
  const unsecured = unsecuredOnShow().slice(0, MOST_LINES);
  const ruleCosts = arrangement.value?.rule_costs ?? [];
  if ([faults.value, unsecured, unplaced, ruleCosts, warnings].every(({ length }) => !length)) return null;
  return html`<ul class="findings" aria-label="Left over and warnings" tabindex="0">
    ${faults.value.slice(0, MOST_LINES).map((fault) => html`<${FaultLine} fault=${fault} />`)}
    ${faults.value.length > MOST_LINES && html`<li>and ${figure(faults.value.length - MOST_LINES)} more faults</li>`}
    ${unsecured.map((text) => html`<li><span class="badge bad">Unsecured</span><span>${text}</span></li>`)}
    <${Breakbulk} lines=${unplaced.filter(({ advice }) => advice)} remedy=${remedies.breakbulk} />
    ${unplaced.slice(0, MOST_LINES).map(
      (line) => html`<li>
        <span class="badge bad">Left over</span>
        <span><strong>${figure(line.quantity)} × ${nameOf(itemsById.value.get(line.item) ?? { id: line.item })}</strong>: ${reasonOf(line)}</span>
      </li>`,
    )}
    ${unplaced.length > MOST_LINES && html`<li>and ${figure(unplaced.length - MOST_LINES)} more items left over</li>`}
    ${ruleCosts.map((fact) => html`<li><span class="badge">Cost of a rule</span><span>${capitalised(worded(fact, planUnits.value))}</span></li>`)}
    ${warnings.map(
      ({ code, text }) =>
        html`<li><span class="badge">${inWords(code)}</span><span>${text} ${remedies[code] && html`<${remedies[code]} />`}</span></li>`,
    )}
  </ul>`;
}
