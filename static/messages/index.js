/** Turns a fact, which is a code with its figures, into a sentence of the catalogue in engine/messages/.
 * @import { FluentFunction } from "@fluent/bundle"
 * @import { ShownUnits } from "../types.js" */
import { FluentBundle, FluentResource } from "@fluent/bundle";
import catalogue from "#catalogue";
import { BUILT_IN_NAMES } from "../format/equipment.js";
import { joined, LOCALE } from "./locale.js";
import { functions, number } from "./quantities.js";

/** @typedef {Record<string, unknown>} Params */
/** @typedef {{code?: string, params?: Params, message?: string, reason?: string}} Fact */

const LONGEST_TEXT = 2000;
/** What the engine calls a deck without a name. */
const UNNAMED_DECK = /^Deck ([1-9]\d?)$/;
/** @type {ShownUnits} */
const DEFAULT_UNITS = { length: "mm", weight: "kg" };

/** @type {Record<string, FluentFunction>} */
const WORD_FUNCTIONS = {
  EQUIPMENT: ([name]) => equipmentName(String(name.valueOf())),
  LOWER: ([text]) => String(text.valueOf()).toLocaleLowerCase(LOCALE),
};

/** Gives a bundle of the messages for any units. They are parsed when the first is asked for. @param {string} text */
function bundlesOf(text) {
  /** @type {FluentResource | undefined} */
  let resource;
  /** @type {Map<string, FluentBundle>} */
  const bundles = new Map();
  return (/** @type {ShownUnits} */ units) => {
    const shown = units.shown ?? units;
    const key = [units.length, units.weight, shown.length, shown.weight].join();
    let bundle = bundles.get(key);
    if (!bundle) {
      const all = { ...functions(units, shown), ...WORD_FUNCTIONS };
      bundle = new FluentBundle(LOCALE, { functions: all, useIsolating: false });
      resource ??= new FluentResource(text);
      bundle.addResource(resource);
      bundles.set(key, bundle);
    }
    return bundle;
  };
}

const ownBundle = bundlesOf(catalogue.text);
const englishBundle = bundlesOf(catalogue.english);

/** Fluent takes only text and numbers: a list is joined, and a fact within a fact becomes its own sentence.
 * @param {unknown} value @param {ShownUnits} units @returns {string | number} */
function argument(value, units) {
  if (typeof value === "number") return value;
  let text = String(value ?? "none");
  if (Array.isArray(value)) {
    const parts = value.map((each) => argument(each, units));
    text = joined(parts.map((part) => (typeof part === "string" ? part : number(part))));
  } else if (value && typeof value === "object") {
    const { code = "", params } = /** @type {Fact} */ (value);
    text = sentence(code, params, units);
  }
  return text.length <= LONGEST_TEXT ? text : `${text.slice(0, LONGEST_TEXT)}…`;
}

/**
 * `params` hold figures in `units`, and the sentence gives them in `units.shown`, by default the same. Throws if the
 * catalogue lacks the code, or `params` lack something that its sentence needs.
 * @param {string} code @param {Params} [params] @param {ShownUnits} [units] @returns {string}
 */
export function sentence(code, params = {}, units = DEFAULT_UNITS) {
  const values = Object.fromEntries(Object.entries(params).map(([name, value]) => [name, argument(value, units)]));
  const from = (/** @type {FluentBundle} */ bundle) => {
    const pattern = bundle.getMessage(code)?.value;
    if (!pattern) throw new RangeError(`${code} is not in the catalogue`);
    return bundle.formatPattern(pattern, values);
  };
  try {
    return from(ownBundle(units));
  } catch (error) {
    // A translation with a mistake in it gives way to the English words.
    if (!catalogue.english) throw error;
    return from(englishBundle(units));
  }
}

/** For a code that the server or a later release may have made up. @param {string} code */
export function hasSentence(code) {
  return ownBundle(DEFAULT_UNITS).hasMessage(code);
}

/** A load stores the English name of built-in equipment, so that each reader can be given their own. Any other name
 * stays as it was typed. @param {string} name @returns {string} */
export function equipmentName(name) {
  const deck = UNNAMED_DECK.exec(name);
  if (deck) return sentence("summary_deck", { number: Number(deck[1]) });
  const code = BUILT_IN_NAMES.get(name);
  return code ? sentence(code) : name;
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
