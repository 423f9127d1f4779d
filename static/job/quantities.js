/** An item's range, multiple and set. */
/** @import { Draft, DraftItem } from "../types.js" */
import { plainFigure } from "./entry.js";
import { readNumber } from "./numbers.js";
import { withValue } from "./paths.js";

export const ORDER_KEYS = ["min_quantity", "multiple", "set", "per_set"];

const RANGE = /^([^-–~]+?)\s*(?:\+|(?:[-–~]|\.\.)\s*(.+))$/;

/** @param {Partial<DraftItem>} item */
export const hasRange = ({ min_quantity: least }) => typeof least === "number";

/** Whether it has a range, a multiple or a set. @param {Partial<DraftItem>} item */
export const isDemand = (item) => hasRange(item) || Number(item.multiple) > 1 || Boolean(item.set);

/** Whether the plan decides how many are loaded. @param {Partial<DraftItem>} item */
export const isOpenEnded = (item) => item.quantity === "max" || hasRange(item);

/** @template {object} T @param {T} item @returns {T} */
export function withoutDemand(item) {
  return /** @type {T} */ (Object.fromEntries(Object.entries(item).filter(([key]) => !ORDER_KEYS.includes(key))));
}

/** Reads 20-40, and 20+ or 20-max. @param {string} text @returns {{least: number, most: number | "max"} | undefined} */
export function rangeIn(text) {
  const [, from = "", to = "max"] = RANGE.exec(text.normalize("NFKC").trim().toLowerCase()) ?? [];
  const least = readNumber(from);
  const most = to === "max" ? to : readNumber(to);
  return least === undefined || most === undefined ? undefined : { least, most };
}

/** As `rangeIn` reads it; nothing for an item without a range. @param {Partial<DraftItem>} item */
export function rangeText({ min_quantity: least, quantity = 1 }) {
  if (typeof least !== "number") return undefined;
  if (quantity === "max") return `${plainFigure(least)}+`;
  return typeof quantity === "number" ? `${plainFigure(least)}–${plainFigure(quantity)}` : undefined;
}

/** A row without a quantity gets "max" with its least, multiple or set, since the default of one piece suits none.
 * @param {Draft} draft @param {string} path That was edited. @returns {Draft} */
export function withOpenQuantity(draft, path) {
  const [, row, key] = /^items\[(\d+)\]\.(\w+)$/.exec(path) ?? [];
  const item = ORDER_KEYS.includes(key) && draft.items[Number(row)];
  return item && item.quantity === undefined && isDemand(item)
    ? withValue(draft, `items[${row}].quantity`, "max")
    : draft;
}
