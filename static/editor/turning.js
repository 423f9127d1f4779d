/** @import { Item, Placement, Size } from "../types.js" */
/** @import { Axis } from "./boxes.js" */
import { around, EXTENT, exact } from "./boxes.js";

const MEASURES = /** @type {const} */ (["height", "width", "length"]);

/** The extents that an item's pieces may take, as it is listed first. @param {Item} item @returns {Size[]} */
export function waysOf(item) {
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
  return waysOf(item).some((way) => MEASURES.every((measure) => exact(way[measure] - piece[measure]) === 0));
}

/** The pieces given a quarter turn together. The box around them keeps its corner nearest the origin.
 * @template {Placement} T @param {T[]} pieces @param {Axis} about @returns {T[]} */
export function turned(pieces, about) {
  const box = around(pieces);
  const [one, other] = /** @type {Axis[]} */ (["x", "y", "z"]).filter((axis) => axis !== about);
  return pieces.map((piece) => ({
    ...piece,
    [one]: exact(box[one] + box[other] + box[EXTENT[other]] - piece[other] - piece[EXTENT[other]]),
    [other]: exact(box[other] + piece[one] - box[one]),
    [EXTENT[one]]: piece[EXTENT[other]],
    [EXTENT[other]]: piece[EXTENT[one]],
  }));
}
