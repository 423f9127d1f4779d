/** @import { Container, Draft, DraftItem, Typed } from "../types.js" */

import { BUILT_IN_CODES } from "../format/equipment.js";
import { equipmentName } from "../messages/index.js";
import { withoutStrayPattern } from "../pallets/patterns.js";
import { withDefaults } from "./defaults.js";
import { withHandling } from "./handling.js";
import { withNestStrength } from "./nests.js";
import { isRecord, sameData, withValue } from "./paths.js";
import { withOpenQuantity } from "./quantities.js";
import { unitsOf } from "./units.js";

export const MOST_ITEMS = 10_000;

/** @param {Container<Typed>[]} containers @returns {Draft} */
export function newDraft(containers) {
  return withDefaults({ units: { length: "mm", weight: "kg" }, containers, items: [], options: { time_limit: 4.5 } });
}

/** A stored job can be any JSON object; this gives it the lists and units that the page relies on.
 * @param {object} stored @returns {Draft} */
export function openDraft(stored) {
  const job = /** @type {Draft} */ (stored);
  const entries = (/** @type {unknown} */ list) => (Array.isArray(list) ? list.filter(isRecord) : []);
  const lists = /** @type {Draft} */ ({ containers: entries(job.containers), items: entries(job.items) });
  const pallets = /** @type {Draft["pallets"]} */ (entries(job.pallets));
  return withValue({ ...job, ...lists, units: unitsOf(job) }, "pallets", pallets?.length ? pallets : undefined);
}

/** A, B, ... Z, AA, as a spreadsheet names its columns. @param {number} index @returns {string} */
export function letters(index) {
  return (index >= 26 ? letters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

/** @param {DraftItem[]} items @returns {Generator<string, never>} */
export function* unusedIds(items) {
  const used = new Set(items.map((item) => item.id));
  for (let index = 0; ; index++) if (!used.has(letters(index))) yield letters(index);
}

/** Changes one value. A path into the row after the last one adds that row.
 * @param {Draft} draft @param {string} path @param {unknown} value @returns {Draft} */
export function edited(draft, path, value) {
  const addsRow = path.startsWith(`items[${draft.items.length}]`);
  const items = addsRow ? [...draft.items, { id: unusedIds(draft.items).next().value }] : draft.items;
  const changed = withOpenQuantity(withValue({ ...draft, items }, path, value), path);
  const tidy = path.endsWith(".pallet") ? { ...changed, items: changed.items.map(withoutStrayPattern) } : changed;
  return withNestStrength(withHandling(tidy, draft), draft);
}

/** @param {DraftItem} item */
export function isBlank(item) {
  return Object.keys(item).every((key) => key === "id" || key === "rotation");
}

/** @template {{items: DraftItem[]}} T @param {T} draft @returns {T} */
export function withoutBlankRows(draft) {
  return draft.items.some(isBlank) ? { ...draft, items: draft.items.filter((item) => !isBlank(item)) } : draft;
}

/** @param {Draft} draft @param {number} row @returns {Draft} */
export function withRowCopied(draft, row) {
  const copy = { ...draft.items[row], id: unusedIds(draft.items).next().value };
  return { ...draft, items: draft.items.toSpliced(row + 1, 0, copy) };
}

/** @param {Draft} draft */
export function unpinned(draft) {
  return withValue(withValue(draft, "pinned", undefined), "pinned_pallets", undefined);
}

/** A priced load always has its freight shared out. @param {Draft} draft @returns {Draft} */
export function withFreight(draft) {
  const isWanted = draft.containers.some(({ cost }) => cost) && !draft.options?.freight;
  return isWanted ? withValue(draft, "options.freight", true) : draft;
}

/** Whether two jobs ask the same question; the time spent on it, the freight and what is pinned are no part of that.
 * @param {object} a @param {object} b */
export function sameQuestion(a, b) {
  const question = (/** @type {object} */ job) =>
    ["options.time_limit", "options.freight"].reduce(
      (asked, path) => withValue(asked, path, undefined),
      unpinned(withoutBlankRows(openDraft(job))),
    );
  return sameData(question(a), question(b));
}

/** @param {{id: string, name?: string, code?: string}} entry An item, an article or a container. */
export function nameOf(entry) {
  const name = String(entry.name || entry.code || entry.id);
  return BUILT_IN_CODES.has(String(entry.id)) ? equipmentName(name) : name;
}
