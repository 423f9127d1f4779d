/** Pieces that may reach into each other's boxes: those in a nest, and parallel cylinders under `rules.stagger`. */
/** @import { Axis } from "./boxes.js" */
/** @import { Solid } from "./container-space.js" */
/** @import { Rules } from "./rules.js" */
import { EXTENT, end, exact, middle, shared, TOUCHING } from "./boxes.js";

/** The distance of two axes, as a share of the sum of the radii, up to which the cylinders touch. */
const TOUCHING_DISTANCE = 1.001;
const AXES = /** @type {const} */ (["x", "y", "z"]);

/** @param {number} a @param {number} b */
const same = (a, b) => Math.abs(a - b) < TOUCHING;

/** The axis of a piece that takes only its circle: the extent that differs from the other two, or else the vertical.
 * @param {Solid} piece @param {Partial<Rules>} rules @returns {Axis | undefined} */
export function roundAxisOf(piece, rules) {
  const item = rules.stagger ? rules.items?.get(piece.item ?? "") : undefined;
  if (item?.shape !== "cylinder" || item.width !== item.length) return undefined;
  return same(piece.width, piece.length) ? "y" : same(piece.width, piece.height) ? "z" : "x";
}

/** How far above the other one of these two sits in it, if they are in line to nest.
 * @param {Solid} piece @param {Solid} other @param {Partial<Rules>} rules */
export function riseIn(piece, other, rules) {
  const item = piece.item === other.item ? rules.items?.get(piece.item ?? "") : undefined;
  if (!item?.nesting || item.gap || !same(piece.height, item.height)) return undefined;
  const isInLine = /** @type {const} */ (["x", "z", "width", "length"]).every((key) => same(piece[key], other[key]));
  return isInLine ? exact(item.height - item.nesting) : undefined;
}

/** For parallel cylinders: the axis that is neither theirs nor this one, and the sum of their radii.
 * @param {Solid} piece @param {Solid} other @param {Axis} axis @param {Partial<Rules>} rules */
function crossSection(piece, other, axis, rules) {
  const own = roundAxisOf(piece, rules);
  if (!own || own === axis || own !== roundAxisOf(other, rules)) return undefined;
  const aside = /** @type {Axis} */ (AXES.find((each) => each !== own && each !== axis));
  return { own, aside, radii: (piece[EXTENT[axis]] + other[EXTENT[axis]]) / 2 };
}

/**
 * Between which two positions along an axis a piece would be inside another that it is in line with.
 * @param {Solid} piece @param {Solid} other @param {Axis} axis @param {Partial<Rules>} rules
 * @returns {[number, number] | undefined} Nothing if the two pass each other.
 */
export function barredSpan(piece, other, axis, rules) {
  const rise = axis === "y" ? riseIn(piece, other, rules) : undefined;
  if (rise) return [other.y - rise, other.y + rise];
  if (roundAxisOf(piece, rules) === axis && roundAxisOf(other, rules) === axis) {
    const [one, two] = AXES.filter((each) => each !== axis);
    const distance = Math.hypot(middle(piece, one) - middle(other, one), middle(piece, two) - middle(other, two));
    if (distance > ((piece[EXTENT[one]] + other[EXTENT[one]]) / 2) * (1 - 1e-9)) return undefined;
  }
  const section = crossSection(piece, other, axis, rules);
  if (!section) return [other[axis] - piece[EXTENT[axis]], end(other, axis)];
  const offset = middle(piece, section.aside) - middle(other, section.aside);
  if (Math.abs(offset) > section.radii - TOUCHING) return undefined;
  // Rounded outward to a plan's six decimals, so that a piece at either end is clear.
  const [centred, reach] = [middle(other, axis) - piece[EXTENT[axis]] / 2, Math.sqrt(section.radii ** 2 - offset ** 2)];
  return [Math.floor((centred - reach) * 1e6 + 1e-3) / 1e6, Math.ceil((centred + reach) * 1e6 - 1e-3) / 1e6];
}

/** The part of a piece's base that another holds: all of it in a nest, and half of it on one side of a groove.
 * @param {Solid} upper @param {Solid} lower @param {Partial<Rules>} rules */
export function seatArea(upper, lower, rules) {
  const rise = riseIn(upper, lower, rules);
  if (rise) return same(upper.y - lower.y, rise) ? upper.width * upper.length : 0;
  const section = crossSection(upper, lower, "y", rules);
  const up = middle(upper, "y") - middle(lower, "y");
  if (!section || up <= 0) return 0;
  const distance = Math.hypot(middle(upper, section.aside) - middle(lower, section.aside), up);
  const touches = distance < section.radii * TOUCHING_DISTANCE;
  return touches ? (Math.max(shared(upper, lower, section.own), 0) * upper[EXTENT[section.aside]]) / 2 : 0;
}
