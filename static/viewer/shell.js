/** Empty containers: floors, walls, doors and obstacles, in the same few draw calls however many there are. */
/** @import { Box, Container, Units } from "../types.js" */
/** @import { Drawing, Label } from "./labels.js" */
/** @import { Paints } from "./paints.js" */
/** @import { Positioned } from "./viewer.js" */
import { BackSide } from "three";
import { nameOf } from "../job/draft.js";
import { WOOD } from "../plan/colours.js";
import { figure, percent } from "../plan/figures.js";
import { rulerOf } from "../plan/measures.js";
import { hasDoor } from "../plan/verdict.js";
import { frame, lines, moved, solid } from "./shapes.js";

const MOST_NAMED = 6;
const MOST_WITH_FILL = 40;

/** @param {Container} container */
const isPallet = ({ kind }) => kind === "pallet";

/** Of the floor and the door's posts. @param {Container} container */
const thicknessOf = (container) => Math.min(container.width, container.length) * (isPallet(container) ? 0.07 : 0.018);

/** @param {Container} container @returns {Box} */
export const insideOf = ({ width, height, length }) => ({ x: 0, y: 0, z: 0, width, height, length });

/** @param {Container} container @returns {Box} */
const floorOf = (container) => ({ ...insideOf(container), y: -thicknessOf(container), height: thicknessOf(container) });

/** @param {Container} container @returns {Box} */
const wallsOf = (container) => ({ ...floorOf(container), height: container.height + thicknessOf(container) });

/** A frame just outside the door end, with the opening's true size. @param {Container} container @returns {Box[]} */
function doorwayOf(container) {
  if (!hasDoor(container)) return [];
  const [{ length, width, height, door }, post] = [container, thicknessOf(container)];
  const sides = typeof door?.width === "number" ? Math.max(0, (width - door.width) / 2) : 0;
  const top = typeof door?.height === "number" ? Math.min(height, door.height) : height;
  const bar = { x: -post, y: -post, z: length, width: sides + post, height: height + 2 * post, length: post };
  const across = { ...bar, width: width + 2 * post };
  return [
    bar,
    { ...bar, x: width - sides },
    { ...across, height: post },
    { ...across, y: top, height: height - top + post },
  ];
}

/** @param {Positioned[]} containers @param {Paints} paints @returns {Drawing} */
export function drawShells(containers, paints) {
  /** @param {(container: Container) => Box[]} partOf */
  const all = (partOf) =>
    containers.flatMap(({ container, corner }) => partOf(container).map((box) => moved(box, corner)));
  const [floors, walls] = [floorOf, wallsOf].map((partOf) => ({
    closed: all((container) => (isPallet(container) ? [] : [partOf(container)])),
    open: all((container) => (isPallet(container) ? [partOf(container)] : [])),
  }));
  const obstacles = all((container) => container.obstacles ?? []);
  const objects = [
    solid(floors.closed, paints.floor),
    solid(floors.open, WOOD),
    // Only the far walls show, so nothing stands between the planner and the cargo.
    solid(walls.closed, paints.wall, { side: BackSide, opacity: 0.55 }),
    solid(walls.open, paints.wall, { side: BackSide, opacity: 0.2 }),
    frame([...all((container) => [insideOf(container), floorOf(container)]), ...obstacles], paints.edge),
    solid(obstacles, paints.obstacle),
    solid(all(doorwayOf), paints.door),
  ];
  return { objects, labels: [] };
}

/** The ruler and the door's label, for a container shown alone.
 * @param {Container} container @param {Units} units @param {Paints} paints @returns {Drawing} */
export function drawMarks(container, units, paints) {
  const [{ length, width, height }, thickness] = [container, thicknessOf(container)];
  const marks = rulerOf(length, units);
  const below = isPallet(container) ? -thickness : -3 * thickness;
  const above = -below / 24;
  const ends = marks.flatMap(({ z }) => {
    const [across, tick] = [
      [0, above, z, width, above, z],
      [0, 0, z, 0, below, z],
    ];
    return [...across, ...tick];
  });
  /** @type {Label[]} */
  const labels = marks.map(({ z, text }) => ({ text, kind: "ruler", at: [0, below, z] }));
  if (hasDoor(container)) labels.push({ text: "Door", kind: "door", at: [width * 0.75, height + thickness, length] });
  return { objects: [lines(ends, paints.ruler)], labels };
}

/** A caption for each of several containers: the more there are, the shorter. @param {Positioned[]} containers @returns {Drawing} */
export function drawCaptions(containers) {
  /** @type {Label[]} */
  const labels = containers.map(({ container, loaded, index, corner }) => ({
    text: [
      figure(index + 1),
      containers.length <= MOST_NAMED && nameOf(container),
      containers.length <= MOST_WITH_FILL && percent(loaded?.summary.fill ?? 0),
    ]
      .filter(Boolean)
      .join(" · "),
    kind: containers.length <= MOST_WITH_FILL ? "caption" : "caption small",
    at: [corner.x, 0, corner.z + container.length / 2],
  }));
  return { objects: [], labels };
}
