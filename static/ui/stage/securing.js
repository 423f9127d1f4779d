/** @import { Means, Note, SecuringReport } from "../../types.js" */
/** @import { TargetedEvent } from "preact" */
import { html } from "htm/preact";
import { sentence, worded } from "../../messages/index.js";
import { capitalised, listed } from "../../plan/figures.js";
import { colourOf, markOf } from "../../plan/securing.js";
import { listsSecuring } from "../../state/display.js";
import { arrangement, isSideBySide, job, loaded, planUnits } from "../../state/view.js";
import { Icon } from "../controls/icon.js";

const KIND_NAMES = {
  bedding: sentence("securing_list_bedding"),
  dunnage: sentence("securing_list_dunnage"),
  brace: sentence("securing_list_braces"),
  lashing: sentence("securing_list_straps"),
};

/** @param {Note} fact */
const inWords = (fact) => worded(fact, planUnits.value);

/** @param {{mark?: string, means?: Means, children: unknown}} props */
export function MeansLine({ mark, means, children }) {
  return html`<li><span class="means-mark" style=${{ "--colour": means && colourOf(means) }}>${mark}</span><span>${children}</span></li>`;
}

/** @param {{title: string, facts: Note[]}} props */
function Facts({ title, facts }) {
  return facts.length > 0 && html`<h4>${title}</h4><ul>${facts.map((fact) => html`<li>${inWords(fact)}</li>`)}</ul>`;
}

/** What must be secured again once a stop's cargo is out. @param {{stop: SecuringReport["stops"][number]}} props */
export function AfterStop({ stop: { securing, unsecured } }) {
  return html`<ul class="means-lines">
    ${securing.map((means) => html`<${MeansLine} means=${means}>${inWords(means)}<//>`)}
    ${unsecured.map((fact) => html`<li class="error">${inWords(fact)}</li>`)}
  </ul>`;
}

/** The securing of the container on show: one line that opens into the means, the stops, the materials and the notes. */
export function Securing() {
  const { containers = [], checking } = arrangement.value ?? {};
  const { securing = [], securing_report: report } = loaded.value ?? {};
  /** @param {string} text */
  const line = (text) =>
    html`<p class="securing"><strong>${sentence("securing_list_securing")}</strong><span>${text}</span></p>`;
  if (isSideBySide.value)
    return containers.some((one) => one.securing?.length) && line(sentence("securing_list_open_a_container_to_see"));
  if (!report)
    return (
      checking &&
      job.value?.transport &&
      !job.value.options?.quote &&
      line(sentence("securing_list_working_it_out_again"))
    );
  const toggle = (/** @type {TargetedEvent<HTMLDetailsElement>} */ event) => {
    listsSecuring.value = event.currentTarget.open;
  };
  const kinds = Object.entries(KIND_NAMES).filter(([kind]) => securing.some((means) => means.kind === kind));
  const used = kinds.length
    ? capitalised(listed(kinds.map(([, name]) => name)))
    : sentence("securing_list_none_prescribed");
  const summary = report.stops.length
    ? sentence("securing_list_used_again", { means: used })
    : sentence("securing_list_used", { means: used });
  return html`<details class="securing" open=${listsSecuring.value} onToggle=${toggle}>
    <summary>
      <strong>${sentence("securing_list_securing")}</strong>
      <span>${summary} <small>${sentence("securing_list_a_calculation_aid_the_packer")}</small></span>
      <${Icon} name="chevron" />
    </summary>
    <div role="group" aria-label=${sentence("securing_list_securing")} tabindex="0">
      <ol class="means-lines">
        ${securing.map((means, index) => html`<${MeansLine} mark=${markOf(index)} means=${means}>${inWords(means)}<//>`)}
      </ol>
      ${report.stops.map((stop) => html`<h4>${sentence("securing_list_after_stop", { stop: stop.stop })}</h4><${AfterStop} stop=${stop} />`)}
      <${Facts} title=${sentence("securing_list_materials")} facts=${report.materials} />
      <${Facts} title=${sentence("securing_list_notes")} facts=${report.notes} />
    </div>
  </details>`;
}
