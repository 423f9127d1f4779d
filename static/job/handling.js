/** How a row is loaded, where the planner has not said: by forklift if it is too heavy to carry or is a pallet. */
/** @import { Draft, DraftItem, Units } from "../types.js" */
import { withValue } from "./paths.js";
import { ratio } from "./units.js";

/** In kg: what two people lift. */
const HEAVIEST_CARRIED = 75;
/** In mm³: 4 m³. A larger piece whose weight is not given is taken to be too heavy to carry. */
const LARGEST_CARRIED = 4e9;
/** In mm and kg: a drum or a keg is too small for forks, and goes on a trolley or in a grab that needs no side room. */
const TROLLEY = { widest: 620, heaviest: 350 };
/** In mm: EUR, industrial, GMA and the two square ISO pallets, each as its shorter and its longer side. */
const PALLET_FOOTPRINTS = [
  [800, 1200],
  [1000, 1200],
  [1016, 1219],
  [1100, 1100],
  [1067, 1067],
];
/** In mm: by how much a footprint may differ, and the least height of a loaded pallet. */
const PALLET_TOLERANCE = 10;
const LOWEST_PALLET = 400;
/** In mm: whatever it is called, a piece whose longer side is shorter than this is not on a pallet. */
const SHORTEST_FORKED = 700;

const UNIT_LOAD_WORDS = new RegExp(
  [
    "pallet|palett|palet|(?<!\\p{L})(?:plts?|skids?|ibcs?|fibcs?|stillages?|bancal[ei]|pedan[ae]|tarimas?)(?!\\p{L})",
    "big.?bag|octabin|gitterbox",
    "паллет|палет|поддон|托盘|栈板|棧板|パレット",
  ].join("|"),
  "iu",
);

/** @param {DraftItem} item @param {Units} units @returns {"forklift" | undefined} Nothing stands for by hand. */
export function likelyHandling(item, units) {
  // Cartons are put on their pallet by hand, and the engine gives the loaded pallet its own handling.
  if (item.pallet) return undefined;
  const inMm = (/** @type {unknown} */ value) => (typeof value === "number" ? value * ratio(units.length, "mm") : NaN);
  const kg = typeof item.weight === "number" ? item.weight * ratio(units.weight, "kg") : 0;
  const [length, width] = [inMm(item.length), inMm(item.width)];
  const [shorter, longer] = [Math.min(length, width), Math.max(length, width)];
  if (kg > HEAVIEST_CARRIED) return longer <= TROLLEY.widest && kg <= TROLLEY.heaviest ? undefined : "forklift";
  if (!kg && length * width * inMm(item.height) > LARGEST_CARRIED) return "forklift";
  if (longer >= SHORTEST_FORKED && UNIT_LOAD_WORDS.test(String(item.name ?? item.id))) return "forklift";
  const isPalletSized = PALLET_FOOTPRINTS.some(
    ([a, b]) => Math.abs(shorter - a) <= PALLET_TOLERANCE && Math.abs(longer - b) <= PALLET_TOLERANCE,
  );
  return isPalletSized && inMm(item.height) >= LOWEST_PALLET ? "forklift" : undefined;
}

/**
 * Gives new and changed rows their likely handling, in a load whose rules depend on it. A row keeps a handling that
 * was chosen for it, which is any other than the likely one of before the change.
 * @param {Draft} draft @param {Draft} [before] @returns {Draft} The same object if no row changes.
 */
export function withHandling(draft, before) {
  if (!draft.rules?.forklift) return draft;
  const earlier = before?.rules?.forklift ? before : undefined;
  const isSameUnits = earlier?.units === draft.units;
  /** @type {Map<string, DraftItem> | undefined} */
  let earlierById;
  const items = draft.items.map((item, row) => {
    if (isSameUnits && earlier.items[row] === item) return item;
    earlierById ??= new Map(earlier?.items.map((one) => [one.id, one]));
    const old = earlierById.get(item.id);
    const wasLikely = old && earlier && old.handling === item.handling && likelyHandling(old, earlier.units);
    if (item.handling !== undefined && item.handling !== wasLikely) return item;
    const handling = likelyHandling(item, draft.units);
    return handling === item.handling ? item : withValue(item, "handling", handling);
  });
  return items.every((item, row) => item === draft.items[row]) ? draft : { ...draft, items };
}
