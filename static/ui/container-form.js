/** Every field of one of the draft's containers. */
/** @import { Container, Field, Typed } from "../types.js" */
import { html } from "htm/preact";
import { AXLE_FIELDS, CONTAINER_SECTIONS, obstacleFields } from "../job/container-fields.js";
import { withBalanceFollowing } from "../job/defaults.js";
import { canEdit } from "../state/account.js";
import { draft, edit } from "../state/load.js";
import { FormField } from "./controls/form-field.js";
import { Icon } from "./controls/icon.js";

/** @param {{index: number, fields: Field[]}} props */
export function FieldRow({ index, fields }) {
  return html`<div class="field-row">${fields.map((field) => html`<${FormField} field=${field} prefix="containers[${index}]." />`)}</div>`;
}

/** @param {{index: number}} props */
function Obstacles({ index }) {
  const { obstacles = [] } = draft.value.containers[index];
  const become = (/** @type {object[]} */ boxes) =>
    edit(`containers[${index}].obstacles`, boxes.length ? boxes : undefined);
  return html`<section>
    <h3>Obstacles</h3>
    <p class="help">Wheel arches, a cooling unit: nothing overlaps or rests on one. Each is placed by its corner nearest the front, the left wall and the floor.</p>
    ${obstacles.map(
      (_, place) => html`<div class="obstacle" role="group" aria-label="Obstacle ${place + 1}">
        <${FieldRow} index=${index} fields=${obstacleFields(place)} />
        <button type="button" class="quiet square" aria-label="Remove obstacle ${place + 1}" disabled=${!canEdit.value}
          onClick=${() => become(obstacles.toSpliced(place, 1))}><${Icon} name="close" /></button>
      </div>`,
    )}
    <button type="button" class="small add-obstacle" disabled=${!canEdit.value} onClick=${() => become([...obstacles, { x: 0, y: 0, z: 0 }])}>
      <${Icon} name="plus" />Add an obstacle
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
    <h3><label><input type="checkbox" checked=${Boolean(axles)} disabled=${!canEdit.value} onChange=${toggle} />Axle limits</label></h3>
    <p class="help">
      The cargo's weight on each axle. Positions count from the front wall: a semi-trailer's kingpin is behind it, a
      rigid truck's steer axle is negative.
    </p>
    ${axles && AXLE_FIELDS.map((fields) => html`<${FieldRow} index=${index} fields=${fields} />`)}
  </section>`;
}

/** @param {Props} props */
export function ContainerForm({ index, standard }) {
  const sections = CONTAINER_SECTIONS.map(
    ({ title, help, fields }) =>
      html`<section key=${title}><h3>${title}</h3>${help && html`<p class="help">${help}</p>`}<${FieldRow} index=${index} fields=${fields} /></section>`,
  );
  const isVehicle = ["road", "van"].includes(draft.value.containers[index].kind ?? "");
  const axles = html`<${Axles} key="axles" index=${index} standard=${standard} />`;
  return html`${sections.toSpliced(isVehicle ? 1 : sections.length, 0, axles)}<${Obstacles} index=${index} />`;
}
