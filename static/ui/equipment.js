/** @import { TargetedEvent } from "preact" */
/** @import { Container, Typed, Units } from "../types.js" */
import { html } from "htm/preact";
import { COUNT, SIZE_FIELDS } from "../job/container-fields.js";
import { nameOf } from "../job/draft.js";
import { sameData, withValue } from "../job/paths.js";
import { size, weight } from "../plan/figures.js";
import { dialog } from "../state/focus.js";
import { catalogue, draft, edit, units } from "../state/load.js";
import { equipmentIn } from "../state/opening.js";
import { FormField } from "./controls/form-field.js";

const CUSTOM = { id: "CUSTOM", name: "custom container" };

/** @type {Record<string, string>} */
const KINDS = {
  sea: "Sea containers",
  road: "Trucks and trailers",
  van: "Vans",
  air: "Air",
  pallet: "Pallets",
  carton: "Cartons",
};

/** The planner's own wishes stay when the equipment changes. @param {number} index @param {string} id */
function choose(index, id) {
  const { length, width, height, count, balance, clearance } = draft.value.containers[index] ?? {};
  const container = equipmentIn(id, units.value) ?? { ...CUSTOM, length, width, height };
  const entries = [...Object.entries(container), ...Object.entries({ count, balance, clearance })];
  edit(`containers[${index}]`, Object.fromEntries(entries.filter(([, value]) => value !== undefined)));
}

/** @param {Container<Typed>} container @param {Units} inUnits */
function description(container, inUnits) {
  const { length, width, height, max_weight: payload } = container;
  const standard = equipmentIn(container.id, inUnits);
  const hasSize = typeof length === "number" && typeof width === "number" && typeof height === "number";
  return [
    hasSize && size({ length, width, height }, inUnits),
    typeof payload === "number" && `payload ${weight(payload, inUnits)}`,
    container.axles && "axle limits",
    container.balance && "balanced",
    container.clearance && "clearance",
    standard && !sameData(standard, withValue(container, "count", undefined)) && "edited",
  ]
    .filter(Boolean)
    .join(" · ");
}

/** @param {{index: number}} props */
function EquipmentRow({ index }) {
  const container = draft.value.containers.at(index);
  const specs = catalogue.value.map((entry) => entry.spec);
  const isListed = specs.some((spec) => spec.id === container?.id);
  const prefix = `containers[${index}].`;
  const openLimits = () => {
    dialog.value = { name: "container", index };
  };
  return html`
    <div class="equipment-row">
      <div class="field">
        <label for="equipment-${index}">Equipment</label>
        <select id="equipment-${index}" value=${container && !isListed ? CUSTOM.id : (container?.id ?? "")}
          onChange=${(/** @type {TargetedEvent<HTMLSelectElement>} */ event) => choose(index, event.currentTarget.value)}>
          ${[...new Set(specs.map((spec) => spec.kind))].map(
            (kind) => html`<optgroup label=${KINDS[kind ?? ""] ?? "Other"}>
              ${specs.filter((spec) => spec.kind === kind).map((spec) => html`<option value=${spec.id}>${nameOf(spec)}</option>`)}
            </optgroup>`,
          )}
          <option value=${CUSTOM.id}>Custom size</option>
        </select>
      </div>
      ${container && html`<${FormField} field=${COUNT} prefix=${prefix} />`}
    </div>
    ${container && !isListed && html`<div class="field-row">${SIZE_FIELDS.map((field) => html`<${FormField} field=${field} prefix=${prefix} />`)}</div>`}
    ${
      container &&
      html`<p class="stated">
      <button type="button" class="link" onClick=${openLimits}>Limits</button>
      <span>${description(container, units.value)}</span>
    </p>`
    }`;
}

export function Equipment() {
  const rows = Array.from({ length: Math.max(1, draft.value.containers.length) }, (_, index) => index);
  return html`<section class="equipment">${rows.map((index) => html`<${EquipmentRow} index=${index} />`)}</section>`;
}
