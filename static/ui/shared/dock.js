/** @import { TargetedEvent } from "preact" */
/** @import { Steps } from "../../types.js" */

import { html } from "htm/preact";
import { useLayoutEffect } from "preact/hooks";
import { firstOpenPlace, firstOpenStep } from "../../dock/changes.js";
import { nameOf } from "../../job/draft.js";
import { sentence, worded } from "../../messages/index.js";
import { piecesIn } from "../../pallets/builds.js";
import { capitalised, commas, figure, weight } from "../../plan/figures.js";
import { blockNumbers } from "../../plan/flat.js";
import { framesByStep, looksAt } from "../../plan/frames.js";
import { cargoInWords } from "../../plan/pallets.js";
import { securingWhileLoading } from "../../plan/securing.js";
import { hasDoor, hasRearDoor, rearName } from "../../plan/verdict.js";
import {
  awaitsTick,
  goBack,
  goOn,
  goTo,
  hasJustTicked,
  isAllDone,
  isAtStart,
  isContainerDone,
  stepIndex,
  tickAndGoOn,
} from "../../state/dock.js";
import { isPlanOutdated, isRecording, loading, place, record, waiting } from "../../state/recording.js";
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
  orderOnShow,
  planUnits,
  shown,
} from "../../state/view.js";
import { Icon } from "../controls/icon.js";
import { LanguageSwitch } from "../language-switch.js";
import { Elevation } from "../stage/elevation.js";
import { AfterStop } from "../stage/securing.js";
import { StepLines, StepsPending } from "../stage/step-lines.js";
import { Mark } from "../stage/verdict.js";
import { Cautions } from "./cautions.js";
import { Details } from "./details.js";
import { Connection, FoldedMarksForm, MarksForm, Ticked } from "./recording.js";

const MOST_LINES = 50;
const BEFORE_LOADING = ["dangerous_goods", "out_of_gauge", "wing_filler"];

/** A carton or a pallet has neither a container number nor a seal. */
const takesMarks = () => isRecording.value && hasDoor(shown.value[0].container);

function Order() {
  const order = loaded.value?.order;
  return order && html`<p><strong>${sentence("link_order", { order })}</strong></p>`;
}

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
    ? /** @type {const} */ ([
        "Door",
        hasRearDoor(one.container) ? sentence("dock_from_the_door") : sentence("dock_from_the_rear"),
      ])
    : /** @type {const} */ (["Above", sentence("dock_from_above_front_at_the_top")]);
  const pins = blockNumbers(step.walls[0], loaded.value?.placements ?? [], one.container, side);
  return html`
    ${takesMarks() && stepIndex.value === 0 && html`<${FoldedMarksForm} />`}
    <${Ticked} />
    <div class="dock-pictures">
      <div class="dock-title" role="status">
        <h2>${step.title}</h2><${Order} />${orderOnShow.value && html`<p>${nameOf(one.container)}</p>`}<p>${step.span}</p><p>${step.count}</p><p>${sentence("dock_blocks", { count: step.lines.length })}</p>
        ${step.aboard && html`<p><strong class="badge">${sentence("dock_already_aboard")}</strong></p>`}
      </div>
      <figure class="face">
        <${Elevation} shown=${face} cargo=${cargo} side=${side} label=${sentence("dock_step_picture", { step: step.title })} pins=${pins} />
        <figcaption>${seen}</figcaption>
      </figure>
      <figure class="whereabouts">
        <${Elevation} shown=${one} cargo=${cargo} side="Side" label=${sentence("dock_where_this_step_stands")} />
        <figcaption><span>${sentence("dock_front")}</span><span>${rearName(one.container)}</span></figcaption>
      </figure>
    </div>
    <div>${stepIndex.value === 0 && html`<${Details} /><${Preparations} /><${Materials} />`}<${StepLines} step=${step} items=${known.items} /></div>`;
}

/** The lines left over that the dock must hear of now: an order's after its last container, and all at the very end. */
function linesLeft() {
  const [lines, order] = [arrangement.value?.unplaced ?? [], orderOnShow.value];
  if (isAllDone.value) return lines;
  return order?.containers.at(-1) === containerIndex.value ? order.unplaced.map((index) => lines[index]) : [];
}

