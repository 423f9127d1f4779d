/** Between a layout's pinned pieces and a job's `pinned`. */
/** @import { Placement } from "../types.js" */
/** @import { Layout, Piece } from "./layout.js" */
import { BoxIndex } from "./box-index.js";
import { placementsOf } from "./layout.js";

/** @typedef {{container: string, placements: Placement[], aboard?: boolean}[]} Pins */

const FIGURES = /** @type {const} */ (["x", "y", "z", "width", "height", "length"]);
/** As a share of a piece's size: more than rounding to other units can add up to along a row. */
const SAME_PLACE = 1e-3;

/** @param {Layout} layout @returns {Pins} */
export function pinsOf({ containers }) {
  return containers
    .map(({ container, placements }) => ({
      container,
      placements: placementsOf(placements.filter((one) => one.pinned)),
      ...(placements.some((one) => one.pinned === "aboard") && { aboard: true }),
    }))
    .filter(({ placements }) => placements.length);
}

/** A stored job can hold anything as its `pinned`; this gives the part that has the right shape.
 * @param {unknown} pinned @returns {Pins} */
export function readPins(pinned) {
  if (!Array.isArray(pinned)) return [];
  const isPlacement = (/** @type {Placement} */ one) => FIGURES.every((figure) => typeof one?.[figure] === "number");
  return pinned.filter((entry) => Array.isArray(entry?.placements) && entry.placements.every(isPlacement));
}

/** The pieces that stand where these pins do, if every pin has one.
 * @param {Piece[]} pieces @param {Placement[]} pins @param {number} scale */
function piecesAt(pieces, pins, scale) {
  const columns = new BoxIndex(pieces, "y");
  /** @type {Set<Piece>} */
  const found = new Set();
  for (const pin of pins) {
    const scaled = { ...pin };
    for (const figure of FIGURES) scaled[figure] *= scale;
    const slack = SAME_PLACE * Math.min(scaled.width, scaled.height, scaled.length);
    const piece = columns
      .inLine(scaled)
      .find((one) => one.item === pin.item && FIGURES.every((key) => Math.abs(one[key] - scaled[key]) <= slack));
    if (!piece) return undefined;
    found.add(piece);
  }
  return found;
}

/**
 * The layout with just these pieces pinned. Each pinned container is sought among those after the last one found.
 * @param {Layout} layout @param {Pins} pins @param {number} [scale] From the pins' unit to the layout's.
 * @returns {Layout}
 */
export function withPins(layout, pins, scale = 1) {
  let next = 0;
  const containers = layout.containers.map(({ container, placements }) => {
    const loose = placementsOf(placements);
    const found = pins[next]?.container === container && piecesAt(loose, pins[next].placements, scale);
    if (!found) return { container, placements: loose };
    const pinned = pins[next++].aboard ? /** @type {const} */ ("aboard") : true;
    return { container, placements: loose.map((piece) => (found.has(piece) ? { ...piece, pinned } : piece)) };
  });
  return { ...layout, containers };
}
