import { html } from "htm/preact";
import { verdictOf } from "../../plan/verdict.js";
import { arrangement, job, planUnits } from "../../state/view.js";
import { Icon } from "../controls/icon.js";

/** The answer in one line, if there is a plan. An edit has none until the checker has seen it. */
export function verdictOnShow() {
  if (!job.value || !arrangement.value) return undefined;
  if (arrangement.value.checking) return { tone: "busy", headline: html`<strong>Checking…</strong>` };
  const { tone, answer, detail } = verdictOf(job.value, arrangement.value, planUnits.value);
  return { tone, headline: html`<strong>${answer}:</strong> <span>${detail}</span>` };
}

/** @param {{tone: string}} props */
export function Mark({ tone }) {
  const hasIcon = tone && tone !== "busy";
  return html`<span class="mark ${tone}">${hasIcon && html`<${Icon} name=${tone === "good" ? "check" : "alert"} />`}</span>`;
}
