/** @import { TargetedEvent } from "preact" */
/** @import { Paste } from "../../state/focus.js" */
import { html } from "htm/preact";
import { PASTE_FIELDS } from "../../paste/table.js";
import { dialog } from "../../state/focus.js";
import { applyPaste } from "../../state/pasting.js";
import { Modal } from "./modal.js";

const SAMPLES = 3;

/** The item's field that a column ends up in; no two columns may share one. @param {string} key */
const filled = (key) => ({ line_weight: "weight", stackable: "no_top" })[key] ?? key;

/** @param {{paste: Paste}} props */
export function PasteColumns({ paste }) {
  const { table } = paste;
  const choose = (/** @type {number} */ chosen, /** @type {string} */ key) => {
    const columns = table.columns.map((column, index) => {
      if (index === chosen) return { ...column, key };
      return filled(column.key) === filled(key) ? { ...column, key: "" } : column;
    });
    const changed = { ...paste, table: { ...table, columns } };
    applyPaste(changed);
    dialog.value = { name: "columns", paste: changed };
  };
  return html`<${Modal} title="Pasted columns" about="Choose what each column of your list holds">
    <section class="field-list">
      ${table.columns.map(
        ({ key, heading }, index) => html`<div class="field">
          <label for="column-${index}">${heading || `Column ${index + 1}`}</label>
          <select id="column-${index}" value=${key}
            onChange=${(/** @type {TargetedEvent<HTMLSelectElement>} */ event) => choose(index, event.currentTarget.value)}>
            <option value="">Not used</option>
            ${PASTE_FIELDS.map((field) => html`<option value=${field.key}>${field.label}</option>`)}
          </select>
          <p class="help">${table.rows
            .flatMap(({ cells }) => cells[index] || [])
            .slice(0, SAMPLES)
            .join(" · ")}</p>
        </div>`,
      )}
    </section>
  <//>`;
}
