import { nameOf, withRowCopied } from "../job/draft.js";
import { sentence } from "../messages/index.js";
import { asOneLoad } from "../orders/draft.js";
import { change, draft } from "./load.js";

/** @param {number} row */
export function removeRow(row) {
  const { items } = draft.value;
  change(
    { ...draft.value, items: items.toSpliced(row, 1) },
    { headline: sentence("cargo_removed", { name: nameOf(items[row]) }) },
  );
}

/** @param {number} row */
export function copyRow(row) {
  change(withRowCopied(draft.value, row), {
    headline: sentence("cargo_duplicated", { name: nameOf(draft.value.items[row]) }),
  });
}

export function clearRows() {
  change({ ...asOneLoad(draft.value), items: [] }, { headline: sentence("cargo_cleared_the_cargo") });
}
