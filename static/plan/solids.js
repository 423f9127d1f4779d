/** A container's cargo as the few shapes that draw it. */
/** @import { Box, Placement, Size } from "../types.js" */
/** @import { Block } from "./blocks.js" */
/** @import { Seen } from "./nests.js" */
/** @import { Cargo, Look, Shown } from "./picture.js" */
import { unpacked } from "../pallets/builds.js";
import { blocksOf, single } from "./blocks.js";
import { axisOf } from "./cylinders.js";
import { asSeen } from "./nests.js";

/** @typedef {Block & {look: Look, round?: keyof Size}} Solid A block of boxes, or one cylinder with `round` as its axis. */

/** Kept for as long as their plan, so that going back to a container costs nothing.
 * @type {WeakMap<Placement[], Solid[]>} */
const knownSolids = new WeakMap();

/** A pallet's deck and its layer pads are drawn as pieces of no item. */
const DECK = "";

/** @param {Box[]} boxes */
const slabs = (boxes) => boxes.map((box) => ({ ...box, item: DECK }));

/** Each loaded pallet as its deck and its cartons. @param {Seen[]} placements @param {Cargo} cargo @returns {Seen[]} */
function opened(placements, { items, builds }) {
  if (!builds?.size) return placements;
  return placements.flatMap((placement) => {
    const build = builds.get(placement.item);
    if (!build) return placement;
    const { deck, pads, cartons } = unpacked(build, placement);
    return [...slabs(deck.height ? [deck, ...pads] : pads), ...asSeen(cartons, items)];
  });
}

/** @param {Seen[]} placements @param {Look} look @param {Cargo} cargo @returns {Solid[]} */
function joined(placements, look, cargo) {
  /** @type {Solid[]} */
  const cylinders = [];
  const boxes = opened(placements, cargo).filter((placement) => {
    const item = cargo.items.get(placement.item);
    if (item?.shape !== "cylinder") return true;
    cylinders.push({ ...single(placement), look, round: placement.isRim ? "height" : axisOf(item, placement) });
    return false;
  });
  return [...blocksOf(boxes).map((block) => Object.assign(block, { look })), ...cylinders];
}

/** @param {Shown} shown @param {Cargo} cargo @returns {Solid[]} */
function loadedSolids({ loaded, looks }, cargo) {
  if (!loaded) return [];
  const { placements } = loaded;
  if (!looks) {
    const solids = knownSolids.get(placements) ?? joined(asSeen(placements, cargo.items), "plain", cargo);
    knownSolids.set(placements, solids);
    return solids;
  }
  const seen = asSeen(placements, cargo.items);
  return [...new Set(looks)].flatMap((look) => {
    const alike = look === "hidden" ? [] : seen.filter((_, piece) => looks[piece] === look);
    return joined(alike, look, cargo);
  });
}

/** @param {Shown} shown @param {Cargo} cargo */
export function solidsOf(shown, cargo) {
  const pads = joined(slabs(shown.pads ?? []), "plain", cargo);
  const solids = [
    ...loadedSolids(shown, cargo),
    ...pads,
    ...joined(asSeen(shown.ghosts ?? [], cargo.items), "ghost", cargo),
  ];
  return solids.filter(({ item }) => !cargo.hiddenItems?.has(item));
}

/** @param {Block} block */
export function boxOf({ x, y, z, width, height, length, across, high, deep }) {
  return { x, y, z, width: width * across, height: height * high, length: length * deep };
}

/** Cartons on pallets count; decks and ghosts do not. @param {Solid[]} solids */
export function piecesIn(solids) {
  const cargo = solids.filter(({ item, look }) => item !== DECK && look !== "ghost");
  return cargo.reduce((sum, { across, high, deep }) => sum + across * high * deep, 0);
}
