import { html } from "htm/preact";
import { nameOf } from "../../job/draft.js";
import { ITEM_SECTIONS, ORDER_SECTION } from "../../job/item-fields.js";
import { sentence } from "../../messages/index.js";
import { itemColour } from "../../plan/colours.js";
import { canEdit } from "../../state/account.js";
import { dialog } from "../../state/focus.js";
import { draft, isCatalog } from "../../state/load.js";
import { copyRow, removeRow } from "../../state/rows.js";
import { OrderFields } from "../cargo/quantity.js";
import { FormField } from "../controls/form-field.js";
import { openPallets, palletField } from "../pallets/pallets.js";
import { Modal } from "./modal.js";

/** @param {{index: number}} props */
function OnPallets({ index }) {
  const hasChoice = draft.value.pallets?.length || draft.value.items[index].pallet;
  return html`<section class="field-list">
    <h3>${sentence("item_rules_on_pallets")}</h3>
    ${hasChoice && html`<${FormField} field=${palletField()} prefix="items[${index}]." />`}
    <p><button type="button" class="link" onClick=${openPallets}>${hasChoice ? sentence("item_rules_pallet_sizes_and_limits") : sentence("item_rules_choose_a_pallet")}</button></p>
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
    <button type="button" onClick=${closeAnd(copyRow)}>${sentence("item_rules_duplicate_row")}</button>
    <button type="button" class="danger" onClick=${closeAnd(removeRow)}>${sentence("item_rules_remove_row")}</button>`;
  return html`<${Modal} title=${nameOf(item)} about=${sentence("item_rules_about", { row: String(index + 1) })} actions=${actions}>
    ${ITEM_SECTIONS.map((section) =>
      section === ORDER_SECTION
        ? !isCatalog.value && html`<${OrderFields} index=${index} />`
        : html`<section class="field-list">
        <h3>${section.title}</h3>
        ${section.fields.map(
          (field) =>
            html`<${FormField} field=${field} prefix="items[${index}]." ...${field.kind === "colour" ? { value: itemColour(item, index) } : {}} />`,
        )}
      </section>`,
    )}
    ${!isCatalog.value && html`<${OnPallets} index=${index} />`}
  <//>`;
}
