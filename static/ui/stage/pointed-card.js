/** @import { Positioned, Pointed } from "../../viewer/viewer.js" */
import { html } from "htm/preact";
import { nameOf } from "../../job/draft.js";
import { HANDLING } from "../../job/item-fields.js";
import { sentence } from "../../messages/index.js";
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
      [sentence("card_holds"), build && contentsInWords(build)],
      [sentence("card_as_it_stands"), size(placement, units)],
      [sentence("card_weight"), item.weight && weight(item.weight, units)],
      [sentence("card_from_front_wall"), distance(placement.z, units)],
      [sentence("card_above_floor"), distance(placement.y, units)],
      [
        sentence("card_loading_order"),
        sentence("card_place_in_order", { number: piece + 1, count: placements.length }),
      ],
      [
        sentence("card_handling"),
        item.handling !== "hand" && HANDLING.choices?.find(({ value }) => value === item.handling)?.label,
      ],
      [sentence("card_stop"), item.stop],
      [sentence("card_consignment"), item.group],
      [sentence("card_reference"), item.ref],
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
      [sentence("card_fill"), percent(summary.fill)],
      [sentence("card_holds"), cargoInWords(loaded.placements, builds.value)],
      [sentence("card_weight"), summary.weight && weight(summary.weight, shownUnits.value)],
      [sentence("card_price"), container.cost && price(container.cost)],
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
