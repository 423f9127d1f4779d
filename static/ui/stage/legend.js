import { html } from "htm/preact";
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
    <button type="button" class="quiet" title="${isHidden ? "Show" : "Hide"} ${label}" aria-pressed=${!isHidden} onClick=${() => toggleHidden(items)}>
      <span class="swatch" style=${{ "--colour": colour }}>${key}</span><span class="label">${label}</span><small>${figure(pieces)}</small>
    </button>
    ${
      hasOthers &&
      html`<button type="button" class="quiet alone" title="Show only this" aria-label="Show only ${label}" onClick=${() => toggleAlone(items)}><${Icon} name="target" /></button>`
    }
  </li>`;
}

export function Legend() {
  if (!placements.value.length) return null;
  const entries = legendOf(bands.value, placements.value, builds.value);
  return html`<ul class="legend" aria-label="Legend">
    ${entries.slice(0, MOST_ENTRIES).map((entry) => html`<${Entry} entry=${entry} hasOthers=${entries.length > 1} />`)}
    ${entries.length > MOST_ENTRIES && html`<li>and ${figure(entries.length - MOST_ENTRIES)} more</li>`}
    ${hiddenItems.value.size > 0 && html`<li><button type="button" class="link" onClick=${showAllItems}>Show all</button></li>`}
  </ul>`;
}
