/** The document that the editor changes: plain data, never changed in place. */
/** @import { Arrangement, Placement } from "../types.js" */
/** @import { Rules } from "./rules.js" */

/**
 * @typedef {Placement & {pinned?: true | "aboard"}} Piece A pin that is "aboard" marks a piece that is loaded already.
 * @typedef {{container: string, placements: Piece[]}} ContainerLayout One container's pieces in loading order; never none.
 * @typedef {{item: string, quantity: number, leftOver: number, reason: string, cause?: string}} TrayLine Of its pieces,
 * `leftOver` were not loaded in the first place, for `reason` and `cause`; the others were taken out.
 * @typedef {{containers: ContainerLayout[], tray: TrayLine[]}} Layout
 */

const BY_HAND = "taken out by hand";

/** @param {Arrangement} arrangement @returns {Layout} */
export function layoutOf({ containers, unplaced }) {
  return {
    containers: containers.map(({ container, placements }) => ({ container, placements })),
    tray: unplaced.map((line) => ({ ...line, leftOver: line.quantity })),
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

/** @param {TrayLine} line */
function unplacedOf({ leftOver, ...line }) {
  const { item, quantity, reason } = line;
  if (quantity === leftOver) return line;
  if (!leftOver) return { item, quantity, reason: BY_HAND };
  return { item, quantity, reason: reason.includes(BY_HAND) ? reason : `some ${BY_HAND}; for the rest, ${reason}` };
}

/** The layout as a plan of the format, in which an item of "as many as fit" is never left over.
 * @param {Layout} layout @param {Rules} rules */
export function planOf({ containers, tray }, { items }) {
  return {
    containers: containers.map(({ container, placements }) => ({ container, placements: placementsOf(placements) })),
    unplaced: tray.filter(({ item }) => items.get(item)?.quantity !== "max").map(unplacedOf),
  };
}

/** @param {TrayLine[]} tray @param {string} item @param {number} more Below zero for fewer. @returns {TrayLine[]} */
export function trayWith(tray, item, more) {
  const lines = tray.some((line) => line.item === item)
    ? tray
    : [...tray, { item, quantity: 0, leftOver: 0, reason: "" }];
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
