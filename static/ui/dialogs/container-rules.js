import { html } from "htm/preact";
import { IDENTITY_FIELDS } from "../../job/container-fields.js";
import { withUsualBalance } from "../../job/defaults.js";
import { nameOf } from "../../job/draft.js";
import { isEdited, termsOf } from "../../job/equipment.js";
import { sentence } from "../../messages/index.js";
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
      headline: sentence("container_rules_saved", { name: nameOf(draft.value.containers[index]) }),
      notes: [sentence("container_rules_every_load_can_now")],
    };
    dialog.value = undefined;
  };
  const [name, kind] = IDENTITY_FIELDS;
  const actions =
    canEdit.value &&
    html`
      <${Failure} message=${failure} />
      ${standard && html`<button type="button" onClick=${reset}>${sentence("container_rules_reset_to_standard")}</button>`}
      ${(!standard || isEdited(container, standard)) && html`<button type="button" disabled=${isWaiting} onClick=${() => attempt(keep)}>${sentence("container_rules_save_as_my_own")}</button>`}`;
  return html`<${Modal} title=${capitalised(nameOf(container))} about=${sentence("container_rules_limits_for_this_load")} actions=${actions}>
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
