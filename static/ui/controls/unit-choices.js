/** @import { TargetedEvent } from "preact" */
/** @import { Units } from "../../types.js" */
import { html } from "htm/preact";
import { UNITS } from "../../job/units.js";
import { sentence } from "../../messages/index.js";
import { units } from "../../state/load.js";

/** The draft's units of length and weight. @param {{onChoose: (changed: Partial<Units>) => void, disabled?: boolean}} props */
export function UnitChoices({ onChoose, disabled }) {
  return /** @type {const} */ (["length", "weight"]).map((kind) => {
    const onChange = (/** @type {TargetedEvent<HTMLSelectElement>} */ event) =>
      onChoose({ [kind]: event.currentTarget.value });
    return html`<select class="small" aria-label=${kind === "length" ? sentence("cargo_unit_of_length") : sentence("cargo_unit_of_weight")} value=${units.value[kind]} disabled=${disabled} onChange=${onChange}>
      ${UNITS[kind].map((unit) => html`<option value=${unit}>${unit}</option>`)}
    </select>`;
  });
}
