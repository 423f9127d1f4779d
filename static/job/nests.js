/** What a piece in a nest may bear, where the planner has not said. */
/** @import { Draft, DraftItem } from "../types.js" */
import { sixPlaces } from "./numbers.js";
import { withValue } from "./paths.js";
import { ratio } from "./units.js";

/** In mm: no vehicle takes a higher nest. */
const HIGHEST_NEST = 3000;

/**
 * The stack strength counts a column by its pieces' whole height, and so would allow a nest of a few chairs only.
 * This counts it by what each piece adds.
 * @param {DraftItem} item @param {Draft} draft
 */
function likelyMaxLoad({ nesting, height, weight, fragile }, { rules, units }) {
  const strength = rules?.stack_strength;
  if (typeof nesting !== "number" || typeof height !== "number" || typeof weight !== "number") return undefined;
  if (typeof strength !== "number" || fragile || !(nesting > 0 && nesting < height && weight > 0)) return undefined;
  const above = Math.floor((HIGHEST_NEST * ratio("mm", units.length) - height) / (height - nesting));
  return above > 0 ? sixPlaces(strength * weight * above) : undefined;
}

/** Gives new and changed rows that nest their likely weight on top. One that the planner typed or emptied stays.
 * @param {Draft} draft @param {Draft} [before] @returns {Draft} The same object if no row changes. */
export function withNestStrength(draft, before) {
  if (![...draft.items, ...(before?.items ?? [])].some(({ nesting }) => nesting)) return draft;
  const earlier = new Map(before?.items.map((item) => [item.id, item]));
  const items = draft.items.map((item) => {
    const old = earlier.get(item.id);
    const wasLikely = old && before && likelyMaxLoad(old, before);
    const likely =
      old?.max_load === wasLikely && item.max_load === wasLikely ? likelyMaxLoad(item, draft) : item.max_load;
    return likely === item.max_load ? item : withValue(item, "max_load", likely);
  });
  return items.every((item, row) => item === draft.items[row]) ? draft : { ...draft, items };
}
