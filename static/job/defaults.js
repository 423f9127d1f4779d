/** The rules that a new load starts with, so that its plan can be loaded as printed and survives the trip. */
/** @import { Container, Draft, Typed, Units } from "../types.js" */
import { sameData, valueAt, withValue } from "./paths.js";
import { reconvert } from "./units.js";

/** @typedef {Container<Typed>} Type */

/** The CTU Code's limit, as a share of the floor's length or width. */
const BALANCE_LIMIT = 0.05;
/** Sawn wood on a swept plywood floor (CTU Code, annex 7). */
export const USUAL_FRICTION = 0.45;
/** In mm. The zones may run into each other by a pallet's length, so that a row can be shared. */
const LENGTHS = { handReach: 800, forkliftSide: 20, forkliftLift: 50, forkliftReach: 400, zoneOverlap: 1200 };
/** In mm. Tops that differ by no more are evened out by a sheet of board. */
const LEVEL_TOLERANCE = 10;

export const STACKING_RULES = { light_on_heavy: 3, stack_strength: 1.5, stagger: true };

/** Whether it is loaded at a dock and travels by itself, unlike a pallet, a carton or an air container.
 * @param {{kind?: string}} type */
function isTransportUnit({ kind }) {
  return kind !== "pallet" && kind !== "carton" && kind !== "air";
}

/** Axle limits say where along the floor the weight belongs, so with them only the sideways limit is set.
 * @param {Type} type */
export function usualBalance(type) {
  if (!isTransportUnit(type)) return undefined;
  return type.axles || type.decks?.some(({ axles }) => axles)
    ? { width: BALANCE_LIMIT }
    : { length: BALANCE_LIMIT, width: BALANCE_LIMIT };
}

/** With the usual balance limit, unless it has one. @param {Type} type @returns {Type} */
export function withUsualBalance(type) {
  return type.balance ? type : withValue(type, "balance", usualBalance(type));
}

/** A type with another kind or other axles. A balance limit that was the usual one is so again.
 * @param {Type} type @param {"kind" | "axles"} key @param {unknown} value @returns {Type} */
export function withBalanceFollowing(type, key, value) {
  const changed = withValue(type, key, value);
  return sameData(type.balance, usualBalance(type)) ? withValue(changed, "balance", usualBalance(changed)) : changed;
}

/** A sea container also goes to the port by road. @param {Type[]} types */
export function usualModes(types) {
  return types.some(({ kind }) => kind === "sea") ? ["road", "sea_c"] : ["road"];
}

/** @param {Units} units */
export function usualZoneOverlap(units) {
  return reconvert(LENGTHS.zoneOverlap, "mm", units.length, "up");
}

/** What depends on the equipment, by its path in the job; `undefined` where it is left out.
 * @param {Type[]} types @param {Units} units @returns {Record<string, unknown>} */
function equipmentDefaults(types, { length: unit }) {
  const travels = types.some(isTransportUnit);
  const forklift = {
    side: reconvert(LENGTHS.forkliftSide, "mm", unit, "down"),
    lift: reconvert(LENGTHS.forkliftLift, "mm", unit, "down"),
    reach: reconvert(LENGTHS.forkliftReach, "mm", unit, "up"),
  };
  return {
    transport: travels ? { modes: usualModes(types), friction: USUAL_FRICTION } : undefined,
    "rules.reach": travels ? reconvert(LENGTHS.handReach, "mm", unit, "up") : undefined,
    "rules.level_tolerance": travels ? reconvert(LEVEL_TOLERANCE, "mm", unit, "up") : undefined,
    "rules.forklift": travels ? forklift : undefined,
    "options.compact": travels ? undefined : "stable",
  };
}

/** Equal, but for what converting between units leaves. @param {unknown} a @param {unknown} b */
function isSameSetting(a, b) {
  const rounded = (/** @type {unknown} */ value) =>
    JSON.parse(JSON.stringify([value], (_, one) => (typeof one === "number" ? Number(one.toPrecision(4)) : one)));
  return sameData(rounded(a), rounded(b));
}

/** Adds each default that the load has no value for. @param {Draft} draft @returns {Draft} */
export function withDefaults(draft) {
  const { "options.compact": compact, ...others } = equipmentDefaults(draft.containers, draft.units);
  /** @type {Draft} */
  let result = {
    ...draft,
    containers: draft.containers.map(withUsualBalance),
    rules: { ...STACKING_RULES, ...draft.rules },
  };
  for (const [path, value] of Object.entries(others)) result = withValue(result, path, valueAt(result, path) ?? value);
  // "stable" stands in for the ranking by securing where there is no trip, and would override it where there is one.
  const isOwnChoice = ![undefined, "stable"].includes(draft.options?.compact);
  return isOwnChoice ? result : withValue(result, "options.compact", compact);
}

/** Whether `withDefaults` would add nothing. @param {Draft} draft */
export function hasDefaults(draft) {
  return sameData(withDefaults(draft), draft);
}

/**
 * The load in other equipment. What it had by default follows the equipment; what the planner has set or turned off
 * stays, and so a load that was saved without these rules does not gain them.
 * @param {Draft} draft @param {Type[]} containers @returns {Draft}
 */
export function withEquipment(draft, containers) {
  let result = { ...draft, containers };
  if (!containers.length) return result;
  const { transport } = draft;
  if (!draft.containers.length)
    return transport ? withValue(result, "transport.modes", usualModes(containers)) : result;
  const [before, after] = [draft.containers, containers].map((types) => equipmentDefaults(types, draft.units));
  if (transport && after.transport && sameData(transport.modes, usualModes(draft.containers)))
    result = withValue(result, "transport.modes", usualModes(containers));
  if (Boolean(before.transport) === Boolean(after.transport)) return result;
  for (const path of Object.keys(after))
    if (isSameSetting(valueAt(draft, path), before[path])) result = withValue(result, path, after[path]);
  return result;
}
