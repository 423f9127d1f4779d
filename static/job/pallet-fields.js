/** @import { Field } from "../types.js" */

/** @param {string} key @param {string} label @param {Partial<Field>} rest @returns {Field} */
const measure = (key, label, rest) => ({ key, label, kind: "number", unit: "length", least: "above zero", ...rest });

/** The empty pallet. @type {Field[]} */
export const DECK_FIELDS = [
  measure("length", "Length", { required: true }),
  measure("width", "Width", { required: true }),
  measure("deck_height", "Deck height", { least: "zero", required: true }),
  measure("tare", "Own weight", { unit: "weight", least: "zero", placeholder: "0" }),
];

/** How it may be loaded. @type {Field[]} */
export const LIMIT_FIELDS = [
  measure("max_height", "Height limit", { required: true, help: "From the ground, with the deck." }),
  measure("max_weight", "Weight limit", {
    unit: "weight",
    least: "zero",
    placeholder: "no limit",
    help: "Of the cartons on one pallet.",
  }),
  measure("overhang", "Overhang", {
    least: "zero",
    placeholder: "0",
    help: "On each side. Used only where it saves pallets.",
  }),
  { key: "mixed", label: "Mix items", kind: "tick", help: "What does not fill a pallet of its own shares one." },
  {
    key: "stackable",
    label: "Stackable",
    kind: "tick",
    help: "One with a level top may carry others, as far as its cartons' rules allow.",
  },
];

export const PALLET_FIELDS = [...DECK_FIELDS, ...LIMIT_FIELDS];
