import { html } from "htm/preact";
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
  if (workers === 0) return "No worker is running. Planning starts as soon as one does.";
  return place && place > 1 ? `Waiting: number ${figure(place)} in the queue.` : undefined;
}

/** The headline and the line under it, while there is no plan to speak of. @returns {[string, string]} */
function waitingLines() {
  const status = isStarting.value ? "running" : run.value?.status;
  if (status === "compiling") {
    return [
      "Compiling the engine",
      "This happens once, on the first start, and takes a few minutes. Your plan follows by itself.",
    ];
  }
  if (status === "queued") return ["Planning…", "Waiting for the search to start."];
  if (status === "running") return ["Planning…", "Looking for a first plan."];
  if (status === "failed") return ["Planning failed", run.value?.error ?? ""];
  if (!canEdit.value) return ["No plan yet", "An editor of this workspace can make one."];
  if (status === "stopped") return ["Stopped before a first plan", "Press Plan to try again."];
  if (problems.value.size) return ["Not ready to plan", "Correct what is marked in red, then press Plan."];
  if (draft.value.items.length) return ["Ready to plan", "Pick the equipment and press Plan."];
  return ["Will it fit?", "Add your cargo, pick the equipment and press Plan."];
}

function searchLine() {
  const { status, error } = run.value ?? {};
  const seconds = `${figure(Math.max(plan.value?.search?.seconds ?? 0, 0.1), 1)} s`;
  if (isLive.value) return "Looking for a better plan. Stop keeps this one.";
  if (isOutOfDate.value)
    return html`<strong class="badge">Out of date</strong> The load has changed since.${canEdit.value && " Press Plan again."}`;
  if (run.value?.origin === "fill_up" && !editedPlan.value) return "Filled up.";
  if (plan.value?.edited) return "Edited by hand.";
  if (status === "failed") return `The search broke off, and this is its best plan. ${error}`;
  if (status === "stopped") return "Stopped early. This is the best plan so far.";
  const proofs =
    job.value && arrangement.value ? proofsOf(job.value, arrangement.value, plan.value?.search?.bound) : [];
  const isBest = plan.value?.search?.stopped === "optimal" && arrangement.value === plan.value && !run.value?.choice;
  return [`Planned in ${seconds}.`, ...(isBest && !proofs.length ? ["No better plan is possible."] : proofs)].join(" ");
}

export function Answer() {
  const verdict = verdictOnShow();
  const [headline, note] = verdict ? [verdict.headline, searchLine()] : waitingLines();
  const tone = isBusy.value ? "busy" : (verdict?.tone ?? (run.value?.status === "failed" ? "bad" : ""));
  const share = isLive.value ? (run.value?.progress?.share ?? 0) : 0;
  return html`<header class="answer">
    <${Mark} tone=${tone} />
    <div role="status" aria-label="Answer" aria-busy=${tone === "busy" && Boolean(verdict)}>
      <h2 class=${verdict ? "verdict" : ""}>${headline}</h2>
      <p>${isReconnecting.value ? "The connection was lost. Trying again…" : (queueLine() ?? note)}</p>
    </div>
    <${SearchPlot} />
    ${isBusy.value && html`<progress aria-label="Search time used" value=${share} />`}
  </header>`;
}
