/** @import { Loading } from "../../library/records.js" */

import { html } from "htm/preact";
import { ticksInAll } from "../../dock/changes.js";
import { sentence } from "../../messages/index.js";
import { moment } from "../../messages/locale.js";
import { commas, figure } from "../../plan/figures.js";
import { progress } from "../../state/progress.js";

const MOST_LINES = 100;

/** @param {Loading} loading */
function headline({ loaded_pieces: loaded, pieces: count }) {
  if (!loaded) return sentence("progress_none");
  return loaded < count ? sentence("progress_so_far", { loaded, count }) : sentence("progress_complete");
}

/** @param {{entry: Loading["containers"][number]}} props */
function ContainerLine({ entry: { container, steps, step_count: count, number, seal, order } }) {
  const facts = [
    order && sentence("orders_on_show", { order }),
    steps.length > 0 && sentence("progress_steps", { done: steps.length, count }),
    number,
    seal && sentence("progress_seal", { seal }),
  ];
  return html`<li><strong>${figure(container)}</strong> ${commas(facts)}</li>`;
}

/** What the dock has recorded through a link. It is about the load's current plan, whichever is on show. */
export function DockProgress() {
  const loading = progress.value;
  if (!loading?.pieces) return null;
  const { containers, earlier, loaded_pieces: loaded, pieces, updated_at: updatedAt } = loading;
  return html`<section class="dock-progress ${loaded === pieces ? "complete" : ""}" aria-label=${sentence("progress_title")}>
    <p role="status"><strong>${headline(loading)}</strong></p>
    <span class="gauge" style=${{ "--share": loaded / pieces }} />
    ${updatedAt && html`<small>${sentence("progress_last_heard", { time: moment(updatedAt) })}</small>`}
    ${containers.length > 0 && html`<ul tabindex="0">${containers.slice(0, MOST_LINES).map((entry) => html`<${ContainerLine} entry=${entry} />`)}</ul>`}
    ${earlier.length > 0 && html`<p class="earlier" role="alert">${sentence("progress_earlier", ticksInAll(earlier))}</p>`}
  </section>`;
}
