import { html } from "htm/preact";
import { shared, wasReplaced } from "../../state/shared.js";
import { arrangement, faults, job } from "../../state/view.js";

/** What a reader must know before acting on the plan. */
export function Cautions() {
  const isUnsecured = arrangement.value?.containers.some(({ securing_report: report }) => report?.unsecured.length);
  const cautions = [
    faults.value.length > 0 && ["bad", "Do not load as shown.", "This plan was edited by hand and breaks a rule."],
    job.value?.options?.quote && [
      "bad",
      "A quote, not for loading.",
      "It leaves out the rules of the dock and the trip.",
    ],
    isUnsecured && ["bad", "Not secured.", "Some cargo cannot be held as it stands. Ask before loading."],
    shared.value?.out_of_date && ["warn", "Out of date.", "The load has changed since this plan. Ask before loading."],
    wasReplaced.value && ["warn", "This is a new plan.", "Check it against anything that is loaded already."],
  ].filter((caution) => Array.isArray(caution));
  return html`<div class="cautions" role="alert">
    ${cautions.map(([tone, headline, advice]) => html`<p class=${tone}><strong>${headline}</strong> ${advice}</p>`)}
  </div>`;
}
