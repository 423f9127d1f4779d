/** Changes to a load of many orders. */
/** @import { Container, Draft, Typed, Units } from "../types.js" */
import { computed } from "@preact/signals";
import { containerIn } from "../job/conversion.js";
import { unpinned } from "../job/draft.js";
import { withValue } from "../job/paths.js";
import { sentence } from "../messages/index.js";
import { asOneLoad, inCartons, isCarton, released, withParcelRules } from "../orders/draft.js";
import { change, draft, storedContainers } from "./load.js";

/** @typedef {"own" | "standard" | "current"} Packaging The workspace's cartons, the built-in ones, or the load's equipment. */

export const isByOrder = computed(() => Boolean(draft.value.options?.by_order));

/** @param {"own" | "standard"} whose @param {Units} units @returns {Container<Typed>[]} */
export function cartonsOf(whose, units) {
  return storedContainers.value
    .filter(({ builtin, spec }) => isCarton(spec) && builtin === (whose === "standard"))
    .map((entry) => containerIn(entry.spec, entry.units, units))
    .sort((a, b) => room(a) - room(b));
}

/** @param {Container<Typed>} type */
const room = ({ length, width, height }) => Number(length) * Number(width) * Number(height);

/** @returns {"own" | "standard"} */
export const usualCartons = () => (cartonsOf("own", draft.value.units).length ? "own" : "standard");

/** @param {Draft} load @param {Packaging} packaging */
export function packedIn(load, packaging) {
  return packaging === "current" ? withParcelRules(load) : inCartons(load, cartonsOf(packaging, load.units));
}

export function chooseCartons() {
  change(packedIn(draft.value, usualCartons()), {
    headline: sentence("orders_now_in_cartons"),
    notes: [sentence("orders_parcel_rules")],
  });
}

export function planApart() {
  change(withValue(unpinned(draft.value), "options.by_order", true), { headline: sentence("orders_now_apart") });
}

export function planTogether() {
  const count = draft.value.held_orders?.length;
  const notes = count ? [sentence("orders_holds_lifted", { count })] : [];
  change(asOneLoad(draft.value), { headline: sentence("orders_now_together"), notes });
}

/** @param {string} order */
export function release(order) {
  change(released(draft.value, order), { headline: sentence("orders_released", { order }) });
}

/** @param {string[]} ids */
export function keepTypes(ids) {
  const containers = draft.value.containers.filter(({ id }) => ids.includes(id));
  change({ ...draft.value, containers }, { headline: sentence("orders_sizes_kept", { count: containers.length }) });
}
