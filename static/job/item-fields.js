/** Where the page shows each of an item's fields. One that names a section needs no mention here. */
/** @import { DraftItem, Field } from "../types.js" */
import { ITEM_FIELDS as FORMAT_FIELDS } from "../format/fields.js";
import { sentence } from "../messages/index.js";
import { fieldAt, sectionsOf } from "./fields.js";

/** The page gives each row its id. */
export const ITEM_FIELDS = FORMAT_FIELDS.filter(({ key }) => key !== "id");

/** @param {string} key */
const field = (key) => fieldAt(ITEM_FIELDS, key);

export const MEASURES = ["length", "width", "height"].map(field);

/** The grid's typed columns, in order. @type {Field[]} */
export const COLUMNS = [{ ...field("name"), placeholder: undefined }, ...MEASURES, field("quantity"), field("weight")];

/** @typedef {Field & {isOn: (item: Partial<DraftItem>) => boolean, on: unknown, off: unknown}} Tick */

/** @param {"no_top" | "floor_only"} key @returns {Tick} */
const plainTick = (key) => ({ ...field(key), isOn: (item) => item[key] === true, on: true, off: undefined });

/** The grid's three ticks. @type {Tick[]} */
export const TICKS = [
  {
    key: "rotation",
    label: sentence("grid_keep_upright"),
    kind: "tick",
    help: sentence("grid_may_turn_on_the_spot"),
    isOn: ({ rotation }) => (Array.isArray(rotation) ? rotation.join() === "height" : rotation !== "any"),
    on: "upright",
    off: "any",
  },
  plainTick("no_top"),
  plainTick("floor_only"),
];

export const QUANTITY = field("quantity");

/** The rules that are one click deeper. */
export const ITEM_SECTIONS = sectionsOf(ITEM_FIELDS, [
  "Handling",
  "Shipment",
  "What to order",
  "Dangerous goods",
  "Appearance",
]);

/** Among those, the one that belongs to a load and not to a catalog's article. */
export const [ORDER_SECTION] = ITEM_SECTIONS.filter(({ fields }) => fields.includes(field("set")));

export const HANDLING = field("handling");

/** Its choices are the load's own pallet types. @type {Field} */
export const PALLET = { ...field("pallet"), kind: "choice" };

export const PATTERN = field("pattern");

export const DEEPER_FIELDS = [...ITEM_SECTIONS.flatMap((section) => section.fields), PALLET];

/** The labels of an item's rules that its row does not show. @param {Record<string, unknown>} item */
export function deeperRules(item) {
  const shownInRow = (/** @type {Field} */ { key }) =>
    key === "color" ||
    key === "handling" ||
    key === "min_quantity" ||
    (key === "rotation" && (item.rotation === "upright" || item.rotation === "any"));
  return DEEPER_FIELDS.filter((one) => item[one.key] !== undefined && !shownInRow(one)).map(({ label }) => label);
}
