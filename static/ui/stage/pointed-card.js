/** @import { Positioned, Pointed } from "../../viewer/viewer.js" */
import { html } from "htm/preact";
import { nameOf } from "../../job/draft.js";
import { HANDLING } from "../../job/item-fields.js";
import { distance, figure, percent, price, size, weight } from "../../plan/figures.js";
import { cargoInWords, contentsInWords } from "../../plan/pallets.js";
import { bands, builds, itemsById, shownUnits } from "../../state/view.js";

/** @typedef {{title: unknown, lines: [string, unknown][]}} Card */

/** @param {Positioned} positioned @param {number} piece @returns {Card | undefined} */
function pieceCard({ loaded }, piece) {
  const placements = loaded?.placements ?? [];
  const placement = placements[piece];
  const item = placement && itemsById.value.get(placement.item);
  if (!item) return undefined;
  const units = shownUnits.value;
  const build = builds.value.get(item.id);
  return {
    title: html`<span class="swatch" style=${{ "--colour": bands.value.get(item.id)?.colour }}>${item.id}</span>${nameOf(item)}`,
    lines: [
      ["Holds", build && contentsInWords(build)],
      ["As it stands", size(placement, units)],
      ["Weight", item.weight && weight(item.weight, units)],
      ["From front wall", distance(placement.z, units)],
      ["Above floor", distance(placement.y, units)],
      ["Loading order", `${figure(piece + 1)} of ${figure(placements.length)}`],
      ["Handling", item.handling !== "hand" && HANDLING.choices?.find(({ value }) => value === item.handling)?.label],
      ["Stop", item.stop],
      ["Consignment", item.group],
      ["Reference", item.ref],
    ],
  };
}

/** @param {Positioned} positioned @returns {Card | undefined} */
function containerCard({ index, container, loaded }) {
  if (!loaded) return undefined;
  const { summary } = loaded;
  return {
    title: `${figure(index + 1)}: ${nameOf(container)}`,
    lines: [
      ["Fill", percent(summary.fill)],
      ["Holds", cargoInWords(loaded.placements, builds.value)],
      ["Weight", summary.weight && weight(summary.weight, shownUnits.value)],
      ["Price", container.cost && price(container.cost)],
    ],
  };
}

/** Details of the piece under the pointer, or of the container where several are shown. @param {{pointed: Pointed}} props */
export function PointedCard({ pointed: { positioned, piece, x, y } }) {
  const card = piece === undefined ? containerCard(positioned) : pieceCard(positioned, piece);
  if (!card) return null;
  return html`<div class="pointed-card ${y > 0.5 ? "above" : ""}" role="tooltip" style=${{ "--x": x, "--y": y }}>
    <strong>${card.title}</strong>
    <dl>${card.lines.filter(([, value]) => value).map(([label, value]) => html`<dt>${label}</dt><dd>${value}</dd>`)}</dl>
  </div>`;
}
