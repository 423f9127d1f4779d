/** @import { TargetedEvent } from "preact" */
/** @import { Pace } from "../../state/stepping.js" */
import { html } from "htm/preact";
import { worded } from "../../messages/index.js";
import { figure } from "../../plan/figures.js";
import { hasDoor } from "../../plan/verdict.js";
import { securingOnShow } from "../../state/display.js";
import * as stepping from "../../state/stepping.js";
import { loaded, planUnits, shown } from "../../state/view.js";
import { Icon } from "../controls/icon.js";
import { AfterStop, MeansLine } from "./securing.js";
import { StepsPending } from "./step-lines.js";

export function StepButton() {
  return html`<button type="button" class="small" aria-pressed=${stepping.isStepping.value} disabled=${!stepping.canStep.value} onClick=${stepping.toggleStepping}>
    <${Icon} name="steps" />Step through
  </button>`;
}

function PaceChoice() {
  const choose = (/** @type {TargetedEvent<HTMLSelectElement>} */ event) =>
    stepping.choosePace(/** @type {Pace} */ (event.currentTarget.value));
  return html`<select class="small" aria-label="Step by" value=${stepping.pace.value} onChange=${choose}>
    <option value="wall">Load by ${hasDoor(shown.value[0].container) ? "wall" : "layer"}</option>
    <option value="block">Load by block</option>
    ${stepping.hasStops.value && html`<option value="stop">Unload by stop</option>`}
  </select>`;
}

/** What is secured at this step of the loading, or again after this stop. */
function FrameSecuring() {
  const stop = loaded.value?.securing_report?.stops.find((one) => one.stop === stepping.stopOnShow.value);
  if (stop) return html`<${AfterStop} stop=${stop} />`;
  const fittings = securingOnShow.value.filter(({ isNew }) => isNew);
  return (
    fittings.length > 0 &&
    html`<ul class="means-lines" aria-label="Securing at this step" tabindex="0">
      ${fittings.map(({ mark, means }) => html`<${MeansLine} mark=${mark} means=${means}>${worded(means, planUnits.value)}<//>`)}
    </ul>`
  );
}

export function Stepper() {
  if (!stepping.isStepping.value) return null;
  const [frames, index, isPlaying] = [stepping.frames.value, stepping.frameIndex.value, stepping.isPlaying.value];
  const frame = frames.at(index);
  const slide = (/** @type {TargetedEvent<HTMLInputElement>} */ event) =>
    stepping.showFrame(event.currentTarget.valueAsNumber - 1);
  return html`<div class="tool-row stepper" role="group" aria-label="Steps">
    <button type="button" class="primary square" aria-label=${isPlaying ? "Pause" : "Play"} disabled=${frames.length < 2} onClick=${stepping.togglePlaying}>
      <${Icon} name=${isPlaying ? "pause" : "play"} />
    </button>
    <button type="button" class="square" aria-label="Previous step" aria-disabled=${index === 0} onClick=${() => stepping.stepBy(-1)}><${Icon} name="previous" /></button>
    <input type="range" min="1" max=${Math.max(1, frames.length)} value=${index + 1} disabled=${!frame} aria-label="Step" aria-valuetext=${frame?.title} onInput=${slide} />
    <button type="button" class="square" aria-label="Next step" aria-disabled=${index >= frames.length - 1} onClick=${() => stepping.stepBy(1)}><${Icon} name="next" /></button>
    <${PaceChoice} />
    <p role="status" aria-label="This step" aria-live=${isPlaying ? "off" : "polite"}>
      ${
        frame
          ? html`<strong>${frame.title}</strong> <span>${frame.detail}</span> <small>${figure(index + 1)} of ${figure(frames.length)}</small>`
          : html`<${StepsPending} source=${stepping.containerSteps} />`
      }
    </p>
    ${frame && html`<${FrameSecuring} />`}
  </div>`;
}
