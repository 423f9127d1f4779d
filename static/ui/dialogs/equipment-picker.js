/** Two searchable lists of equipment: one to choose the load's type from, and one to tick several in. */
/** @import { ComponentChildren, TargetedEvent } from "preact" */
/** @import { Container, Typed } from "../../types.js" */
import { html } from "htm/preact";
import { useState } from "preact/hooks";
import { nameOf } from "../../job/draft.js";
import { customType, MOST_TYPES } from "../../job/equipment.js";
import { matches } from "../../job/equipment-search.js";
import { sentence } from "../../messages/index.js";
import { capitalised } from "../../plan/figures.js";
import { addType, equipmentIn, removeType, replaceType, standardsByKind } from "../../state/equipment.js";
import { dialog } from "../../state/focus.js";
import { draft, units } from "../../state/load.js";
import { isComposing } from "../controls/composing.js";
import { Icon } from "../controls/icon.js";
import { description } from "../equipment.js";
import { Modal } from "./modal.js";

/** @typedef {Container<Typed>} Type */

/** @param {{groups: {title: string, types: Type[]}[], entry: (type: Type) => ComponentChildren,
 *   onEnter?: (first: Type) => void}} props */
function SearchedTypes({ groups, entry, onEnter }) {
  const [query, setQuery] = useState("");
  const found = groups
    .map(({ title, types }) => ({ title, types: types.filter((type) => matches(type, title, query)) }))
    .filter(({ types }) => types.length);
  const onInput = (/** @type {TargetedEvent<HTMLInputElement>} */ event) => setQuery(event.currentTarget.value);
  const onKeyDown = (/** @type {KeyboardEvent} */ event) => {
    if (event.key !== "Enter" || isComposing(event)) return;
    // Or the key would close the dialog, and also press the button that gets the focus back.
    event.stopPropagation();
    event.preventDefault();
    if (query && found.length) onEnter?.(found[0].types[0]);
  };
  return html`
    <div class="type-search">
      <input type="text" role="searchbox" aria-label=${sentence("picker_search_equipment")} placeholder=${sentence("picker_search_such_as_40")} autofocus
        onInput=${onInput} onKeyDown=${onKeyDown} />
    </div>
    ${found.map(({ title, types }) => html`<section class="type-ticks" key=${title}><h3>${title}</h3>${types.map(entry)}</section>`)}
    ${!found.length && html`<section><p class="help" role="status">${sentence("picker_no_match", { query })}</p></section>`}`;
}

export function EquipmentSearch() {
  const choose = (/** @type {string} */ id) => {
    replaceType(id);
    dialog.value = undefined;
  };
  const entry = (
    /** @type {Type} */ type,
  ) => html`<button type="button" key=${type.id} onClick=${() => choose(type.id)}>
    <span>${capitalised(nameOf(type))}</span><small>${description(type, units.value)}</small>
  </button>`;
  const actions = html`<button type="button" onClick=${() => choose("")}><${Icon} name="plus" />${sentence("picker_custom_size")}</button>`;
  return html`<${Modal} title=${sentence("picker_choose_equipment")} kind="type-list" actions=${actions}>
    <${SearchedTypes} groups=${standardsByKind.value} entry=${entry} onEnter=${(/** @type {Type} */ { id }) => choose(id)} />
  <//>`;
}

export function EquipmentMix() {
  const { containers } = draft.value;
  const own = containers.filter(({ id }) => !equipmentIn(id, units.value));
  const addCustom = () => {
    addType(customType(containers));
    dialog.value = { name: "container", index: containers.length };
  };
  const entry = (/** @type {Type} */ type) => {
    const ticked = containers.find(({ id }) => id === type.id);
    return html`<label key=${type.id}>
      <input type="checkbox" aria-label=${nameOf(ticked ?? type)} checked=${Boolean(ticked)} onChange=${() => (ticked ? removeType(type.id) : addType(type))} />
      <span>${capitalised(nameOf(ticked ?? type))}</span><small>${description(ticked ?? type, units.value)}</small>
    </label>`;
  };
  const actions = html`<button type="button" disabled=${containers.length >= MOST_TYPES} onClick=${addCustom}>
    <${Icon} name="plus" />${sentence("picker_custom_size")}
  </button>`;
  const about = sentence("picker_tick_what_you_can");
  return html`<${Modal} title=${sentence("picker_equipment_types")} kind="type-list" about=${about} actions=${actions}>
    <${SearchedTypes} groups=${[{ title: sentence("picker_custom_sizes"), types: own }, ...standardsByKind.value]} entry=${entry} />
  <//>`;
}
