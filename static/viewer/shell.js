/** Empty containers: floors, decks, walls, openings and obstacles, in the same few draw calls however many there are. */
/** @import { Box, Container, Size, Units } from "../types.js" */
/** @import { Drawing, Label } from "./labels.js" */
/** @import { Paints } from "./paints.js" */
/** @import { Positioned } from "./viewer.js" */
import { BackSide } from "three";
import { nameOf } from "../job/draft.js";
import { WOOD } from "../plan/colours.js";
import { figure, percent } from "../plan/figures.js";
import { gapsOf, holdsOf, isFlat, opensAt, sectionOf, slabsOf } from "../plan/holds.js";
import { rulerOf } from "../plan/measures.js";
import { hasDoor, hasRearDoor, rearName } from "../plan/verdict.js";
import { cords, faces, frame, lines, moved, solid } from "./shapes.js";

const MOST_NAMED = 6;
const MOST_WITH_FILL = 40;
const FLAT_FLOOR_THICKNESS = 3; // times that of a closed container's

/** @param {Container} container */
const isPallet = ({ kind }) => kind === "pallet";

/** Of the floor and the door's posts. @param {Container} container */
const thicknessOf = (container) => Math.min(container.width, container.length) * (isPallet(container) ? 0.07 : 0.018);

/** @param {Container} container @returns {Box} */
export const insideOf = ({ width, height, length }) => ({ x: 0, y: 0, z: 0, width, height, length });

/** Under each hold that is not raised, as wide as the floor is level. @param {Container} container @returns {Box[]} */
function floorsOf(container) {
  const thickness = thicknessOf(container) * (isFlat(container) ? FLAT_FLOOR_THICKNESS : 1);
  const lowest = holdsOf(container).filter(({ y }) => !y);
  return lowest.map((hold) => {
    const [[left], [right]] = sectionOf(hold, container.slopes);
    return { ...hold, x: left, width: right - left, y: -thickness, height: thickness };
  });
}

/** The boxes whose far walls are drawn. @param {Container} container @returns {Box[]} */
function wallsOf(container) {
  if (isFlat(container) || container.slopes?.length) return [];
  const thickness = thicknessOf(container);
  return holdsOf(container).map((hold) => ({ ...hold, y: hold.y - thickness, height: hold.height + thickness }));
}

/** A frame just outside an end of a hold, around an opening of this size.
 * @param {Box} hold @param {number} z @param {number} post Its thickness. @param {Partial<Size>} [opening] */
function frameAt({ y, width, height }, z, post, opening) {
  const sides = typeof opening?.width === "number" ? Math.max(0, (width - opening.width) / 2) : 0;
  const top = typeof opening?.height === "number" ? Math.min(height, Math.max(opening.height - y, 0)) : height;
  const bar = { x: -post, y: y - post, z, width: sides + post, height: height + 2 * post, length: post };
  const across = { ...bar, width: width + 2 * post };
  return [
    bar,
    { ...bar, x: width - sides },
    { ...across, height: post },
    { ...across, y: y + top, height: height - top + post },
  ];
}

/** The frames of the openings, a flat rack's end walls, and the drawbar between two bodies.
 * @param {Container} container @returns {Box[]} */
