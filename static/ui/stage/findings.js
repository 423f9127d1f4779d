/** @import { ComponentType } from "preact" */
/** @import { Fault, Note, Unplaced } from "../../types.js" */
import { html } from "htm/preact";
import { badgeOf } from "../../editor/rule-names.js";
import { nameOf } from "../../job/draft.js";
import { sentence, worded } from "../../messages/index.js";
import { capitalised, figure, listed } from "../../plan/figures.js";
import { warnedOf } from "../../plan/mix.js";
import {
  arrangement,
  builds,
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

/** @param {{index: number}} props */
function ShowButton({ index }) {
  return html`<button type="button" class="link" onClick=${() => showContainer(index)}>${sentence("findings_show")}</button>`;
}

/** @param {{fault: Fault}} props */
function FaultLine({ fault }) {
  const { rule, container } = fault;
  const isElsewhere = container !== null && (isSideBySide.value || container !== containerIndex.value);
  const text = worded(fault, planUnits.value);
  return html`<li>
    <span class="badge bad">${badgeOf(rule)}</span>
    <span>${isElsewhere ? html`${sentence("findings_in_container", { number: container + 1, finding: text })} <${ShowButton} index=${container} />` : capitalised(text)}</span>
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
    const some = sentence("findings_in_containers", {
      count: numbers.length,
      numbers: listed(numbers.map((number) => figure(number))),
    });
    return {
      code,
      text: html`${numbers.length === containers.length ? sentence("findings_in_every_container") : some} <${ShowButton} index=${numbers[0] - 1} />`,
    };
  });
}

/** Each wish for the pallets' layers that is not met, with the pallets that miss it. */
function unmetOnPallets() {
  /** @type {Map<string, string[]>} */
  const pallets = new Map();
  for (const { id, warnings = [] } of builds.value.values())
    for (const warning of warnings.filter(({ code }) => code.startsWith("pallet_"))) {
      const text = worded(warning, planUnits.value);
      pallets.set(text, [...(pallets.get(text) ?? []), id]);
    }
  return [...pallets].slice(0, MOST_LINES).map(([warning, ids]) => ({
    code: "pallet_layers",
    text: sentence("patterns_finding", { pallets: listed(ids), warning }),
  }));
}

/** @param {Unplaced} line */
function reasonOf(line) {
  if (line.cause === "by_hand") return sentence("findings_by_hand");
  const own = worded(line, planUnits.value);
  const reason = line.advice
    ? sentence("findings_with_advice", { reason: own, advice: worded(line.advice, planUnits.value) })
    : own;
  return line.by_hand ? sentence("findings_some_by_hand", { count: line.by_hand, reason }) : reason;
}

/** Cargo that no means holds, at departure or after a stop, in the containers on show. */
function unsecuredOnShow() {
  return shown.value.flatMap(({ index, loaded: own }) => {
    const { unsecured = [], stops = [] } = own?.securing_report ?? {};
    const inWordsAt = (/** @type {number | undefined} */ stop) => (/** @type {Note} */ fact) => {
      const params = { number: index + 1, stop, finding: worded(fact, planUnits.value) };
      if (isSideBySide.value)
        return sentence(stop ? "findings_in_container_after_stop" : "findings_in_container", params);
      return stop ? sentence("findings_after_stop", params) : capitalised(params.finding);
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
    <span class="badge">${tons ? sentence("findings_breakbulk") : sentence("findings_too_large")}</span>
    <span>
      ${sentence(tons > 0 ? "findings_fit_none_with_tons" : "findings_fit_none", { count, tons: figure(tons, 1) })}${" "}
      ${remedy && html`<${remedy} />`}
    </span>
  </li>`;
}

/** Broken rules, unsecured cargo, pieces left over, rules that cost a container, and warnings.
 * @param {{remedies?: Record<string, ComponentType>}} props A button for each kind of warning that has one. */
export function Findings({ remedies = {} }) {
  const left = arrangement.value?.unplaced ?? [];
  const misfits = left.filter(({ advice, cause }) => advice && cause !== "held");
  // The table of orders gives each order's own.
  const unplaced = arrangement.value?.orders ? [] : left;
  const warnings = [...warningsOnShow(), ...unmetOnPallets()];
  const unsecured = unsecuredOnShow().slice(0, MOST_LINES);
  const ruleCosts = arrangement.value?.rule_costs ?? [];
  if ([faults.value, unsecured, misfits, unplaced, ruleCosts, warnings].every(({ length }) => !length)) return null;
  return html`<ul class="findings" aria-label=${sentence("findings_left_over_and_warnings")} tabindex="0">
    ${faults.value.slice(0, MOST_LINES).map((fault) => html`<${FaultLine} fault=${fault} />`)}
    ${faults.value.length > MOST_LINES && html`<li>${sentence("findings_more_faults", { count: faults.value.length - MOST_LINES })}</li>`}
    ${unsecured.map((text) => html`<li><span class="badge bad">${sentence("findings_unsecured")}</span><span>${text}</span></li>`)}
    <${Breakbulk} lines=${misfits} remedy=${remedies.breakbulk} />
    ${unplaced.slice(0, MOST_LINES).map(
      (line) => html`<li>
        <span class="badge bad">${sentence("findings_left_over")}</span>
        <span><strong>${figure(line.quantity)} × ${nameOf(itemsById.value.get(line.item) ?? { id: line.item })}</strong>${sentence("list_colon")}${reasonOf(line)}</span>
      </li>`,
    )}
    ${unplaced.length > MOST_LINES && html`<li>${sentence("findings_more_left_over", { count: unplaced.length - MOST_LINES })}</li>`}
    ${ruleCosts.map((fact) => html`<li><span class="badge">${sentence("findings_cost_of_a_rule")}</span><span>${capitalised(worded(fact, planUnits.value))}</span></li>`)}
    ${warnings.map(
      ({ code, text }) =>
        html`<li><span class="badge">${badgeOf(code)}</span><span>${text} ${remedies[code] && html`<${remedies[code]} />`}</span></li>`,
    )}
  </ul>`;
}
