/** A load whose orders are each packed apart. */
/** @import { Container, Draft, Typed } from "../types.js" */
import { STACKING_RULES, withEquipment } from "../job/defaults.js";
import { valueAt, withValue } from "../job/paths.js";

/** @param {{kind?: string}} type */
export const isCarton = (type) => type.kind === "carton";

/** Without the rules that a new load has for high stacks, unless the planner has changed them.
 * The engine's exact search for cartons takes only loads without those. @param {Draft} draft */
export function withParcelRules(draft) {
  if (!draft.containers.every(isCarton)) return draft;
  const defaults = Object.entries(STACKING_RULES).map(([key, value]) => /** @type {const} */ ([`rules.${key}`, value]));
  let result = draft;
  for (const [path, value] of [...defaults, /** @type {const} */ (["options.compact", "stable"])])
    if (valueAt(draft, path) === value) result = withValue(result, path, undefined);
  return result;
}

/** @param {Draft} draft @param {Container<Typed>[]} cartons */
export function inCartons(draft, cartons) {
  return withParcelRules(withEquipment(draft, cartons));
}

/** @param {Draft} draft @returns {Draft} */
export function asOneLoad(draft) {
  return withValue(withValue(draft, "options.by_order", undefined), "held_orders", undefined);
}

/** The load with the holds of a list that was read by order. @param {Draft} draft @param {Draft} list @returns {Draft} */
export function withOrdersOf(draft, list) {
  if (!list.options?.by_order) return draft;
  const held = [...(draft.held_orders ?? []), ...(list.held_orders ?? [])];
  return withValue(withValue(draft, "options.by_order", true), "held_orders", held.length ? held : undefined);
}

/** @param {Draft} draft @param {string} order @returns {Draft} */
export function released(draft, order) {
  const held = draft.held_orders?.filter((one) => one.order !== order);
  return withValue(draft, "held_orders", held?.length ? held : undefined);
}
