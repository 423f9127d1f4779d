/** @import { Step, StepLine, StepSecuring, Steps } from "../../types.js" */
/** @import { followSteps } from "../../state/steps.js" */
import { html } from "htm/preact";
import { nameOf } from "../../job/draft.js";
import { sentence } from "../../messages/index.js";
import { capitalised, commas, figure } from "../../plan/figures.js";
import { markOf } from "../../plan/securing.js";
import { bands, itemsById, loaded } from "../../state/view.js";
import { MeansLine } from "./securing.js";

/** @param {{line: StepLine, number: number, items: Steps["items"]}} props */
function Line({ line: { item: id, pieces, arrangement, front, left, base }, number, items }) {
  const { letter, handling } = items[id];
  const item = itemsById.value.get(id) ?? { id, ref: undefined };
  const marks = [id !== letter && id !== nameOf(item) && id, item.ref].filter(Boolean).join(" · ");
  return html`<li>
    <span class="number">${number}</span>
    <div>
      <p class="what">
        <strong>${figure(pieces)} ×</strong>
        <span class="swatch" style=${{ "--colour": bands.value.get(id)?.colour }}>${letter}</span>
        <span>${nameOf(item) !== letter && nameOf(item)} <small>${marks}</small></span>
      </p>
      <p>${capitalised(commas(arrangement))}</p>
      <dl>
        <div><dt>${sentence("stepper_from_the_front")}</dt><dd>${front}</dd></div>
        <div><dt>${sentence("stepper_from_the_left")}</dt><dd>${left}</dd></div>
        <div><dt>${sentence("stepper_base_at")}</dt><dd>${base}</dd></div>
      </dl>
      <p class="handling">${capitalised(commas(handling))}</p>
    </div>
  </li>`;
}

/** @param {{title: string, lines?: StepSecuring[]}} props */
function SecuringLines({ title, lines = [] }) {
  if (!lines.length) return null;
  return html`<section class="step-securing">
    <h3>${title}</h3>
    <ul class="means-lines">
      ${lines.map(({ text, means: [index] }) => html`<${MeansLine} mark=${markOf(index)} means=${loaded.value?.securing?.[index]}>${text}<//>`)}
    </ul>
  </section>`;
}

/** A step's blocks in loading order, numbered as on the sheet. @param {{step: Step, items: Steps["items"]}} props */
export function StepLines({ step, items }) {
  return html`
    <${SecuringLines} title=${sentence("stepper_first_put_in")} lines=${step.before} />
    ${step.walls.length > 1 && html`<p class="help">${sentence("stepper_in_the_first_of_them")}</p>`}
    <ol class="step-lines">${step.lines.map((line, index) => html`<${Line} line=${line} number=${index + 1} items=${items} />`)}</ol>
    <${SecuringLines} title=${sentence("stepper_secure")} lines=${step.securing} />`;
}

/** Every step's heading, and the lines of the one that is open.
 * @param {{known: Steps, open: number | undefined, onOpen: (index: number | undefined) => void}} props */
export function StepEntries({ known: { steps, items }, open, onOpen }) {
  return html`<ol class="step-entries">
    ${steps.map(
      (step, index) => html`<li>
        <button type="button" class="entry" aria-expanded=${index === open} onClick=${() => onOpen(index === open ? undefined : index)}>
          <strong>${step.title}</strong><small>${step.span} · ${step.count}${step.aboard && ` · ${sentence("stepper_already_aboard")}`}${Boolean(step.before?.length || step.securing?.length) && ` · ${sentence("stepper_with_securing")}`}</small>
        </button>
        ${index === open && html`<${StepLines} step=${step} items=${items} />`}
      </li>`,
    )}
  </ol>`;
}

/** In place of the steps, until they are here. @param {{source: ReturnType<typeof followSteps>}} props */
export function StepsPending({ source: { error, retry } }) {
  if (!error.value) return html`<span class="help">${sentence("stepper_working_out_the_steps")}</span>`;
  return html`<span class="error">${error.value} <button type="button" class="link" onClick=${retry}>${sentence("stepper_try_again")}</button></span>`;
}
