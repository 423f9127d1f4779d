/** Which items go on pallets, and to what limits. */
/** @import { Field } from "../../types.js" */
/** @import { Type } from "../../pallets/types.js" */
import { html } from "htm/preact";
import { useState } from "preact/hooks";
import { SECTION_WORDS } from "../../format/fields.js";
import { isBlank, nameOf } from "../../job/draft.js";
import { PALLET } from "../../job/item-fields.js";
import { DECK_FIELDS, LIMIT_FIELDS, PAD_FIELDS } from "../../job/pallet-fields.js";
import { sentence } from "../../messages/index.js";
import { takesPattern } from "../../pallets/patterns.js";
import { assigned, isCartonFor, MOST_PALLET_TYPES, typesOnOffer, withoutType, withType } from "../../pallets/types.js";
import { itemColour } from "../../plan/colours.js";
import { figure, listed } from "../../plan/figures.js";
import { canEdit } from "../../state/account.js";
import { dialog } from "../../state/focus.js";
import { draft, units } from "../../state/load.js";
import { FormField } from "../controls/form-field.js";
import { Icon } from "../controls/icon.js";
import { ChoiceInput } from "../controls/inputs.js";
import { Modal } from "../dialogs/modal.js";
import { PatternChooser, patternName } from "./patterns.js";

const MOST_ROWS_LISTED = 200;

export function openPallets() {
  dialog.value = { name: "pallets", index: 0 };
}

/** An item's choice among the load's types. @returns {Field} */
export function palletField() {
  const types = (draft.value.pallets ?? []).map((type) => ({ label: nameOf(type), value: type.id }));
  return { ...PALLET, choices: [{ label: sentence("pallets_loose_on_no_pallet"), value: undefined }, ...types] };
}

/** The load's first type takes all its cartons. @param {Type} type */
function add(type) {
  const isFirst = !draft.value.pallets?.length;
  draft.value = assigned(withType(draft.value, type), type.id, (item) => isFirst && isCartonFor(item, type));
}

/** @param {Type} type */
const footprint = ({ length, width }) =>
  `${figure(Number(length), 2)} × ${figure(Number(width), 2)} ${units.value.length}`;

function FirstType() {
  return html`<section>
    <h3>${sentence("pallets_choose_a_pallet")}</h3>
    <p class="help">${sentence("pallets_your_cartons_go_on_it_you")}</p>
    <div class="pallet-offers">
      ${typesOnOffer(draft.value).map(
        (type) => html`<button type="button" class="entry" disabled=${!canEdit.value} onClick=${() => add(type)}>
          <strong>${nameOf(type)}</strong><small>${footprint(type)}</small>
        </button>`,
      )}
    </div>
  </section>`;
}

/** @param {{type: Type, index: number}} props */
function TypeForm({ type, index }) {
  const input = (/** @type {Field} */ field) => html`<${FormField} field=${field} prefix="pallets[${index}]." />`;
  const remove = () => {
    draft.value = withoutType(draft.value, type.id);
  };
  return html`<section class="pallet-type" role="group" aria-label=${nameOf(type)}>
    <header>
      <h3>${nameOf(type)}</h3>
      <button type="button" class="quiet small" aria-label=${sentence("pallets_remove_type", { name: nameOf(type) })} disabled=${!canEdit.value} onClick=${remove}>${sentence("pallets_remove")}</button>
    </header>
    <div class="field-row">${DECK_FIELDS.map(input)}</div>
    <div class="field-list">${LIMIT_FIELDS.map(input)}</div>
    <div class="field-row">${PAD_FIELDS.map(input)}</div>
    <p class="help">${SECTION_WORDS["Layer pads"].help}</p>
  </section>`;
}

