/** Every field of one of the draft's containers. */
/** @import { ComponentChildren } from "preact" */
/** @import { Container, Field, Typed } from "../types.js" */
import { html } from "htm/preact";
import { SECTION_WORDS } from "../format/fields.js";
import {
  axleFields,
  CONTAINER_SECTIONS,
  deckFields,
  OPENINGS,
  obstacleFields,
  SHAPE_SECTIONS,
  slopeFields,
} from "../job/container-fields.js";
import { withBalanceFollowing } from "../job/defaults.js";
import { traitsOf } from "../job/equipment-search.js";
import { sentence } from "../messages/index.js";
import { opensAt } from "../plan/holds.js";
import { canEdit } from "../state/account.js";
import { draft, edit } from "../state/load.js";
import { FormField } from "./controls/form-field.js";
import { Icon } from "./controls/icon.js";

/** @param {{index: number, fields: Field[]}} props */
export function FieldRow({ index, fields }) {
  return html`<div class="field-row">${fields.map((field) => html`<${FormField} field=${field} prefix="containers[${index}]." />`)}</div>`;
}

/** A list of a container's parts, each with its fields.
 * @param {{index: number, list: "obstacles" | "slopes" | "decks", section: string, help?: string,
 *   fresh: object, part: (place: number) => ComponentChildren}} props `fresh` is what a new one starts as. */
function Parts({ index, list, section, help = SECTION_WORDS[section].help, fresh, part }) {
  /** @type {object[]} */
  const parts = draft.value.containers[index][list] ?? [];
  const become = (/** @type {object[]} */ next) => edit(`containers[${index}].${list}`, next.length ? next : undefined);
  return html`<section>
    <h3>${SECTION_WORDS[section].title}</h3>
    <p class="help">${help}</p>
    ${parts.map(
      (
        _,
        place,
      ) => html`<div class="obstacle" role="group" aria-label=${sentence(`container_form_${list}_one`, { number: place + 1 })}>
        <div>${part(place)}</div>
        <button type="button" class="quiet square" aria-label=${sentence(`container_form_${list}_remove`, { number: place + 1 })} disabled=${!canEdit.value}
          onClick=${() => become(parts.toSpliced(place, 1))}><${Icon} name="close" /></button>
      </div>`,
    )}
    <button type="button" class="small add-obstacle" disabled=${!canEdit.value} onClick=${() => become([...parts, fresh])}>
      <${Icon} name="plus" />${sentence(`container_form_${list}_add`)}
    </button>
  </section>`;
}

/** @typedef {{index: number, standard?: Container<Typed>}} Props `standard` has the axles that ticking them brings back. */

/** @param {Props} props */
function Axles({ index, standard }) {
  const type = draft.value.containers[index];
  const { axles } = type;
  const toggle = () =>
    edit(
      `containers[${index}]`,
      withBalanceFollowing(type, "axles", axles ? undefined : (standard?.axles ?? [{}, {}])),
    );
  return html`<section>
    <h3><label><input type="checkbox" checked=${Boolean(axles)} disabled=${!canEdit.value} onChange=${toggle} />${sentence("container_form_axle_limits")}</label></h3>
    <p class="help">
      ${sentence("container_form_the_cargos_weight_on_each")}
    </p>
    ${axles && axleFields("axles").map((fields) => html`<${FieldRow} index=${index} fields=${fields} />`)}
  </section>`;
}

/** @param {{index: number, place: number}} props */
function Deck({ index, place }) {
  const path = `decks[${place}].axles`;
  const axles = draft.value.containers[index].decks?.[place].axles;
  const toggle = () => edit(`containers[${index}].${path}`, axles ? undefined : [{}, {}]);
  return html`
    <${FieldRow} index=${index} fields=${deckFields(place)} />
    <div class="tick-list">
      <label><input type="checkbox" checked=${Boolean(axles)} disabled=${!canEdit.value} onChange=${toggle} />${sentence("container_form_axles_of_its_own")}</label>
    </div>
    ${axles && axleFields(path).map((fields) => html`<${FieldRow} index=${index} fields=${fields} />`)}`;
}

/** One opening always stays ticked. @param {{index: number}} props */
function Openings({ index }) {
  const type = draft.value.containers[index];
  const choices = /** @type {{label: string, value: "rear" | "sides" | "top"}[]} */ (OPENINGS.choices);
  const toggle = (/** @type {string} */ chosen) => {
    const next = choices.map(({ value }) => value).filter((value) => opensAt(type, value) !== (value === chosen));
    edit(`containers[${index}].openings`, next.join() === "rear" ? undefined : next);
  };
  const isOnlyOne = (type.openings?.length ?? 1) === 1;
  return html`<section>
    <h3>${OPENINGS.label}</h3>
    <p class="help">${OPENINGS.help}</p>
    <div class="tick-list">
      ${choices.map(({ label, value }) => {
        const isOn = opensAt(type, value);
        return html`<label><input type="checkbox" checked=${isOn} disabled=${!canEdit.value || (isOn && isOnlyOne)} onChange=${() => toggle(value)} />${label}</label>`;
      })}
    </div>
  </section>`;
}

/** @param {Props} props */
export function ContainerForm({ index, standard }) {
  const type = draft.value.containers[index];
  const section = (/** @type {(typeof CONTAINER_SECTIONS)[number]} */ { title, help, fields }) =>
    html`<section key=${title}><h3>${title}</h3>${help && html`<p class="help">${help}</p>`}<${FieldRow} index=${index} fields=${fields} /></section>`;
  const sections = CONTAINER_SECTIONS.map(section);
  const isVehicle = ["road", "van"].includes(type.kind ?? "");
  const axles = html`<${Axles} key="axles" index=${index} standard=${standard} />`;
  const rowOf = (/** @type {(place: number) => Field[]} */ fields) => (/** @type {number} */ place) =>
    html`<${FieldRow} index=${index} fields=${fields(place)} />`;
  const isSpecial = traitsOf({ ...type, axles: undefined }).length > 0 || Boolean(type.decks || type.top_opening);
  return html`
    ${sections.toSpliced(isVehicle ? 1 : sections.length, 0, axles)}
    <${Parts} index=${index} list="obstacles" section="Obstacles" fresh=${{ x: 0, y: 0, z: 0 }} part=${rowOf(obstacleFields)}
      help=${sentence("container_form_wheel_arches_a_cooling")} />
    <details class="container-shape" open=${isSpecial || undefined}>
      <summary>${sentence("container_form_openings_decks_and_contours")}</summary>
      <${Openings} index=${index} />
      ${SHAPE_SECTIONS.map(section)}
      <${Parts} index=${index} list="decks" section="Decks and bodies" fresh=${{ z: 0, y: 0 }}
        part=${(/** @type {number} */ place) => html`<${Deck} index=${index} place=${place} />`} />
      <${Parts} index=${index} list="slopes" section="Sloped walls" fresh=${{ side: "right", edge: "floor" }} part=${rowOf(slopeFields)} />
    </details>`;
}
