/** Keeps a container's loading order right, and otherwise as it was, when some of its pieces have moved. */
/** @import { Placement } from "../types.js" */
import { end, TOUCHING } from "./boxes.js";
import { Lanes } from "./lanes.js";

/**
 * @typedef {{piece: Placement, rank: number, under: number, behind: number, over: Turn[], before: Turn[],
 *   isLoaded: boolean}} Turn `under` and `behind` count the pieces that it still waits for; `over` and `before` are
 * those that wait for it.
 */

/** A moved piece joins the order just ahead of the first piece that stands wholly nearer the door.
 * @template {Placement} T @param {T[]} pieces @param {Set<T>} moved */
function wishedOrder(pieces, moved) {
  const waiting = pieces
    .filter((piece) => moved.has(piece))
    .sort((a, b) => end(b, "z") - end(a, "z") || b.y - a.y || b.x - a.x);
  /** @type {T[]} */
  const order = [];
  for (const piece of pieces) {
    if (moved.has(piece)) continue;
    while (waiting.length && end(waiting[waiting.length - 1], "z") < piece.z + TOUCHING)
      order.push(/** @type {T} */ (waiting.pop()));
    order.push(piece);
  }
  return order.concat(waiting.reverse());
}

/**
 * Who waits for whom. The pieces that stayed are in order among themselves, so what waits for one of them is only
 * looked up if it is held back: an edit costs in proportion to what it disturbs.
 */
class Queue {
  /** @type {Map<Placement, Turn>} */
  turns = new Map();
  #moved;
  #columns;
  #rows;

  /** @param {Placement[]} pieces @param {ReadonlySet<Placement>} moved */
  constructor(pieces, moved) {
    this.#moved = moved;
    this.#columns = new Lanes(pieces, "y");
    this.#rows = new Lanes(pieces, "z");
    pieces.forEach((piece, rank) => {
      this.turns.set(piece, { piece, rank, under: 0, behind: 0, over: [], before: [], isLoaded: false });
    });
    for (const piece of moved) {
      // Two moved pieces are linked once, from the first of them.
      const isNew = (/** @type {Turn} */ other) => !moved.has(other.piece) || other.rank > this.#turnOf(piece).rank;
      this.#link(this.#turnOf(piece), isNew);
    }
  }

  /** Makes the later pieces wait that need this one. @param {Turn} turn */
  holdBack(turn) {
    if (this.#moved.has(turn.piece)) return;
    const { y, z } = turn.piece;
    const isLater = (/** @type {Turn} */ other) => other.rank > turn.rank && !this.#moved.has(other.piece);
    this.#link(turn, (other, axis) => isLater(other) && other.piece[axis] > (axis === "y" ? y : z));
  }

  /** @param {Placement} piece */
  #turnOf(piece) {
    return /** @type {Turn} */ (this.turns.get(piece));
  }

  /** @param {Turn} turn @param {(other: Turn, axis: "y" | "z") => boolean} counts */
  #link(turn, counts) {
    for (const piece of this.#columns.inLine(turn.piece)) {
      const other = this.#turnOf(piece);
      if (other === turn || !counts(other, "y")) continue;
      const [lower, upper] = piece.y < turn.piece.y ? [other, turn] : [turn, other];
      lower.over.push(upper);
      upper.under++;
    }
    for (const piece of this.#rows.inLine(turn.piece)) {
      const other = this.#turnOf(piece);
      if (other === turn || !counts(other, "z")) continue;
      const [inner, outer] = piece.z < turn.piece.z ? [other, turn] : [turn, other];
      inner.before.push(outer);
      outer.behind++;
    }
  }
}

/**
 * Each moved piece comes after all that is under it, before all that is over it and, wherever the geometry allows,
 * before all that stands between it and the door.
 * @template {Placement} T @param {T[]} pieces In their old order. @param {Set<T>} moved @returns {T[]}
 */
export function inLoadingOrder(pieces, moved) {
  if (!moved.size) return pieces;
  const wished = wishedOrder(pieces, moved);
  const queue = new Queue(wished, moved);
  /** @type {T[]} */
  const order = [];
  /** Pieces whose turn has come while they still had to wait. @type {Turn[]} */
  let delayed = [];
  const isFree = (/** @type {Turn} */ turn) => !turn.isLoaded && !turn.under && !turn.behind;
  const load = (/** @type {Turn} */ turn) => {
    turn.isLoaded = true;
    order.push(wished[turn.rank]);
    for (const other of turn.over) other.under--;
    for (const other of turn.before) other.behind--;
  };
  const catchUp = () => {
    for (let waited = Infinity; delayed.length < waited; delayed = delayed.filter(({ isLoaded }) => !isLoaded)) {
      waited = delayed.length;
      for (const turn of delayed) if (isFree(turn)) load(turn);
    }
  };
  for (const turn of queue.turns.values()) {
    if (isFree(turn)) {
      load(turn);
      const isFreed = (/** @type {Turn} */ other) => other.rank < turn.rank && isFree(other);
      if (turn.over.some(isFreed) || turn.before.some(isFreed)) catchUp();
    } else {
      queue.holdBack(turn);
      delayed.push(turn);
    }
  }
  // What is left waits in a ring, which one piece breaks by going in ahead of what is behind it.
  while (delayed.length) {
    load(/** @type {Turn} */ (delayed.find(({ under }) => !under)));
    catchUp();
  }
  return order;
}
