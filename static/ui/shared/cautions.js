import { html } from "htm/preact";
import { shared, wasReplaced } from "../../state/shared.js";
import { faults } from "../../state/view.js";

/** What a reader must know before acting on the plan. */
export function Cautions() {
  const cautions = [
    faults.value.length > 0 && ["bad", "Do not load as shown.", "This plan was edited by hand and breaks a rule."],
    shared.value?.out_of_date && ["warn", "Out of date.", "The load has changed since this plan. Ask before loading."],
    wasReplaced.value && ["warn", "This is a new plan.", "Check it against anything that is loaded already."],
  ].filter((caution) => Array.isArray(caution));
  return html`<div class="cautions" role="alert">
    ${cautions.map(([tone, headline, advice]) => html`<p class=${tone}><strong>${headline}</strong> ${advice}</p>`)}
  </div>`;
}
