/** The view's own controls: colours, what is shown, and the cut plane. */
/** @import { Signal } from "@preact/signals" */
/** @import { TargetedEvent } from "preact" */
/** @import { ColourMode } from "../../plan/colours.js" */
/** @import { Axis } from "../../plan/measures.js" */
import { html } from "htm/preact";
import { sentence } from "../../messages/index.js";
import { distance } from "../../plan/figures.js";
import { planeOf } from "../../plan/picture.js";
import { cut, showsBalance, showsMeasures, showsNames, showsSecuring, toggleCut } from "../../state/display.js";
import { colourMode, loaded, shown, shownUnits } from "../../state/view.js";
import { Icon } from "../controls/icon.js";
import { Menu } from "../controls/menu.js";

const COLOUR_MODES = {
  item: sentence("display_by_item"),
  stop: sentence("display_by_stop"),
  group: sentence("display_by_consignment"),
  weight: sentence("display_by_weight"),
};

const CUTS = {
  z: { label: sentence("display_from_the_door"), origin: "display_cut_from_front" },
  y: { label: sentence("display_from_the_top"), origin: "display_cut_above_floor" },
  x: { label: sentence("display_from_the_side"), origin: "display_cut_from_left" },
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
  const about = (/** @type {string} */ text) => (alone ? text : sentence("display_for_one_container_at_a_time"));
  // A click that reached the menu would close it, and several ticks are often set together.
  return html`<div class="ticks" onClick=${(/** @type {Event} */ event) => event.stopPropagation()}>
    <${Tick} label=${sentence("display_labels")} about=${sentence("display_each_items_name_on_its_pieces")} checked=${showsNames.value} onChange=${toggling(showsNames)} />
    <${Tick} label=${sentence("display_measures")} about=${about(sentence("display_to_the_walls_and_the_door"))} disabled=${!alone} checked=${showsMeasures.value} onChange=${toggling(showsMeasures)} />
    <${Tick} label=${sentence("display_cut_plane")} about=${about(sentence("display_look_inside_the_load"))} disabled=${!alone} checked=${Boolean(cut.value)} onChange=${toggleCut} />
    <${Tick} label=${sentence("display_securing")} about=${sentence("display_dunnage_braces_straps_and_bedding")} checked=${showsSecuring.value} onChange=${toggling(showsSecuring)} />
    <${Tick} label=${sentence("display_balance")} about=${about(sentence("display_centre_of_gravity_and_axles"))} disabled=${!alone} checked=${showsBalance.value} onChange=${toggling(showsBalance)} />
  </div>`;
}

export function DisplayChoices() {
  const chooseColours = (/** @type {TargetedEvent<HTMLSelectElement>} */ event) => {
    colourMode.value = /** @type {ColourMode} */ (event.currentTarget.value);
  };
  return html`
    <${Menu} label=${sentence("display_show")}><${Ticks} /><//>
    <select class="small" aria-label=${sentence("display_colour_by")} value=${colourMode.value} onChange=${chooseColours}>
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
  const place = sentence(CUTS[current.axis].origin, { distance: level });
  return html`<div class="cut-slider" role="group" aria-label=${sentence("display_cut_plane")}>
    <select class="small" aria-label=${sentence("display_cut_from")} value=${current.axis} onChange=${chooseAxis}>
      ${Object.entries(CUTS).map(([axis, { label }]) => html`<option value=${axis}>${label}</option>`)}
    </select>
    <input type="range" min="0" max="1" step="0.005" aria-label=${sentence("display_place_of_the_cut")} aria-valuetext=${place} value=${current.kept} onInput=${slide} />
    <small title=${place}>${level}</small>
    <button type="button" class="quiet square" aria-label=${sentence("display_remove_the_cut")} onClick=${toggleCut}><${Icon} name="close" /></button>
  </div>`;
}
