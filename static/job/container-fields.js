/** @import { Field } from "../types.js" */
import { MEASURES } from "./item-fields.js";

/** @type {Field} */
export const COUNT = {
  key: "count",
  label: "How many",
  kind: "number",
  least: "above zero",
  whole: true,
  placeholder: "as needed",
};

/** @type {Field} */
export const PRICE = { key: "cost", label: "Price each", kind: "number", least: "zero", placeholder: "optional" };

/** @type {Record<string, {singular: string, plural: string} | undefined>} */
export const KINDS = {
  sea: { singular: "Sea container", plural: "Sea containers" },
  road: { singular: "Truck or trailer", plural: "Trucks and trailers" },
  van: { singular: "Van", plural: "Vans" },
  air: { singular: "Air", plural: "Air" },
  pallet: { singular: "Pallet", plural: "Pallets" },
  carton: { singular: "Carton", plural: "Cartons" },
};

/** What only a custom type lets the planner set. @type {Field[]} */
export const IDENTITY_FIELDS = [
  { key: "name", label: "Name", kind: "text" },
  {
    key: "kind",
    label: "Kind",
    kind: "choice",
    choices: [
      { label: "Any", value: undefined },
      ...Object.entries(KINDS).map(([value, kind]) => ({ label: kind?.singular ?? value, value })),
    ],
  },
];

/** @type {Field[]} */
export const SIZE_FIELDS = [
  ...MEASURES,
  { key: "max_weight", label: "Payload", kind: "number", unit: "weight", least: "zero", placeholder: "no limit" },
];

/** @param {string} key @param {string} label @param {Partial<Field>} rest @returns {Field} */
const number = (key, label, rest) => ({ key, label, kind: "number", unit: "length", least: "zero", ...rest });

/** @type {Field} */
export const CODE = { key: "id", label: "Code", kind: "text" };
export const TARE = number("tare", "Tare", { unit: "weight", placeholder: "0" });

/** @type {{title: string, help: string, fields: Field[]}[]} */
export const CONTAINER_SECTIONS = [
  { title: "Inside size and payload", help: "Payload is the most that the cargo may weigh.", fields: SIZE_FIELDS },
  {
    title: "Door opening",
    help: "Every piece must pass through it. Leave both empty where cargo goes in from the side or the top.",
    fields: [
      number("door.width", "Door width", { least: "above zero", placeholder: "no limit" }),
      number("door.height", "Door height", { least: "above zero", placeholder: "no limit" }),
    ],
  },
  {
    title: "Clearance",
    help: "Room kept free for the doors to shut, a forklift to lift, or air to flow.",
    fields: [
      number("clearance.door", "At the door", { placeholder: "0" }),
      number("clearance.roof", "Under the roof", { placeholder: "0" }),
      number("clearance.walls", "Along each wall", { placeholder: "0" }),
    ],
  },
  {
    title: "Balance",
    help: "How far the centre of gravity may be from the floor's middle. The CTU Code asks for 5%.",
    fields: [
      number("balance.length", "Lengthways", { unit: "percent", placeholder: "no limit" }),
      number("balance.width", "Sideways", { unit: "percent", placeholder: "no limit" }),
    ],
  },
];

/** One list for each of the two axles. */
export const AXLE_FIELDS = ["Front", "Rear"].map((side, index) => [
  number(`axles[${index}].position`, `${side} position`, { least: undefined, required: true }),
  number(`axles[${index}].max_load`, `${side} most load`, { unit: "weight", required: true }),
  number(`axles[${index}].min_load`, `${side} least load`, { unit: "weight", placeholder: "0" }),
]);

/** @param {number} index */
export function obstacleFields(index) {
  const corner = Object.entries({ z: "From the front", x: "From the left", y: "Above the floor" });
  return [
    ...MEASURES.map((field) => ({ ...field, key: `obstacles[${index}].${field.key}` })),
    ...corner.map(([axis, label]) => number(`obstacles[${index}].${axis}`, label, { required: true })),
  ];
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
