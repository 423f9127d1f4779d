/** @import { Field } from "../../types.js" */
import { html } from "htm/preact";
import { placeholderOf } from "../../job/entry.js";
import { deeperRules, HANDLING, TICKS } from "../../job/item-fields.js";
import { locate } from "../../job/problems.js";
import { sentence } from "../../messages/index.js";
import { itemColour } from "../../plan/colours.js";
import { capitalised, commas } from "../../plan/figures.js";
import { canEdit } from "../../state/account.js";
import { columns } from "../../state/columns.js";
import { dialog } from "../../state/focus.js";
import { hasArticles } from "../../state/library/catalogs.js";
import { draft, edit, isCatalog } from "../../state/load.js";
import { problems } from "../../state/problems.js";
import { removeRow } from "../../state/rows.js";
import { Icon } from "../controls/icon.js";
import { TextInput } from "../controls/inputs.js";
import { CodeInput } from "./code-input.js";
import { OrderMark, QuantityInput } from "./quantity.js";

/** A control's name for screen readers. @param {string} label @param {number} row */
export const inRow = (label, row) => sentence("grid_in_row", { label, row: String(row + 1) });

/** @param {number} row */
const openRules = (row) => () => {
  dialog.value = { name: "item", index: row };
};

/** Marks a row that is not loaded by hand, and leads to that choice. @param {{row: number}} props */
function HandlingMark({ row }) {
  const { handling } = draft.value.items.at(row) ?? {};
  if (handling !== "forklift" && handling !== "crane") return null;
  const label = HANDLING.choices?.find(({ value }) => value === handling)?.label;
  return html`<button type="button" class="quiet handling" tabindex="-1" aria-label=${inRow(label ?? "", row)}
    title=${sentence("grid_press_to_change", { label })} onClick=${openRules(row)}><${Icon} name=${handling} /></button>`;
}

/** @param {{field: Field, row: number, isNew: boolean}} props */
function Cell({ field, row, isNew }) {
  const path = `items[${row}].${field.key}`;
  const problem = problems.value.get(path);
  const takesCodes = field.key === "name" && hasArticles.value;
  const invitation = isCatalog.value
    ? sentence("grid_new_code")
    : takesCodes
      ? sentence("grid_name_or_code")
      : sentence("grid_add_cargo");
  const OwnInput = takesCodes ? CodeInput : field.key === "quantity" && QuantityInput;
  return html`<div role="cell" class="cell ${field.key}">
    <${OwnInput || TextInput} ...${OwnInput ? { row } : {}} field=${field} path=${path} aria-label=${inRow(field.label, row)}
      aria-describedby=${problem && `${path}-problem`} placeholder=${isNew ? (field === columns.value[0] ? invitation : "") : placeholderOf(field)} />
    ${field.key === "name" && html`<${OrderMark} row=${row} /><${HandlingMark} row=${row} />`}
    ${problem && html`<span class="cell-problem" id="${path}-problem">${capitalised(problem)}</span>`}
  </div>`;
}

/** @param {{row: number}} props */
function RowActions({ row }) {
  // Imports and catalogs give every row a reference, so it is not counted, or every row would be marked as having a rule.
  const { ref: _, ...item } = draft.value.items[row];
  const rules = deeperRules(item).filter((rule) => !columns.value.some(({ label }) => label === rule));
  const isRefused = [...problems.value.keys()].some(
    (path) => path.startsWith(`items[${row}]`) && !columns.value.some(({ key }) => key === locate(path).key),
  );
  return html`
    <button type="button" class="quiet square ${isRefused ? "refused" : rules.length ? "in-use" : ""}" name="items[${row}].rules"
      aria-label=${inRow(sentence("grid_more_rules"), row)} title=${commas(rules) || sentence("grid_more_rules")} onClick=${openRules(row)}>
      <${Icon} name="rules" />
    </button>
    <button type="button" class="quiet square remove" name="items[${row}].remove" aria-label=${sentence("grid_remove_numbered_row", { row: String(row + 1) })}
      title=${sentence("grid_remove_row")} disabled=${!canEdit.value} onClick=${() => removeRow(row)}>
      <${Icon} name="close" />
    </button>`;
}

/** One item, or the empty row after the last, which becomes an item when typed in. @param {{row: number}} props */
export function Row({ row }) {
  const item = draft.value.items.at(row);
  return html`<div role="row" class="row" aria-rowindex=${row + 2} style=${{ "--row": row }}>
    <div role="cell" class="cell key">
      ${
        item
          ? html`<span class="swatch" style=${{ "--colour": isCatalog.value ? item.color : itemColour(item, row) }} title=${sentence("grid_row", { row: String(row + 1) })}>${isCatalog.value ? null : item.id}</span>`
          : html`<${Icon} name="plus" />`
      }
    </div>
    ${columns.value.map((field) => html`<${Cell} field=${field} row=${row} isNew=${!item} />`)}
    ${TICKS.map(
      (tick) => html`<div role="cell" class="cell tick ${tick.key}">
        ${
          item &&
          html`<label title=${tick.help}>
            <input type="checkbox" name="items[${row}].${tick.key}" aria-label=${inRow(tick.label, row)} checked=${tick.isOn(item)} disabled=${!canEdit.value}
              onChange=${() => edit(`items[${row}].${tick.key}`, tick.isOn(item) ? tick.off : tick.on)} />
          </label>`
        }
      </div>`,
    )}
    <div role="cell" class="cell actions">${item && html`<${RowActions} row=${row} />`}</div>
  </div>`;
}
