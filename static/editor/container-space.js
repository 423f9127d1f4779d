/** @import { Box, Container, Item, Placement } from "../types.js" */
/** @import { Vector } from "./boxes.js" */
/** @import { Rules } from "./rules.js" */
import { gapsOf, holdsOf, slabsOf } from "../plan/holds.js";
import { BoxIndex } from "./box-index.js";
import { EXTENT, end, exact, middle, shared, TOUCHING } from "./boxes.js";
import { holdAround, isOnFloor, roomFor, slopesAt } from "./equipment-shape.js";
import { barredSpan, roundAxisOf } from "./interlocks.js";
import { contactArea, restingOn, supportedArea, supportsOf } from "./resting.js";

/** @typedef {Box & {item?: string, pinned?: true | "aboard"}} Solid A piece, or an obstacle, which has no item. */

/** A container with the pieces that stand still, indexed so that a place is judged quickly enough for a drag. */
export class ContainerSpace {
  /** @type {BoxIndex<Solid>} */
  #columns;
  /** Built when a rule first asks for it. @type {BoxIndex<Solid> | undefined} */
  #rows;
  /** The same, of the pieces on the floor. @type {BoxIndex<Solid> | undefined} */
  #floor;
  #typical;
  /** What each piece bears, as far as that has been asked for. @type {Map<Solid, number>} */
  #weightsOn = new Map();
  /** For each zone, the first and the last of its pieces' centres along the length.
   * @type {Map<unknown, {first: number, last: number}>} */
  zoneSpans = new Map();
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
    this.solids = [...(container.obstacles ?? []), ...slabsOf(container), ...gapsOf(container), ...pieces];
    this.holds = holdsOf(container);
    this.#columns = new BoxIndex(this.solids, "y", typical);
    this.#typical = typical;
    this.aboard = this.solids.filter(({ pinned }) => pinned === "aboard");
    if (rules.zones) for (const piece of pieces) this.#widenZone(piece);
    for (const { id, gap = 0 } of rules.items.values()) {
      if (gap) this.#gaps.set(id, gap);
      this.widestGap = Math.max(this.widestGap, gap);
    }
  }

  /** @param {Placement} piece */
  add(piece) {
    this.solids.push(piece);
    this.#columns.add(piece);
    this.#rows?.add(piece);
    if (piece.y < TOUCHING) this.#floor?.add(piece);
    // A piece that comes under another also takes weight off that one's other supports.
    if (this.#weightsOn.size && restingOn(piece, this.#columns, this.rules).length) this.#weightsOn.clear();
    this.#forgetWeightsUnder(piece);
    if (this.rules.zones) this.#widenZone(piece);
  }

  /** The room that a box has, which is more than the inside if it may stick out. @param {Box} box */
  roomFor(box) {
    return roomFor(this.room, this.container, box);
  }

  /** The deck that a piece is on, or else the whole inside. @param {Box} piece */
  holdOf(piece) {
    return (this.holds.length > 1 && holdAround(this.holds, piece)) || this.holds[0];
  }

  /** On the floor, on a deck, or on a wing's filler. @param {Box} piece */
  isOnFloor(piece) {
    return isOnFloor(this.container, piece);
  }

  /** @param {Solid} piece */
  itemOf(piece) {
    return /** @type {Item} */ (this.rules.items.get(piece.item ?? ""));
  }

  /** @param {Solid} piece */
  weightOf(piece) {
    return this.itemOf(piece).weight ?? 0;
  }

  /** The weight that a piece bears. Each hands its own and what it bears to its supports, by contact area.
   * @param {Solid} piece @returns {number} */
  weightOn(piece) {
    let weight = this.#weightsOn.get(piece);
    if (weight === undefined) {
      weight = 0;
      for (const upper of restingOn(piece, this.#columns, this.rules)) {
        const area = contactArea(upper, piece, this.rules);
        const share = area / Math.max(this.restingArea(upper), area);
        weight += share * (this.weightOf(upper) + this.weightOn(upper));
      }
      this.#weightsOn.set(piece, weight);
    }
    return weight;
  }

  /** @param {Solid} piece */
  #forgetWeightsUnder(piece) {
    if (!this.#weightsOn.size) return;
    for (const lower of this.supportsOf(piece)) if (this.#weightsOn.delete(lower)) this.#forgetWeightsUnder(lower);
  }

  /** Pieces without a stop or a group are one zone. @param {Solid} piece */
  zoneOf(piece) {
    const { id, stop, group } = this.itemOf(piece);
    return { item: id, stop, group }[this.rules.zones?.by ?? ""] ?? undefined;
  }

  /** @param {Solid} piece */
  #widenZone(piece) {
    const [zone, centre] = [this.zoneOf(piece), middle(piece, "z")];
    const { first = centre, last = centre } = this.zoneSpans.get(zone) ?? {};
    this.zoneSpans.set(zone, { first: Math.min(first, centre), last: Math.max(last, centre) });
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

  /** The pieces that stand on the floor within a margin of a box. @param {Box} box @param {number} margin */
  onFloor(box, margin) {
    const standsOnFloor = (/** @type {Solid} */ { item, y }) => item !== undefined && y < TOUCHING;
    this.#floor ??= new BoxIndex(this.solids.filter(standsOnFloor), "y", this.#typical);
    return this.#floor.inLine(box, margin);
  }

  /** All that is behind a box, or between it and the door. @param {Box} box */
  row(box) {
    this.#rows ??= new BoxIndex(this.solids, "z", this.#typical);
    return this.#rows.inLine(box);
  }

  /** @param {Box} piece */
  supportsOf(piece) {
    return supportsOf(piece, this.#columns, this.rules);
  }

  /** All that a piece would run into, at some height. @param {Solid} piece @returns {Solid[]} */
  inTheWay(piece) {
    const inLine = this.#columns.inLine(piece, this.widestGap);
    const near = this.container.slopes ? [...inLine, ...slopesAt(this.container, piece)] : inLine;
    if (!this.widestGap) return near;
    return near.filter((other) => {
      const apart = -Math.min(shared(piece, other, "x"), shared(piece, other, "z"));
      return apart < this.gapBetween(piece, other) - TOUCHING;
    });
  }

  /** @param {Box} box */
  contains(box) {
    const room = this.roomFor(box);
    return /** @type {const} */ (["x", "y", "z"]).every(
      (axis) => box[axis] > room[axis] - TOUCHING && end(box, axis) < end(room, axis) + TOUCHING,
    );
  }

  /** @param {Solid} piece */
  collides(piece) {
    return this.inTheWay(piece).some((other) => {
      const span = barredSpan(piece, other, "y", this.rules);
      return span && span[0] + TOUCHING < piece.y && piece.y < span[1] - TOUCHING;
    });
  }

  /** The area of a piece's base that rests on others. @param {Box} piece */
  restingArea(piece) {
    return supportedArea(piece, this.supportsOf(piece), this.rules);
  }

  /** Whether a lying cylinder has a wall for the other side of its groove. @param {Solid} piece */
  #leansOnWall(piece) {
    const along = roundAxisOf(piece, this.rules);
    if (!along || along === "y" || this.container.kind === "pallet" || this.container.walls?.side === 0) return false;
    const across = along === "z" ? "x" : "z";
    const free = Math.min(piece[across], this.container[EXTENT[across]] - end(piece, across));
    return free <= piece.height / 1000 && this.supportsOf(piece).some((lower) => end(lower, "y") > piece.y + TOUCHING);
  }

  /** @param {Box} piece @param {number} area Of its base, at rest. */
  isSupported(piece, area) {
    const share = (area * (this.#leansOnWall(piece) ? 2 : 1)) / (piece.width * piece.length);
    const { minSupport } = this.rules;
    return this.isOnFloor(piece) || !minSupport || share > 1 - 1e-9 || share > minSupport + 1e-9;
  }

  /** The level to which a piece would sink. @param {Box} piece */
  levelUnder(piece) {
    let level = 0;
    for (const other of this.column(piece)) {
      const top = barredSpan(piece, other, "y", this.rules)?.[1] ?? 0;
      if (top < piece.y + TOUCHING) level = Math.max(level, top);
    }
    return exact(level);
  }

  /** The shift along the floor that brings a box within the walls, or as near as its size allows.
   * @param {Box} box @param {Vector} by @returns {Vector} */
  withinWalls(box, by) {
    const room = this.roomFor(box);
    const clamped = (/** @type {"x" | "z"} */ axis) =>
      exact(Math.max(room[axis] - box[axis], Math.min(by[axis], end(room, axis) - end(box, axis))));
    return { x: clamped("x"), y: by.y, z: clamped("z") };
  }
}
