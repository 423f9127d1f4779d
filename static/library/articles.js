/** Between a catalog's articles and the rows of a grid. */
/** @import { Draft, DraftItem, Units } from "../types.js" */
/** @import { ArticleItem, Match } from "./records.js" */
import { convertedTo } from "../job/conversion.js";
import { isBlank, nameOf } from "../job/draft.js";
import { MEASURES } from "../job/item-fields.js";

/** @typedef {DraftItem & {code?: string}} ArticleRow A row of a catalog's grid. Its `id` means nothing outside the page. */

const CODE_AND_REFERENCE = " · ";

/** A quantity and a pallet type belong to one load. @param {ArticleRow} row */
export function articleOf({ id: _id, quantity: _quantity, pallet: _pallet, code = "", ...item }) {
  return { code, item: /** @type {ArticleItem} */ (item) };
}

/** @param {DraftItem} row */
export function isMeasured(row) {
  return MEASURES.some(({ key }) => key in row);
}

/** The row as this article, in the load's units, with the code as its reference. What the row says of its shipment stays.
 * @param {DraftItem} row @param {Match} match @param {Units} units @returns {DraftItem} */
export function filledFrom(row, { code, units: own, item }, units) {
  const [article] = convertedTo({ units: own, containers: [], items: [{ ...item, id: row.id }] }, units).items;
  const { id, quantity, stop, priority, group, pallet, name: _, ...others } = row;
  const shipment = Object.entries({ id, quantity, stop, priority, group, pallet }).filter(
    ([, value]) => value !== undefined,
  );
  const ref = [(item.name ?? code) !== code && code, item.ref].filter(Boolean).join(CODE_AND_REFERENCE);
  return {
    name: code,
    ...article,
    ...(ref && { ref }),
    // A row with measures was another article, whose weight and rules must not linger.
    ...(isMeasured(row) ? {} : others),
    ...Object.fromEntries(shipment),
  };
}

/** The likeliest code of a load's item: an id that a list gave it, else its reference, else its name. @param {DraftItem} item */
function proposedCode(item) {
  if (!/^[A-Z]{1,3}$/.test(item.id)) return item.id;
  return item.ref?.split(CODE_AND_REFERENCE)[0] ?? nameOf(item);
}

/** A load's rows under codes that differ: a reference that several rows share is an order's, and no article's.
 * @param {Draft} draft @returns {{code: string, item: DraftItem}[]} */
export function proposedArticles({ items }) {
  const rows = items.filter((item) => !isBlank(item));
  /** @type {Map<string, number>} */
  const uses = new Map();
  for (const code of rows.map(proposedCode)) uses.set(code, (uses.get(code) ?? 0) + 1);
  return rows.map((item) => ({ code: uses.get(proposedCode(item)) === 1 ? proposedCode(item) : nameOf(item), item }));
}

/** A load's item as an article. Its stop, priority and group were for that shipment alone.
 * @param {DraftItem} item @param {string} code */
export function articleFromLoad({ stop: _stop, priority: _priority, group: _group, ref, ...item }, code) {
  const rest = ref
    ?.split(CODE_AND_REFERENCE)
    .filter((part) => part !== code)
    .join(CODE_AND_REFERENCE);
  return articleOf({ ...item, ...(rest && { ref: rest }), code });
}
