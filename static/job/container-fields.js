/** Where the page shows each of a container's fields. One that names a section needs no mention here. */
/** @import { Field } from "../types.js" */
import { CONTAINER_FIELDS } from "../format/fields.js";
import { fieldAt, memberFields, sectionsOf } from "./fields.js";

/** @param {string} key */
const field = (key) => fieldAt(CONTAINER_FIELDS, key);

/** The format allows none of a type, which on the page can only be a slip. @type {Field} */
export const COUNT = { ...field("count"), least: "above zero" };
/** @type {Field} */
export const PRICE = { ...field("cost"), placeholder: "optional" };
export const CODE = field("id");
export const TARE = field("tare");

/** Headings for a list of equipment, by its kind. @type {Record<string, string | undefined>} */
export const KIND_HEADINGS = {
  sea: "Sea containers",
  road: "Trucks and trailers",
  van: "Vans",
  air: "Air",
  pallet: "Pallets",
  carton: "Cartons",
};

/** What only a custom type lets the planner set. @type {Field[]} */
export const IDENTITY_FIELDS = [
  { ...field("name"), placeholder: undefined },
  { ...field("kind"), choices: [{ label: "Any", value: undefined }, ...(field("kind").choices ?? [])] },
];

export const SIZE_FIELDS = ["length", "width", "height", "max_weight"].map(field);

/** Axles and obstacles are lists, and have forms of their own. */
export const CONTAINER_SECTIONS = sectionsOf(
  CONTAINER_FIELDS.filter(({ key }) => !key.includes("[]")),
  [],
);

/** One list for each of the two axles. */
export const AXLE_FIELDS = ["Front", "Rear"].map((side, index) =>
  memberFields(CONTAINER_FIELDS, "axles", index).map((one) => ({
    ...one,
    label: `${side} ${one.label.toLowerCase()}`,
  })),
);

/** @param {number} index */
export function obstacleFields(index) {
  const fields = memberFields(CONTAINER_FIELDS, "obstacles", index);
  return ["length", "width", "height", "z", "x", "y"].map((key) => fieldAt(fields, `obstacles[${index}].${key}`));
}

/** Every field that applies to this container. @param {{axles?: unknown, obstacles?: unknown}} container */
export function containerFields(container) {
  return [
    COUNT,
    PRICE,
    TARE,
    ...CONTAINER_SECTIONS.flatMap((section) => section.fields),
    ...(container.axles ? AXLE_FIELDS.flat() : []),
    ...(Array.isArray(container.obstacles) ? container.obstacles.flatMap((_, index) => obstacleFields(index)) : []),
  ];
}
