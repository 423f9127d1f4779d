/**
 * The rules that one piece would break at a place, judged quickly enough for a drag. They choose where a piece is put
 * back and warn before it is dropped. The engine's checker has the last word, and alone judges the load as a whole:
 * equilibrium, balance, axles and securing. tests/quick_rules.json holds the two to the same answers.
 */
/** @import { Item, Placement } from "../types.js" */
/** @import { ContainerSpace, Solid } from "./container-space.js" */
import { hasOnlyRearDoor } from "../plan/holds.js";
import { hasDoor } from "../plan/verdict.js";
import { end, middle, TOUCHING } from "./boxes.js";
import { contactArea, supportedArea } from "./resting.js";
import { handlingOf } from "./rules.js";
import { isOutOfReach, toLoadAfter } from "./way-in.js";

/** Weights are summed as floats. */
const SLACK = 1 + 1e-9;

/** @typedef {{weight: number, layers: number}} AddedLoad What a new piece adds to one below it, and how many layers up it is. */
/**
 * @typedef {object} Candidate A piece at a place, with what most rules need to know of it.
 * @property {ContainerSpace} space
 * @property {Placement} piece
 * @property {Item} item
 * @property {[Solid, Solid][]} stacked The pairs of lower and upper piece that it forms with all over and under it.
 * @property {[Solid, Solid][]} queued The pairs of inner and outer piece that it forms with all behind and before it.
 * @property {Map<Solid, AddedLoad>} below All that it rests on, down to the floor.
 */

/** Hands the piece's weight down by contact area. @param {ContainerSpace} space @param {Placement} piece */
function loadsAddedBy(space, piece) {
  /** @type {Map<Solid, AddedLoad>} */
  const added = new Map([[piece, { weight: space.weightOf(piece), layers: 0 }]]);
  /** The highest is last, so each has received all its weight before it hands it on. @type {Solid[]} */
  const waiting = [piece];
  for (let upper = waiting.pop(); upper; upper = waiting.pop()) {
    const { weight, layers } = /** @type {AddedLoad} */ (added.get(upper));
    const supports = space.supportsOf(upper);
    const area = supportedArea(upper, supports, space.rules);
    for (const lower of supports) {
      const known = added.get(lower);
      if (!known) waiting.push(lower);
      added.set(lower, {
        weight: (known?.weight ?? 0) + (weight * contactArea(upper, lower, space.rules)) / area,
        layers: Math.max(known?.layers ?? 0, layers + 1),
      });
    }
    waiting.sort((a, b) => a.y - b.y);
  }
  added.delete(piece);
  return added;
}

/** @param {Item} item */
const statedMaxLoad = (item) => item.max_load ?? (item.fragile ? (item.weight ?? 0) / 2 : undefined);

/** Whether a piece below would bear more than its limit.
 * @param {Candidate} candidate @param {(item: Item, piece: Solid) => number | undefined} limitOf */
function overloads({ space, below }, limitOf) {
  return [...below].some(([lower, { weight }]) => {
    const limit = limitOf(space.itemOf(lower), lower);
    return limit !== undefined && space.weightOn(lower) + weight > limit * SLACK;
  });
}

/** The most weight on any stretch of floor of this length. One of the heaviest begins or ends where a load does.
 * @param {{from: number, to: number, weight: number}[]} loads @param {number} span */
function heaviestStretch(loads, span) {
  const within = (/** @type {number} */ z) =>
    loads.reduce(
      (sum, { from, to, weight }) =>
        sum + (weight * Math.max(0, Math.min(to, z + span) - Math.max(from, z))) / (to - from),
      0,
    );
  return Math.max(0, ...[...new Set(loads.flatMap(({ from, to }) => [from, to - span]))].map(within));
}

/** @param {Candidate} candidate */
function overloadsFloor({ space, piece, below }) {
  const { floor, width } = space.container;
  if (!floor || !space.rules.limitsFloor || !space.weightOf(piece)) return false;
  const near = space.onFloor({ ...piece, x: 0, width }, floor.span);
  const loads = (piece.y < TOUCHING ? [...near, piece] : near)
    // A piece that exceeds the limit by itself is given bedding, whose length only the engine knows.
    .filter((one) => space.weightOf(one) * Math.min(1, floor.span / one.length) <= floor.max_load)
    .map((one) => ({
      from: one.z,
      to: end(one, "z"),
      weight: space.weightOf(one) + space.weightOn(one) + (below.get(one)?.weight ?? 0),
    }));
  return heaviestStretch(loads, floor.span) > floor.max_load * SLACK;
}

/** Whatever the order, the piece comes after those that carry it and those that are aboard. @param {Candidate} candidate */
function isSetBack({ space, piece, below }) {
  return [...below.keys(), ...space.aboard].some((earlier) => isOutOfReach(space.rules, piece, earlier));
}

/** @param {Candidate} candidate */
function hindersForklift(candidate) {
  const { space, piece, item, stacked } = candidate;
  const { rules, container } = space;
  if (!rules.forklift || !hasOnlyRearDoor(container)) return false;
  const standsOnHandPiece = (/** @type {Solid[]} */ [lower, upper]) =>
    handlingOf(rules, upper) === "forklift" && handlingOf(rules, lower) === "hand" && contactArea(upper, lower, rules);
  if (stacked.some(standsOnHandPiece)) return true;
  if (item.handling !== "forklift") return false;
  const hold = space.holdOf(piece);
  const header = Math.min(container.door?.height ?? Infinity, end(hold, "y")) + TOUCHING;
  const raisedTop = end(piece, "y") + rules.forklift.lift;
  if (raisedTop > end(hold, "y") + TOUCHING || hold.y + piece.height + rules.forklift.lift > header) return true;
  if (raisedTop > header && end(piece, "z") + piece.length > end(hold, "z") + TOUCHING) return true;
  const row = space.column({ ...piece, x: 0, width: container.width });
  return isSetBack(candidate) || !toLoadAfter(rules, /** @type {Solid} */ (piece), row, container.width);
}

