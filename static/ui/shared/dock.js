/** @import { TargetedEvent } from "preact" */
/** @import { Steps } from "../../types.js" */
import { html } from "htm/preact";
import { useLayoutEffect } from "preact/hooks";
import { nameOf } from "../../job/draft.js";
import { restated } from "../../job/units.js";
import { counted, figure, weight } from "../../plan/figures.js";
import { blockNumbers } from "../../plan/flat.js";
import { framesByStep, looksAt } from "../../plan/frames.js";
import { cargoInWords } from "../../plan/pallets.js";
import { hasDoor } from "../../plan/verdict.js";
import { goBack, goOn, goTo, isAllDone, isAtStart, isContainerDone, stepIndex } from "../../state/dock.js";
import { containerSteps, steps } from "../../state/stepping.js";
import {
  bands,
  builds,
  containerCount,
  containerIndex,
  itemsById,
  loaded,
  planUnits,
  shown,
} from "../../state/view.js";
import { Icon } from "../controls/icon.js";
import { Elevation } from "../stage/elevation.js";
import { StepLines, StepsPending } from "../stage/step-lines.js";
import { Mark } from "../stage/verdict.js";
import { Cautions } from "./cautions.js";

/** @param {{known: Steps}} props */
function StepScreen({ known }) {
  const step = known.steps[stepIndex.value];
  const one = { ...shown.value[0], looks: looksAt(framesByStep(known), stepIndex.value, false) };
  const cargo = { items: itemsById.value, bands: bands.value, builds: builds.value };
  const isWall = hasDoor(one.container);
  const [side, seen] = isWall
    ? /** @type {const} */ (["Door", "From the door"])
    : /** @type {const} */ (["Above", "From above, front at the top"]);
  const pins = blockNumbers(step.walls[0], loaded.value?.placements ?? [], one.container, side);
  return html`
    <div class="dock-pictures">
      <div class="dock-title" role="status">
        <h2>${step.title}</h2><p>${step.span}</p><p>${step.count}</p><p>${counted(step.lines.length, "block")}</p>
      </div>
      <figure class="face">
        <${Elevation} shown=${one} cargo=${cargo} side=${side} label="${step.title}, with its blocks numbered" pins=${pins} />
        <figcaption>${seen}</figcaption>
      </figure>
      <figure class="whereabouts">
        <${Elevation} shown=${one} cargo=${cargo} side="Side" label="Where this step stands in the load" />
        <figcaption><span>Front</span><span>${isWall ? "Door" : "Back"}</span></figcaption>
      </figure>
    </div>
    <div><${StepLines} step=${step} items=${known.items} /></div>`;
}

function DoneScreen() {
  if (!loaded.value) return null;
  const { placements, summary, warnings } = loaded.value;
  const total = [cargoInWords(placements, builds.value), summary.weight && weight(summary.weight, planUnits.value)];
  return html`<div class="dock-done" role="status">
    <${Mark} tone="good" />
    <h2>${containerCount.value > 1 ? `Container ${figure(containerIndex.value + 1)} is loaded` : "Loading is complete"}</h2>
    <p>${total.filter(Boolean).join(", ")}</p>
    ${warnings.map(({ message }) => html`<p class="warning">${restated(message, planUnits.value)}</p>`)}
  </div>`;
}

/** Goes straight to a container, or to a step of this one. */
function Place() {
  /** @param {(chosen: number) => void} go */
  const choosing = (go) => (/** @type {TargetedEvent<HTMLSelectElement>} */ event) =>
    go(Number(event.currentTarget.value));
  const [count, known] = [containerCount.value, steps.value?.steps ?? []];
  const numbers = Array.from({ length: count }, (_, index) => index);
  return html`
    ${
      count > 1
        ? html`<select aria-label="Container" value=${containerIndex.value} onChange=${choosing((chosen) => goTo(chosen, 0))}>
            ${numbers.map((index) => html`<option value=${index}>Container ${figure(index + 1)}</option>`)}
          </select>`
        : html`<strong>${nameOf(shown.value[0].container)}</strong>`
    }
    <select aria-label="Step" disabled=${!known.length} value=${stepIndex.value} onChange=${choosing((chosen) => goTo(containerIndex.value, chosen))}>
      ${known.map((_, index) => html`<option value=${index}>Step ${figure(index + 1)} of ${figure(known.length)}</option>`)}
      ${known.length > 0 && html`<option value=${known.length}>Loaded</option>`}
    </select>`;
}

/** @param {KeyboardEvent} event */
function onKeyDown({ key, target, altKey, metaKey }) {
  if (target instanceof HTMLSelectElement || altKey || metaKey) return;
  if (key === "ArrowRight") goOn();
  if (key === "ArrowLeft") goBack();
}

/** @param {{title: string}} props */
export function Dock({ title }) {
  useLayoutEffect(() => {
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
  const known = steps.value;
  const screen = isContainerDone.value ? DoneScreen : known ? StepScreen : StepsPending;
  // A new key starts each screen scrolled to its top.
  return html`<div class="dock">
    <header>
      <h1 class="unseen">${title}: dock mode</h1>
      <a class="button" href="#" aria-label="Leave dock mode"><${Icon} name="close" /></a>
      <${Place} />
      <span class="gauge" style=${{ "--share": known ? stepIndex.value / known.steps.length : 0 }} />
    </header>
    <main key="${containerIndex.value} ${stepIndex.value}" tabindex="0">
      <${Cautions} />
      <div class="dock-screen"><${screen} known=${known} source=${containerSteps} /></div>
    </main>
    <footer>
      <button type="button" disabled=${isAtStart.value} onClick=${goBack}><${Icon} name="previous" />Back</button>
      ${
        isAllDone.value
          ? html`<a class="button primary" href="#">Finish</a>`
          : html`<button type="button" class="primary" disabled=${!known} onClick=${goOn}>${isContainerDone.value ? "Next container" : "Next"}<${Icon} name="next" /></button>`
      }
    </footer>
  </div>`;
}
