import { html } from "htm/preact";
import { EFFORTS } from "../job/load-fields.js";
import { locate } from "../job/problems.js";
import { sentence } from "../messages/index.js";
import { capitalised } from "../plan/figures.js";
import { canEdit } from "../state/account.js";
import { goTo } from "../state/focus.js";
import { draft, edit } from "../state/load.js";
import { isBusy, requestFailure, startPlanning, stopPlanning } from "../state/planning.js";
import { problems } from "../state/problems.js";
import { Icon } from "./controls/icon.js";
import { rich } from "./controls/rich.js";
import { Segments } from "./controls/segments.js";
import { PinLine } from "./editor/pin-line.js";
import { LoadRulesLine } from "./load-rules-line.js";

/** Plans, and takes the planner to the answer or to the first mistake. */
export async function plan() {
  if (await startPlanning()) return document.getElementById("stage")?.scrollIntoView();
  const [first] = problems.value.keys();
  if (first) goTo(first);
}

/** The first mistake in words; each of the others is marked at its own cell, and comes up here in its turn. */
function Problems() {
  const [[path, message] = [], ...others] = problems.value;
  const link = (/** @type {string} */ text) =>
    html`<button type="button" class="link" onClick=${() => goTo(path ?? "")}>${text}</button>`;
  const first = path?.startsWith("pinned")
    ? sentence("plan_bar_pinned_problem", { problem: message })
    : path
      ? rich("plan_bar_problem", { place: locate(path, draft.value).label, problem: message ?? "" }, link)
      : capitalised(message ?? "");
  return html`<div role="alert" class="problems">
    ${requestFailure.value && html`<p>${requestFailure.value}</p>`}
    ${message && html`<p>${first}${others.length > 0 && ` ${sentence("plan_bar_more_mistakes", { count: others.length })}`}</p>`}
  </div>`;
}

/** Plan and Stop share a place, so a double click would press both. @param {() => void} action */
const onFirstClick = (action) => (/** @type {MouseEvent} */ event) => event.detail < 2 && action();

export function PlanBar() {
  const efforts = EFFORTS.map((effort) => ({
    ...effort,
    hint: sentence("plan_bar_seconds", { seconds: effort.value }),
  }));
  if (!canEdit.value) return html`<${LoadRulesLine} />`;
  return html`
    <${LoadRulesLine} />
    <${PinLine} plan=${plan} />
    <${Problems} />
    <div class="plan-bar">
      <${Segments} label=${sentence("plan_bar_search_time")} choices=${efforts} value=${draft.value.options?.time_limit ?? 4.5}
        onChoose=${(/** @type {number} */ seconds) => edit("options.time_limit", seconds)} />
      ${
        isBusy.value
          ? html`<button type="button" class="plan" title=${sentence("plan_bar_keeps_the_best_plan")} onClick=${onFirstClick(stopPlanning)}><${Icon} name="stop" />${sentence("plan_bar_stop")}</button>`
          : html`<button type="button" class="plan primary" title=${sentence("plan_bar_ctrl_enter")} aria-keyshortcuts="Control+Enter" onClick=${onFirstClick(plan)}><${Icon} name="play" />${sentence("plan_bar_plan")}</button>`
      }
    </div>`;
}
