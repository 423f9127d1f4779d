import { html } from "htm/preact";
import { nameOf } from "../../job/draft.js";
import { sentence } from "../../messages/index.js";
import { listed } from "../../plan/figures.js";
import { canEdit } from "../../state/account.js";
import { addType, equipmentIn } from "../../state/equipment.js";
import { draft, units } from "../../state/load.js";
import { isBusy } from "../../state/planning.js";
import { arrangement } from "../../state/view.js";
import { plan } from "../plan-bar.js";

/** Adds the built-in types that would take the pieces which fit none of the load's, and plans again. */
export function AddTypesButton() {
  const codes = new Set(arrangement.value?.unplaced.flatMap(({ would_fit: code }) => code ?? []));
  for (const { id } of draft.value.containers) codes.delete(id);
  const types = [...codes].flatMap((code) => equipmentIn(code, units.value) ?? []);
  if (!types.length || isBusy.value || !canEdit.value) return null;
  const add = () => {
    for (const type of types) addType(type);
    plan();
  };
  return html`<button type="button" class="link" onClick=${add}>${sentence("findings_plan_with", { names: listed(types.map(nameOf)) })}</button>`;
}