function steelOf(container) {
  if (!hasDoor(container) || container.slopes?.length) return [];
  const [{ width, door, walls, top_opening: roof }, post] = [container, thicknessOf(container)];
  const frames = holdsOf(container).flatMap((hold) => {
    const [end, top] = [hold.z + hold.length, hold.y + hold.height];
    if (isFlat(container))
      return [
        ...(walls?.front === 0 ? [] : frameAt(hold, hold.z - 2 * post, 2 * post)),
        ...(walls?.rear === 0 ? [] : frameAt(hold, end, 2 * post)),
      ];
    const bars = hasRearDoor(container) ? frameAt(hold, end, post, door) : [];
    const rail = { ...hold, x: -post, y: top, width: post, height: post };
    if (opensAt(container, "top")) {
      const [aside, ahead] = [(width - (roof?.width ?? width)) / 2, (hold.length - (roof?.length ?? hold.length)) / 2];
      const [side, head] = [
        { ...rail, width: aside + post },
        { ...rail, width: width + 2 * post, length: ahead + post },
      ];
      bars.push(side, { ...side, x: width - aside }, { ...head, z: hold.z - post }, { ...head, z: end - ahead });
    } else if (opensAt(container, "sides")) {
      const pillar = { ...rail, y: hold.y, z: hold.z - post, height: hold.height + post, length: post };
      bars.push(...[rail, pillar].flatMap((bar) => [bar, { ...bar, x: width }]));
    }
    return bars;
  });
  const drawbar = { x: width / 2 - post, y: -2 * post, width: 2 * post, height: 2 * post };
  return [...frames, ...gapsOf(container).map((gap) => ({ ...gap, ...drawbar }))];
}

/** The walls and the edges of a container with sloped walls. @param {Positioned} positioned */
function contourOf({ container, corner }) {
  const section = sectionOf(insideOf(container), container.slopes);
  const [front, back] = [0, container.length].map((z) => section.map(([x, y]) => [x + corner.x, y, z + corner.z]));
  const next = (/** @type {number} */ index) => (index + 1) % section.length;
  const sides = section.map((_, index) => [front[index], front[next(index)], back[next(index)], back[index]]);
  const edges = sides.flatMap(([a, b, c, d]) => [...a, ...b, ...b, ...c, ...c, ...d]);
  return { walls: [...sides.slice(1), front.toReversed(), back], edges, doorway: [...back, back[0]] };
}

/** @param {Positioned[]} containers @param {Paints} paints @returns {Drawing} */
export function drawShells(containers, paints) {
  /** @param {(container: Container) => Box[]} partOf @param {(container: Container) => unknown} [isChosen] */
  const all = (partOf, isChosen = () => true) =>
    containers
      .filter(({ container }) => isChosen(container))
      .flatMap(({ container, corner }) => partOf(container).map((box) => moved(box, corner)));
  const isWooden = (/** @type {Container} */ container) => isPallet(container) || isFlat(container);
  const isBoxed = (/** @type {Container} */ container) => !isFlat(container) && !container.slopes?.length;
  const obstacles = all((container) => container.obstacles ?? []);
  const contoured = containers.filter(({ container }) => container.slopes?.length);
  const contours = contoured.map(contourOf);
  const objects = [
    solid(
      all(floorsOf, (one) => !isWooden(one)),
      paints.floor,
    ),
    solid([...all(floorsOf, isWooden), ...all(slabsOf, isWooden)], WOOD),
    // An upper deck lets the cargo under it show.
    solid(all(slabsOf, isBoxed), paints.edge, { opacity: 0.45 }),
    // Only the far walls show, so nothing stands between the planner and the cargo.
    solid(
      all(wallsOf, (one) => !isPallet(one)),
      paints.wall,
      { side: BackSide, opacity: 0.55 },
    ),
    solid(all(wallsOf, isPallet), paints.wall, { side: BackSide, opacity: 0.2 }),
    frame([...all(holdsOf, isBoxed), ...all(floorsOf), ...all(slabsOf), ...obstacles], paints.edge),
    solid(obstacles, paints.obstacle),
    solid(all(steelOf), paints.door),
  ];
  if (contours.length)
    objects.push(
      faces(
        contours.flatMap(({ walls }) => walls),
        paints.floor,
        { side: BackSide, opacity: 0.55 },
      ),
      lines(
        contours.flatMap(({ edges }) => edges),
        paints.edge,
      ),
      cords(
        contours.map(({ doorway }) => doorway),
        thicknessOf(contoured[0].container),
        paints.door,
      ),
    );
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
  const rear = isFlat(container) && container.walls?.rear === 0 ? 0 : height + thickness;
  if (hasDoor(container)) labels.push({ text: rearName(container), kind: "door", at: [width * 0.75, rear, length] });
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
