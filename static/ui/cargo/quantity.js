/** How many of a row to load: the grid's cell, the mark of a set or a multiple, and the part of the row's dialog. */
/** @import { Field } from "../../types.js" */
import { html } from "htm/preact";
import { useId, useLayoutEffect } from "preact/hooks";
import { ORDER_SECTION, QUANTITY } from "../../job/item-fields.js";
import { rangeIn, rangeText } from "../../job/quantities.js";
import { sentence } from "../../messages/index.js";
import { commas } from "../../plan/figures.js";
import { dialog } from "../../state/focus.js";
import { draft, edit } from "../../state/load.js";
import { FormField } from "../controls/form-field.js";
import { Icon } from "../controls/icon.js";
import { TextInput } from "../controls/inputs.js";

/** Whether the dialog was opened from a row's mark, and should go straight to its set. */
let isWanted = false;

/** Takes a range as well as a number. @param {{field: Field, path: string, row: number} & Record<string, unknown>} props */
export function QuantityInput({ row, ...props }) {
  /** @param {string} text */
  const ownValue = (text) => {
    const range = rangeIn(text);
    edit(`items[${row}].min_quantity`, range?.least);
    return range?.most;
  };
  const shown = rangeText(draft.value.items.at(row) ?? {});
  return html`<${TextInput} ...${props} ownValue=${ownValue} ownText=${shown} title=${sentence("ordering_quantity_hint")} />`;
}

/** Marks a row that is loaded in sets or multiples, and leads to those fields. @param {{row: number}} props */
export function OrderMark({ row }) {
  const { set, per_set: count = 1, multiple = 1 } = draft.value.items.at(row) ?? {};
  const label = commas([
    set && sentence("ordering_in_each_set", { count: Number(count) || 1, set }),
    Number(multiple) > 1 && sentence("ordering_in_multiples", { multiple }),
  ]);
  if (!label) return null;
  const open = () => {
    isWanted = true;
    dialog.value = { name: "item", index: row };
  };
  return html`<button type="button" class="quiet order-mark" tabindex="-1"
    aria-label=${sentence("grid_in_row", { label, row: String(row + 1) })}
    title=${sentence("grid_press_to_change", { label })} onClick=${open}><${Icon} name="set" /></button>`;
}

/** @param {{index: number}} props */
export function OrderFields({ index }) {
  const [id, prefix] = [useId(), `items[${index}].`];
  useLayoutEffect(() => {
    // The dialog is shown only after its contents are drawn.
    if (isWanted) requestAnimationFrame(() => document.getElementById(id)?.scrollIntoView());
    isWanted = false;
  }, []);
  const others = new Set(draft.value.items.flatMap(({ set }, row) => (set && row !== index ? set : [])));
  return html`<section class="field-list" id=${id}>
    <h3>${ORDER_SECTION.title}</h3>
    <${FormField} field=${QUANTITY} prefix=${prefix} name="${prefix}most" />
    ${ORDER_SECTION.fields.map(
      (field) =>
        html`<${FormField} field=${field} prefix=${prefix} ...${field.key === "set" ? { list: `${id}-sets` } : {}} />`,
    )}
    <datalist id="${id}-sets">${[...others].map((name) => html`<option value=${name} />`)}</datalist>
  </section>`;
}
