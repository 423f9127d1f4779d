/**
 * The editor's one definition of "rests on": a piece's base lies at exactly another's top, and they share some area.
 * It then also rests on the tops that are lower by the level tolerance at most. Or it sits in a nest or a groove.
 */
/** @import { BoxIndex } from "./box-index.js" */
/** @import { Solid } from "./container-space.js" */
/** @import { Rules } from "./rules.js" */
import { end, shared, TOUCHING } from "./boxes.js";
import { seatArea } from "./interlocks.js";

/** @param {Solid} upper @param {Solid} lower @param {Partial<Rules>} rules
 * @returns {number} The area on which one can rest on the other; 0 if it cannot. */
export function contactArea(upper, lower, rules) {
  const air = upper.y - end(lower, "y");
  if (air < -TOUCHING) return upper.y > lower.y ? seatArea(upper, lower, rules) : 0;
  if (air > (rules.levelTolerance ?? 0) + TOUCHING) return 0;
  const [across, along] = [shared(upper, lower, "x"), shared(upper, lower, "z")];
  return across > TOUCHING && along > TOUCHING ? across * along : 0;
}

/** The pieces that this one rests on. An obstacle, which has no item, bears nothing.
 * @template {Solid} T @param {Solid} piece @param {BoxIndex<T>} columns Indexed along y. @param {Partial<Rules>} rules */
export function supportsOf(piece, columns, rules) {
  if (piece.y < TOUCHING) return [];
  const near = columns.inLine(piece).filter((other) => other.item !== undefined && contactArea(piece, other, rules));
  const seats = near.filter((other) => end(other, "y") > piece.y + TOUCHING);
  if (seats.length) return seats;
  return near.some((other) => end(other, "y") > piece.y - TOUCHING) ? near : [];
}

/** The pieces that rest on this one.
 * @template {Solid} T @param {Solid} piece @param {BoxIndex<T>} columns Indexed along y. @param {Partial<Rules>} rules */
export function restingOn(piece, columns, rules) {
  return columns.inLine(piece).filter((other) => other.item !== undefined && contactArea(other, piece, rules));
}

/** The area of a piece's base that rests on these. @param {Solid} piece @param {Solid[]} supports @param {Partial<Rules>} rules */
export function supportedArea(piece, supports, rules) {
  return supports.reduce((sum, other) => sum + contactArea(piece, other, rules), 0);
}
