/** The open dialog, and the cell that should get the keyboard's focus. */
import { signal } from "@preact/signals";
import { COLUMNS, DEEPER_FIELDS, TICKS } from "../job/item-fields.js";
import { locate } from "../job/problems.js";

/**
 * @typedef {{name: "item" | "stock" | "long-sheet" | "pallets" | "compare" | "builds" | "container" | "mix" | "equipment" | "load" | "import" | "share" | "replan" | "details" | "conflict" | "catalog" | "delete" | "versions" | "shortcuts", index: number}} Dialog
 */
export const dialog = signal(/** @type {Dialog | undefined} */ (undefined));

/** The grid draws only the rows in sight, so it must render a cell before that can be focused. */
export const wantedCell = signal(/** @type {{row: number, key: string} | undefined} */ (undefined));

/** Takes the planner to the input for a field. @param {string} path */
export function goTo(path) {
  const { owner, index, key } = locate(path);
  const [input] = document.getElementsByName(path);
  if (path === "items") wantedCell.value = { row: 0, key: "name" };
  else if (path === "containers") dialog.value = { name: "mix", index: 0 };
  else if (owner === "item" && !DEEPER_FIELDS.some((field) => field.key === key)) {
    wantedCell.value = { row: index, key: [...COLUMNS, ...TICKS].find((field) => field.key === key)?.key ?? "name" };
  } else if (owner === "container" && input) input.focus();
  else if (owner !== "other") dialog.value = { name: owner, index };
}
