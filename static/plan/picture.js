/** What a view draws, as plain data. The 3D view and the flat one both take it. */
/** @import { Box, Container, Item, LoadedContainer, Obstacle, Placement, ShownUnits, Size, Typed } from "../types.js" */
/** @import { Build } from "../pallets/builds.js" */
/** @import { Band } from "./colours.js" */
/** @import { Axis } from "./measures.js" */
/** @import { Fitting } from "./securing.js" */
import { valueAt } from "../job/paths.js";
import { AXES, EXTENTS } from "./measures.js";

/**
 * @typedef {"plain" | "faint" | "faulty" | "ghost" | "hidden"} Look
 * @typedef {{index: number, container: Container, loaded?: LoadedContainer, looks?: Look[], ghosts?: Placement[],
 *   securing?: Fitting[], pads?: Box[]}} Shown
 *   `index` is its place in the plan. `looks` has one entry for each placement; without it all are plain.
 * @typedef {{axis: Axis, kept: number}} Cut It keeps this share of the container, away from the usual viewpoint.
 * @typedef {{items: Map<string, Item>, bands: Map<string, Band>, builds?: Map<string, Build>,
 *   hiddenItems?: ReadonlySet<string>}} Cargo
 * @typedef {Cargo & {shown: Shown[], units: ShownUnits, isDark: boolean, cut?: Cut, showsBalance?: boolean,
 *   showsNames?: boolean, marksSecuring?: boolean}} Picture
 */

/** Where the cut stands, as a box with no thickness. @param {Cut} cut @param {Container} container @returns {Box} */
export function planeOf({ axis, kept }, { width, height, length }) {
  const inside = { x: 0, y: 0, z: 0, width, height, length };
  // The view looks from the left, from above and from the door.
  return { ...inside, [axis]: inside[EXTENTS[axis]] * (axis === "x" ? 1 - kept : kept), [EXTENTS[axis]]: 0 };
}

/** A piece goes once the plane has passed its middle. @param {Cut} cut @param {Container} container */
export function cutAwayBy(cut, container) {
  const { axis } = cut;
  const level = planeOf(cut, container)[axis];
  return (/** @type {Box} */ box) => (box[axis] + box[EXTENTS[axis]] / 2 - level) * (axis === "x" ? -1 : 1) > 0;
}

/**
 * Each piece's look, or nothing where all are plain.
 * @param {Container} container @param {Placement[]} placements
 * @param {{stepLooks?: Look[], cut?: Cut, faulty?: ReadonlySet<number>, lifted?: ReadonlySet<Placement>}} reasons
 * @returns {Look[] | undefined}
 */
export function looksOf(container, placements, { stepLooks, cut, faulty, lifted }) {
  if (!cut && !faulty?.size && !lifted?.size) return stepLooks;
  const isCutAway = cut && cutAwayBy(cut, container);
  return placements.map((placement, piece) => {
    const look = stepLooks?.[piece] ?? "plain";
    if (look === "hidden" || lifted?.has(placement) || isCutAway?.(placement)) return "hidden";
    return faulty?.has(piece) ? "faulty" : look;
  });
}

/** @param {Shown} shown @param {number} piece @param {Cargo} cargo */
export function isDrawn({ loaded, looks }, piece, { builds, hiddenItems }) {
  if (!loaded || looks?.[piece] === "hidden") return false;
  const placement = loaded.placements[piece];
  return (builds?.get(placement.item)?.placements ?? [placement]).some(({ item }) => !hiddenItems?.has(item));
}

/** As much of a container that is being typed as can be drawn. @param {Container<Typed> | undefined} typed */
export function drawable(typed) {
  /** @param {Size<Typed>} box */
  const hasSize = (box) => Object.values(EXTENTS).every((key) => typeof box?.[key] === "number" && box[key] > 0);
  if (!typed || !hasSize(typed)) return undefined;
  const isPlaced = (/** @type {Obstacle<Typed>} */ box) =>
    hasSize(box) && AXES.every((axis) => typeof box[axis] === "number");
  const obstacles = Array.isArray(typed.obstacles) ? typed.obstacles.filter(isPlaced) : [];
  /** @param {object[] | undefined} parts @param {string[]} sizes @param {string[]} [places] These may be left out. */
  const typedOut = (parts, sizes, places = []) =>
    Array.isArray(parts)
      ? parts.filter(
          (part) =>
            sizes.every((key) => typeof valueAt(part, key) === "number") &&
            places.every((key) => typeof (valueAt(part, key) ?? 0) === "number"),
        )
      : undefined;
  const shape = {
    decks: typedOut(typed.decks, ["length", "height"], ["y", "z"]),
    slopes: typedOut(typed.slopes, ["width", "height"]),
    top_opening: typedOut(typed.top_opening && [typed.top_opening], ["length", "width"])?.[0],
    overhang: typedOut(typed.overhang && [typed.overhang], [], ["width", "height", "length"])?.[0],
  };
  const given = Object.entries(shape).filter(([key]) => key in typed);
  return /** @type {Container} */ ({ ...typed, obstacles, ...Object.fromEntries(given) });
}
