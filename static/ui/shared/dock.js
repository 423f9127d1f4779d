/** @import { TargetedEvent } from "preact" */
/** @import { Steps } from "../../types.js" */
import { html } from "htm/preact";
import { useLayoutEffect } from "preact/hooks";
import { nameOf } from "../../job/draft.js";
import { worded } from "../../messages/index.js";
import { piecesIn } from "../../pallets/builds.js";
import { capitalised, counted, figure, weight } from "../../plan/figures.js";
import { blockNumbers } from "../../plan/flat.js";
import { framesByStep, looksAt } from "../../plan/frames.js";
import { cargoInWords } from "../../plan/pallets.js";
import { securingWhileLoading } from "../../plan/securing.js";
import { hasDoor, rearName } from "../../plan/verdict.js";
import { goBack, goOn, goTo, isAllDone, isAtStart, isContainerDone, stepIndex } from "../../state/dock.js";
import { containerSteps, steps } from "../../state/stepping.js";
import {
  arrangement,
  bands,
  builds,
  containerCount,
  containerIndex,
  faults,
  itemsById,
  job,
  loaded,
  planUnits,
  shown,
} from "../../state/view.js";
import { Icon } from "../controls/icon.js";
import { Elevation } from "../stage/elevation.js";
import { AfterStop } from "../stage/securing.js";
import { StepLines, StepsPending } from "../stage/step-lines.js";
import { Mark } from "../stage/verdict.js";
import { Cautions } from "./cautions.js";

const MOST_LINES = 50;
const BEFORE_LOADING = ["dangerous_goods", "out_of_gauge", "wing_filler"];

/** @param {{known: Steps}} props */
function StepScreen({ known }) {
  const step = known.steps[stepIndex.value];
  const looks = looksAt(framesByStep(known), stepIndex.value, false);
  const securing = loaded.value ? securingWhileLoading(loaded.value, looks) : [];
  // The side view is too small for marks, and from the door only this step's securing matters.
  const one = { ...shown.value[0], looks, securing: securing.map((fitting) => ({ ...fitting, isNew: false })) };
  const face = { ...one, securing: securing.filter(({ isNew }) => isNew) };
  const cargo = { items: itemsById.value, bands: bands.value, builds: builds.value };
  const isWall = hasDoor(one.container);
  const [side, seen] = isWall
    ? /** @type {const} */ (["Door", `From the ${rearName(one.container).toLowerCase()}`])
    : /** @type {const} */ (["Above", "From above, front at the top"]);
  const pins = blockNumbers(step.walls[0], loaded.value?.placements ?? [], one.container, side);
  return html`
    <div class="dock-pictures">
      <div class="dock-title" role="status">
        <h2>${step.title}</h2><p>${step.span}</p><p>${step.count}</p><p>${counted(step.lines.length, "block")}</p>
        ${step.aboard && html`<p><strong class="badge">Already aboard</strong></p>`}
      </div>
      <figure class="face">
        <${Elevation} shown=${face} cargo=${cargo} side=${side} label="${step.title}, with its blocks numbered" pins=${pins} />
        <figcaption>${seen}</figcaption>
      </figure>
      <figure class="whereabouts">
        <${Elevation} shown=${one} cargo=${cargo} side="Side" label="Where this step stands in the load" />
        <figcaption><span>Front</span><span>${rearName(one.container)}</span></figcaption>
      </figure>
    </div>
    <div>${stepIndex.value === 0 && html`<${Preparations} /><${Materials} />`}<${StepLines} step=${step} items=${known.items} /></div>`;
}

/** The pieces that the plan has no place for, which the dock would otherwise find standing there. */
function LeftOver() {
  const unplaced = arrangement.value?.unplaced ?? [];
  return html`<section class="warning">
    <h3>Not loaded</h3>
    <ul>
      ${unplaced.slice(0, MOST_LINES).map(({ item, quantity }) => html`<li>${figure(quantity)} × ${nameOf(itemsById.value.get(item) ?? { id: item })}</li>`)}
      ${unplaced.length > MOST_LINES && html`<li>and ${counted(unplaced.length - MOST_LINES, "more item")}</li>`}
    </ul>
  </section>`;
}

function DoneScreen() {
  if (!loaded.value || !arrangement.value) return null;
  const { placements, summary, warnings, securing_report: report } = loaded.value;
  const { unsecured = [], stops = [], notes = [] } = report ?? {};
  const left = isAllDone.value
    ? [...piecesIn(arrangement.value).left.values()].reduce((sum, some) => sum + some, 0)
    : 0;
  const total = [cargoInWords(placements, builds.value), summary.weight && weight(summary.weight, planUnits.value)];
  const done =
    containerCount.value > 1
      ? `Container ${figure(containerIndex.value + 1)} is loaded`
      : left
        ? "Loaded"
        : "Loading is complete";
  const isUnsafe = faults.value.length > 0 || unsecured.length > 0;
  const isDoubtful = left > 0 || warnings.length > 0 || job.value?.options?.quote;
  return html`<div class="dock-done" role="status">
    <${Mark} tone=${isUnsafe ? "bad" : isDoubtful ? "warn" : "good"} />
    <h2>${done}${left > 0 && `, with ${counted(left, "piece")} left over`}</h2>
    <p>${capitalised(nameOf(shown.value[0].container))}: ${total.filter(Boolean).join(", ")}</p>
    ${left > 0 && html`<${LeftOver} />`}
    ${[...unsecured, ...warnings].map((fact) => html`<p class="warning">${worded(fact, planUnits.value)}</p>`)}
    ${stops.map((stop) => html`<section class="step-securing"><h3>For the driver, after stop ${stop.stop}</h3><${AfterStop} stop=${stop} /></section>`)}
    ${notes.map((fact) => html`<p class="help">${worded(fact, planUnits.value)}</p>`)}
  </div>`;
}

/** The warnings that a loader must act on, and cannot once the cargo is in. */
function Preparations() {
  const facts = loaded.value?.warnings.filter(({ code }) => BEFORE_LOADING.includes(code)) ?? [];
  if (!facts.length) return null;
  return html`<section class="step-securing">
    <h3>Before you start</h3>
    <ul>${facts.map((fact) => html`<li>${worded(fact, planUnits.value)}</li>`)}</ul>
  </section>`;
}

/** What to have at hand before the first piece goes in. */
function Materials() {
  const materials = loaded.value?.securing_report?.materials ?? [];
  if (!materials.length) return null;
  return html`<section class="step-securing">
    <h3>Have ready for securing</h3>
    <ul>${materials.map((fact) => html`<li>${capitalised(worded(fact, planUnits.value))}</li>`)}</ul>
  </section>`;
}

/** Goes straight to a container, or to a step of this one. */
function Place() {
  /** @param {(chosen: number) => void} go */
  const choosing = (go) => (/** @type {TargetedEvent<HTMLSelectElement>} */ event) =>
    go(Number(event.currentTarget.value));
  const [count, known] = [containerCount.value, steps.value?.steps ?? []];
  const types = new Map(job.value?.containers.map((type) => [type.id, nameOf(type)]));
  const typeName = (/** @type {number} */ index) => types.get(arrangement.value?.containers[index].container ?? "");
  const numbers = Array.from({ length: count }, (_, index) => index);
  return html`
    ${
      count > 1
        ? html`<select aria-label="Container" value=${containerIndex.value} onChange=${choosing((chosen) => goTo(chosen, 0))}>
            ${numbers.map((index) => html`<option value=${index}>${figure(index + 1)}: ${typeName(index)}</option>`)}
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
