/** @import { Box } from "../types.js" */
import { TOUCHING } from "./boxes.js";

const MOST_CELLS_A_SIDE = 128;
/** Outlines are drawn in by this much, so that boxes which only touch do not meet. */
const HAIR = TOUCHING / 2;

/**
 * Finds the boxes that are in line with another: over and under it (along y), or before and behind it (along z).
 * It is a grid whose cells are about as large as the boxes. Rows run across x, and columns across the other axis.
 * @template {Box} T
 */
export class BoxIndex {
  /** @type {({box: T, left: number, right: number, start: number, end: number, seen: number}[] | undefined)[]} */
  #cells;
  #isUpright;
  #rowPitch;
  #columnPitch;
  #lastRow;
  #lastColumn;
  #search = 0;

  /** @param {T[]} boxes @param {"y" | "z"} along @param {Box[]} [typical] Those that set the cells' size. */
  constructor(boxes, along, typical = boxes) {
    this.#isUpright = along === "y";
    let [widths, extents, right, end] = [0, 0, 0, 0];
    for (const box of typical) {
      widths += box.width;
      extents += this.#extentOf(box);
      right = Math.max(right, box.x + box.width);
      end = Math.max(end, this.#startOf(box) + this.#extentOf(box));
    }
    const cellsFor = (/** @type {number} */ reach, /** @type {number} */ total) =>
      Math.min(MOST_CELLS_A_SIDE, Math.ceil((reach * typical.length) / total)) || 1;
    const [rows, columns] = [cellsFor(right, widths), cellsFor(end, extents)];
    this.#rowPitch = right / rows || 1;
    this.#columnPitch = end / columns || 1;
    // Boxes may later be added beyond the typical ones. Past the last cell, they all share it.
    const spare = boxes === typical ? 0 : MOST_CELLS_A_SIDE;
    this.#lastRow = Math.max(rows, spare) - 1;
    this.#lastColumn = Math.max(columns, spare) - 1;
    this.#cells = new Array((this.#lastRow + 1) * (this.#lastColumn + 1)).fill(undefined);
    for (const box of boxes) this.add(box);
  }

  /** @param {T} box */
  add(box) {
    const [left, start] = [box.x + HAIR, this.#startOf(box) + HAIR];
    const [right, end] = [left + box.width - TOUCHING, start + this.#extentOf(box) - TOUCHING];
    const entry = { box, left, right, start, end, seen: 0 };
    for (let row = this.#rowAt(left); row <= this.#rowAt(right); row++) {
      for (let cell = this.#cellAt(row, start); cell <= this.#cellAt(row, end); cell++) {
        this.#cells[cell] ??= [];
        this.#cells[cell]?.push(entry);
      }
    }
  }

  /** Those whose outline shares some area with this box's, made larger by a margin. @param {Box} box */
  inLine(box, margin = 0) {
    const [left, start] = [box.x + HAIR - margin, this.#startOf(box) + HAIR - margin];
    const right = left + box.width + 2 * margin - TOUCHING;
    const end = start + this.#extentOf(box) + 2 * margin - TOUCHING;
    const search = ++this.#search;
    /** @type {T[]} */
    const found = [];
    for (let row = this.#rowAt(left); row <= this.#rowAt(right); row++) {
      for (let cell = this.#cellAt(row, start); cell <= this.#cellAt(row, end); cell++) {
        const entries = this.#cells[cell];
        if (!entries) continue;
        for (const entry of entries) {
          if (entry.seen === search) continue;
          entry.seen = search;
          if (entry.left < right && left < entry.right && entry.start < end && start < entry.end) found.push(entry.box);
        }
      }
    }
    return found;
  }

  /** @param {Box} box */
  #startOf(box) {
    return this.#isUpright ? box.z : box.y;
  }

  /** @param {Box} box */
  #extentOf(box) {
    return this.#isUpright ? box.length : box.height;
  }

  /** @param {number} x */
  #rowAt(x) {
    return Math.max(0, Math.min(this.#lastRow, Math.floor(x / this.#rowPitch)));
  }

  /** @param {number} row @param {number} at */
  #cellAt(row, at) {
    return row * (this.#lastColumn + 1) + Math.max(0, Math.min(this.#lastColumn, Math.floor(at / this.#columnPitch)));
  }
}
