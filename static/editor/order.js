/** Keeps a container's loading order right, and otherwise as it was, when some of its pieces have moved. */
/** @import { Piece } from "./layout.js" */
/** @import { Rules } from "./rules.js" */

import { BoxIndex } from "./box-index.js";
import { end, shared, TOUCHING } from "./boxes.js";
import { isOutOfReach, passesClosely, toLoadAfter } from "./way-in.js";

/**
 * @typedef {{piece: Piece, rank: number, under: number, behind: number, over: Node[], before: Node[],
 *   isLoaded: boolean}} Node `under` and `behind` count the pieces that it still waits for; `over` and `before` are
 * those that wait for it.
 * @typedef {{rules: Rules, width: number}} Access The job's rules on reach and forklift room, and the container's width.
 */

/** A moved piece joins the order just ahead of the first piece that stands wholly nearer the door.
 * @template {Piece} T @param {T[]} pieces @param {Set<T>} moved */
function preferredOrder(pieces, moved) {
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

/** @param {Node} first @param {Node} later */
function precede(first, later) {
  first.before.push(later);
  later.behind++;
}

/**
 * Which pieces must be loaded before which. The pieces that stayed are in order among themselves, so what waits for one of them is only
 * looked up if it is held back: an edit costs in proportion to what it disturbs.
 */
class Precedence {
  /** @type {Map<Piece, Node>} */
  nodes = new Map();
  #moved;
  #columns;
  #rows;
  #access;

  /** @param {Piece[]} pieces @param {ReadonlySet<Piece>} moved @param {Access} [access] */
  constructor(pieces, moved, access) {
    this.#access = access && (access.rules.reach !== undefined || access.rules.forklift) ? access : undefined;
    this.#moved = moved;
    this.#columns = new BoxIndex(pieces, "y");
    this.#rows = new BoxIndex(pieces, "z");
    pieces.forEach((piece, rank) => {
      this.nodes.set(piece, { piece, rank, under: 0, behind: 0, over: [], before: [], isLoaded: false });
    });
    for (const piece of moved) {
      // Two moved pieces are linked once, from the first of them.
      const isNew = (/** @type {Node} */ other) => !moved.has(other.piece) || other.rank > this.#nodeOf(piece).rank;
      this.#link(this.#nodeOf(piece), isNew);
      this.#makeSideRoom(piece);
    }
  }

  /** Makes the later pieces wait that need this one. @param {Node} node */
  holdBack(node) {
    if (this.#moved.has(node.piece)) return;
    const { y, z } = node.piece;
    const isLater = (/** @type {Node} */ other) => other.rank > node.rank && !this.#moved.has(other.piece);
    this.#link(node, (other, axis) => isLater(other) && other.piece[axis] > (axis === "y" ? y : z));
  }

  /** @param {Piece} piece */
  #nodeOf(piece) {
    return /** @type {Node} */ (this.nodes.get(piece));
  }

  /** @param {Node} node @param {(other: Node, axis: "y" | "z") => boolean} counts */
  #link(node, counts) {
    for (const piece of this.#columns.inLine(node.piece)) {
      const other = this.#nodeOf(piece);
      if (piece.y === node.piece.y || !counts(other, "y")) continue;
      const [lower, upper] = piece.y < node.piece.y ? [other, node] : [node, other];
      lower.over.push(upper);
      upper.under++;
    }
    for (const piece of this.#rows.inLine(node.piece)) {
      const other = this.#nodeOf(piece);
      // In a nest or a groove, the lower piece comes first, wherever it begins.
      const isStacked = piece.y !== node.piece.y && shared(piece, node.piece, "z") > TOUCHING;
      if (piece.z === node.piece.z || isStacked || !counts(other, "z")) continue;
      const [inner, outer] = piece.z < node.piece.z ? [other, node] : [node, other];
      precede(inner, outer);
    }
    if (this.#access) this.#linkLane(node, this.#access.rules, counts);
  }

  /** A piece goes in before those nearer the door that would put it out of reach, or narrow the forklift's way.
   * @param {Node} node @param {Rules} rules @param {(other: Node, axis: "y" | "z") => boolean} counts */
  #linkLane(node, rules, counts) {
    const lane = { ...node.piece, z: 0, length: Infinity };
    for (const piece of this.#columns.inLine(lane, rules.forklift?.side)) {
      const other = this.#nodeOf(piece);
      if (other === node || !counts(other, "z")) continue;
      const [inner, outer] = piece.z < node.piece.z ? [other, node] : [node, other];
      if (outer.piece.z < end(inner.piece, "z") - TOUCHING) continue;
      if (isOutOfReach(rules, inner.piece, outer.piece) || passesClosely(rules, inner.piece, outer.piece))
        precede(inner, outer);
    }
  }

  /** A forklift piece that fills a slot in its row goes in before one side of that row. @param {Piece} piece */
  #makeSideRoom(piece) {
    if (!this.#access?.rules.forklift) return;
    const { rules, width } = this.#access;
    const row = this.#columns.inLine({ ...piece, x: 0, width });
    for (const later of toLoadAfter(rules, piece, row, width) ?? []) precede(this.#nodeOf(piece), this.#nodeOf(later));
  }
}

/**
 * Each moved piece comes after all that is under it, before all that is over it and, wherever the geometry allows,
 * before all that stands between it and the door or would bar its way in. Pieces that are aboard come first.
 * @template {Piece} T @param {T[]} pieces In their old order. @param {Set<T>} moved @param {Access} [access]
 * @returns {T[]}
 */
export function inLoadingOrder(pieces, moved, access) {
  if (!moved.size) return pieces;
  const preferred = preferredOrder(pieces, moved);
  const precedence = new Precedence(preferred, moved, access);
  /** @type {T[]} */
  const order = [];
  /** Pieces whose turn has come while they still had to wait. @type {Node[]} */
  let delayed = [];
  const isFree = (/** @type {Node} */ node) => !node.isLoaded && !node.under && !node.behind;
  const load = (/** @type {Node} */ node) => {
    node.isLoaded = true;
    order.push(preferred[node.rank]);
    for (const other of node.over) other.under--;
    for (const other of node.before) other.behind--;
  };
  const catchUp = () => {
    for (let waited = Infinity; delayed.length < waited; delayed = delayed.filter(({ isLoaded }) => !isLoaded)) {
      waited = delayed.length;
      for (const node of delayed) if (isFree(node)) load(node);
    }
  };
  for (const node of precedence.nodes.values()) {
    if (isFree(node)) {
      load(node);
      const isFreed = (/** @type {Node} */ other) => other.rank < node.rank && isFree(other);
      if (node.over.some(isFreed) || node.before.some(isFreed)) catchUp();
    } else {
      precedence.holdBack(node);
      delayed.push(node);
    }
  }
  // What is left waits in a cycle, which one piece breaks by going in ahead of what is behind it.
  while (delayed.length) {
    load(/** @type {Node} */ (delayed.find(({ under }) => !under)));
    catchUp();
  }
  const aboard = order.filter(({ pinned }) => pinned === "aboard");
  return aboard.length ? aboard.concat(order.filter(({ pinned }) => pinned !== "aboard")) : order;
}
