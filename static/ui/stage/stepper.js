/** @import { TargetedEvent } from "preact" */
/** @import { Pace } from "../../state/stepping.js" */
import { html } from "htm/preact";
import { sentence, worded } from "../../messages/index.js";
import { hasDoor } from "../../plan/verdict.js";
import { securingOnShow } from "../../state/display.js";
import * as stepping from "../../state/stepping.js";
import { loaded, planUnits, shown } from "../../state/view.js";
import { Icon } from "../controls/icon.js";
import { AfterStop, MeansLine } from "./securing.js";
import { StepsPending } from "./step-lines.js";

export function StepButton() {
  return html`<button type="button" class="small" aria-pressed=${stepping.isStepping.value} disabled=${!stepping.canStep.value} onClick=${stepping.toggleStepping}>
    <${Icon} name="steps" />${sentence("stepper_step_through")}
  </button>`;
}

function PaceChoice() {
  const choose = (/** @type {TargetedEvent<HTMLSelectElement>} */ event) =>
    stepping.choosePace(/** @type {Pace} */ (event.currentTarget.value));
  return html`<select class="small" aria-label=${sentence("stepper_step_by")} value=${stepping.pace.value} onChange=${choose}>
    <option value="wall">${hasDoor(shown.value[0].container) ? sentence("stepper_load_by_wall") : sentence("stepper_load_by_layer")}</option>
    <option value="block">${sentence("stepper_load_by_block")}</option>
    ${stepping.hasStops.value && html`<option value="stop">${sentence("stepper_unload_by_stop")}</option>`}
  </select>`;
}

/** What is secured at this step of the loading, or again after this stop. */
function FrameSecuring() {
  const stop = loaded.value?.securing_report?.stops.find((one) => one.stop === stepping.stopOnShow.value);
  if (stop) return html`<${AfterStop} stop=${stop} />`;
  const fittings = securingOnShow.value.filter(({ isNew }) => isNew);
  return (
    fittings.length > 0 &&
    html`<ul class="means-lines" aria-label=${sentence("stepper_securing_at_this_step")} tabindex="0">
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
  return html`<div class="tool-row stepper" role="group" aria-label=${sentence("stepper_steps")}>
    <button type="button" class="primary square" aria-label=${isPlaying ? sentence("stepper_pause") : sentence("stepper_play")} disabled=${frames.length < 2} onClick=${stepping.togglePlaying}>
      <${Icon} name=${isPlaying ? "pause" : "play"} />
    </button>
    <button type="button" class="square" aria-label=${sentence("stepper_previous_step")} aria-disabled=${index === 0} onClick=${() => stepping.stepBy(-1)}><${Icon} name="previous" /></button>
    <input type="range" min="1" max=${Math.max(1, frames.length)} value=${index + 1} disabled=${!frame} aria-label=${sentence("stepper_step")} aria-valuetext=${frame?.title} onInput=${slide} />
    <button type="button" class="square" aria-label=${sentence("stepper_next_step")} aria-disabled=${index >= frames.length - 1} onClick=${() => stepping.stepBy(1)}><${Icon} name="next" /></button>
    <${PaceChoice} />
    <p role="status" aria-label=${sentence("stepper_this_step")} aria-live=${isPlaying ? "off" : "polite"}>
      ${
        frame
          ? html`<strong>${frame.title}</strong> <span>${frame.detail}</span> <small>${sentence("stepper_place", { number: index + 1, count: frames.length })}</small>`
          : html`<${StepsPending} source=${stepping.containerSteps} />`
      }
    </p>
    ${frame && html`<${FrameSecuring} />`}
  </div>`;
}
