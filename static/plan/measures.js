/** Distances that the views draw: the ruler along the floor, and a box's gaps to the container around it. */
/** @import { Box, Container, ShownUnits } from "../types.js" */
import { PLACES, ratio } from "../job/units.js";
import { sentence } from "../messages/index.js";
import { figure, floorUnit } from "./figures.js";
import { hasDoor, hasRearDoor } from "./verdict.js";

/** @typedef {[number, number, number]} Point */
/** @typedef {{text: string, from: Point, to: Point, at: Point}} Measure */

export const EXTENTS = /** @type {const} */ ({ x: "width", y: "height", z: "length" });
/** @typedef {keyof typeof EXTENTS} Axis */
export const AXES = /** @type {Axis[]} */ (Object.keys(EXTENTS));

const MOST_RULER_MARKS = 8;

/** Round distances from the front wall. @param {number} length @param {ShownUnits} units */
export function rulerOf(length, units) {
  const unit = floorUnit(units);
  const one = ratio(unit, units.length);
  const least = length / one / MOST_RULER_MARKS;
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = [1, 2, 5].map((times) => times * decade).find((candidate) => candidate >= least) ?? 10 * decade;
  return Array.from({ length: Math.floor(length / one / step) + 1 }, (_, index) => ({
    z: index * step * one,
    text: index ? `${figure(index * step, 3)} ${unit}` : "0",
  }));
}

/** The least box around these. @param {Box[]} boxes @returns {Box | undefined} */
export function boundsOf(boxes) {
  if (!boxes.length) return undefined;
  const bounds = { x: 0, y: 0, z: 0, width: 0, height: 0, length: 0 };
  for (const axis of AXES) {
    const extent = EXTENTS[axis];
    bounds[axis] = boxes.reduce((low, box) => Math.min(low, box[axis]), Infinity);
    bounds[extent] = boxes.reduce((high, box) => Math.max(high, box[axis] + box[extent]), -Infinity) - bounds[axis];
  }
  return bounds;
}

/** From the middle of each of a box's faces to the side that it faces, unless they touch. Left is as seen from the door.
 * @param {Box} box @param {Container} container @param {ShownUnits} units @returns {Measure[]} */
export function measuresOf(box, container, units) {
  const unit = (units.shown ?? units).length;
  const [top, end] = [hasDoor(container) ? "roof" : "top", hasRearDoor(container) ? "door" : "back"];
  const sides = { x: ["left", "right"], y: ["floor", top], z: ["front", end] };
  return AXES.flatMap((axis) => {
    const at = (/** @type {number} */ level) =>
      /** @type {Point} */ (AXES.map((other) => (other === axis ? level : box[other] + box[EXTENTS[other]] / 2)));
    const gaps = [
      [0, box[axis]],
      [box[axis] + box[EXTENTS[axis]], container[EXTENTS[axis]]],
    ];
    return gaps.flatMap(([from, to], side) => {
      const amount = figure(Math.max(0, to - from) * ratio(units.length, unit), PLACES[unit]);
      const text = sentence("view_gap", { gap: `${amount} ${unit}`, to: sides[axis][side] });
      // A label stands nearer to the wall than to the box, which it would otherwise cover.
      const place = at(from + (to - from) * (side ? 0.7 : 0.3));
      return amount === "0" ? [] : { text, from: at(from), to: at(to), at: place };
    });
  });
}
