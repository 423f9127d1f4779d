/** The empty container: floor, walls, door, obstacles and a ruler. */
/** @import { Container, Units } from "../types.js" */
/** @import { Drawing } from "./labels.js" */
import { BackSide } from "three";
import { ratio } from "../job/units.js";
import { figure, floorUnit } from "../plan/figures.js";
import { hasDoor } from "../plan/verdict.js";
import { frame, lines, solid } from "./shapes.js";

const EDGE = "#7d8a9c";
const DOOR = "#1f3a5f";
const MOST_RULER_MARKS = 8;

/** @param {Container} container @param {Units} units @param {number} below The floor's underside. @returns {Drawing} */
function ruler({ length, width }, units, below) {
  const unit = floorUnit(units);
  const one = ratio(unit, units.length);
  const least = length / one / MOST_RULER_MARKS;
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = [1, 2, 5].map((times) => times * decade).find((candidate) => candidate >= least) ?? 10 * decade;
  const marks = Array.from({ length: Math.floor(length / one / step) + 1 }, (_, index) => index * step);
  const above = -below / 8;
  const ends = marks.flatMap((mark) => {
    const z = mark * one;
    const [across, tick] = [
      [0, above, z, width, above, z],
      [0, 0, z, 0, 3 * below, z],
    ];
    return [...across, ...tick];
  });
  return {
    objects: [lines(ends, "#aeb8c6")],
    labels: marks.map((mark) => ({
      text: mark ? `${figure(mark, 3)} ${unit}` : "0",
      kind: "ruler",
      at: [0, 3 * below, mark * one],
    })),
  };
}

/** A frame just outside the door end, with the opening's true size. @param {Container} container @param {number} post
 * @returns {Drawing} */
function doorway({ length, width, height, door }, post) {
  const sides = typeof door?.width === "number" ? Math.max(0, (width - door.width) / 2) : 0;
  const top = typeof door?.height === "number" ? Math.min(height, door.height) : height;
  const bar = { x: -post, y: -post, z: length, width: sides + post, height: height + 2 * post, length: post };
  const across = { ...bar, width: width + 2 * post };
  const bars = [
    bar,
    { ...bar, x: width - sides },
    { ...across, height: post },
    { ...across, y: top, height: height - top + post },
  ];
  return {
    objects: [solid(bars, DOOR)],
    labels: [{ text: "Door", kind: "door", at: [width * 0.75, height + post, length] }],
  };
}

/** @param {Container} container @param {Units} units @returns {Drawing} */
export function drawShell(container, units) {
  const { length, width, height, obstacles = [] } = container;
  const inside = { x: 0, y: 0, z: 0, width, height, length };
  const isPallet = container.kind === "pallet";
  const thickness = Math.min(width, length) * (isPallet ? 0.07 : 0.018);
  const floor = { ...inside, y: -thickness, height: thickness };
  const parts = [
    ruler(container, units, isPallet ? -thickness / 3 : -thickness),
    ...(hasDoor(container) ? [doorway(container, thickness)] : []),
  ];
  const objects = [
    solid([floor], isPallet ? "#d8bd93" : "#dbe1e9"),
    // Only the far walls show, so nothing stands between the planner and the cargo.
    solid([{ ...inside, y: -thickness, height: height + thickness }], "#ffffff", {
      side: BackSide,
      opacity: isPallet ? 0.2 : 0.55,
    }),
    frame([inside, floor, ...obstacles], EDGE),
    solid(obstacles, "#566273"),
    ...parts.flatMap((part) => part.objects),
  ];
  return { objects, labels: parts.flatMap((part) => part.labels) };
}
