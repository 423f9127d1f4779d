/** The choice of a layer pattern for a row's cartons. */
/** @import { Draft, DraftItem } from "../types.js" */
import { withValue } from "../job/paths.js";

/** @typedef {{x: number, z: number, width: number, length: number}} Footprint From the deck's corner. */
/** One of the server's offers. `second` is empty where the layers stand in columns.
 * @typedef {{pattern: string | null, cartons: number, layers: number, first: Footprint[], second: Footprint[],
 *   interlocked: {cartons: number, on_two: number, bridging: number} | null}} PatternChoice */

/** Round and nesting pieces follow no pattern. @param {DraftItem} item */
export function takesPattern({ pallet, shape, nesting }) {
  return Boolean(pallet) && shape !== "cylinder" && !nesting;
}

/** A row that leaves its pallet has no pattern any more. @template {DraftItem} I @param {I} item @returns {I} */
export function withoutStrayPattern(item) {
  return item.pattern && !item.pallet ? withValue(item, "pattern", undefined) : item;
}

/** What to ask the server for one row. It holds no other row, so that a mistake there does not stand in the way.
 * @param {Draft} draft @param {number} row */
export function patternQuestion({ units, containers, items, pallets = [], rules, options }, row) {
  const { id, length, width, height, weight, pallet, rotation, gap, ...more } = items[row];
  const { floor_only, no_top, max_layers_above, max_load, max_stack_height, fragile } = more;
  const stacking = { rotation, gap, floor_only, no_top, max_layers_above, max_load, max_stack_height, fragile };
  const job = {
    units,
    containers,
    rules,
    options: { quote: options?.quote },
    pallets: pallets.filter((type) => type.id === pallet),
    items: [{ id, length, width, height, weight, pallet, ...stacking }],
  };
  return { job, item: id };
}
