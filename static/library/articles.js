/** Between a catalog's articles and the rows of a grid. */
/** @import { Draft, DraftItem, Units } from "../types.js" */
/** @import { ArticleItem, Match } from "./records.js" */

import { convertedTo } from "../job/conversion.js";
import { isBlank, nameOf, unusedIds } from "../job/draft.js";
import { MEASURES } from "../job/item-fields.js";
import { withoutDemand } from "../job/quantities.js";

/** @typedef {DraftItem & {code?: string}} ArticleRow A row of a catalog's grid. Its `id` means nothing outside the page. */

const CODE_AND_REFERENCE = " · ";

/** A quantity with its range and set, and a pallet type with its pattern, belong to one load. @param {ArticleRow} row */
export function articleOf({ id: _id, quantity: _quantity, pallet: _pallet, pattern: _pattern, code = "", ...item }) {
  return { code, item: /** @type {ArticleItem} */ (withoutDemand(item)) };
}

/** @param {Match} article @param {string} id @param {Units} units @returns {ArticleRow} */
export function rowOf({ code, units: own, item }, id, units) {
  return { ...convertedTo({ units: own, containers: [], items: [{ ...item, id }] }, units).items[0], code };
}

/** Whether it is the page's own label for a row. Any other id came from a list, as an article's code. @param {string} id */
const isLabel = (id) => /^[A-Z]{1,3}$/.test(id);

/** @param {DraftItem} row */
export function isMeasured(row) {
  return MEASURES.some(({ key }) => key in row);
}

/** The row as this article, in the load's units, with the code as its reference. What the row says of its shipment stays.
 * @param {DraftItem} row @param {Match} match @param {Pick<Draft, "units" | "items">} load @returns {DraftItem} */
export function filledFrom(row, match, { units, items }) {
  const { id, quantity, stop, priority, group, order, consignee, pallet, name: _name, ref: typedRef, ...others } = row;
  const demand = { min_quantity: row.min_quantity, multiple: row.multiple, set: row.set, per_set: row.per_set };
  // An id that is another article's code must go with that article, or To catalog would overwrite it with this one.
  const ownId = isLabel(id) || id === match.code ? id : unusedIds(items).next().value;
  const { code = "", ...article } = rowOf(match, ownId, units);
  const shipment = Object.entries({ quantity, stop, priority, group, order, consignee, pallet, ...demand }).filter(
    ([, value]) => value !== undefined,
  );
  const ownRef = isMeasured(row) ? article.ref : (typedRef ?? article.ref);
  const ref = [((article.name ?? code) !== code || ownRef) && code, ownRef !== code && ownRef]
    .filter(Boolean)
    .join(CODE_AND_REFERENCE);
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
  if (!isLabel(item.id)) return item.id;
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
export function articleFromLoad(
  { stop: _stop, priority: _priority, group: _group, order: _order, consignee: _consignee, ref, ...item },
  code,
) {
  const rest = ref
    ?.split(CODE_AND_REFERENCE)
    .filter((part) => part !== code)
    .join(CODE_AND_REFERENCE);
  return articleOf({ ...item, ...(rest && { ref: rest }), code });
}
