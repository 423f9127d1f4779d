import { nameOf, withRowCopied } from "../job/draft.js";
import { change, draft } from "./load.js";

/** @param {number} row */
export function removeRow(row) {
  const { items } = draft.value;
  change({ ...draft.value, items: items.toSpliced(row, 1) }, { headline: `Removed ${nameOf(items[row])}.` });
}

/** @param {number} row */
export function copyRow(row) {
  change(withRowCopied(draft.value, row), { headline: `Duplicated ${nameOf(draft.value.items[row])}.` });
}

export function clearRows() {
  change({ ...draft.value, items: [] }, { headline: "Cleared the cargo." });
}
