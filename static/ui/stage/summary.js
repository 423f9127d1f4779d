import { html } from "htm/preact";
import { cargoInWords } from "../../plan/pallets.js";
import { deckReadings, readingsOf } from "../../plan/summary.js";
import { builds, loaded, shown, shownUnits } from "../../state/view.js";
import { Icon } from "../controls/icon.js";

export function SummaryFigures() {
  if (!loaded.value) return null;
  const cargo = cargoInWords(loaded.value.placements, builds.value);
  const [{ container }] = shown.value;
  const readings = [
    ...readingsOf(container, loaded.value.summary, shownUnits.value, cargo),
    ...deckReadings(container, loaded.value.decks ?? [], shownUnits.value),
  ];
  return html`<dl class="summary">
    ${readings.map(
      ({
        label,
        value,
        notes,
        detail,
        share,
        ok,
      }) => html`<div class=${ok === undefined ? "" : ok ? "good" : "bad"} title=${detail}>
        <dt>${label}</dt>
        <dd>
          <strong>${value}${ok !== undefined && html`<${Icon} name=${ok ? "check" : "alert"} />`}</strong>
          ${notes.map((note) => html`<small>${note}</small>`)}
          ${share !== undefined && html`<span class="gauge" style=${{ "--share": Math.max(0, Math.min(1, share)) }} />`}
        </dd>
      </div>`,
    )}
  </dl>`;
}
