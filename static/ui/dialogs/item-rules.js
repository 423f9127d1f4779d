import { html } from "htm/preact";
import { nameOf } from "../../job/draft.js";
import { ITEM_SECTIONS } from "../../job/item-fields.js";
import { itemColour } from "../../plan/colours.js";
import { dialog } from "../../state/focus.js";
import { draft } from "../../state/load.js";
import { copyRow, removeRow } from "../../state/rows.js";
import { FormField } from "../controls/form-field.js";
import { Modal } from "./modal.js";

/** @param {{index: number}} props */
export function ItemRules({ index }) {
  const item = draft.value.items[index];
  if (!item) return null;
  const closeAnd = (/** @type {(row: number) => void} */ action) => () => {
    dialog.value = undefined;
    action(index);
  };
  const actions = html`
    <button type="button" onClick=${closeAnd(copyRow)}>Duplicate row</button>
    <button type="button" class="danger" onClick=${closeAnd(removeRow)}>Remove row</button>`;
  return html`<${Modal} title=${nameOf(item)} about="Rules for each piece of row ${index + 1}" actions=${actions}>
    ${ITEM_SECTIONS.map(
      ({ title, fields }) => html`<section class="field-list">
        <h3>${title}</h3>
        ${fields.map(
          (field) =>
            html`<${FormField} field=${field} prefix="items[${index}]." ...${field.kind === "colour" ? { value: itemColour(item, index) } : {}} />`,
        )}
      </section>`,
    )}
  <//>`;
}