/** @param {{row: number, isOpen: boolean, toggle: () => void}} props */
function Assignment({ row, isOpen, toggle }) {
  const item = draft.value.items[row];
  const type =
    takesPattern(item) || item.pattern ? draft.value.pallets?.find(({ id }) => id === item.pallet) : undefined;
  const params = { name: patternName(item.pattern), row: String(row + 1) };
  return html`<div class="pallet-row">
      <span class="swatch" style=${{ "--colour": itemColour(item, row) }}>${item.id}</span>
      <span>${nameOf(item)}</span>
      <${ChoiceInput} field=${palletField()} path="items[${row}].pallet" aria-label=${sentence("pallets_of_row", params)} />
      ${type && html`<button type="button" class="small" aria-expanded=${isOpen} aria-label=${sentence("patterns_button_of_row", params)} onClick=${toggle}>${sentence("patterns_button", params)}</button>`}
    </div>
    ${type && isOpen && html`<${PatternChooser} row=${row} type=${type} />`}`;
}

function Assignments() {
  const rows = [...draft.value.items.entries()].filter(([, item]) => !isBlank(item));
  const [openRow, setOpenRow] = useState(-1);
  const assignAll = (/** @type {string | undefined} */ id) => () => {
    draft.value = assigned(draft.value, id, () => true);
  };
  return html`<section class="pallet-items">
    <header>
      <h3>${sentence("pallets_what_goes_on_them")}</h3>
      ${draft.value.pallets?.map(
        (type) =>
          html`<button type="button" class="quiet small" disabled=${!canEdit.value} onClick=${assignAll(type.id)}>${sentence("pallets_all_on", { name: nameOf(type) })}</button>`,
      )}
      <button type="button" class="quiet small" disabled=${!canEdit.value} onClick=${assignAll(undefined)}>${sentence("pallets_all_loose")}</button>
    </header>
    ${rows
      .slice(0, MOST_ROWS_LISTED)
      .map(
        ([row, item]) =>
          html`<${Assignment} key=${item.id} row=${row} isOpen=${row === openRow} toggle=${() => setOpenRow(row === openRow ? -1 : row)} />`,
      )}
    ${rows.length > MOST_ROWS_LISTED && html`<p class="help">${sentence("pallets_for_each_further_row")}</p>`}
    <p class="help">${sentence("pallets_a_rows_rules_hold")}</p>
  </section>`;
}

export function Pallets() {
  const { pallets = [] } = draft.value;
  const isOpenToMore = canEdit.value && pallets.length > 0 && pallets.length < MOST_PALLET_TYPES;
  const actions =
    isOpenToMore &&
    typesOnOffer(draft.value).map(
      (type) =>
        html`<button type="button" class="small" aria-label=${sentence("pallets_add_type", { name: nameOf(type) })} onClick=${() => add(type)}><${Icon} name="plus" />${nameOf(type)}</button>`,
    );
  return html`<${Modal} title=${sentence("pallets_pallets")} kind="pallets" actions=${actions}
    about=${sentence("pallets_packweb_stacks_the_cartons")}>
    ${pallets.map((type, index) => html`<${TypeForm} key=${type.id} type=${type} index=${index} />`)}
    <${pallets.length ? Assignments : FirstType} />
  <//>`;
}

/** Says under the cargo what goes on pallets, and leads to the dialog. */
export function PalletLine() {
  const { items, pallets = [] } = draft.value;
  const uses = pallets.flatMap((type) => {
    const count = items.filter((item) => item.pallet === type.id).length;
    return count ? [sentence("pallets_items_on", { count, name: nameOf(type) })] : [];
  });
  if (!uses.length && (!canEdit.value || draft.value.options?.by_order || items.every(isBlank))) return null;
  return html`<p class="stated pallet-line">
    <button type="button" class="link" onClick=${openPallets}>${uses.length ? sentence("pallets_pallets") : sentence("pallets_put_on_pallets")}</button>
    <span>${uses.length ? listed(uses) : sentence("pallets_all_cargo_travels_loose")}</span>
  </p>`;
}
