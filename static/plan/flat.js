/** A container seen squarely from one side, as rectangles to paint from far to near. */
/** @import { Box, Container, Placement, Wall } from "../types.js" */
/** @import { Point } from "./measures.js" */
/** @import { Solid } from "./solids.js" */
import { outlineOf } from "./holds.js";
import { AXES, boundsOf, EXTENTS } from "./measures.js";
import { boxOf } from "./solids.js";

/** The axes that run right, up and into the picture. As in the 3D view, the door is on the right of Top and Side. */
const SIDES = /** @type {const} */ ({
  Top: { right: "z", up: "x", depth: "y", nearEnd: 1 },
  Side: { right: "z", up: "y", depth: "x", nearEnd: 0 },
  Door: { right: "x", up: "y", depth: "z", nearEnd: 1 },
  Above: { right: "x", up: "z", depth: "y", nearEnd: 1, isFlipped: true },
});
/** @typedef {keyof typeof SIDES} Side `Above` has the front at the top, as the sheet draws a pallet's layers. */
/** @typedef {{x: number, y: number, width: number, height: number}} Rectangle With y downwards. */

const REPEATS = /** @type {const} */ ({ x: "across", y: "high", z: "deep" });

/** @param {Container} container @param {Side} side */
export function projectionOf(container, side) {
  const { right, up, depth, nearEnd } = SIDES[side];
  const isFlipped = "isFlipped" in SIDES[side];
  const outline = outlineOf(container);
  const [width, height] = [outline[EXTENTS[right]], outline[EXTENTS[up]]];

  /** @param {Box} box @returns {Rectangle} */
  const rectangleOf = (box) => ({
    x: box[right] - outline[right],
    y: isFlipped ? box[up] - outline[up] : height + outline[up] - box[up] - box[EXTENTS[up]],
    width: box[EXTENTS[right]],
    height: box[EXTENTS[up]],
  });

  /** @param {Point} point */
  const pointOf = (point) => {
    const level = point[AXES.indexOf(up)] - outline[up];
    return { x: point[AXES.indexOf(right)] - outline[right], y: isFlipped ? level : height - level };
  };

  /** Greater for what is drawn later. @param {Box} box */
  const nearnessOf = (box) => (nearEnd ? box[depth] + box[EXTENTS[depth]] : -box[depth]);

  /** @param {Solid[]} solids */
  const facesOf = (solids) =>
    solids
      .map((solid) => {
        const box = boxOf(solid);
        return {
          ...rectangleOf(box),
          solid,
          columns: solid[REPEATS[right]],
          rows: solid[REPEATS[up]],
          isDisc: solid.round === EXTENTS[depth],
          nearness: nearnessOf(box),
        };
      })
      .sort((a, b) => a.nearness - b.nearness);

  return { width, height, rectangleOf, pointOf, nearnessOf, facesOf };
}

/** @typedef {ReturnType<ReturnType<typeof projectionOf>["facesOf"]>[number]} Face */

/** The joints between a block's pieces, as an SVG path. @param {Face} face */
export function seamsOf({ x, y, width, height, columns, rows }) {
  const between = (/** @type {number} */ count) => Array.from({ length: count - 1 }, (_, index) => (index + 1) / count);
  const upright = between(columns).map((share) => `M${x + share * width} ${y}v${height}`);
  return [...upright, ...between(rows).map((share) => `M${x} ${y + share * height}h${width}`)].join("");
}

/** The faces whose middles no nearer face covers. @param {Face[]} faces From far to near. */
export function facesInSight(faces) {
  return faces.filter((face, index) => {
    const [x, y] = [face.x + face.width / 2, face.y + face.height / 2];
    for (let nearer = faces.length - 1; nearer > index; nearer--) {
      const other = faces[nearer];
      if (other.x <= x && x < other.x + other.width && other.y <= y && y < other.y + other.height) return false;
    }
    return true;
  });
}

/** Numbers nearer to each other than this share of the picture would overlap. */
const NUMBER_ROOM = 0.08;

/** A number from 1 on the middle of each of a wall's blocks. Those that would overlap share a label.
 * @param {Wall} wall @param {Placement[]} placements @param {Container} container @param {Side} side */
export function blockNumbers({ blocks }, placements, container, side) {
  const { width, height, pointOf } = projectionOf(container, side);
  /** @type {{text: string, kind: string, at: Point}[]} */
  const pins = [];
  blocks.forEach((pieces, index) => {
    const box = /** @type {Box} */ (boundsOf(pieces.map((piece) => placements[piece])));
    const at = /** @type {Point} */ (AXES.map((axis) => box[axis] + box[EXTENTS[axis]] / 2));
    const { x, y } = pointOf(at);
    const near = pins.find(
      (pin) => Math.hypot(pointOf(pin.at).x - x, pointOf(pin.at).y - y) < NUMBER_ROOM * Math.max(width, height),
    );
    if (near) near.text += `, ${index + 1}`;
    else pins.push({ text: String(index + 1), kind: "number", at });
  });
  return pins;
}
