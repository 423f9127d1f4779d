/** Loaded pallets as the page names and shows them. */
/** @import { Build } from "../pallets/builds.js" */
/** @import { Box, LoadedContainer, Placement } from "../types.js" */
/** @import { Shown } from "./picture.js" */

import { sentence } from "../messages/index.js";
import { contentsOf } from "../pallets/builds.js";
import { commas, figure, listed } from "./figures.js";

/** "32 × A and 8 × B" @param {Build} build */
export function contentsInWords(build) {
  return listed([...contentsOf(build)].map(([item, pieces]) => `${figure(pieces)} × ${item}`));
}

/** "40 pieces", "24 pallets, 2 loose" @param {Placement[]} placements @param {Map<string, Build>} builds */
export function cargoInWords(placements, builds) {
  const pallets = builds.size && placements.filter(({ item }) => builds.has(item)).length;
  if (!pallets) return sentence("count_pieces", { count: placements.length });
  const loose = placements.length - pallets;
  return commas([sentence("count_pallets", { count: pallets }), loose && sentence("summary_loose", { count: loose })]);
}

/** A build as a container of its own, with the deck's top for a floor. @param {Build} build @returns {Shown} */
export function standingAlone({ id, item, deck, placements, pads = [] }) {
  const top = deck.y + deck.height;
  /** @template {Box} B @param {B} box */
  const onDeck = (box) => ({ ...box, x: box.x - deck.x, y: box.y - top, z: box.z - deck.z });
  return {
    index: 0,
    container: { id, kind: "pallet", length: deck.length, width: deck.width, height: item.height - top },
    // Only its pieces are drawn.
    loaded: /** @type {LoadedContainer} */ ({
      placements: placements.map(onDeck),
    }),
    pads: pads.map(onDeck),
  };
}
