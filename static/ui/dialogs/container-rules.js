import { html } from "htm/preact";
import { IDENTITY_FIELDS } from "../../job/container-fields.js";
import { withUsualBalance } from "../../job/defaults.js";
import { nameOf } from "../../job/draft.js";
import { isEdited, termsOf } from "../../job/equipment.js";
import { capitalised } from "../../plan/figures.js";
import { canEdit } from "../../state/account.js";
import { equipmentIn, keepType, setKind } from "../../state/equipment.js";
import { dialog } from "../../state/focus.js";
import { draft, edit, notice, units } from "../../state/load.js";
import { ContainerForm } from "../container-form.js";
import { Failure, useAttempt } from "../controls/attempt.js";
import { FormField } from "../controls/form-field.js";
import { Modal } from "./modal.js";

/** @param {{index: number}} props */
export function ContainerRules({ index }) {
  const { attempt, failure, isWaiting } = useAttempt();
  const container = draft.value.containers[index];
  if (!container) return null;
  const standard = equipmentIn(container.id, units.value);
  const reset = () => {
    const limited = standard && draft.value.transport ? withUsualBalance(standard) : standard;
    edit(`containers[${index}]`, { ...limited, ...termsOf(container) });
  };
  const keep = async () => {
    await keepType(index);
    notice.value = {
      headline: `Saved “${nameOf(draft.value.containers[index])}” under Containers.`,
      notes: ["Every load can now use it."],
    };
    dialog.value = undefined;
  };
  const [name, kind] = IDENTITY_FIELDS;
  const actions =
    canEdit.value &&
    html`
      <${Failure} message=${failure} />
      ${standard && html`<button type="button" onClick=${reset}>Reset to standard</button>`}
      ${(!standard || isEdited(container, standard)) && html`<button type="button" disabled=${isWaiting} onClick=${() => attempt(keep)}>Save as my own</button>`}`;
  return html`<${Modal} title=${capitalised(nameOf(container))} about="Limits for this load" actions=${actions}>
    ${
      !standard &&
      html`<section class="identity"><div class="field-row">
      <${FormField} field=${name} prefix="containers[${index}]." />
      <${FormField} field=${kind} prefix="containers[${index}]." onChoose=${(/** @type {unknown} */ chosen) => setKind(index, chosen)} />
    </div></section>`
    }
    <${ContainerForm} index=${index} standard=${standard} />
  <//>`;
}