/** @param {Candidate} candidate */
function leavesZone({ space, piece }) {
  const { zones } = space.rules;
  if (!zones || space.holds.length > 1) return false;
  const [zone, centre] = [space.zoneOf(piece), middle(piece, "z")];
  const { first = centre, last = centre } = space.zoneSpans.get(zone) ?? {};
  const own = { first: Math.min(first, centre), last: Math.max(last, centre) };
  return [...space.zoneSpans].some(
    ([other, span]) =>
      other !== zone && Math.min(own.last - span.first, span.last - own.first) > (zones.overlap ?? 0) + TOUCHING,
  );
}

/** Each says whether its rule is broken, under the name that the checker gives the rule.
 * @type {Record<string, (candidate: Candidate) => unknown>} */
const QUICK_RULES = {
  floor_only: ({ space, piece, item }) => item.floor_only && !space.isOnFloor(piece),
  no_top: ({ space, stacked }) => stacked.some(([lower]) => space.itemOf(lower).no_top),
  stop: ({ space, stacked, queued }) =>
    [...stacked, ...queued].some(
      ([blocked, blocking]) => (space.itemOf(blocking).stop ?? Infinity) > (space.itemOf(blocked).stop ?? Infinity),
    ),
  hazard_access: ({ space, stacked, queued }) =>
    hasDoor(space.container) &&
    [...stacked, ...queued].some((pair) => {
      const [blocked, blocking] = pair.map((one) => space.itemOf(one));
      return blocked.hazard_class && !blocking.hazard_class && (blocked.stop ?? 0) === (blocking.stop ?? 0);
    }),
  aboard: ({ stacked, queued }) => [...stacked, ...queued].some(([, blocking]) => blocking.pinned === "aboard"),
  light_on_heavy: ({ space, stacked }) => {
    const { lightOnHeavy: most } = space.rules;
    const isTooHeavy = (/** @type {Solid[]} */ [lower, upper]) =>
      most && contactArea(upper, lower, space.rules) && space.weightOf(upper) > space.weightOf(lower) * most * SLACK;
    return stacked.some(isTooHeavy);
  },
  own_kind_only: ({ space, stacked }) =>
    stacked.some(
      ([lower, upper]) =>
        lower.item !== upper.item &&
        (space.itemOf(lower).own_kind_only || space.itemOf(upper).own_kind_only) &&
        contactArea(upper, lower, space.rules),
    ),
  max_stack_height: ({ space, stacked }) =>
    stacked.some((pair) =>
      pair.some((one) => end(pair[1], "y") > (space.itemOf(one).max_stack_height ?? Infinity) + TOUCHING),
    ),
  max_layers_above: ({ space, below }) =>
    [...below].some(([lower, { layers }]) => layers > (space.itemOf(lower).max_layers_above ?? Infinity)),
  max_load: (candidate) =>
    overloads(candidate, statedMaxLoad) ||
    [...candidate.below.keys()].some((lower) => statedMaxLoad(candidate.space.itemOf(lower)) === 0),
  stack_strength: (candidate) => {
    const { rules } = candidate.space;
    const inside = candidate.space.holdOf(candidate.piece).height;
    return overloads(candidate, (item, { height }) =>
      rules.stackStrength === undefined || !item.weight || statedMaxLoad(item) !== undefined
        ? undefined
        : (rules.stackStrength * item.weight * Math.max(inside - height, 0)) / height,
    );
  },
  reach: (candidate) => handlingOf(candidate.space.rules, candidate.piece) === "hand" && isSetBack(candidate),
  forklift: hindersForklift,
  zones: leavesZone,
  floor: overloadsFloor,
};

/** @param {ContainerSpace} space @param {Placement} piece @returns {Candidate} */
function candidateAt(space, piece) {
  /** @param {Solid[]} others @param {"y" | "z"} axis @returns {[Solid, Solid][]} */
  const pairs = (others, axis) =>
    others
      .filter((one) => one.item !== undefined && space.holdOf(one) === space.holdOf(piece))
      // A staggered neighbour is in line, though neither over nor under it; a nested one neither before nor behind.
      .filter((one) => one[axis] !== piece[axis])
      .map((one) => (one[axis] < piece[axis] ? [one, piece] : [piece, one]));
  return {
    space,
    piece,
    item: space.itemOf(piece),
    stacked: pairs(space.column(piece), "y"),
    // Whether a piece has a way by the sides or the top is left to the checker.
    queued: hasOnlyRearDoor(space.container) ? pairs(space.row(piece), "z") : [],
    below: loadsAddedBy(space, piece),
  };
}

/** The names of the rules that a further piece would break here. @param {ContainerSpace} space @param {Placement} piece */
export function rulesBrokenBy(space, piece) {
  const candidate = candidateAt(space, piece);
  return Object.keys(QUICK_RULES).filter((rule) => QUICK_RULES[rule](candidate));
}

/** @param {ContainerSpace} space @param {Placement} piece */
export function keepsRules(space, piece) {
  const candidate = candidateAt(space, piece);
  return !Object.values(QUICK_RULES).some((isBroken) => isBroken(candidate));
}
