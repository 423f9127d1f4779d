/** @import { Steps } from "../../types.js" */
import { html } from "htm/preact";
import { nameOf } from "../../job/draft.js";
import { sentence } from "../../messages/index.js";
import { figure } from "../../plan/figures.js";
import { cargoInWords } from "../../plan/pallets.js";
import { containerSteps, frameIndex, isStepping, pace, showWall, steps, toggleStepping } from "../../state/stepping.js";
import { batchOnShow, builds, loaded, showContainer } from "../../state/view.js";
import { StepEntries, StepsPending } from "../stage/step-lines.js";

/** The step that is open is the one that the view shows. @param {{known: Steps}} props */
function Entries({ known }) {
  const stepOfWall = known.steps.flatMap(({ walls }, index) => walls.map(() => index));
  const open = isStepping.value && pace.value === "wall" ? stepOfWall[frameIndex.value] : undefined;
  const show = (/** @type {number | undefined} */ index) =>
    index === undefined ? toggleStepping() : showWall(stepOfWall.indexOf(index));
  return html`<${StepEntries} known=${known} open=${open} onOpen=${show} />`;
}

function Containers() {
  return batchOnShow.value.map(
    ({ index, container, loaded }) => html`<button type="button" class="entry" onClick=${() => showContainer(index)}>
      <strong>${figure(index + 1)}: ${nameOf(container)}</strong><small>${cargoInWords(loaded.placements, builds.value)}</small>
    </button>`,
  );
}

export function StepList() {
  const list = steps.value
    ? html`<${Entries} known=${steps.value} />`
    : html`<p><${StepsPending} source=${containerSteps} /></p>`;
  return html`<section class="step-list" aria-labelledby="steps-heading">
    <h2 id="steps-heading">${sentence("shared_loading_steps")}</h2>
    ${loaded.value ? list : html`<div class="step-entries"><${Containers} /></div>`}
  </section>`;
}
