import { html } from "htm/preact";
import { sentence } from "../../messages/index.js";
import { legendOf } from "../../plan/colours.js";
import { figure } from "../../plan/figures.js";
import { hiddenItems, showAllItems, toggleAlone, toggleHidden } from "../../state/display.js";
import { bands, builds, placements } from "../../state/view.js";
import { Icon } from "../controls/icon.js";

const MOST_ENTRIES = 200;

/** @param {{entry: ReturnType<typeof legendOf>[number], hasOthers: boolean}} props */
function Entry({ entry: { key, label, colour, pieces, items }, hasOthers }) {
  const isHidden = items.every((id) => hiddenItems.value.has(id));
  return html`<li>
    <button type="button" class="quiet" title=${isHidden ? sentence("legend_show", { name: label }) : sentence("legend_hide", { name: label })} aria-pressed=${!isHidden} onClick=${() => toggleHidden(items)}>
      <span class="swatch" style=${{ "--colour": colour }}>${key}</span><span class="label">${label}</span><small>${figure(pieces)}</small>
    </button>
    ${
      hasOthers &&
      html`<button type="button" class="quiet alone" title=${sentence("legend_show_only_this")} aria-label=${sentence("legend_show_only", { name: label })} onClick=${() => toggleAlone(items)}><${Icon} name="target" /></button>`
    }
  </li>`;
}

export function Legend() {
  if (!placements.value.length) return null;
  const entries = legendOf(bands.value, placements.value, builds.value);
  return html`<ul class="legend" aria-label=${sentence("legend_legend")}>
    ${entries.slice(0, MOST_ENTRIES).map((entry) => html`<${Entry} entry=${entry} hasOthers=${entries.length > 1} />`)}
    ${entries.length > MOST_ENTRIES && html`<li>${sentence("legend_more", { count: entries.length - MOST_ENTRIES })}</li>`}
    ${hiddenItems.value.size > 0 && html`<li><button type="button" class="link" onClick=${showAllItems}>${sentence("legend_show_all")}</button></li>`}
  </ul>`;
}
