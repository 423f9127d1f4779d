/** Plain geometry of upright boxes, in the job's units. */
/** @import { Box } from "../types.js" */

/** @typedef {"x" | "y" | "z"} Axis */
/** @typedef {Record<Axis, number>} Vector */

/** Half of the format's last decimal place. */
export const TOUCHING = 5e-7;
export const EXTENT = /** @type {const} */ ({ x: "width", y: "height", z: "length" });
/** @type {Vector} */
export const NO_SHIFT = { x: 0, y: 0, z: 0 };

/** The nearest of a plan's six decimals, since the checker wants faces to meet exactly. @param {number} value */
export function exact(value) {
  return Math.round(value * 1e6) / 1e6 + 0;
}

/** @param {Box} box @param {Axis} axis */
export function end(box, axis) {
  // Spelt out, since looking a field up by name would be most of the time that a drag takes.
  return axis === "x" ? box.x + box.width : axis === "y" ? box.y + box.height : box.z + box.length;
}

/** @param {Box} box @param {Axis} axis */
function start(box, axis) {
  return axis === "x" ? box.x : axis === "y" ? box.y : box.z;
}

/** How far two boxes run side by side along an axis; below zero, how far apart they are.
 * @param {Box} a @param {Box} b @param {Axis} axis */
export function shared(a, b, axis) {
  return Math.min(end(a, axis), end(b, axis)) - Math.max(start(a, axis), start(b, axis));
}

/** @template {Box} T @param {T} box @param {Vector} by @returns {T} */
export function shifted(box, by) {
  return { ...box, x: exact(box.x + by.x), y: exact(box.y + by.y), z: exact(box.z + by.z) };
}

/** @param {Box[]} boxes At least one. @returns {Box} */
export function around(boxes) {
  const [low, high] = [
    { x: Infinity, y: Infinity, z: Infinity },
    { x: -Infinity, y: -Infinity, z: -Infinity },
  ];
  for (const box of boxes) {
    for (const axis of /** @type {const} */ (["x", "y", "z"])) {
      low[axis] = Math.min(low[axis], box[axis]);
      high[axis] = Math.max(high[axis], end(box, axis));
    }
  }
  return { ...low, width: exact(high.x - low.x), height: exact(high.y - low.y), length: exact(high.z - low.z) };
}

/** @param {Box} box @param {Axis} axis */
export function middle(box, axis) {
  return box[axis] + box[EXTENT[axis]] / 2;
}
