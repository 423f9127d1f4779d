/** @import { Field } from "../types.js" */

export const EFFORTS = [
  { label: "Quick", value: 1.5 },
  { label: "Standard", value: 4.5 },
  { label: "Thorough", value: 9 },
];

/** @type {Field[]} */
export const STACKING_FIELDS = [
  {
    key: "rules.min_support",
    label: "Support",
    kind: "number",
    unit: "percent",
    least: "zero",
    placeholder: "75",
    help: "More than this share of a piece's base rests on cargo below. At 0, pieces may float.",
  },
  {
    key: "rules.light_on_heavy",
    label: "Light on heavy",
    kind: "number",
    least: "above zero",
    placeholder: "off",
    help: "A piece is at most this many times as heavy as each piece under it. Empty turns it off.",
  },
];

/** @type {Field} */
export const METHOD = {
  key: "options.method",
  label: "Method",
  kind: "choice",
  help: "Automatic spends the time on the methods that suit the cargo, and is the one to use.",
  choices: [
    { label: "Automatic", value: "auto" },
    { label: "Beam search", value: "beam" },
    { label: "Annealing", value: "anneal" },
    { label: "Multistart", value: "multistart" },
    { label: "Bin shuffling", value: "shuffle" },
    { label: "Adaptive scores (GASP)", value: "gasp" },
    { label: "Cheapest mix: greedy", value: "mix-greedy" },
    { label: "Cheapest mix: beam", value: "mix-beam" },
    { label: "Cheapest mix: tree", value: "mix-tree" },
  ],
};

/** @type {Field[]} */
export const SEARCH_FIELDS = [
  {
    key: "options.compact",
    label: "Shape of load",
    kind: "choice",
    help: "When everything fits, make the load short, low, or no higher than half its length.",
    choices: [
      { label: "Shortest", value: "length" },
      { label: "Lowest", value: "height" },
      { label: "Low and stable", value: "stable" },
    ],
  },
  METHOD,
];

export const LOAD_FIELDS = [...STACKING_FIELDS, ...SEARCH_FIELDS];