/** The pieces that the plan has no place for, which the dock would otherwise find standing there. */
function LeftOver() {
  const unplaced = linesLeft();
  return html`<section class="warning">
    <h3>${sentence("dock_not_loaded")}</h3>
    <ul>
      ${unplaced.slice(0, MOST_LINES).map(({ item, quantity }) => html`<li>${figure(quantity)} × ${nameOf(itemsById.value.get(item) ?? { id: item })}</li>`)}
      ${unplaced.length > MOST_LINES && html`<li>${sentence("dock_more_items", { count: unplaced.length - MOST_LINES })}</li>`}
    </ul>
  </section>`;
}

/** A container is never called loaded while one of its steps lacks a tick. @param {{count: number}} props */
function OpenSteps({ count }) {
  const step = firstOpenStep(record.value.steps);
  return html`<${Mark} tone="warn" />
    <h2>${sentence("recording_steps_open", { count })}</h2>
    <button type="button" onClick=${() => goTo(containerIndex.value, step)}>${sentence("recording_go_to_step", { number: step + 1 })}</button>`;
}

/** On the very last screen, the first other container that the server does not know to be loaded. */
function OpenContainer() {
  const [index] = loading.value && isAllDone.value ? firstOpenPlace(loading.value) : [containerIndex.value];
  const isSent = !waiting.value.some(({ container }) => container === index + 1);
  if (index === containerIndex.value || !isSent) return null;
  return html`<p class="warning">${sentence("recording_other_container_open", { number: index + 1 })}</p>`;
}

function DoneScreen() {
  if (!loaded.value || !arrangement.value) return null;
  const { placements, summary, warnings, securing_report: report } = loaded.value;
  const { unsecured = [], stops = [], notes = [] } = report ?? {};
  const leftByItem = piecesIn({ ...arrangement.value, containers: [], unplaced: linesLeft() }).left;
  const left = [...leftByItem.values()].reduce((sum, some) => sum + some, 0);
  const total = [cargoInWords(placements, builds.value), summary.weight && weight(summary.weight, planUnits.value)];
  const counts = { number: containerIndex.value + 1, count: left };
  const done =
    containerCount.value > 1
      ? sentence(left ? "dock_container_loaded_but" : "dock_container_loaded", counts)
      : sentence(left ? "dock_loaded_but" : "dock_complete", counts);
  const isUnsafe = faults.value.length > 0 || unsecured.length > 0;
  const isDoubtful = left > 0 || warnings.length > 0 || job.value?.options?.quote;
  const open = isRecording.value ? (steps.value?.steps.length ?? 0) - record.value.steps.size : 0;
  const verdict = html`<${Mark} tone=${isUnsafe ? "bad" : isDoubtful ? "warn" : "good"} /><h2>${done}</h2>`;
  return html`<div class="dock-done" role="status">
    ${open > 0 ? html`<${OpenSteps} count=${open} />` : verdict}
    <${Order} />
    <p>${capitalised(nameOf(shown.value[0].container))}${sentence("list_colon")}${commas(total)}</p>
    ${left > 0 && html`<${LeftOver} />`}
    ${[...unsecured, ...warnings].map((fact) => html`<p class="warning">${worded(fact, planUnits.value)}</p>`)}
    ${isRecording.value && html`<${OpenContainer} />`}
    ${takesMarks() && html`<${MarksForm} />`}
    ${stops.map((stop) => html`<section class="step-securing"><h3>${sentence("dock_for_driver", { stop: stop.stop })}</h3><${AfterStop} stop=${stop} /></section>`)}
    ${notes.map((fact) => html`<p class="help">${worded(fact, planUnits.value)}</p>`)}
  </div>`;
}

/** The warnings that a loader must act on, and cannot once the cargo is in. */
function Preparations() {
  const facts = loaded.value?.warnings.filter(({ code }) => BEFORE_LOADING.includes(code)) ?? [];
  if (!facts.length) return null;
  return html`<section class="step-securing">
    <h3>${sentence("dock_before_you_start")}</h3>
    <ul>${facts.map((fact) => html`<li>${worded(fact, planUnits.value)}</li>`)}</ul>
  </section>`;
}

