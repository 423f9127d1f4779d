import { html } from "htm/preact";
import { nameOf } from "../../job/draft.js";
import { ITEM_SECTIONS } from "../../job/item-fields.js";
import { itemColour } from "../../plan/colours.js";
import { canEdit } from "../../state/account.js";
import { dialog } from "../../state/focus.js";
import { draft, isCatalog } from "../../state/load.js";
import { copyRow, removeRow } from "../../state/rows.js";
import { FormField } from "../controls/form-field.js";
import { openPallets, palletField } from "../pallets/pallets.js";
import { Modal } from "./modal.js";

/** @param {{index: number}} props */
function OnPallets({ index }) {
  const hasChoice = draft.value.pallets?.length || draft.value.items[index].pallet;
  return html`<section class="field-list">
    <h3>On pallets</h3>
    ${hasChoice && html`<${FormField} field=${palletField()} prefix="items[${index}]." />`}
    <p><button type="button" class="link" onClick=${openPallets}>${hasChoice ? "Pallet sizes and limits" : "Choose a pallet"}</button></p>
  </section>`;
}

/** @param {{index: number}} props */
export function ItemRules({ index }) {
  const item = draft.value.items[index];
  if (!item) return null;
  const closeAnd = (/** @type {(row: number) => void} */ action) => () => {
    dialog.value = undefined;
    action(index);
  };
  const actions =
    canEdit.value &&
    html`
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
    ${!isCatalog.value && html`<${OnPallets} index=${index} />`}
  <//>`;
}
