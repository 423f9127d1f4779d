import { html } from "htm/preact";
import { legendOf } from "../../plan/colours.js";
import { figure } from "../../plan/figures.js";
import { bands, placements } from "../../state/view.js";

const MOST_ENTRIES = 200;

export function Legend() {
  if (!placements.value.length) return null;
  const entries = legendOf(bands.value, placements.value);
  return html`<ul class="legend" aria-label="Legend" tabindex=${entries.length > 8 ? 0 : undefined}>
    ${entries.slice(0, MOST_ENTRIES).map(
      ({ key, label, colour, pieces }) => html`<li>
        <span class="swatch" style=${{ "--colour": colour }}>${key}</span><span class="label">${label}</span><small>${figure(pieces)}</small>
      </li>`,
    )}
    ${entries.length > MOST_ENTRIES && html`<li>and ${figure(entries.length - MOST_ENTRIES)} more</li>`}
  </ul>`;
}