/** What to have at hand before the first piece goes in. */
function Materials() {
  const materials = loaded.value?.securing_report?.materials ?? [];
  if (!materials.length) return null;
  return html`<section class="step-securing">
    <h3>${sentence("dock_have_ready_for_securing")}</h3>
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
  const containerName = (/** @type {number} */ index) => {
    const { container = "", order } = arrangement.value?.containers[index] ?? {};
    return order ?? types.get(container);
  };
  const stepName = (/** @type {number} */ index) => {
    const step = sentence("dock_step_of", { number: index + 1, count: known.length });
    return record.value.steps.has(index + 1) ? sentence("recording_step_ticked", { step }) : step;
  };
  const numbers = Array.from({ length: count }, (_, index) => index);
  return html`
    ${
      count > 1
        ? html`<select aria-label=${sentence("dock_container")} value=${containerIndex.value} onChange=${choosing((chosen) => goTo(chosen, 0))}>
            ${numbers.map((index) => html`<option value=${index}>${figure(index + 1)}: ${containerName(index)}</option>`)}
          </select>`
        : html`<strong>${nameOf(shown.value[0].container)}</strong>`
    }
    <select aria-label=${sentence("dock_step")} disabled=${!known.length} value=${stepIndex.value} onChange=${choosing((chosen) => goTo(containerIndex.value, chosen))}>
      ${known.map((_, index) => html`<option value=${index}>${stepName(index)}</option>`)}
      ${known.length > 0 && html`<option value=${known.length}>${sentence("dock_loaded")}</option>`}
    </select>`;
}

/** @param {KeyboardEvent} event */
function onKeyDown({ key, target, altKey, metaKey }) {
  if (target instanceof HTMLSelectElement || target instanceof HTMLInputElement || altKey || metaKey) return;
  if (key === "ArrowRight") goOn();
  if (key === "ArrowLeft") goBack();
}

/** One element for ticking and going on, so that it keeps the keyboard's focus. */
function Onward() {
  const holdBack = (/** @type {Event} */ event) => hasJustTicked.value && event.preventDefault();
  if (isAllDone.value)
    return html`<a class="button primary" href="#" aria-disabled=${hasJustTicked.value || undefined} onClick=${holdBack}>${sentence("dock_finish")}</a>`;
  const isIdle = !steps.value || (awaitsTick.value && isPlanOutdated.value);
  const next = isContainerDone.value ? sentence("dock_next_container") : sentence("dock_next");
  const press = () => hasJustTicked.value || (awaitsTick.value ? tickAndGoOn() : goOn());
  return html`<button type="button" class="primary" disabled=${isIdle} aria-disabled=${hasJustTicked.value || undefined} onClick=${press}>
    ${awaitsTick.value ? html`<${Icon} name="check" />${sentence("recording_tick")}` : html`${next}<${Icon} name="next" />`}
  </button>`;
}

/** The share of the container's steps that are ticked off, or on a read-only link that lie behind. */
function Gauge() {
  const done = isRecording.value ? record.value.steps.size : stepIndex.value;
  return html`<span class="gauge" style=${{ "--share": steps.value ? done / steps.value.steps.length : 0 }} />`;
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
      <h1 class="unseen">${sentence("dock_title", { name: title })}</h1>
      <a class="button" href="#" aria-label=${sentence("dock_leave_dock_mode")}><${Icon} name="close" /></a>
      <${Place} />
      <${LanguageSwitch} isOnLink />
      <${Gauge} />
    </header>
    <main key="${place.value.planned_at} ${containerIndex.value} ${stepIndex.value}" tabindex="0">
      <${Cautions} />
      <div class="dock-screen"><${screen} known=${known} source=${containerSteps} /></div>
    </main>
    <${Connection} />
    <footer>
      <button type="button" disabled=${isAtStart.value} onClick=${goBack}><${Icon} name="previous" />${sentence("dock_back")}</button>
      <${Onward} />
    </footer>
  </div>`;
}
