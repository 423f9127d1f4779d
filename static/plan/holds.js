/** The shape of a container: its decks, its contour and its open sides. engine/holds.py has the same for the engine. */
/** @import { Box, Container, Slope } from "../types.js" */

/** The boxes that cargo goes in: the decks, or else the inside. @param {Container} container @returns {Box[]} */
export function holdsOf({ width, height, length, decks }) {
  if (!decks?.length) return [{ x: 0, y: 0, z: 0, width, height, length }];
  return decks.map((deck) => ({
    x: 0,
    y: deck.y ?? 0,
    z: deck.z ?? 0,
    width,
    height: deck.height,
    length: deck.length,
  }));
}

/** Whether it is a floor without sides, as a flat rack is. @param {{overhang?: {width?: unknown}}} container */
export const isFlat = ({ overhang }) => Boolean(overhang?.width);

/** @param {{openings?: string[]}} container @param {"rear" | "sides" | "top"} opening */
export const opensAt = ({ openings }, opening) => (openings ?? ["rear"]).includes(opening);

/** @param {Container} container */
export const hasOnlyRearDoor = (container) => !opensAt(container, "sides") && !opensAt(container, "top");

/** The box around all that it may carry. @param {Container} container @returns {Box} */
export function outlineOf({ width, height, length, overhang }) {
  const [beside, above, behind] = [overhang?.width ?? 0, overhang?.height ?? 0, overhang?.length ?? 0];
  return { x: 0 - beside, y: 0, z: 0, width: width + 2 * beside, height: height + above, length: length + behind };
}

/** A hold's corners as [x, y], seen from the door, from the left end of its floor and against the clock.
 * @param {Box} hold @param {Slope[]} [slopes] @returns {[number, number][]} */
export function sectionOf({ y, width, height }, slopes) {
  const cut = (/** @type {string} */ side, /** @type {string} */ edge) =>
    slopes?.find((slope) => slope.side === side && slope.edge === edge) ?? { width: 0, height: 0 };
  const [lowLeft, lowRight] = [cut("left", "floor"), cut("right", "floor")];
  const [highLeft, highRight] = [cut("left", "roof"), cut("right", "roof")];
  const top = y + height;
  return [
    [lowLeft.width, y],
    [width - lowRight.width, y],
    [width, y + lowRight.height],
    [width, top - highRight.height],
    [width - highRight.width, top],
    [highLeft.width, top],
    [0, top - highLeft.height],
    [0, y + lowLeft.height],
  ];
}

/** What lies under each raised deck, down to the deck below or to the floor. @param {Container} container
 * @returns {Box[]} */
export function slabsOf(container) {
  const holds = holdsOf(container);
  return holds.flatMap((hold) => {
    const below = holds.filter(({ y, z, length }) => y < hold.y && z < hold.z + hold.length && hold.z < z + length);
    const base = Math.max(0, ...below.map(({ y, height }) => y + height));
    return hold.y > base ? { ...hold, y: base, height: hold.y - base } : [];
  });
}

/** The stretches of the length between bodies. @param {Container} container @returns {Box[]} */
export function gapsOf(container) {
  let reached = 0;
  return holdsOf(container)
    .sort((a, b) => a.z - b.z)
    .flatMap(({ z, length, width }) => {
      const gap = { x: 0, y: 0, z: reached, width, height: container.height, length: z - reached };
      reached = Math.max(reached, z + length);
      return gap.length > 0 ? gap : [];
    });
}

/** The room inside. @param {Container} container */
export function volumeOf(container) {
  const cutOff = (container.slopes ?? []).reduce((sum, { width, height }) => sum + (width * height) / 2, 0);
  return holdsOf(container).reduce((sum, { width, height, length }) => sum + (width * height - cutOff) * length, 0);
}
