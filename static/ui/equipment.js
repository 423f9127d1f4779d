/** @import { TargetedEvent } from "preact" */
/** @import { Container, Typed, Units } from "../types.js" */
import { html } from "htm/preact";
import { COUNT, PRICE, SIZE_FIELDS } from "../job/container-fields.js";
import { nameOf } from "../job/draft.js";
import { isEdited, withStandardLimits } from "../job/equipment.js";
import { traitsOf } from "../job/equipment-search.js";
import { sentence } from "../messages/index.js";
import { capitalised, commas, size, weight } from "../plan/figures.js";
import { canEdit } from "../state/account.js";
import { equipmentIn, removeType, replaceType, standardsByKind } from "../state/equipment.js";
import { dialog } from "../state/focus.js";
import { draft, units } from "../state/load.js";
import { FormField } from "./controls/form-field.js";
import { Icon } from "./controls/icon.js";
import { TextInput } from "./controls/inputs.js";

/** The value of the choice that stands for a load's own copy. No code has a line break. */
const OWN_COPY = "\n";

/** @param {Container<Typed>} container @param {Units} inUnits */
export function description(container, inUnits) {
  const { length, width, height, max_weight: payload } = container;
  const standard = equipmentIn(container.id, inUnits);
  const hasSize = typeof length === "number" && typeof width === "number" && typeof height === "number";
  return [
    hasSize ? size({ length, width, height }, inUnits) : sentence("equipment_no_size_yet"),
    typeof payload === "number" && sentence("equipment_payload", { weight: weight(payload, inUnits) }),
    ...traitsOf(container),
    container.axles && sentence("equipment_axle_limits"),
    container.balance && sentence("equipment_balanced"),
    container.clearance && sentence("equipment_clearance"),
    standard &&
      isEdited(container, standard) &&
      (isEdited(withStandardLimits(container, standard), standard)
        ? sentence("equipment_edited")
        : sentence("equipment_fewer_limits")),
  ]
    .filter(Boolean)
    .join(" · ");
}

/** @param {"container" | "mix" | "equipment"} name */
const opener =
  (name, index = 0) =>
  () => {
    dialog.value = { name, index };
  };

function OneType() {
  const container = draft.value.containers.at(0);
  const standard = container && equipmentIn(container.id, units.value);
  const isCustom = container && !standard;
  // The load holds its own copy, and the stored equipment with that code may have changed since.
  const isOwnCopy = standard && (nameOf(container) !== nameOf(standard) || isEdited(container, standard));
  const field = (/** @type {import("../types.js").Field} */ own) =>
    container && html`<${FormField} field=${own} prefix="containers[0]." />`;
  const choose = (/** @type {TargetedEvent<HTMLSelectElement>} */ event) => replaceType(event.currentTarget.value);
  return html`
    <div class="equipment-row">
      <div class="field">
        <label for="equipment">${sentence("equipment_equipment")}</label>
        ${
          canEdit.value &&
          html`<span class="equipment-links">
          <button type="button" class="link" aria-label=${sentence("equipment_search_the_types")} onClick=${opener("equipment")}>${sentence("equipment_search")}</button>
          <button type="button" class="link" onClick=${opener("mix")}>${sentence("equipment_mix_several_types")}</button>
        </span>`
        }
        <select id="equipment" disabled=${!canEdit.value} value=${isCustom ? "" : isOwnCopy ? OWN_COPY : (container?.id ?? null)} onChange=${choose}>
          ${isOwnCopy && html`<option value=${OWN_COPY}>${sentence("equipment_own_copy", { name: nameOf(container) })}</option>`}
          ${standardsByKind.value.map(
            ({ title, types }) => html`<optgroup label=${title}>
              ${types.map((type) => html`<option value=${type.id}>${nameOf(type)}</option>`)}
            </optgroup>`,
          )}
          <option value="">${sentence("equipment_custom_size")}</option>
        </select>
      </div>
      ${[COUNT, PRICE].map(field)}
    </div>
    ${isCustom && html`<div class="field-row">${SIZE_FIELDS.map(field)}</div>`}
    ${
      container &&
      html`<p class="stated">
      <button type="button" class="link" onClick=${opener("container")}>${sentence("equipment_limits")}</button>
      <span>${description(container, units.value)}</span>
    </p>`
    }`;
}

function SeveralTypes() {
  return html`
    <div class="mix-row mix-head">
      <span>${sentence("equipment_equipment")} ${canEdit.value && html`<button type="button" class="link" onClick=${opener("mix")} aria-label=${sentence("equipment_change_types")}>${sentence("equipment_change")}</button>`}</span>
      <span>${COUNT.label}</span><span>${PRICE.label}</span>
    </div>
    <ul class="mix-rows" aria-label=${sentence("equipment_equipment")}>
      ${draft.value.containers.map((container, index) => {
        const name = nameOf(container);
        return html`<li class="mix-row" key=${container.id}>
          <button type="button" class="type" title=${sentence("equipment_size_and_limits")} onClick=${opener("container", index)}>
            <strong>${capitalised(name)}</strong><small>${description(container, units.value)}</small>
          </button>
          ${[COUNT, PRICE].map(
            (field) =>
              html`<${TextInput} field=${field} path="containers[${index}].${field.key}" aria-label=${commas([field.label, name])} />`,
          )}
          <button type="button" class="quiet square" aria-label=${sentence("equipment_remove_type", { name })} disabled=${!canEdit.value} onClick=${() => removeType(container.id)}>
            <${Icon} name="close" />
          </button>
        </li>`;
      })}
    </ul>`;
}

export function Equipment() {
  return html`<section class="equipment"><${draft.value.containers.length > 1 ? SeveralTypes : OneType} /></section>`;
}
