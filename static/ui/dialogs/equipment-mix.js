/** @import { Container, Typed } from "../../types.js" */
import { html } from "htm/preact";
import { nameOf } from "../../job/draft.js";
import { customType, MOST_TYPES } from "../../job/equipment.js";
import { capitalised } from "../../plan/figures.js";
import { addType, equipmentIn, removeType, standardsByKind } from "../../state/equipment.js";
import { dialog } from "../../state/focus.js";
import { draft, units } from "../../state/load.js";
import { Icon } from "../controls/icon.js";
import { description } from "../equipment.js";
import { Modal } from "./modal.js";

/** @param {{title: string, types: Container<Typed>[]}} props */
function Ticks({ title, types }) {
  return html`<section class="type-ticks">
    <h3>${title}</h3>
    ${types.map((type) => {
      const ticked = draft.value.containers.find(({ id }) => id === type.id);
      return html`<label key=${type.id}>
        <input type="checkbox" aria-label=${nameOf(ticked ?? type)} checked=${Boolean(ticked)} onChange=${() => (ticked ? removeType(type.id) : addType(type))} />
        <span>${capitalised(nameOf(ticked ?? type))}</span><small>${description(ticked ?? type, units.value)}</small>
      </label>`;
    })}
  </section>`;
}

export function EquipmentMix() {
  const { containers } = draft.value;
  const own = containers.filter(({ id }) => !equipmentIn(id, units.value));
  const addCustom = () => {
    addType(customType(containers));
    dialog.value = { name: "container", index: containers.length };
  };
  const actions = html`<button type="button" disabled=${containers.length >= MOST_TYPES} onClick=${addCustom}>
    <${Icon} name="plus" />Custom size
  </button>`;
  const about = "Tick what you can book. The plan takes the fewest containers, or with prices the cheapest mix.";
  return html`<${Modal} title="Equipment types" about=${about} actions=${actions}>
    ${own.length > 0 && html`<${Ticks} title="Custom sizes" types=${own} />`}
    ${standardsByKind.value.map(({ title, types }) => html`<${Ticks} title=${title} types=${types} />`)}
  <//>`;
}
