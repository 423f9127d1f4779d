import { html } from "htm/preact";
import { figure } from "../../plan/figures.js";
import { proofsOf, verdictOf } from "../../plan/verdict.js";
import { draft } from "../../state/load.js";
import { isBusy, isStarting } from "../../state/planning.js";
import { problems } from "../../state/problems.js";
import { isLive, isReconnecting, run } from "../../state/run.js";
import { arrangement, isOutOfDate, job, plan, planUnits } from "../../state/view.js";
import { Icon } from "../controls/icon.js";
import { SearchPlot } from "./search-plot.js";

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
  if (status === "stopped") return ["Stopped before a first plan", "Press Plan to try again."];
  if (problems.value.size) return ["Not ready to plan", "Correct what is marked in red, then press Plan."];
  if (draft.value.items.length) return ["Ready to plan", "Pick the equipment and press Plan."];
  return ["Will it fit?", "Add your cargo, pick the equipment and press Plan."];
}

function searchLine() {
  const { status, error } = run.value ?? {};
  const seconds = `${figure(Math.max(plan.value?.search.seconds ?? 0, 0.1), 1)} s`;
  if (isLive.value) return "Looking for a better plan. Stop keeps this one.";
  if (isOutOfDate.value)
    return html`<strong class="badge">Out of date</strong> The load has changed since. Press Plan again.`;
  if (status === "failed") return `The search broke off, and this is its best plan. ${error}`;
  if (status === "stopped") return "Stopped early. This is the best plan so far.";
  const proofs = job.value && arrangement.value ? proofsOf(job.value, arrangement.value, plan.value?.search.bound) : [];
  const isBest = plan.value?.search.stopped === "optimal" && arrangement.value === plan.value;
  return [`Planned in ${seconds}.`, ...(isBest && !proofs.length ? ["No better plan is possible."] : proofs)].join(" ");
}

export function Answer() {
  const verdict = job.value && arrangement.value && verdictOf(job.value, arrangement.value, planUnits.value);
  const [headline, note] = verdict
    ? [html`<strong>${verdict.answer}:</strong> <span>${verdict.detail}</span>`, searchLine()]
    : waitingLines();
  const tone = verdict?.tone ?? (run.value?.status === "failed" && !isBusy.value ? "bad" : "");
  const share = isLive.value ? (run.value?.progress?.share ?? 0) : 0;
  return html`<header class="answer">
    <span class="mark ${isBusy.value ? "busy" : tone}">${!isBusy.value && tone && html`<${Icon} name=${tone === "good" ? "check" : "alert"} />`}</span>
    <div role="status" aria-label="Answer" aria-busy=${isBusy.value && Boolean(verdict)}>
      <h2 class=${verdict ? "verdict" : ""}>${headline}</h2>
      <p>${isReconnecting.value ? "The connection was lost. Trying again…" : note}</p>
    </div>
    <${SearchPlot} />
    ${isBusy.value && html`<progress aria-label="Search time used" value=${share} />`}
  </header>`;
}
