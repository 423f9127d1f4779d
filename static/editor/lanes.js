/** @import { Box } from "../types.js" */
/** @import { Axis } from "./boxes.js" */
import { EXTENT, TOUCHING } from "./boxes.js";

const MOST_CELLS_A_SIDE = 128;

/**
 * Finds the boxes that are in line with another: over and under it where the two axes are x and z, before and behind
 * it where they are x and y. It is a grid whose cells are about as large as the boxes.
 * @template {Box} T
 */
export class Lanes {
  /** @type {Map<number, {box: T, first: number, second: number, firstEnd: number, secondEnd: number, seen: number}[]>} */
  #cells = new Map();
  #axes;
  #pitch;
  #search = 0;

  /** @param {T[]} boxes @param {[Axis, Axis]} axes @param {Box[]} [typical] Those that set the cells' size. */
  constructor(boxes, axes, typical = boxes) {
    this.#axes = axes;
    this.#pitch = axes.map((axis) => {
      let [total, reach] = [0, 0];
      for (const box of typical) {
        total += box[EXTENT[axis]];
        reach = Math.max(reach, box[axis] + box[EXTENT[axis]]);
      }
      return Math.max(total / typical.length, reach / MOST_CELLS_A_SIDE) || Infinity;
    });
    for (const box of boxes) this.add(box);
  }

  /** @param {T} box */
  add(box) {
    const entry = { box, seen: 0, ...this.#outline(box, 0) };
    for (const key of this.#keys(entry)) this.#cells.get(key)?.push(entry) ?? this.#cells.set(key, [entry]);
  }

  /** Those whose outline shares some area with this box's, made larger by a margin. @param {Box} box */
  inLine(box, margin = 0) {
    const outline = this.#outline(box, margin);
    const search = ++this.#search;
    /** @type {T[]} */
    const found = [];
    for (const key of this.#keys(outline)) {
      for (const entry of this.#cells.get(key) ?? []) {
        if (entry.seen === search) continue;
        entry.seen = search;
        const crosses = entry.first < outline.firstEnd && outline.first < entry.firstEnd;
        if (crosses && entry.second < outline.secondEnd && outline.second < entry.secondEnd) found.push(entry.box);
      }
    }
    return found;
  }

  /** Drawn in by a hair, so that boxes which only touch do not meet. @param {Box} box @param {number} margin */
  #outline(box, margin) {
    const [one, other] = this.#axes;
    const outwards = margin - TOUCHING / 2;
    return {
      first: box[one] - outwards,
      second: box[other] - outwards,
      firstEnd: box[one] + box[EXTENT[one]] + outwards,
      secondEnd: box[other] + box[EXTENT[other]] + outwards,
    };
  }

  /** @param {{first: number, second: number, firstEnd: number, secondEnd: number}} outline */
  #keys({ first, second, firstEnd, secondEnd }) {
    const cell = (/** @type {number} */ at, /** @type {number} */ side) =>
      Math.max(0, Math.min(MOST_CELLS_A_SIDE, Math.floor(at / this.#pitch[side])));
    const [lastRow, firstColumn, lastColumn] = [cell(firstEnd, 0), cell(second, 1), cell(secondEnd, 1)];
    const keys = [];
    for (let row = cell(first, 0); row <= lastRow; row++)
      for (let column = firstColumn; column <= lastColumn; column++) keys.push(row * (MOST_CELLS_A_SIDE + 1) + column);
    return keys;
  }
}
