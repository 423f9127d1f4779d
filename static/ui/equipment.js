/** @import { TargetedEvent } from "preact" */
/** @import { Container, Typed, Units } from "../types.js" */
import { html } from "htm/preact";
import { COUNT, PRICE, SIZE_FIELDS } from "../job/container-fields.js";
import { nameOf } from "../job/draft.js";
import { isEdited, withStandardLimits } from "../job/equipment.js";
import { traitsOf } from "../job/equipment-search.js";
import { capitalised, size, weight } from "../plan/figures.js";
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
    hasSize ? size({ length, width, height }, inUnits) : "No size yet",
    typeof payload === "number" && `payload ${weight(payload, inUnits)}`,
    ...traitsOf(container),
    container.axles && "axle limits",
    container.balance && "balanced",
    container.clearance && "clearance",
    standard &&
      isEdited(container, standard) &&
      (isEdited(withStandardLimits(container, standard), standard) ? "edited" : "fewer limits than the standard"),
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
        <label for="equipment">Equipment</label>
        ${
          canEdit.value &&
          html`<span class="equipment-links">
          <button type="button" class="link" aria-label="Search the types" onClick=${opener("equipment")}>Search</button>
          <button type="button" class="link" onClick=${opener("mix")}>Mix several types</button>
        </span>`
        }
        <select id="equipment" disabled=${!canEdit.value} value=${isCustom ? "" : isOwnCopy ? OWN_COPY : (container?.id ?? null)} onChange=${choose}>
          ${isOwnCopy && html`<option value=${OWN_COPY}>${nameOf(container)}, as in this load</option>`}
          ${standardsByKind.value.map(
            ({ title, types }) => html`<optgroup label=${title}>
              ${types.map((type) => html`<option value=${type.id}>${nameOf(type)}</option>`)}
            </optgroup>`,
          )}
          <option value="">Custom size</option>
        </select>
      </div>
      ${[COUNT, PRICE].map(field)}
    </div>
    ${isCustom && html`<div class="field-row">${SIZE_FIELDS.map(field)}</div>`}
    ${
      container &&
      html`<p class="stated">
      <button type="button" class="link" onClick=${opener("container")}>Limits</button>
      <span>${description(container, units.value)}</span>
    </p>`
    }`;
}

function SeveralTypes() {
  return html`
    <div class="mix-row mix-head">
      <span>Equipment ${canEdit.value && html`<button type="button" class="link" onClick=${opener("mix")} aria-label="Change types">Change</button>`}</span>
      <span>${COUNT.label}</span><span>${PRICE.label}</span>
    </div>
    <ul class="mix-rows" aria-label="Equipment">
      ${draft.value.containers.map((container, index) => {
        const name = nameOf(container);
        return html`<li class="mix-row" key=${container.id}>
          <button type="button" class="type" aria-label="Limits, ${name}" title="Size and limits" onClick=${opener("container", index)}>
            <strong>${capitalised(name)}</strong><small>${description(container, units.value)}</small>
          </button>
          ${[COUNT, PRICE].map(
            (field) =>
              html`<${TextInput} field=${field} path="containers[${index}].${field.key}" aria-label="${field.label}, ${name}" />`,
          )}
          <button type="button" class="quiet square" aria-label="Remove ${name}" disabled=${!canEdit.value} onClick=${() => removeType(container.id)}>
            <${Icon} name="close" />
          </button>
        </li>`;
      })}
    </ul>`;
}

export function Equipment() {
  return html`<section class="equipment"><${draft.value.containers.length > 1 ? SeveralTypes : OneType} /></section>`;
}
