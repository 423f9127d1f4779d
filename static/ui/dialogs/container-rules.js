import { html } from "htm/preact";
import { AXLE_FIELDS, CONTAINER_SECTIONS, IDENTITY_FIELDS } from "../../job/container-fields.js";
import { nameOf } from "../../job/draft.js";
import { termsOf } from "../../job/equipment.js";
import { capitalised, counted } from "../../plan/figures.js";
import { equipmentIn } from "../../state/equipment.js";
import { draft, edit, units } from "../../state/load.js";
import { FormField } from "../controls/form-field.js";
import { Modal } from "./modal.js";

/** @param {{index: number}} props */
export function ContainerRules({ index }) {
  const container = draft.value.containers[index];
  if (!container) return null;
  const prefix = `containers[${index}].`;
  const standard = equipmentIn(container.id, units.value);
  const row = (/** @type {import("../../types.js").Field[]} */ fields) =>
    html`<div class="field-row">${fields.map((field) => html`<${FormField} field=${field} prefix=${prefix} />`)}</div>`;
  const toggleAxles = () => edit(`${prefix}axles`, container.axles ? undefined : (standard?.axles ?? [{}, {}]));
  const reset = () => edit(`containers[${index}]`, { ...standard, ...termsOf(container) });
  const actions = standard && html`<button type="button" onClick=${reset}>Reset to standard</button>`;
  const obstacles = container.obstacles?.length;
  const about = `Limits for this load${obstacles ? `. Cargo keeps clear of its ${counted(obstacles, "obstacle")}` : ""}`;
  return html`<${Modal} title=${capitalised(nameOf(container))} about=${about} actions=${actions}>
    ${!standard && html`<section class="identity">${row(IDENTITY_FIELDS)}</section>`}
    ${CONTAINER_SECTIONS.map(
      ({ title, help, fields }) => html`<section><h3>${title}</h3><p class="help">${help}</p>${row(fields)}</section>`,
    )}
    <section>
      <h3><label><input type="checkbox" checked=${Boolean(container.axles)} onChange=${toggleAxles} />Axle limits</label></h3>
      <p class="help">
        The cargo's weight on each axle. Positions count from the front wall: a semi-trailer's kingpin is behind it, a
        rigid truck's steer axle is negative.
      </p>
      ${container.axles && AXLE_FIELDS.map(row)}
    </section>
  <//>`;
}
