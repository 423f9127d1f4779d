/** @import { Field } from "../../types.js" */
import { html } from "htm/preact";
import { useId } from "preact/hooks";
import { capitalised } from "../../plan/figures.js";
import { units } from "../../state/load.js";
import { problems } from "../../state/problems.js";
import { ChoiceInput, ColourInput, TextInput, TickInput } from "./inputs.js";

/** @type {Record<string, unknown>} */
const INPUTS = { text: TextInput, number: TextInput, choice: ChoiceInput, tick: TickInput, colour: ColourInput };

/** A labelled input with its unit, its line of help and its error.
 * @param {{field: Field, prefix?: string} & Record<string, unknown>} props */
export function FormField({ field, prefix = "", ...attributes }) {
  const id = useId();
  const path = prefix + field.key;
  const problem = problems.value.get(path);
  const unit = field.unit && { ...units.value, percent: "%" }[field.unit];
  return html`<div class="field">
    <label for=${id}>${field.label}</label>
    <div class="field-input">
      <${INPUTS[field.kind]} field=${field} path=${path} id=${id} aria-describedby="${id}-note" ...${attributes} />
      ${unit && html`<span class="unit">${unit}</span>`}
    </div>
    <p id="${id}-note" class=${problem ? "error" : "help"}>${problem ? capitalised(problem) : field.help}</p>
  </div>`;
}
