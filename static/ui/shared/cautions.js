import { html } from "htm/preact";
import { ticksInAll } from "../../dock/changes.js";
import { sentence } from "../../messages/index.js";
import { isPlanOutdated, loading, record } from "../../state/recording.js";
import { shared, wasReplaced } from "../../state/shared.js";
import { arrangement, containerIndex, faults, job } from "../../state/view.js";
import { Refusals } from "./recording.js";

/** What was ticked off by an earlier plan may well be aboard. Ticking this container anew shows that it was checked. */
function earlierTicks() {
  const isChecked = (/** @type {number} */ number) =>
    number === containerIndex.value + 1 && record.value.steps.size > 0;
  const earlier = loading.value?.earlier.filter(({ container }) => !isChecked(container)) ?? [];
  return (
    earlier.length > 0 && [
      "warn",
      sentence("recording_earlier"),
      sentence("recording_earlier_advice", ticksInAll(earlier)),
    ]
  );
}

/** What a reader must know before acting on the plan. */
export function Cautions() {
  const isUnsecured = arrangement.value?.containers.some(({ securing_report: report }) => report?.unsecured.length);
  const cautions = [
    isPlanOutdated.value && ["bad", sentence("recording_plan_changed"), sentence("recording_plan_on_its_way")],
    faults.value.length > 0 && [
      "bad",
      sentence("caution_do_not_load_as_shown"),
      sentence("caution_this_plan_was_edited"),
    ],
    job.value?.options?.quote && [
      "bad",
      sentence("caution_a_quote_not_for_loading"),
      sentence("caution_it_leaves_out_the_rules"),
    ],
    isUnsecured && ["bad", sentence("caution_not_secured"), sentence("caution_some_cargo_cannot_be_held")],
    shared.value?.out_of_date && ["warn", sentence("caution_out_of_date"), sentence("caution_the_load_has_changed")],
    wasReplaced.value && ["warn", sentence("caution_this_is_a_new"), sentence("caution_check_it_against_anything")],
    earlierTicks(),
  ].filter((caution) => Array.isArray(caution));
  return html`<div class="cautions" role="alert">
    ${cautions.map(([tone, headline, advice]) => html`<p class=${tone}><strong>${headline}</strong> ${advice}</p>`)}
    <${Refusals} />
  </div>`;
}
