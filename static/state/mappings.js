/** What a planner has settled about a header's columns, kept in the browser for the next list with that header. */
/** @import { Option, Preview } from "../paste/preview.js" */
import { recall, remember } from "./remembered.js";

const KEY = "mappings";
const MOST_HEADERS = 50;
/** Units are left out, since a chosen one is not checked against the cargo. */
const KEPT_OPTIONS = ["column", "weight-per", "packages", "orders"];

/** @param {Preview} preview */
function headerOf({ tables: [table] }) {
  const isHeaded = table && !table.is_prose && table.header_row !== null;
  return isHeaded
    ? table.columns
        .map(({ heading }) => heading)
        .join("\t")
        .trimEnd()
    : "";
}

/** The latest comes last. @returns {Map<string, Option[]>} */
function stored() {
  try {
    return new Map(JSON.parse(recall(KEY) ?? "[]"));
  } catch {
    return new Map();
  }
}

/** @param {Preview} preview @returns {Option[]} */
export function recallMapping(preview) {
  return stored().get(headerOf(preview)) ?? [];
}

/** @param {Preview} preview @param {Option[]} options */
export function rememberMapping(preview, options) {
  const [header, mappings] = [headerOf(preview), stored()];
  const kept = options.filter(([name]) => KEPT_OPTIONS.includes(name));
  mappings.delete(header);
  if (header && kept.length) mappings.set(header, kept);
  remember(KEY, JSON.stringify([...mappings].slice(-MOST_HEADERS)));
}
