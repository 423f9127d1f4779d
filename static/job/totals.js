/** @import { Draft } from "../types.js" */
import { isBlank } from "./draft.js";
import { isOpenEnded } from "./quantities.js";
import { ratio } from "./units.js";

/** @param {unknown} value */
const amount = (value) => (typeof value === "number" && value > 0 ? value : 0);

/** The cargo's sums: weight in the draft's unit, volume in m³. Values that are not yet right count as nothing.
 * @param {Draft} draft */
export function totalsOf(draft) {
  const totals = { items: 0, pieces: 0, weight: 0, volume: 0, hasMax: false };
  const cubicMetres = ratio(draft.units.length, "m") ** 3;
  for (const item of draft.items.filter((row) => !isBlank(row))) {
    const pieces = amount(item.min_quantity ?? item.quantity ?? 1);
    totals.items += 1;
    totals.pieces += pieces;
    totals.weight += pieces * amount(item.weight);
    totals.volume += pieces * amount(item.length) * amount(item.width) * amount(item.height) * cubicMetres;
    totals.hasMax ||= isOpenEnded(item);
  }
  return totals;
}
