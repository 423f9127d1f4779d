/** Containers side by side, in reading order as the view sees them: along z, then towards x = 0. */
/** @import { Size } from "../types.js" */

/** The whole arrangement's length over its width, which suits a view that is wider than high. */
const SHAPE = 1.2;

/** Each container's corner, and the size of them all together. @param {Size[]} containers */
export function sideBySide(containers) {
  const [length, width, height] = /** @type {const} */ (["length", "width", "height"]).map((measure) =>
    Math.max(...containers.map((container) => container[measure])),
  );
  // The space between rows keeps a container from hiding the one behind it, and has room for a caption.
  const pitch = { x: width + 1.7 * height, z: length + Math.max(width, height) * 0.6 };
  const ideal = Math.round(Math.sqrt((containers.length * pitch.x * SHAPE) / pitch.z));
  const rows = Math.ceil(containers.length / Math.max(1, ideal));
  const columns = Math.ceil(containers.length / rows);
  return {
    corners: containers.map((_, index) => ({
      x: (rows - 1 - Math.floor(index / columns)) * pitch.x,
      z: (index % columns) * pitch.z,
    })),
    size: { width: (rows - 1) * pitch.x + width, height, length: (columns - 1) * pitch.z + length },
  };
}
