/** Which items go on pallets, and to what limits. */
/** @import { Field } from "../../types.js" */
/** @import { Type } from "../../pallets/types.js" */
import { html } from "htm/preact";
import { isBlank, nameOf } from "../../job/draft.js";
import { PALLET } from "../../job/item-fields.js";
import { DECK_FIELDS, LIMIT_FIELDS } from "../../job/pallet-fields.js";
import { assigned, isCartonFor, MOST_PALLET_TYPES, typesOnOffer, withoutType, withType } from "../../pallets/types.js";
import { itemColour } from "../../plan/colours.js";
import { counted, figure, listed } from "../../plan/figures.js";
import { canEdit } from "../../state/account.js";
import { dialog } from "../../state/focus.js";
import { draft, units } from "../../state/load.js";
import { FormField } from "../controls/form-field.js";
import { Icon } from "../controls/icon.js";
import { ChoiceInput } from "../controls/inputs.js";
import { Modal } from "../dialogs/modal.js";

const MOST_ROWS_LISTED = 200;

export function openPallets() {
  dialog.value = { name: "pallets", index: 0 };
}

/** An item's choice among the load's types. @returns {Field} */
export function palletField() {
  const types = (draft.value.pallets ?? []).map((type) => ({ label: nameOf(type), value: type.id }));
  return { ...PALLET, choices: [{ label: "Loose, on no pallet", value: undefined }, ...types] };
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
    <h3>Choose a pallet</h3>
    <p class="help">Your cartons go on it. You can then change its size and limits, and leave items loose.</p>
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
      <button type="button" class="quiet small" aria-label="Remove ${nameOf(type)}" disabled=${!canEdit.value} onClick=${remove}>Remove</button>
    </header>
    <div class="field-row">${DECK_FIELDS.map(input)}</div>
    <div class="field-list">${LIMIT_FIELDS.map(input)}</div>
  </section>`;
}

function Assignments() {
  const rows = [...draft.value.items.entries()].filter(([, item]) => !isBlank(item));
  const field = palletField();
  const assignAll = (/** @type {string | undefined} */ id) => () => {
    draft.value = assigned(draft.value, id, () => true);
  };
  return html`<section class="pallet-items">
    <header>
      <h3>What goes on them</h3>
      ${draft.value.pallets?.map(
        (type) =>
          html`<button type="button" class="quiet small" disabled=${!canEdit.value} onClick=${assignAll(type.id)}>All on ${nameOf(type)}</button>`,
      )}
      <button type="button" class="quiet small" disabled=${!canEdit.value} onClick=${assignAll(undefined)}>All loose</button>
    </header>
    ${rows.slice(0, MOST_ROWS_LISTED).map(
      ([row, item]) => html`<label key=${item.id}>
        <span class="swatch" style=${{ "--colour": itemColour(item, row) }}>${item.id}</span>
        <span>${nameOf(item)}</span>
        <${ChoiceInput} field=${field} path="items[${row}].pallet" aria-label="Pallet, row ${row + 1}" />
      </label>`,
    )}
    ${rows.length > MOST_ROWS_LISTED && html`<p class="help">For each further row, choose under its More rules.</p>`}
    <p class="help">A row's rules hold on the pallet too: with Nothing on top or Floor only, its cartons lie in one layer.</p>
  </section>`;
}

export function Pallets() {
  const { pallets = [] } = draft.value;
  const isOpenToMore = canEdit.value && pallets.length > 0 && pallets.length < MOST_PALLET_TYPES;
  const actions =
    isOpenToMore &&
    typesOnOffer(draft.value).map(
      (type) =>
        html`<button type="button" class="small" aria-label="Add ${nameOf(type)}" onClick=${() => add(type)}><${Icon} name="plus" />${nameOf(type)}</button>`,
    );
  return html`<${Modal} title="Pallets" kind="pallets" actions=${actions}
    about="Packweb stacks the cartons on pallets, and then loads those with their true height and weight.">
    ${pallets.map((type, index) => html`<${TypeForm} key=${type.id} type=${type} index=${index} />`)}
    <${pallets.length ? Assignments : FirstType} />
  <//>`;
}

/** Says under the cargo what goes on pallets, and leads to the dialog. */
export function PalletLine() {
  const { items, pallets = [] } = draft.value;
  const uses = pallets.flatMap((type) => {
    const count = items.filter((item) => item.pallet === type.id).length;
    return count ? [`${counted(count, "item")} on ${nameOf(type)}`] : [];
  });
  if (!uses.length && (!canEdit.value || items.every(isBlank))) return null;
  return html`<p class="stated pallet-line">
    <button type="button" class="link" onClick=${openPallets}>${uses.length ? "Pallets" : "Put on pallets"}</button>
    <span>${uses.length ? listed(uses) : "All cargo travels loose"}</span>
  </p>`;
}
