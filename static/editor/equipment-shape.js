/** What decks, slopes and open sides mean for one piece at one place. */
/** @import { Box, Container } from "../types.js" */
import { holdsOf } from "../plan/holds.js";
import { end, exact, middle, TOUCHING } from "./boxes.js";

/** The deck that has the middle of a piece's base, if any does. @param {Box[]} holds @param {Box} piece */
export function holdAround(holds, piece) {
  const centre = middle(piece, "z");
  return holds.find(
    (hold) =>
      hold.z <= centre &&
      centre <= end(hold, "z") &&
      piece.y > hold.y - TOUCHING &&
      piece.y < end(hold, "y") - TOUCHING,
  );
}

/** The room for a box, which reaches out only where the box is itself larger than the inside.
 * @param {Box} room The inside, less its clearances. @param {Container} container @param {Box} box @returns {Box} */
export function roomFor(room, container, box) {
  if (!container.overhang) return room;
  const { width: beside = 0, height: above = 0, length: behind = 0 } = container.overhang;
  const holds = holdsOf(container);
  const isLarger = (/** @type {"width" | "height" | "length"} */ extent) =>
    holds.some((hold) => box[extent] > hold[extent] + TOUCHING);
  // An overwide piece covers the whole floor, so it cannot go far enough to one side to leave the other bare.
  const out = exact(Math.min(beside, box.width - container.width));
  return {
    ...room,
    ...(beside && isLarger("width") && { x: -out, width: exact(container.width + 2 * out) }),
    ...(above && isLarger("height") && { height: exact(container.height + above) }),
    ...(above && isLarger("height") && withinRim(container)),
    ...(behind && isLarger("length") && { length: exact(container.length + behind) }),
  };
}

/** The stretch of floor under the roof's opening, if that has a size. @param {Container} container */
function withinRim({ width, length, top_opening: roof }) {
  if (!roof || roof.width > width || roof.length > length) return {};
  return { x: exact((width - roof.width) / 2), z: exact((length - roof.length) / 2), ...roof };
}

/** For each slope that a piece's footprint reaches, the box that it must keep out of. One that stands wholly in a
 * wing stands on the filler that levels the slope. @param {Container} container @param {Box} piece @returns {Box[]} */
export function slopesAt({ slopes, width, height }, piece) {
  return (slopes ?? []).flatMap((slope) => {
    const fromWall = slope.side === "left" ? piece.x : width - end(piece, "x");
    if (fromWall > slope.width - TOUCHING) return [];
    const isOnFiller = slope.edge === "floor" && fromWall + piece.width < slope.width + TOUCHING;
    const cut = isOnFiller ? slope.height : (slope.height * (slope.width - Math.max(fromWall, 0))) / slope.width;
    return { ...footprintOf(piece), y: slope.edge === "floor" ? 0 : height - cut, height: cut };
  });
}

/** Whether a piece stands on the floor, on a deck, or on a wing's filler. @param {Container} container @param {Box} piece */
export function isOnFloor(container, piece) {
  if (piece.y < TOUCHING) return true;
  const isLevel = (/** @type {number} */ level) => Math.abs(piece.y - level) < TOUCHING;
  if (container.decks) return isLevel(holdAround(holdsOf(container), piece)?.y ?? 0);
  return (container.slopes ?? []).some(({ side, edge, width, height }) => {
    const reach = side === "left" ? end(piece, "x") : container.width - piece.x;
    return edge === "floor" && isLevel(height) && reach < width + TOUCHING;
  });
}

/** Where a first piece could stand on each deck and in each wing. @param {Container} container @param {Box} room */
export function floorCorners(container, room) {
  const floors = (container.slopes ?? []).filter(({ edge }) => edge === "floor");
  const left = Math.max(room.x, floors.find(({ side }) => side === "left")?.width ?? 0);
  return [
    ...holdsOf(container).map(({ y, z }) => ({ x: left, y, z })),
    ...floors.map(({ side, width, height }) => ({
      x: side === "left" ? room.x : exact(container.width - width),
      y: height,
      z: 0,
    })),
  ];
}

/** @param {Box} box */
const footprintOf = ({ x, z, width, length }) => ({ x, z, width, length });
