import { html } from "htm/preact";
import { hasDefaults } from "../../job/defaults.js";
import { sentence } from "../../messages/index.js";
import { canEdit } from "../../state/account.js";
import { addDefaults } from "../../state/equipment.js";
import { draft } from "../../state/load.js";
import { isBusy } from "../../state/planning.js";
import { plan } from "../plan-bar.js";

/** Adds the recommended rules and plans again. A balance limit alone would only move the load to the middle, where
 * nothing holds it; with the trip, it is spread and secured. */
export function BalanceButton() {
  if (hasDefaults(draft.value) || draft.value.options?.quote || isBusy.value || !canEdit.value) return null;
  const balance = () => {
    addDefaults();
    plan();
  };
  return html`<button type="button" class="link" onClick=${balance}>${sentence("findings_plan_in_balance_and_secured")}</button>`;
}
