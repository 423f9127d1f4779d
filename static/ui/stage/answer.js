import { html } from "htm/preact";
import { whyFailed } from "../../messages/errors.js";
import { sentence } from "../../messages/index.js";
import { figure } from "../../plan/figures.js";
import { proofsOf } from "../../plan/verdict.js";
import { canEdit } from "../../state/account.js";
import { draft } from "../../state/load.js";
import { isBusy, isStarting } from "../../state/planning.js";
import { problems } from "../../state/problems.js";
import { editedPlan, isLive, isReconnecting, run } from "../../state/run.js";
import { arrangement, isOutOfDate, job, plan } from "../../state/view.js";
import { SearchPlot } from "./search-plot.js";
import { Mark, verdictOnShow } from "./verdict.js";

/** Why a run that was asked for is not searching, where the server has said. */
function queueLine() {
  const { place, workers } = (isLive.value && run.value?.queue) || {};
  if (workers === 0) return sentence("progress_no_worker_is_running");
  return place && place > 1 ? sentence("progress_in_queue", { place }) : undefined;
}

function ordersLine() {
  const { orders: count, orders_planned: done } = (isLive.value && run.value?.progress?.trace) || {};
  return count ? sentence("orders_progress", { count, done }) : undefined;
}

/** The headline and the line under it, while there is no plan to speak of. @returns {[string, string]} */
function waitingLines() {
  const status = isStarting.value ? "running" : run.value?.status;
  if (status === "compiling") {
    return [sentence("progress_compiling_the_engine"), sentence("progress_this_happens_once_on_the_first")];
  }
  if (status === "queued") return [sentence("progress_planning"), sentence("progress_waiting_for_the_search")];
  if (status === "running") return [sentence("progress_planning"), sentence("progress_looking_for_a_first")];
  if (status === "failed") return [sentence("progress_planning_failed"), run.value ? whyFailed(run.value) : ""];
  if (!canEdit.value) return [sentence("progress_no_plan_yet"), sentence("progress_an_editor_of_this_workspace")];
  if (status === "stopped")
    return [sentence("progress_stopped_before_a_first"), sentence("progress_press_plan_to_try")];
  if (problems.value.size) return [sentence("progress_not_ready_to_plan"), sentence("progress_correct_what_is_marked")];
  if (draft.value.items.length)
    return [sentence("progress_ready_to_plan"), sentence("progress_pick_the_equipment_and_press")];
  return [sentence("progress_will_it_fit"), sentence("progress_add_your_cargo_pick")];
}

function searchLine() {
  const { status, error } = run.value ?? {};
  const seconds = figure(Math.max(plan.value?.search?.seconds ?? 0, 0.1), 1);
  if (isLive.value) return sentence("progress_looking_for_a_better");
  if (isOutOfDate.value)
    return html`<strong class="badge">${sentence("progress_out_of_date")}</strong> ${canEdit.value ? sentence("progress_the_load_has_changed") : sentence("progress_the_load_has_changed_since")}`;
  if (run.value?.origin === "fill_up" && !editedPlan.value) return sentence("progress_filled_up");
  if (plan.value?.edited) return sentence("progress_edited_by_hand");
  if (status === "failed") return `${sentence("progress_the_search_broke_off")} ${error}`;
  const orders = plan.value?.orders;
  if (status === "stopped") return sentence(orders ? "orders_stopped" : "progress_stopped_early_this_is_the_best");
  if (orders && plan.value?.search?.proved)
    return `${sentence("progress_planned_in", { seconds })} ${sentence("orders_all_proved")}`;
  const proofs =
    job.value && arrangement.value && !orders ? proofsOf(job.value, arrangement.value, plan.value?.search?.bound) : [];
  const isBest = plan.value?.search?.stopped === "optimal" && arrangement.value === plan.value && !run.value?.choice;
  return [
    sentence("progress_planned_in", { seconds }),
    ...(isBest && !proofs.length ? [sentence("progress_no_better_plan_is_possible")] : proofs),
  ].join(" ");
}

export function Answer() {
  const verdict = verdictOnShow();
  const [headline, note] = verdict ? [verdict.headline, searchLine()] : waitingLines();
  const tone = isBusy.value ? "busy" : (verdict?.tone ?? (run.value?.status === "failed" ? "bad" : ""));
  const share = isLive.value ? (run.value?.progress?.share ?? 0) : 0;
  return html`<header class="answer">
    <${Mark} tone=${tone} />
    <div role="status" aria-label=${sentence("progress_answer")} aria-busy=${tone === "busy" && Boolean(verdict)}>
      <h2 class=${verdict ? "verdict" : ""}>${headline}</h2>
      <p>${isReconnecting.value ? sentence("progress_the_connection_was_lost") : (queueLine() ?? ordersLine() ?? note)}</p>
    </div>
    <${SearchPlot} />
    ${isBusy.value && html`<progress aria-label=${sentence("progress_search_time_used")} value=${share} />`}
  </header>`;
}
