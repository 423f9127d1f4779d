/** @import { Draft, Field, Problem } from "../types.js" */
/** @import { DecimalMark } from "./numbers.js" */

import { sentence } from "../messages/index.js";
import { containerFields } from "./container-fields.js";
import { isBlank, nameOf } from "./draft.js";
import { faultOf, valueOfText } from "./entry.js";
import { ITEM_FIELDS } from "./item-fields.js";
import { LOAD_FIELDS } from "./load-fields.js";
import { PALLET_FIELDS } from "./pallet-fields.js";
import { valueAt } from "./paths.js";
import { unclearNumber } from "./unclear-numbers.js";
import { reconvert } from "./units.js";

/** Whether a field needs a value: always, or because another field of its object has one.
 * @param {unknown} owner @param {Field} field */
function isNeeded(owner, { key, required, together }) {
  return required || (together && valueAt(owner, key.slice(0, key.lastIndexOf("."))) !== undefined);
}

/**
 * The faults that show without asking the server. Missing values count only once the planner is `finished`.
 * @param {Draft} draft @param {{finished: boolean}} stage @returns {Problem[]}
 */
export function findProblems(draft, { finished }) {
  /** @type {Problem[]} */
  const problems = [];
  /** @param {string} prefix @param {Field} field @param {unknown} owner @param {unknown} value */
  const check = (prefix, field, owner, value) => {
    const isMissing = finished && value === undefined && isNeeded(owner, field);
    const message = isMissing
      ? sentence("entry_missing")
      : faultOf(field, unclearNumber(field, value)?.figure ?? value);
    if (message) problems.push({ field: prefix + field.key, message });
  };
  draft.items.forEach((/** @type {Draft["items"][0] & Record<string, unknown>} */ item, row) => {
    if (!isBlank(item)) for (const field of ITEM_FIELDS) check(`items[${row}].`, field, item, item[field.key]);
  });
  const isPriced = draft.containers.some(({ cost }) => cost !== undefined);
  draft.containers.forEach((container, index) => {
    if (finished && isPriced && container.cost === undefined)
      problems.push({ field: `containers[${index}].cost`, message: sentence("entry_price_missing") });
    for (const field of containerFields(container))
      check(`containers[${index}].`, field, container, valueAt(container, field.key));
  });
  draft.pallets?.forEach((pallet, index) => {
    for (const field of PALLET_FIELDS) check(`pallets[${index}].`, field, pallet, valueAt(pallet, field.key));
  });
  for (const field of LOAD_FIELDS) check("", field, draft, valueAt(draft, field.key));
  if (finished && draft.items.every(isBlank)) problems.push({ field: "items", message: sentence("entry_no_rows") });
  if (finished && !draft.containers.length) problems.push({ field: "containers", message: sentence("entry_no_types") });
  return problems;
}

/**
 * Where a field is edited, and what a planner calls it.
 * @param {string} path @param {Partial<Draft>} [draft] To name a row or a type as the page shows it.
 * @returns {{owner: "item" | "container" | "pallets" | "load" | "other", index: number, key: string, label: string}}
 */
export function locate(path, { items = [], containers = [], pallets = [] } = {}) {
  const [, list, number, key = ""] = /^(items|containers|pallets)\[(\d+)\]\.?(.*)$/.exec(path) ?? [];
  const index = Number(number);
  const named = (/** @type {string} */ place, /** @type {Field[]} */ fields) => {
    const label = fields.find((field) => field.key === key)?.label ?? key;
    return label ? sentence("entry_field_of", { place, field: label }) : place;
  };
  if (list === "items")
    return {
      owner: "item",
      index,
      key,
      label: named(
        items[index]
          ? sentence("entry_row_with_id", { row: String(index + 1), id: items[index].id })
          : sentence("grid_row", { row: String(index + 1) }),
        ITEM_FIELDS,
      ),
    };
  if (list === "pallets")
    return {
      owner: "pallets",
      index,
      key,
      label: named(pallets[index] ? nameOf(pallets[index]) : sentence("entry_pallet"), PALLET_FIELDS),
    };
  if (list) {
    const place = containers.length > 1 && containers[index] ? nameOf(containers[index]) : sentence("entry_equipment");
    return {
      owner: "container",
      index,
      key,
      label: named(place, containerFields({ ...containers[index], axles: true })),
    };
  }
  if (/^(rules|options|transport)\b/.test(path)) {
    const label = LOAD_FIELDS.find((field) => field.key === path)?.label ?? sentence("entry_load_rules");
    return { owner: "load", index: 0, key: path, label };
  }
  if (path.startsWith("pinned")) return { owner: "other", index: 0, key: path, label: sentence("entry_pinned_pieces") };
  return {
    owner: "other",
    index: 0,
    key: path,
    label: { items: sentence("entry_cargo"), containers: sentence("entry_equipment") }[path] ?? path,
  };
}

const NUMBER_FIELDS = ITEM_FIELDS.filter((field) => field.kind === "number");

/** The cargo's numbers that could be read two ways, such as "1,200". @param {Draft} draft */
export function ambiguousNumbers(draft) {
  return draft.items.flatMap((/** @type {Record<string, unknown>} */ item) =>
    NUMBER_FIELDS.flatMap((field) => unclearNumber(field, item[field.key])?.figure ?? []),
  );
}

/** Reads every ambiguous number of the cargo with this decimal mark, in the unit that it was typed in.
 * @param {Draft} draft @param {DecimalMark} mark @returns {Draft} */
export function settled(draft, mark) {
  const items = draft.items.map((item) => {
    const changes = NUMBER_FIELDS.flatMap((field) => {
      const unclear = unclearNumber(field, valueAt(item, field.key));
      if (!unclear) return [];
      const value = valueOfText(field, unclear.figure, mark);
      if (typeof value !== "number" || !unclear.unit) return [[field.key, value]];
      const unit = draft.units[field.unit === "weight" ? "weight" : "length"];
      return [[field.key, reconvert(value, unclear.unit, unit, field.rounding ?? "nearest")]];
    });
    return { ...item, ...Object.fromEntries(changes) };
  });
  return { ...draft, items };
}
