/** Ways to widen a selection within one container. */
/** @import { Placement } from "../types.js" */
/** @import { Rules } from "./rules.js" */

import { BoxIndex } from "./box-index.js";
import { EXTENT, exact } from "./boxes.js";
import { restingOn, supportsOf } from "./resting.js";

/** All that can be reached from the first pieces, in loading order.
 * @template {Placement} T @param {T[]} pieces @param {T[]} first @param {(piece: T) => T[]} neighboursOf */
function reached(pieces, first, neighboursOf) {
  const found = new Set(first);
  for (const piece of found) for (const neighbour of neighboursOf(piece)) found.add(neighbour);
  return pieces.filter((piece) => found.has(piece));
}

/** The block that each chosen piece is part of: like pieces, turned alike, that stand squarely face to face.
 * @template {Placement} T @param {T[]} pieces @param {T[]} chosen @param {(item: string) => number} gapOf */
export function withBlocks(pieces, chosen, gapOf) {
  const keyOf = (/** @type {T} */ { item, x, y, z, width, height }) => [x, y, z, width, height, item].join();
  const byPlace = new Map(pieces.map((piece) => [keyOf(piece), piece]));
  return reached(pieces, chosen, (piece) =>
    /** @type {const} */ (["x", "y", "z"]).flatMap((axis) => {
      const pitch = piece[EXTENT[axis]] + (axis === "y" ? 0 : gapOf(piece.item));
      return [pitch, -pitch].flatMap(
        (step) => byPlace.get(keyOf({ ...piece, [axis]: exact(piece[axis] + step) })) ?? [],
      );
    }),
  );
}

/** @template {Placement} T @param {T[]} pieces @param {T[]} chosen */
export function withItems(pieces, chosen) {
  const items = new Set(chosen.map(({ item }) => item));
  return pieces.filter(({ item }) => items.has(item));
}

/** With all that they rest on, down to the floor.
 * @template {Placement} T @param {T[]} pieces @param {T[]} chosen @param {Partial<Rules>} rules */
export function withSupports(pieces, chosen, rules) {
  const columns = new BoxIndex(pieces, "y");
  return reached(pieces, chosen, (piece) => supportsOf(piece, columns, rules));
}

/** With all that rests on them, up to the top.
 * @template {Placement} T @param {T[]} pieces @param {T[]} chosen @param {Partial<Rules>} rules */
export function withCargoAbove(pieces, chosen, rules) {
  const columns = new BoxIndex(pieces, "y");
  return reached(pieces, chosen, (piece) => restingOn(piece, columns, rules));
}
