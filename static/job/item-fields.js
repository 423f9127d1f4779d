/** @import { DraftItem, Field } from "../types.js" */

/** @type {Field[]} */
export const MEASURES = ["Length", "Width", "Height"].map((label) => ({
  key: label.toLowerCase(),
  label,
  kind: "number",
  unit: "length",
  least: "above zero",
  required: true,
}));

/** The grid's typed columns, in order. @type {Field[]} */
export const COLUMNS = [
  { key: "name", label: "Name", kind: "text" },
  ...MEASURES,
  { key: "quantity", label: "Quantity", kind: "number", least: "zero", whole: true, word: "max", placeholder: "1" },
  { key: "weight", label: "Weight", kind: "number", unit: "weight", least: "zero", placeholder: "0" },
];

/** @typedef {Field & {isOn: (item: Partial<DraftItem>) => boolean, on: unknown, off: unknown}} Tick */

/** The grid's three ticks. @type {Tick[]} */
export const TICKS = [
  {
    key: "rotation",
    label: "Keep upright",
    kind: "tick",
    help: "May turn on the spot, but is never laid on its side.",
    isOn: ({ rotation }) => (Array.isArray(rotation) ? rotation.join() === "height" : rotation !== "any"),
    on: "upright",
    off: "any",
  },
  {
    key: "no_top",
    label: "Nothing on top",
    kind: "tick",
    help: "Nothing goes on or over it.",
    isOn: (item) => item.no_top === true,
    on: true,
    off: undefined,
  },
  {
    key: "floor_only",
    label: "Floor only",
    kind: "tick",
    help: "Stands on the floor, never on other cargo.",
    isOn: (item) => item.floor_only === true,
    on: true,
    off: undefined,
  },
];

/** The rules that are one click deeper. @type {{title: string, fields: Field[]}[]} */
export const ITEM_SECTIONS = [
  {
    title: "Handling",
    fields: [
      {
        key: "rotation",
        label: "Turning",
        kind: "choice",
        help: "Which ways a piece may stand.",
        choices: [
          { label: "Upright, may turn", value: "upright" },
          { label: "Upright, lengthways only", value: "fixed" },
          { label: "Any way up", value: "any" },
          { label: "Height or width up", value: ["height", "width"] },
          { label: "Height or length up", value: ["height", "length"] },
          { label: "Width or length up", value: ["width", "length"] },
          { label: "Width up", value: ["width"] },
          { label: "Length up", value: ["length"] },
        ],
      },
      {
        key: "max_layers_above",
        label: "Layers on top",
        kind: "number",
        least: "zero",
        whole: true,
        placeholder: "no limit",
        help: "The most pieces that may be stacked on it, one on the other.",
      },
      {
        key: "max_load",
        label: "Weight on top",
        kind: "number",
        unit: "weight",
        least: "zero",
        placeholder: "no limit",
        help: "The most that one piece may bear, all layers together.",
      },
      {
        key: "fragile",
        label: "Fragile",
        kind: "tick",
        help: "Bears half its own weight, unless you give a weight on top.",
      },
      {
        key: "gap",
        label: "Gap",
        kind: "number",
        unit: "length",
        least: "zero",
        placeholder: "0",
        help: "Room kept to each piece beside it. Walls need none.",
      },
    ],
  },
  {
    title: "Shipment",
    fields: [
      {
        key: "stop",
        label: "Stop",
        kind: "number",
        least: "above zero",
        whole: true,
        placeholder: "last",
        help: "Stop 1 is unloaded first, and no later stop blocks it.",
      },
      {
        key: "priority",
        label: "Priority",
        kind: "number",
        whole: true,
        placeholder: "0",
        help: "When not everything fits, higher numbers go first.",
      },
      {
        key: "group",
        label: "Group",
        kind: "text",
        placeholder: "none",
        help: "A group travels in one container, whole or not at all.",
      },
      {
        key: "class",
        label: "Goods class",
        kind: "text",
        placeholder: "none",
        help: "Such as food or toxic. Keep classes apart under Load rules.",
      },
    ],
  },
  {
    title: "Appearance",
    fields: [
      { key: "ref", label: "Reference", kind: "text", placeholder: "none", help: "An order number or shipping marks." },
      {
        key: "shape",
        label: "Shape",
        kind: "choice",
        help: "A cylinder's axis runs along its height. It takes the room of its box.",
        choices: [
          { label: "Box", value: "box" },
          { label: "Cylinder", value: "cylinder" },
        ],
      },
      { key: "color", label: "Colour", kind: "colour", help: "In the view and its legend." },
    ],
  },
];

/** Its choices are the load's own pallet types. @type {Field} */
export const PALLET = {
  key: "pallet",
  label: "Pallet",
  kind: "choice",
  help: "Its pieces are stacked on this, and loaded with it.",
};

export const DEEPER_FIELDS = [...ITEM_SECTIONS.flatMap((section) => section.fields), PALLET];
export const ITEM_FIELDS = [...COLUMNS, ...DEEPER_FIELDS];

/** The labels of an item's rules that its row does not show. @param {Record<string, unknown>} item */
export function deeperRules(item) {
  const shownInRow = (/** @type {Field} */ { key }) =>
    key === "color" || (key === "rotation" && (item.rotation === "upright" || item.rotation === "any"));
  return DEEPER_FIELDS.filter((field) => item[field.key] !== undefined && !shownInRow(field)).map(({ label }) => label);
}
