/** Turns a fact, which is a code with its figures, into a sentence of the catalogue in engine/messages/.
 * @import { ShownUnits } from "../types.js" */
import { FluentBundle, FluentResource } from "@fluent/bundle";
import catalogue from "#catalogue";
import { functions, LOCALE, number } from "./quantities.js";

/** @typedef {Record<string, unknown>} Params */
/** @typedef {{code?: string, params?: Params, message?: string, reason?: string}} Fact */

const LONGEST_TEXT = 2000;
/** @type {ShownUnits} */
const DEFAULT_UNITS = { length: "mm", weight: "kg" };
const RESOURCE = new FluentResource(catalogue);
const LISTS = new Intl.ListFormat(LOCALE);

/** @type {Map<string, FluentBundle>} */
const bundles = new Map();

/** @param {ShownUnits} units */
function bundleFor(units) {
  const shown = units.shown ?? units;
  const key = [units.length, units.weight, shown.length, shown.weight].join();
  let bundle = bundles.get(key);
  if (!bundle) {
    bundle = new FluentBundle(LOCALE, { functions: functions(units, shown), useIsolating: false });
    bundle.addResource(RESOURCE);
    bundles.set(key, bundle);
  }
  return bundle;
}

/** Fluent takes only text and numbers: a list is joined, and a fact within a fact becomes its own sentence.
 * @param {unknown} value @param {ShownUnits} units @returns {string | number} */
function argument(value, units) {
  if (typeof value === "number") return value;
  let text = String(value ?? "none");
  if (Array.isArray(value)) {
    const parts = value.map((each) => argument(each, units));
    text = LISTS.format(parts.map((part) => (typeof part === "string" ? part : number(part))));
  } else if (value && typeof value === "object") {
    const { code = "", params } = /** @type {Fact} */ (value);
    text = sentence(code, params, units);
  }
  return text.length <= LONGEST_TEXT ? text : `${text.slice(0, LONGEST_TEXT)}…`;
}

/**
 * `params` hold figures in `units`, and the sentence gives them in `units.shown`, by default the same. Throws if the
 * catalogue lacks the code, or `params` lack something that its sentence needs.
 * @param {string} code @param {Params} [params] @param {ShownUnits} [units]
 */
export function sentence(code, params = {}, units = DEFAULT_UNITS) {
  const bundle = bundleFor(units);
  const pattern = bundle.getMessage(code)?.value;
  if (!pattern) throw new RangeError(`${code} is not in the catalogue`);
  const entries = Object.entries(params).map(([name, value]) => [name, argument(value, units)]);
  return bundle.formatPattern(pattern, Object.fromEntries(entries));
}

/** The sentence of a fact from the server. One that an earlier release stored keeps the words that it came with.
 * @param {Fact} fact @param {ShownUnits} [units] */
export function worded({ code = "", params, message, reason }, units) {
  const asStored = message ?? reason ?? code;
  try {
    return params ? sentence(code, params, units) : asStored;
  } catch {
    return asStored;
  }
}
