/** Keeps a container's loading order right, and otherwise as it was, when some of its pieces have moved. */
/** @import { Placement } from "../types.js" */
import { end, TOUCHING } from "./boxes.js";
import { Lanes } from "./lanes.js";

/** @typedef {{rank: number, hasMoved: boolean, under: number, behind: number, over: Turn[], before: Turn[],
 *   isLoaded: boolean} & Placement} Turn `under` and `behind` count the pieces that it still waits for. */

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

/** Notes for each piece which others have to wait for it. @param {Turn[]} turns */
function link(turns) {
  const [columns, rows] = [new Lanes(turns, ["x", "z"]), new Lanes(turns, ["x", "y"])];
  for (const turn of turns) {
    turn.over = columns.inLine(turn).filter((other) => other.y > turn.y);
    // Among pieces that stayed, an order that had to go against the door's rule stays as it is.
    turn.before = rows
      .inLine(turn)
      .filter((other) => other.z > turn.z && (other.rank > turn.rank || turn.hasMoved || other.hasMoved));
    for (const other of turn.over) other.under++;
    for (const other of turn.before) other.behind++;
  }
}

/**
 * Each piece comes after all that is under it and, wherever the geometry allows, before all that stands between it and
 * the door.
 * @template {Placement} T @param {T[]} pieces In their old order. @param {Set<T>} moved @returns {T[]}
 */
export function inLoadingOrder(pieces, moved) {
  const wished = wishedOrder(pieces, moved);
  /** @type {Turn[]} */
  const turns = wished.map((piece, rank) => {
    const { item, x, y, z, width, height, length } = piece;
    const waits = { under: 0, behind: 0, over: [], before: [], isLoaded: false };
    return { item, x, y, z, width, height, length, rank, hasMoved: moved.has(piece), ...waits };
  });
  link(turns);
  /** @type {T[]} */
  const order = [];
  /** Pieces whose turn has come while they still had to wait. @type {Turn[]} */
  let delayed = [];
  const load = (/** @type {Turn} */ turn) => {
    turn.isLoaded = true;
    order.push(wished[turn.rank]);
    for (const other of turn.over) other.under--;
    for (const other of turn.before) other.behind--;
  };
  const catchUp = () => {
    for (let waited = Infinity; delayed.length < waited; delayed = delayed.filter(({ isLoaded }) => !isLoaded)) {
      waited = delayed.length;
      for (const turn of delayed) if (!turn.isLoaded && !turn.under && !turn.behind) load(turn);
    }
  };
  for (const turn of turns) {
    if (turn.under || turn.behind) delayed.push(turn);
    else {
      load(turn);
      const frees = (/** @type {Turn} */ other) => other.rank < turn.rank && !other.under && !other.behind;
      if (turn.over.some(frees) || turn.before.some(frees)) catchUp();
    }
  }
  // What is left waits in a ring, which one piece breaks by going in ahead of what is behind it.
  while (delayed.length) {
    load(/** @type {Turn} */ (delayed.find(({ under }) => !under)));
    catchUp();
  }
  return order;
}
