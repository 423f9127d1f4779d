/** @import { Size } from "../types.js" */

/**
 * Which extent of a placement is the item's height, and so a cylinder's axis. Upright wins where several could be.
 * @param {Size} item @param {Size} placement @returns {keyof Size}
 */
export function axisOf(item, placement) {
  const extents = /** @type {const} */ (["height", "length", "width"]);
  const miss = (/** @type {keyof Size} */ extent) => Math.abs(placement[extent] - item.height);
  return extents.reduce((best, extent) => (miss(extent) < miss(best) ? extent : best));
}
