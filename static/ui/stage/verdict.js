import { html } from "htm/preact";
import { sentence } from "../../messages/index.js";
import { verdictInWords } from "../../plan/verdict.js";
import { arrangement, job, planUnits } from "../../state/view.js";
import { Icon } from "../controls/icon.js";
import { rich } from "../controls/rich.js";

/** The answer in one line, if there is a plan. An edit has none until the checker has seen it. */
export function verdictOnShow() {
  if (!job.value || !arrangement.value) return undefined;
  if (arrangement.value.checking)
    return { tone: "busy", headline: html`<strong>${sentence("progress_checking")}</strong>` };
  const verdict = verdictInWords(job.value, arrangement.value, planUnits.value);
  return (
    verdict && {
      tone: verdict.tone,
      headline: rich("progress_verdict", { answer: verdict.answer, detail: verdict.detail }, "strong", "span"),
    }
  );
}

/** @param {{tone: string}} props */
export function Mark({ tone }) {
  const hasIcon = tone && tone !== "busy";
  return html`<span class="mark ${tone}">${hasIcon && html`<${Icon} name=${tone === "good" ? "check" : "alert"} />`}</span>`;
}
