/** @import { Placement } from "../types.js" */
/** @import { Vector } from "./boxes.js" */
/** @import { ContainerSpace } from "./container-space.js" */

import { BoxIndex } from "./box-index.js";
import { around, EXTENT, end, exact, shared, shifted, TOUCHING } from "./boxes.js";
import { barredSpan, roundAxisOf } from "./interlocks.js";
import { rulesBrokenBy } from "./quick-rules.js";
import { supportedArea, supportsOf } from "./resting.js";

/**
 * @typedef {"firm" | "floats" | "collides"} Footing A place that floats has too little under it.
 * @typedef {{by: Vector, footing: Footing}} Place `by` is the shift from where the pieces were picked up.
 */

const MOST_JUDGED = 8;

/** Pieces that move as one, through a container in which the rest stands still. */
export class Carry {
  /** Those that do not stand wholly on others of the carry, with the area that does. */
  #lowest;

  /** @param {ContainerSpace} space @param {Placement[]} pieces */
  constructor(space, pieces) {
    this.space = space;
    this.pieces = pieces;
    this.box = around(pieces);
    this.room = space.roomFor(this.box);
    const columns = new BoxIndex(pieces, "y");
    this.#lowest = pieces
      .map((piece) => ({ piece, area: supportedArea(piece, supportsOf(piece, columns, space.rules), space.rules) }))
      .filter(({ piece, area }) => area < piece.width * piece.length * (1 - 1e-9));
  }

  /** @param {Vector} by */
  shiftedBy(by) {
    return this.pieces.map((piece) => shifted(piece, by));
  }

  /** @param {Vector} by */
  collides(by) {
    const { space } = this;
    return !space.contains(shifted(this.box, by)) || this.pieces.some((piece) => space.collides(shifted(piece, by)));
  }

  /** @param {Vector} by */
  floats(by) {
    return this.#lowest.some(({ piece, area }) => {
      const moved = shifted(piece, by);
      return !this.space.isSupported(moved, moved.y < TOUCHING ? 0 : area + this.space.restingArea(moved));
    });
  }

  /** The quick rules that the pieces would break at this shift. Of a large selection, the first few stand for all.
   * @param {Vector} by */
  rulesBroken(by) {
    const judged = this.pieces.slice(0, MOST_JUDGED);
    return [...new Set(judged.flatMap((piece) => rulesBrokenBy(this.space, shifted(piece, by))))];
  }

  /**
   * Where the pieces come to rest if let go at this shift: they fall until they meet something, or climb out of what
   * they are in. Where no height is free they stay at this one, colliding.
   * @param {Vector} by @returns {Place}
   */
  landing(by) {
    const [floor, roof] = [-this.box.y, end(this.room, "y") - end(this.box, "y")];
    /** Of the stretches of height in which a piece would be inside something: the end of each, by its start.
     * @type {Map<number, number>} */
    const barred = new Map([[roof, Infinity]]);
    for (const piece of this.pieces) {
      const moved = shifted(piece, by);
      for (const other of this.space.inTheWay(moved)) {
        const span = barredSpan(moved, other, "y", this.space.rules);
        if (!span) continue;
        const [from, to] = [span[0] - piece.y, span[1] - piece.y];
        if (to > floor && to > (barred.get(from) ?? -Infinity)) barred.set(from, to);
      }
    }
    let level = floor;
    let rest;
    for (const [from, to] of [...barred].sort(([a], [b]) => a - b)) {
      if (from > level - TOUCHING) {
        rest = level;
        if (from > by.y - TOUCHING) break;
      }
      level = Math.max(level, to);
    }
    const landed = { ...by, y: exact(rest ?? by.y) };
    if (rest === undefined || !this.space.contains(shifted(this.box, landed))) return { by, footing: "collides" };
    return { by: landed, footing: this.floats(landed) ? "floats" : "firm" };
  }

  /**
   * The shifts along an axis, within reach of this one, that bring the pieces against or in line with a wall, a
   * neighbour or their old place. The nearest comes first.
   * @param {Vector} by @param {"x" | "z"} axis @param {number} reach
   */
  alignments(by, axis, reach) {
    const { box, space, pieces } = this;
    const size = box[EXTENT[axis]];
    const starts = new Set([box[axis], this.room[axis], end(this.room, axis) - size]);
    for (const other of space.column(shifted(box, by), reach + space.widestGap)) {
      const gap = space.gapBetween(pieces[0], other);
      const [from, to] = [other[axis], end(other, axis)];
      for (const start of [from - gap - size, to + gap, from, to - size]) starts.add(start);
      // Staggered: half way past a cylinder, or against it.
      if (pieces.length > 1 || !roundAxisOf(pieces[0], space.rules) || !roundAxisOf(other, space.rules)) continue;
      const touching = barredSpan(shifted(pieces[0], by), other, axis, space.rules) ?? [];
      for (const start of [from - size / 2, to - size / 2, ...touching]) starts.add(start);
    }
    const miss = (/** @type {number} */ shift) => Math.abs(shift - by[axis]);
    return [...new Set([...starts].map((start) => exact(start - box[axis])))]
      .filter((shift) => miss(shift) <= reach + TOUCHING)
      .sort((a, b) => miss(a) - miss(b));
  }

  /** Whether the pieces would be free and supported at this shift. @param {Vector} by */
  standsAt(by) {
    return !this.floats(by) && !this.collides(by);
  }

  /** How far the pieces can slide before they meet a wall or a neighbour.
   * @param {"x" | "z"} axis @param {1 | -1} sense */
  freeDistance(axis, sense) {
    const { space, box } = this;
    const across = axis === "x" ? "z" : "x";
    let free = sense > 0 ? end(this.room, axis) - end(box, axis) : box[axis] - this.room[axis];
    for (const piece of this.pieces) {
      const path = {
        ...piece,
        [axis]: piece[axis] - (sense > 0 ? 0 : free),
        [EXTENT[axis]]: piece[EXTENT[axis]] + free,
      };
      for (const other of space.column(path, space.widestGap)) {
        const gap = space.gapBetween(piece, other);
        if (shared(piece, other, "y") < TOUCHING || shared(piece, other, across) < TOUCHING - gap) continue;
        const span = barredSpan(piece, other, axis, space.rules);
        if (!span) continue;
        const ahead = sense > 0 ? span[0] - piece[axis] : piece[axis] - span[1];
        if (ahead > -TOUCHING) free = Math.min(free, ahead - gap);
      }
    }
    return Math.max(0, exact(free));
  }
}
