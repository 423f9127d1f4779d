/** Finds places for pieces that come from the tray or from another container. */
/** @import { Item, Placement, Size } from "../types.js" */
/** @import { Hold, Solid } from "./hold.js" */
import { contactArea, end, exact, NO_SHIFT, TOUCHING } from "./boxes.js";
import { Lanes } from "./lanes.js";
import { waysOf } from "./turning.js";

/** @typedef {{x: number, y: number, z: number}} Corner */

/** Towards the door, then upwards: the way that a wall is built. @param {Corner} a @param {Corner} b */
const inWallOrder = (a, b) => a.z - b.z || a.y - b.y || a.x - b.x;

/** The corners beside, before and on a solid. @param {Hold} hold @param {Solid} solid @param {Solid} piece
 * @returns {Corner[]} */
function cornersAt(hold, solid, piece) {
  const gap = hold.gapBetween(solid, piece);
  const { x, y, z } = solid;
  const [beside, before] = [exact(end(solid, "x") + gap), exact(end(solid, "z") + gap)];
  return [
    { x: beside, y, z },
    { x, y, z: before },
    { x: hold.room.x, y: 0, z: before },
    { x, y: exact(end(solid, "y")), z },
  ];
}

/** Whether the rules that concern a piece and its neighbours would let it stand here.
 * @param {Hold} hold @param {Lanes<Solid>} rows @param {Placement} piece */
function suits(hold, rows, piece) {
  const { items, lightOnHeavy } = hold.rules;
  const own = /** @type {Item} */ (items.get(piece.item));
  /** @param {Item} lower @param {Item} upper */
  const blocks = (lower, upper) => (upper.stop ?? Infinity) > (lower.stop ?? Infinity);
  const mayStack = (/** @type {Solid} */ other) => {
    const item = items.get(other.item ?? "");
    if (!item) return true;
    const [lower, upper] = other.y < piece.y ? [item, own] : [own, item];
    if (lower.no_top || blocks(lower, upper)) return false;
    if (!contactArea(piece, other) && !contactArea(other, piece)) return true;
    const [below, above] = [lower.weight ?? 0, upper.weight ?? 0];
    const bears = lower.max_load ?? (lower.fragile ? below / 2 : Infinity);
    return (
      bears > 0 && bears >= above && lower.max_layers_above !== 0 && (!lightOnHeavy || above <= below * lightOnHeavy)
    );
  };
  const mayQueue = (/** @type {Solid} */ other) => {
    const item = items.get(other.item ?? "");
    return !item || !(other.z < piece.z ? blocks(item, own) : blocks(own, item));
  };
  return !(own.floor_only && piece.y > 0) && hold.column(piece).every(mayStack) && rows.inLine(piece).every(mayQueue);
}

/**
 * Adds up to `count` pieces of an item to the hold, each at the first corner where it stands firm. Corners that suit
 * the item's rules come first; one that breaks them is still better than none, since the planner can move on from it.
 * @param {Hold} hold @param {Item} item @param {number} count @param {Size} [way] The turn to try first.
 * @returns {Placement[]}
 */
export function stow(hold, item, count, way) {
  const { door } = hold.container;
  const ways = [...(way ? [way] : []), ...waysOf(item)].filter(({ height }) => !door || height <= door.height);
  const sample = { ...NO_SHIFT, ...waysOf(item)[0], item: item.id };
  const rows = new Lanes(hold.solids, "z", [sample]);
  /** @type {Placement[]} */
  const stowed = [];
  for (const mindsRules of [true, false]) {
    if (stowed.length === count) break;
    const first = { x: hold.room.x, y: 0, z: 0 };
    // The last of the list is tried first.
    const corners = [first, ...hold.solids.flatMap((solid) => cornersAt(hold, solid, sample))];
    corners.sort((a, b) => inWallOrder(b, a));
    const fits = (/** @type {Placement} */ piece) =>
      hold.contains(piece) &&
      !hold.collides(piece) &&
      (piece.y < TOUCHING || (hold.restingArea(piece) > 0 && hold.isBorne(piece, hold.restingArea(piece)))) &&
      (!mindsRules || suits(hold, rows, piece));
    while (corners.length && stowed.length < count) {
      const corner = /** @type {Corner} */ (corners.pop());
      const piece = ways
        .map(({ width, height, length }) => ({ item: item.id, ...corner, width, height, length }))
        .find(fits);
      if (!piece) continue;
      stowed.push(piece);
      hold.add(piece);
      rows.add(piece);
      for (const next of cornersAt(hold, piece, sample))
        corners.splice(corners.findLastIndex((other) => inWallOrder(other, next) > 0) + 1, 0, next);
    }
  }
  return stowed;
}
