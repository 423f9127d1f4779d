/** Brings the cargo that the server has read into a draft. */
/** @import { Draft } from "../types.js" */
import { convertedTo, readIn } from "../job/conversion.js";
import { isBlank, openDraft, unpinned, unusedIds } from "../job/draft.js";
import { withValue } from "../job/paths.js";
import { asOneLoad, withOrdersOf } from "../orders/draft.js";

/** @param {Draft} draft @param {Draft} job @returns {Draft} */
function withSeparations(draft, job) {
  const pairs = [...(draft.rules?.separate ?? []), ...(job.rules?.separate ?? [])];
  const distinct = [...new Map(pairs.map((pair) => [JSON.stringify(pair), pair])).values()];
  return distinct.length ? withValue(draft, "rules.separate", distinct) : draft;
}

/** Items name their pallet types, so those come along. Of two with one id, the load's stays.
 * @param {Draft} draft @param {Draft} job @returns {Draft} */
function withPalletTypes(draft, job) {
  const own = draft.pallets ?? [];
  const added = (convertedTo(job, draft.units).pallets ?? []).filter(({ id }) => own.every((type) => type.id !== id));
  return added.length ? { ...draft, pallets: [...own, ...added] } : draft;
}

/** @param {Draft} draft @param {Draft} job */
const withWhatItemsNeed = (draft, job) => withOrdersOf(withPalletTypes(withSeparations(draft, job), job), job);

/** The load takes the list's units. A whole job brings its own equipment and rules too.
 * @param {Draft} before @param {object} read @returns {Draft} */
export function replacedBy(before, read) {
  const job = openDraft(read);
  const plain = asOneLoad(before);
  if (job.containers.length) return { options: plain.options, ...job };
  return withWhatItemsNeed({ ...unpinned(readIn(plain, job.units)), items: job.items }, job);
}

/** The load keeps its units, and an id that it has already is given anew.
 * @param {Draft} before @param {object} read @returns {Draft} */
export function addedTo(before, read) {
  const job = openDraft(read);
  const kept = before.items.filter((item) => !isBlank(item));
  const taken = new Set(kept.map((item) => item.id));
  const ids = unusedIds([...kept, ...job.items]);
  const added = convertedTo(job, before.units).items.map((item) =>
    taken.has(item.id) ? { name: item.id, ...item, id: ids.next().value } : item,
  );
  return withWhatItemsNeed({ ...before, items: [...kept, ...added] }, job);
}
