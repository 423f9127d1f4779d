/** What reach and forklift room ask of the order in which two pieces are loaded. */
/** @import { Box } from "../types.js" */
/** @import { Solid } from "./container-space.js" */
/** @import { Rules } from "./rules.js" */
import { end, shared, TOUCHING } from "./boxes.js";
import { handlingOf } from "./rules.js";

/** Whether a piece would be set back too far if the other were loaded before it.
 * @param {Rules} rules @param {Solid} piece @param {Solid} earlier */
export function isOutOfReach(rules, piece, earlier) {
  const [own, others] = [handlingOf(rules, piece), handlingOf(rules, earlier)];
  // A loader can stand on forklift and crane pieces, so only hand pieces keep a hand piece out of reach.
  const reach =
    own === "forklift" ? rules.forklift?.reach : own === "hand" && others === "hand" ? rules.reach : undefined;
  if (reach === undefined || !others || shared(piece, earlier, "x") < TOUCHING) return false;
  return end(earlier, "z") > end(piece, "z") + reach + TOUCHING;
}

/** Whether a forklift would have to bring a piece past the other with less than its side room between them.
 * @param {Rules} rules @param {Solid} piece @param {Solid} earlier */
export function passesClosely(rules, piece, earlier) {
  if (!rules.forklift || handlingOf(rules, piece) !== "forklift" || shared(piece, earlier, "y") < TOUCHING)
    return false;
  return -shared(piece, earlier, "x") < rules.forklift.side - TOUCHING;
}

/** The room to the left and the right together, up to the walls or the nearest of these.
 * @param {Box} piece @param {Box[]} beside @param {number} width Of the container. */
function sideRoom(piece, beside, width) {
  let [left, right] = [0, width];
  for (const other of beside) {
    if (end(other, "x") < piece.x + TOUCHING) left = Math.max(left, end(other, "x"));
    else if (other.x > end(piece, "x") - TOUCHING) right = Math.min(right, other.x);
  }
  return right - left - piece.width;
}

/**
 * The pieces beside a forklift piece that must be loaded after it, so that it has its side room: none if it has that
 * anyway, else those of one side, of which one has the room to go in last.
 * @template {Solid} T @param {Rules} rules @param {T} piece @param {T[]} near All that may stand beside it.
 * @param {number} width Of the container. @returns {T[] | undefined} Nothing if no order gives the room.
 */
export function toLoadAfter(rules, piece, near, width) {
  const { forklift } = rules;
  if (!forklift || handlingOf(rules, piece) !== "forklift") return [];
  const isBeside = (/** @type {T} */ other) =>
    other.item !== undefined && shared(piece, other, "y") > TOUCHING && shared(piece, other, "z") > TOUCHING;
  const row = near.filter((other) => other !== piece && isBeside(other));
  const hasRoom = (/** @type {T} */ one) =>
    handlingOf(rules, one) !== "forklift" || sideRoom(one, [...row, piece], width) > forklift.side - TOUCHING;
  if (hasRoom(piece)) return [];
  if (width - piece.width < forklift.side - TOUCHING) return undefined;
  const sides = [row.filter(({ x }) => x > piece.x), row.filter(({ x }) => x < piece.x)];
  return sides.find((side) => side.some(hasRoom) && !side.some(({ pinned }) => pinned === "aboard"));
}
