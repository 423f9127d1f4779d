/** The document that the editor changes: plain data, never changed in place. */
/** @import { Arrangement, Item, Placement, Unplaced } from "../types.js" */
/** @import { Rules } from "./rules.js" */
import { isDemand } from "../job/quantities.js";

/**
 * @typedef {Placement & {pinned?: true | "aboard"}} Piece A pin that is "aboard" marks a piece that is loaded already.
 * @typedef {{container: string, placements: Piece[]}} ContainerLayout One container's pieces in loading order; never none.
 * @typedef {Unplaced & {leftOver: number}} TrayLine Of its pieces, `leftOver` were not loaded in the first place, for
 * its `reason`; the others were taken out.
 * @typedef {{containers: ContainerLayout[], tray: TrayLine[]}} Layout
 */

const BY_HAND = { cause: "by_hand", reason: "taken out by hand" };

/** @param {Arrangement} arrangement @returns {Layout} */
export function layoutOf({ containers, unplaced }) {
  return {
    containers: containers.map(({ container, placements }) => ({ container, placements })),
    tray: unplaced.map((line) => ({ ...line, leftOver: line.quantity - (line.by_hand ?? 0) })),
  };
}

/** Kept so that a container which no edit touched is the same list, and is not drawn or sent afresh.
 * @type {WeakMap<Piece[], Placement[]>} */
const knownPlacements = new WeakMap();

/** Pieces as the format has them. @param {Piece[]} pieces @returns {Placement[]} */
export function placementsOf(pieces) {
  const placements =
    knownPlacements.get(pieces) ??
    (pieces.some(({ pinned }) => pinned) ? pieces.map(({ pinned: _, ...placement }) => placement) : pieces);
  knownPlacements.set(pieces, placements);
  return placements;
}

/** @param {TrayLine} line @returns {Unplaced} */
function unplacedOf({ leftOver, by_hand: _, ...line }) {
  const { item, quantity } = line;
  if (quantity === leftOver) return line;
  return leftOver ? { ...line, by_hand: quantity - leftOver } : { item, quantity, ...BY_HAND, by_hand: quantity };
}

/** A plain item of "as many as fit" is never left over. @param {Partial<Item>} item */
const canBeLeftOver = (item) => item.quantity !== "max" || isDemand(item);

/** The layout as a plan of the format.
 * @param {Layout} layout @param {Rules} rules */
export function planOf({ containers, tray }, { items }) {
  return {
    containers: containers.map(({ container, placements }) => ({ container, placements: placementsOf(placements) })),
    unplaced: tray.filter(({ item }) => canBeLeftOver(items.get(item) ?? {})).map(unplacedOf),
  };
}

/** @param {TrayLine[]} tray @param {string} item @param {number} more Below zero for fewer. @returns {TrayLine[]} */
export function trayWith(tray, item, more) {
  const lines = tray.some((line) => line.item === item)
    ? tray
    : [...tray, { item, quantity: 0, leftOver: 0, ...BY_HAND }];
  return lines
    .map((line) => {
      const quantity = line.quantity + more;
      return line.item === item ? { ...line, quantity, leftOver: Math.min(line.leftOver, quantity) } : line;
    })
    .filter(({ quantity }) => quantity > 0);
}

/** The types of which one more may be used. @param {Layout} layout @param {Rules} rules */
export function spareTypes({ containers }, rules) {
  return rules.containers.filter(
    ({ id, count = Infinity }) => containers.filter(({ container }) => container === id).length < count,
  );
}
