/** The editor's one definition of "rests on": a piece's base lies at exactly another's top, and they share some area. */
/** @import { Box } from "../types.js" */
/** @import { BoxIndex } from "./box-index.js" */
import { shared, TOUCHING } from "./boxes.js";

/** @param {Box} upper @param {Box} lower @returns {number} The area on which one rests on the other; 0 if it does not. */
export function contactArea(upper, lower) {
  if (Math.abs(upper.y - lower.y - lower.height) > TOUCHING) return 0;
  const [across, along] = [shared(upper, lower, "x"), shared(upper, lower, "z")];
  return across > TOUCHING && along > TOUCHING ? across * along : 0;
}

/** The pieces that this one rests on. An obstacle, which has no item, bears nothing.
 * @template {Box & {item?: string}} T @param {Box} piece @param {BoxIndex<T>} columns Indexed along y. */
export function supportsOf(piece, columns) {
  if (piece.y < TOUCHING) return [];
  return columns.inLine(piece).filter((other) => other.item !== undefined && contactArea(piece, other));
}

/** The pieces that rest on this one.
 * @template {Box & {item?: string}} T @param {Box} piece @param {BoxIndex<T>} columns Indexed along y. */
export function restingOn(piece, columns) {
  return columns.inLine(piece).filter((other) => other.item !== undefined && contactArea(other, piece));
}

/** The area of a piece's base that rests on these. @param {Box} piece @param {Box[]} supports */
export function supportedArea(piece, supports) {
  return supports.reduce((sum, other) => sum + contactArea(piece, other), 0);
}
