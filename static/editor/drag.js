/** Turns the pointer's line of sight into a place for the pieces that it drags. */
/** @import { Vector } from "./boxes.js" */
/** @import { Carry, Place } from "./carry.js" */
import { EXTENT, end, exact, NO_SHIFT, TOUCHING } from "./boxes.js";

/**
 * @typedef {{origin: Vector, direction: Vector}} Ray `direction` is of length 1.
 * @typedef {{reach: number, grid: number}} Snapping A face draws pieces to it from `reach` away. Elsewhere they
 * move in steps of `grid`.
 */

/** A line of sight that falls by less than this cannot point at a spot on the floor. */
const LEAST_FALL = 0.12;
const MOST_SNAPS_AN_AXIS = 3;
const MOST_LEVELS = 4;

/** @param {Ray} ray @param {keyof Vector} axis @param {number} at @returns {Vector} */
function crossing({ origin, direction }, axis, at) {
  const far = Math.max(0, (at - origin[axis]) / direction[axis]);
  return { x: origin.x + direction.x * far, y: origin.y + direction.y * far, z: origin.z + direction.z * far };
}

export class Drag {
  #carry;
  #grip;
  /** The height above their old place at which the pieces last stood firm. */
  #lift = 0;

  /** @param {Carry} carry @param {Vector} grip The point by which the pieces are held. */
  constructor(carry, grip) {
    this.#carry = carry;
    this.#grip = grip;
  }

  /**
   * The pieces keep to their level while they stand firm there, then try each surface that the pointer is over, the
   * nearest first. Failing that they land on whatever is below them.
   * @param {Ray} ray @param {Snapping} snapping @returns {Place}
   */
  towards(ray, snapping) {
    const carry = this.#carry;
    if (ray.direction.y > -LEAST_FALL) return this.#landed(this.#snapped(this.#fromTheSide(ray), snapping));
    const onLevel = (/** @type {number} */ lift) => this.#snapped(this.#shiftOn(ray, lift), snapping);
    const own = onLevel(this.#lift);
    for (const lift of new Set([this.#lift, ...this.#surfaces(ray)])) {
      const shifts = lift === this.#lift ? own : onLevel(lift);
      // Where pieces may float, every free place is firm, and only a landing finds the level.
      const by = shifts.find((shift) => carry.standsAt(shift));
      if (by) return carry.space.rules.minSupport ? this.#firmAt(by) : this.#landed([by]);
    }
    return this.#landed(own);
  }

  /** @param {Vector} by @returns {Place} */
  #firmAt(by) {
    this.#lift = by.y;
    return { by, footing: "firm" };
  }

  /** @param {Vector[]} shifts The best first. */
  #landed(shifts) {
    const place = this.#carry.landing(shifts.find((shift) => !this.#carry.collides(shift)) ?? shifts[0]);
    return place.footing === "firm" ? this.#firmAt(place.by) : place;
  }

  /** @param {Ray} ray @param {number} lift @returns {Vector} */
  #shiftOn(ray, lift) {
    const { x, z } = crossing(ray, "y", this.#grip.y + lift);
    return { x: x - this.#grip.x, y: lift, z: z - this.#grip.z };
  }

  /** Seen from the side or the door, the pointer moves pieces in the upright plane that faces it. @param {Ray} ray */
  #fromTheSide(ray) {
    const [depth, along] = /** @type {("x" | "z")[]} */ (
      Math.abs(ray.direction.x) > Math.abs(ray.direction.z) ? ["x", "z"] : ["z", "x"]
    );
    const point = crossing(ray, depth, this.#grip[depth]);
    return { ...NO_SHIFT, y: point.y - this.#grip.y, [along]: point[along] - this.#grip[along] };
  }

  /** The lifts that put the pieces on a top, or on the floor, while they stay under the pointer. @param {Ray} ray */
  #surfaces({ origin, direction }) {
    const { box, space } = this.#carry;
    const above = this.#grip.y - box.y;
    const highest = end(this.#carry.room, "y") - box.height + TOUCHING;
    const lifts = new Set([exact(-box.y)]);
    for (const solid of space.solids) {
      const top = solid.y + solid.height;
      if (top > highest) continue;
      const far = (top + above - origin.y) / direction.y;
      const x = origin.x + direction.x * far;
      const z = origin.z + direction.z * far;
      if (x >= solid.x && x <= solid.x + solid.width && z >= solid.z && z <= solid.z + solid.length)
        lifts.add(exact(top - box.y));
    }
    return [...lifts].sort((a, b) => b - a).slice(0, MOST_LEVELS);
  }

  /** The shifts near this one that bring the pieces against or in line with a wall or a neighbour, the nearest first.
   * @param {Vector} wanted @param {Snapping} snapping @returns {Vector[]} */
  #snapped(wanted, { reach, grid }) {
    const { box, space } = this.#carry;
    const by = space.withinWalls(box, wanted);
    const [xs, zs] = /** @type {const} */ (["x", "z"]).map((axis) => {
      const shifts = this.#carry.alignments(by, axis, Math.min(reach, box[EXTENT[axis]] / 3));
      const onGrid = Math.round((box[axis] + by[axis]) / grid) * grid - box[axis];
      return shifts.length ? shifts.slice(0, MOST_SNAPS_AN_AXIS) : [onGrid];
    });
    return xs.flatMap((x) => zs.map((z) => space.withinWalls(box, { x, y: by.y, z })));
  }
}
