/** @import { Box, Container, Item, Placement } from "../types.js" */
/** @import { Vector } from "./boxes.js" */
import { contactArea, end, exact, shared, TOUCHING } from "./boxes.js";
import { Lanes } from "./lanes.js";

/**
 * @typedef {{items: Map<string, Item>, containers: Container[], minSupport: number, lightOnHeavy: number}} Rules
 * What an edit needs to know of its job. A `lightOnHeavy` of 0 is no limit.
 * @typedef {Box & {item?: string}} Solid A piece, or an obstacle, which has no item and bears nothing.
 */

/** @param {{containers: Container[], rules?: {min_support?: number, light_on_heavy?: number | boolean}}} job
 * @param {Map<string, Item>} items @returns {Rules} */
export function rulesOf({ containers, rules }, items) {
  return {
    items,
    containers,
    minSupport: rules?.min_support ?? 0.75,
    lightOnHeavy: Number(rules?.light_on_heavy ?? 0),
  };
}

/**
 * A container with the pieces that stand still. It judges a place quickly enough for a drag, by room and support
 * alone; the engine's checker knows the other rules.
 */
export class Hold {
  /** @type {Lanes<Solid>} */
  #columns;
  /** @type {Map<string | undefined, number>} */
  #gaps = new Map();
  widestGap = 0;

  /** @param {Rules} rules @param {string} type The container's id. @param {Placement[]} pieces
   * @param {Box[]} [typical] Pieces of the size that it will hold. */
  constructor(rules, type, pieces, typical = pieces) {
    const container = /** @type {Container} */ (rules.containers.find(({ id }) => id === type));
    const { door = 0, roof = 0, walls = 0 } = container.clearance ?? {};
    this.rules = rules;
    this.container = container;
    /** The inside, less its clearances. @type {Box} */
    this.room = {
      x: walls,
      y: 0,
      z: 0,
      width: exact(container.width - 2 * walls),
      height: exact(container.height - roof),
      length: exact(container.length - door),
    };
    /** @type {Solid[]} */
    this.solids = [...(container.obstacles ?? []), ...pieces];
    this.#columns = new Lanes(this.solids, "y", typical);
    for (const { id, gap = 0 } of rules.items.values()) {
      if (gap) this.#gaps.set(id, gap);
      this.widestGap = Math.max(this.widestGap, gap);
    }
  }

  /** @param {Placement} piece */
  add(piece) {
    this.solids.push(piece);
    this.#columns.add(piece);
  }

  /** The room that two solids need between them, side by side. @param {Solid} a @param {Solid} b */
  gapBetween(a, b) {
    if (!this.widestGap || a.item === undefined || b.item === undefined) return 0;
    return Math.max(this.#gaps.get(a.item) ?? 0, this.#gaps.get(b.item) ?? 0);
  }

  /** All that is over, under or in a box. @param {Box} box */
  column(box, margin = 0) {
    return this.#columns.inLine(box, margin);
  }

  /** All that a piece would run into, at some height. @param {Solid} piece */
  inTheWay(piece) {
    const near = this.#columns.inLine(piece, this.widestGap);
    if (!this.widestGap) return near;
    return near.filter((other) => {
      const apart = -Math.min(shared(piece, other, "x"), shared(piece, other, "z"));
      return apart < this.gapBetween(piece, other) - TOUCHING;
    });
  }

  /** @param {Box} box */
  contains(box) {
    return /** @type {const} */ (["x", "y", "z"]).every(
      (axis) => box[axis] > this.room[axis] - TOUCHING && end(box, axis) < end(this.room, axis) + TOUCHING,
    );
  }

  /** @param {Solid} piece */
  collides(piece) {
    return this.inTheWay(piece).some((other) => shared(piece, other, "y") > TOUCHING);
  }

  /** The area of a piece's base that rests on others. @param {Box} piece */
  restingArea(piece) {
    let area = 0;
    for (const other of this.column(piece)) if (other.item !== undefined) area += contactArea(piece, other);
    return area;
  }

  /** @param {Box} piece @param {number} area Of its base, at rest. */
  isBorne(piece, area) {
    const share = area / (piece.width * piece.length);
    const { minSupport } = this.rules;
    return piece.y < TOUCHING || !minSupport || share > 1 - 1e-9 || share > minSupport + 1e-9;
  }

  /** The level of the highest top under a piece. @param {Box} piece */
  levelUnder(piece) {
    let level = 0;
    for (const other of this.column(piece))
      if (end(other, "y") < piece.y + TOUCHING) level = Math.max(level, end(other, "y"));
    return exact(level);
  }

  /** The shift along the floor that brings a box within the walls, or as near as its size allows.
   * @param {Box} box @param {Vector} by @returns {Vector} */
  withinWalls(box, by) {
    const clamped = (/** @type {"x" | "z"} */ axis) =>
      exact(Math.max(this.room[axis] - box[axis], Math.min(by[axis], end(this.room, axis) - end(box, axis))));
    return { x: clamped("x"), y: by.y, z: clamped("z") };
  }
}
