/** Finds places for pieces that come from the tray or from another container. */
/** @import { Item, Placement, Size } from "../types.js" */
/** @import { ContainerSpace, Solid } from "./container-space.js" */
import { opensAt } from "../plan/holds.js";
import { end, exact, NO_SHIFT, TOUCHING } from "./boxes.js";
import { floorCorners } from "./equipment-shape.js";
import { roundAxisOf } from "./interlocks.js";
import { keepsRules } from "./quick-rules.js";
import { orientationsOf } from "./turning.js";

/** @typedef {{x: number, y: number, z: number}} Corner */

const MOST_PLACES_IN_A_PATTERN = 20_000;

/** Towards the door, then upwards: the way that a wall is built. @param {Corner} a @param {Corner} b */
const inWallOrder = (a, b) => a.z - b.z || a.y - b.y || a.x - b.x;

/** The corners beside, before and on a solid. @param {ContainerSpace} space @param {Solid} solid @param {Solid} piece
 * @returns {Corner[]} */
function cornersAt(space, solid, piece) {
  const gap = space.gapBetween(solid, piece);
  const { x, y, z } = solid;
  const [beside, before] = [exact(end(solid, "x") + gap), exact(end(solid, "z") + gap)];
  const nesting = solid.item === piece.item ? space.itemOf(piece).nesting : 0;
  return [
    ...(nesting ? [{ x, y: exact(end(solid, "y") - nesting), z }] : []),
    { x: beside, y, z },
    { x, y, z: before },
    { x: space.room.x, y: space.holdOf(solid).y, z: before },
    { x, y: exact(end(solid, "y")), z },
  ];
}

/** The places in the lines, rows and tiers that staggered pieces of an item form, so that a hole among them is found.
 * @param {ContainerSpace} space @param {Solid} piece @returns {Corner[]} */
function cornersInPattern(space, piece) {
  const alike = roundAxisOf(piece, space.rules) ? space.solids.filter(({ item }) => item === piece.item) : [];
  const [xs, ys, zs] = /** @type {const} */ (["x", "y", "z"]).map((axis) => [
    ...new Set(alike.map((one) => one[axis])),
  ]);
  if (xs.length * ys.length * zs.length > MOST_PLACES_IN_A_PATTERN) return [];
  return xs.flatMap((x) => ys.flatMap((y) => zs.map((z) => ({ x, y, z }))));
}

/**
 * Adds up to `count` pieces of an item to the container, each at the first corner where it stands firm. Corners that keep
 * the quick rules come first; one that breaks them is still better than none, since the planner can move on from it.
 * @param {ContainerSpace} space @param {Item} item @param {number} count @param {Size} [way] The turn to try first.
 * @returns {Placement[]}
 */
export function findPlaces(space, item, count, way) {
  const { door, width: inside } = space.container;
  const orientations = [...(way ? [way] : []), ...orientationsOf(item)].filter(
    ({ height }) => !door || height <= door.height || opensAt(space.container, "top"),
  );
  const sample = { ...NO_SHIFT, ...orientationsOf(item)[0], item: item.id };
  /** @type {Placement[]} */
  const placed = [];
  for (const mindsRules of [true, false]) {
    if (placed.length === count) break;
    // The last of the list is tried first.
    const corners = [
      ...floorCorners(space.container, space.room),
      ...cornersInPattern(space, sample),
      ...space.solids.flatMap((solid) => cornersAt(space, solid, sample)),
    ];
    corners.sort((a, b) => inWallOrder(b, a));
    const fits = (/** @type {Placement} */ piece) =>
      space.contains(piece) &&
      !space.collides(piece) &&
      (space.isOnFloor(piece) ||
        (space.restingArea(piece) > 0 && space.isSupported(piece, space.restingArea(piece)))) &&
      (!mindsRules || keepsRules(space, piece));
    while (corners.length && placed.length < count) {
      const corner = /** @type {Corner} */ (corners.pop());
      const piece = orientations
        .map(({ width, height, length }) => ({ item: item.id, ...corner, width, height, length }))
        .map((one) => (one.width > inside + TOUCHING ? { ...one, x: exact((inside - one.width) / 2) } : one))
        .map((one) => ({ ...one, x: Math.max(one.x, space.roomFor(one).x), z: Math.max(one.z, space.roomFor(one).z) }))
        .find(fits);
      if (!piece) continue;
      const axis = roundAxisOf(piece, space.rules);
      if (axis) Object.assign(piece, { axis });
      placed.push(piece);
      space.add(piece);
      for (const next of cornersAt(space, piece, sample))
        corners.splice(corners.findLastIndex((other) => inWallOrder(other, next) > 0) + 1, 0, next);
    }
  }
  return placed;
}
