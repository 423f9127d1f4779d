/** The pallet types of a load, and which of its items go on them. */
/** @import { Draft, DraftItem, PalletType, Typed } from "../types.js" */
import { palletIn } from "../job/conversion.js";
import { isBlank, nameOf } from "../job/draft.js";
import { withValue } from "../job/paths.js";
import { withoutStrayPattern } from "./patterns.js";

/** @typedef {PalletType<Typed>} Type */

export const MOST_PALLET_TYPES = 200;

/** @type {{units: Draft["units"], type: Type}[]} */
const STANDARD_PALLETS = [
  {
    units: { length: "mm", weight: "kg" },
    type: {
      id: "EUR",
      name: "EUR pallet",
      length: 1200,
      width: 800,
      deck_height: 144,
      tare: 25,
      max_height: 1800,
      max_weight: 1500,
    },
  },
  {
    units: { length: "mm", weight: "kg" },
    type: {
      id: "IND",
      name: "Industrial pallet",
      length: 1200,
      width: 1000,
      deck_height: 144,
      tare: 33,
      max_height: 1800,
      max_weight: 1250,
    },
  },
  {
    units: { length: "in", weight: "lb" },
    type: {
      id: "GMA",
      name: "GMA pallet",
      length: 48,
      width: 40,
      deck_height: 6,
      tare: 44,
      max_height: 71,
      max_weight: 2500,
    },
  },
];

/** The standard types in the load's units. One that it has already gets a number, so that it can have other limits.
 * @param {Draft} draft @returns {Type[]} */
export function typesOnOffer(draft) {
  const taken = new Set(draft.pallets?.map(({ id }) => id));
  return STANDARD_PALLETS.map(({ units, type }) => {
    let number = 1;
    while (taken.has(number > 1 ? `${type.id} ${number}` : type.id)) number++;
    const named = number > 1 ? { ...type, id: `${type.id} ${number}`, name: `${nameOf(type)} ${number}` } : type;
    return palletIn(named, units, draft.units);
  });
}

/** Whether several pieces would go on one pallet: what is as large as the deck is most likely on a pallet already.
 * @param {DraftItem} item @param {Type} type */
export function isCartonFor(item, type) {
  const sorted = (/** @type {unknown[]} */ measures) => measures.map(Number).sort((a, b) => a - b);
  const [narrow, wide] = sorted([item.length, item.width]);
  const [deckNarrow, deckWide] = sorted([type.length, type.width]);
  const fits =
    narrow <= deckNarrow &&
    wide <= deckWide &&
    Number(item.height) <= Number(type.max_height) - Number(type.deck_height);
  return fits && narrow * wide <= (deckNarrow * deckWide) / 2;
}

/** @param {Draft} draft @param {string | undefined} id Of a type, or none for loose.
 * @param {(item: DraftItem) => boolean} isChosen @returns {Draft} */
export function assigned(draft, id, isChosen) {
  const items = draft.items.map((item) => (!isBlank(item) && isChosen(item) ? withValue(item, "pallet", id) : item));
  return { ...draft, items: items.map(withoutStrayPattern) };
}

/** @param {Draft} draft @param {Type} type @returns {Draft} */
export function withType(draft, type) {
  return { ...draft, pallets: [...(draft.pallets ?? []), type] };
}

/** Its items travel loose again. @param {Draft} draft @param {string} id @returns {Draft} */
export function withoutType(draft, id) {
  const others = draft.pallets?.filter((type) => type.id !== id) ?? [];
  const loose = assigned(draft, undefined, (item) => item.pallet === id);
  return withValue(loose, "pallets", others.length ? others : undefined);
}
