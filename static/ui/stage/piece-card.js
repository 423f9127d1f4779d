/** @import { Pointed } from "../../viewer/viewer.js" */
import { html } from "htm/preact";
import { nameOf } from "../../job/draft.js";
import { distance, figure, size, weight } from "../../plan/figures.js";
import { bands, itemsById, loaded, shownUnits } from "../../state/view.js";

/** Details of the piece under the pointer. @param {{pointed: Pointed}} props */
export function PieceCard({ pointed: { index, x, y } }) {
  const placements = loaded.value?.placements ?? [];
  const placement = placements[index];
  const item = placement && itemsById.value.get(placement.item);
  if (!item) return null;
  const units = shownUnits.value;
  const lines = [
    ["As it stands", size(placement, units)],
    ["Weight", item.weight && weight(item.weight, units)],
    ["From front wall", distance(placement.z, units)],
    ["Above floor", distance(placement.y, units)],
    ["Loading order", `${figure(index + 1)} of ${figure(placements.length)}`],
    ["Stop", item.stop],
    ["Reference", item.ref],
  ].filter(([, value]) => value);
  return html`<div class="piece-card ${y > 0.5 ? "above" : ""}" role="tooltip" style=${{ "--x": x, "--y": y }}>
    <strong><span class="swatch" style=${{ "--colour": bands.value.get(item.id)?.colour }}>${item.id}</span>${nameOf(item)}</strong>
    <dl>${lines.map(([label, value]) => html`<dt>${label}</dt><dd>${value}</dd>`)}</dl>
  </div>`;
}
