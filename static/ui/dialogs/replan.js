import { html } from "htm/preact";
import { sentence } from "../../messages/index.js";
import { dialog } from "../../state/focus.js";
import { isByOrder } from "../../state/orders.js";
import { agreeToReplace, progress } from "../../state/progress.js";
import { Modal } from "./modal.js";

function keepPlan() {
  dialog.value = undefined;
}

export function Replan() {
  const { loaded_pieces: loaded = 0, pieces: count = 0 } = progress.value ?? {};
  const footer = html`
    <button type="button" onClick=${agreeToReplace}>${sentence("replan_go_on")}</button>
    <button type="button" class="primary" autofocus onClick=${keepPlan}>${sentence("replan_keep")}</button>`;
  return html`<${Modal} title=${sentence("replan_title")} about=${sentence("replan_so_far", { loaded, count })} kind="narrow" footer=${footer}>
    <section class="stack">
      <p>${sentence("replan_consequence")}</p>
      <p>${isByOrder.value ? sentence("replan_advice_orders") : sentence("replan_advice")}</p>
    </section>
  <//>`;
}
