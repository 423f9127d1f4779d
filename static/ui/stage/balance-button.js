import { html } from "htm/preact";
import { USUAL_LIMIT } from "../../plan/balance.js";
import { canEdit } from "../../state/account.js";
import { draft, edit } from "../../state/load.js";
import { isBusy } from "../../state/planning.js";
import { plan } from "../plan-bar.js";

/** Sets the usual balance limit on every type that has none, and plans again. */
export function BalanceButton() {
  const { containers } = draft.value;
  if (containers.every((type) => type.balance) || isBusy.value || !canEdit.value) return null;
  const balance = () => {
    const balanced = containers.map((type) => ({ balance: { length: USUAL_LIMIT, width: USUAL_LIMIT }, ...type }));
    edit("containers", balanced);
    plan();
  };
  return html`<button type="button" class="link" onClick=${balance}>Plan in balance</button>`;
}
