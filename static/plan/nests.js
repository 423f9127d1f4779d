/** @import { Item, Placement } from "../types.js" */

/** @typedef {Placement & {isRim?: boolean}} Seen */

/**
 * The placements as they show: of a piece that sits in a nest, only the rim that stands above the piece below.
 * @param {Placement[]} placements @param {Map<string, Item>} items @returns {Seen[]}
 */
export function asSeen(placements, items) {
  const nestingOf = (/** @type {Placement} */ { item }) => items.get(item)?.nesting ?? 0;
  const placeOf = (/** @type {Placement} */ { item, x, z, width }, /** @type {number} */ y) =>
    `${x} ${y.toFixed(6)} ${z} ${width} ${item}`;
  const seats = new Set(placements.filter(nestingOf).map((one) => placeOf(one, one.y + one.height - nestingOf(one))));
  if (!seats.size) return placements;
  return placements.map((one) => {
    const nesting = nestingOf(one);
    if (!nesting || !seats.has(placeOf(one, one.y))) return one;
    return { ...one, y: one.y + nesting, height: one.height - nesting, isRim: true };
  });
}
