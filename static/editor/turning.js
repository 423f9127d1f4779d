/** @import { Box, Item, Placement, Size } from "../types.js" */
/** @import { Axis } from "./boxes.js" */
/** @import { Carry } from "./carry.js" */
import { around, EXTENT, exact, NO_SHIFT } from "./boxes.js";

const MOST_ALIGNMENTS = 12;
const MEASURES = /** @type {const} */ (["height", "width", "length"]);

/** The extents that an item's pieces may take, the listed one first. @param {Item} item @returns {Size[]} */
export function orientationsOf(item) {
  const { rotation = "upright", width, height, length } = item;
  if (rotation === "fixed") return [{ width, height, length }];
  const mayPointUp = rotation === "any" ? MEASURES : rotation === "upright" ? ["height"] : rotation;
  return MEASURES.filter((measure) => mayPointUp.includes(measure)).flatMap((up) => {
    const [one, other] = MEASURES.filter((measure) => measure !== up).map((measure) => item[measure]);
    return [
      { width: one, height: item[up], length: other },
      { width: other, height: item[up], length: one },
    ];
  });
}

/** @param {Item} item @param {Size} piece */
export function mayStand(item, piece) {
  return orientationsOf(item).some((way) => MEASURES.every((measure) => exact(way[measure] - piece[measure]) === 0));
}

/** The pieces given a quarter turn together. The box around them keeps its corner nearest the origin.
 * @template {Placement} T @param {T[]} pieces @param {Axis} about @returns {T[]} */
export function turned(pieces, about) {
  const box = around(pieces);
  const [one, other] = /** @type {Axis[]} */ (["x", "y", "z"]).filter((axis) => axis !== about);
  /** @param {T} piece A cylinder that is as long as it is wide always counts as upright. */
  const axisAfter = ({ axis, width, height, length }) =>
    axis === about || (width === height && width === length) ? axis : axis === one ? other : one;
  return pieces.map((piece) => ({
    ...piece,
    ...(piece.axis && { axis: axisAfter(piece) }),
    [one]: exact(box[one] + box[other] + box[EXTENT[other]] - piece[other] - piece[EXTENT[other]]),
    [other]: exact(box[other] + piece[one] - box[one]),
    [EXTENT[one]]: piece[EXTENT[other]],
    [EXTENT[other]]: piece[EXTENT[one]],
  }));
}

/**
 * Where turned pieces could go. Best is a firm place on their own level, with a corner where one was or else close
 * by; then one that they climb or fall to; last, one where they float.
 * @param {Carry} carry The pieces as turned. @param {Box} before The box around them before.
 */
export function placesAfterTurn(carry, before) {
  const { box, space } = carry;
  const corners = [0, before.length - box.length].flatMap((z) =>
    [0, before.width - box.width].map((x) => space.withinWalls(box, { x, y: 0, z })),
  );
  const [xs, zs] = /** @type {const} */ (["x", "z"]).map((axis) =>
    carry.alignments(NO_SHIFT, axis, Math.max(box.width, box.length)).slice(0, MOST_ALIGNMENTS),
  );
  const close = xs
    .flatMap((x) => zs.map((z) => ({ x, y: 0, z })))
    .sort((a, b) => Math.hypot(a.x, a.z) - Math.hypot(b.x, b.z));
  const level = [...corners, ...close].find((by) => carry.standsAt(by));
  if (level) return [{ pieces: carry.shiftedBy(level), penalty: 0 }];
  return corners
    .map((by) => carry.landing(by))
    .filter(({ footing }) => footing !== "collides")
    .map(({ by, footing }) => ({ pieces: carry.shiftedBy(by), penalty: footing === "firm" ? 1 : 2 }));
}
