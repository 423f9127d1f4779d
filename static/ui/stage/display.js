/** The view's own controls: colours, what is shown, and the cut plane. */
/** @import { Signal } from "@preact/signals" */
/** @import { TargetedEvent } from "preact" */
/** @import { ColourMode } from "../../plan/colours.js" */
/** @import { Axis } from "../../plan/measures.js" */
import { html } from "htm/preact";
import { distance } from "../../plan/figures.js";
import { planeOf } from "../../plan/picture.js";
import { cut, showsBalance, showsMeasures, showsNames, showsSecuring, toggleCut } from "../../state/display.js";
import { colourMode, loaded, shown, shownUnits } from "../../state/view.js";
import { Icon } from "../controls/icon.js";
import { Menu } from "../controls/menu.js";

const COLOUR_MODES = { item: "By item", stop: "By stop", group: "By consignment", weight: "By weight" };

const CUTS = {
  z: { label: "From the door", origin: "from the front" },
  y: { label: "From the top", origin: "above the floor" },
  x: { label: "From the side", origin: "from the left" },
};

/** @param {Signal<boolean>} choice */
export const toggling = (choice) => () => {
  choice.value = !choice.value;
};

/** @param {{label: string, about: string, checked: boolean, disabled?: boolean, onChange: () => void}} props */
function Tick({ label, about, ...input }) {
  return html`<label class="entry"><input type="checkbox" ...${input} /><span>${label}<small>${about}</small></span></label>`;
}

function Ticks() {
  const alone = loaded.value;
  const about = (/** @type {string} */ text) => (alone ? text : "For one container at a time");
  // A click that reached the menu would close it, and several ticks are often set together.
  return html`<div class="ticks" onClick=${(/** @type {Event} */ event) => event.stopPropagation()}>
    <${Tick} label="Labels" about="Each item's name on its pieces" checked=${showsNames.value} onChange=${toggling(showsNames)} />
    <${Tick} label="Measures" about=${about("To the walls and the door")} disabled=${!alone} checked=${showsMeasures.value} onChange=${toggling(showsMeasures)} />
    <${Tick} label="Cut plane" about=${about("Look inside the load")} disabled=${!alone} checked=${Boolean(cut.value)} onChange=${toggleCut} />
    <${Tick} label="Securing" about="Dunnage, braces, straps and bedding" checked=${showsSecuring.value} onChange=${toggling(showsSecuring)} />
    <${Tick} label="Balance" about=${about("Centre of gravity and axles")} disabled=${!alone} checked=${showsBalance.value} onChange=${toggling(showsBalance)} />
  </div>`;
}

export function DisplayChoices() {
  const chooseColours = (/** @type {TargetedEvent<HTMLSelectElement>} */ event) => {
    colourMode.value = /** @type {ColourMode} */ (event.currentTarget.value);
  };
  return html`
    <${Menu} label="Show"><${Ticks} /><//>
    <select class="small" aria-label="Colour by" value=${colourMode.value} onChange=${chooseColours}>
      ${Object.entries(COLOUR_MODES).map(([mode, label]) => html`<option value=${mode}>${label}</option>`)}
    </select>`;
}

export function CutSlider() {
  const current = cut.value;
  if (!current || !loaded.value) return null;
  const chooseAxis = (/** @type {TargetedEvent<HTMLSelectElement>} */ event) => {
    cut.value = { ...current, axis: /** @type {Axis} */ (event.currentTarget.value) };
  };
  const slide = (/** @type {TargetedEvent<HTMLInputElement>} */ event) => {
    cut.value = { ...current, kept: event.currentTarget.valueAsNumber };
  };
  const level = distance(planeOf(current, shown.value[0].container)[current.axis], shownUnits.value);
  const place = `${level} ${CUTS[current.axis].origin}`;
  return html`<div class="cut-slider" role="group" aria-label="Cut plane">
    <select class="small" aria-label="Cut from" value=${current.axis} onChange=${chooseAxis}>
      ${Object.entries(CUTS).map(([axis, { label }]) => html`<option value=${axis}>${label}</option>`)}
    </select>
    <input type="range" min="0" max="1" step="0.005" aria-label="Place of the cut" aria-valuetext=${place} value=${current.kept} onInput=${slide} />
    <small title=${place}>${level}</small>
    <button type="button" class="quiet square" aria-label="Remove the cut" onClick=${toggleCut}><${Icon} name="close" /></button>
  </div>`;
}
