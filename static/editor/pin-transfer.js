/** Which pins still hold when a load gets another plan. */
/** @import { Placement } from "../types.js" */
/** @import { Layout } from "./layout.js" */
/** @import { Pins } from "./pins.js" */
import { withPins } from "./pins.js";
import { withCargoAbove } from "./selection.js";

/** Equal for two placements of one item in one place. @param {Placement} placement @param {number} [scale] */
function placeOf({ item, x, y, z, width, height, length }, scale = 1) {
  return [item, ...[x, y, z, width, height, length].map((figure) => (figure * scale).toPrecision(6))].join();
}

/** @param {Pins} pins */
export const countOfPins = (pins) => pins.reduce((sum, { placements }) => sum + placements.length, 0);

/** @param {Layout} layout */
export function countOfPinned({ containers }) {
  return containers.reduce((sum, { placements }) => sum + placements.filter(({ pinned }) => pinned).length, 0);
}

/** Those of one container's pins that have a piece in their place, with only pinned pieces beneath it.
 * @param {Placement[]} pins @param {Placement[]} pieces @param {number} scale */
function pinsAmong(pins, pieces, scale) {
  const pinned = new Set(pins.map((pin) => placeOf(pin, scale)));
  const loose = pieces.filter((piece) => !pinned.has(placeOf(piece)));
  const freed = new Set(withCargoAbove(pieces, loose, {}));
  const held = new Set(pieces.filter((piece) => !freed.has(piece)).map((piece) => placeOf(piece)));
  return pins.filter((pin) => held.has(placeOf(pin, scale)));
}

/** The pins whose pieces stand in the same place in this layout; the same list if all do.
 * @param {Pins} pins @param {Layout} layout @param {number} [scale] From the pins' unit to the layout's. @returns {Pins} */
export function pinsInPlace(pins, layout, scale = 1) {
  if (countOfPinned(withPins(layout, pins, scale)) === countOfPins(pins)) return pins;
  let next = 0;
  return pins.flatMap((entry) => {
    for (let index = next; index < layout.containers.length; index++) {
      const { container, placements: pieces } = layout.containers[index];
      const placements = container === entry.container ? pinsAmong(entry.placements, pieces, scale) : [];
      if (!placements.length) continue;
      next = index + 1;
      return [{ ...entry, placements }];
    }
    return [];
  });
}

/** How many pins only the first has. @param {Pins} pins @param {Pins} others */
export function countMissing(pins, others) {
  const placesOf = (/** @type {Pins} */ all) => all.flatMap(({ placements }) => placements.map((pin) => placeOf(pin)));
  /** @type {Map<string, number>} Two containers can have a pin in the same place. */
  const balance = new Map();
  for (const place of placesOf(pins)) balance.set(place, (balance.get(place) ?? 0) + 1);
  for (const place of placesOf(others)) balance.set(place, (balance.get(place) ?? 0) - 1);
  return [...balance.values()].reduce((sum, more) => sum + Math.max(more, 0), 0);
}
