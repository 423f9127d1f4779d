/** Where the page shows each of a container's fields. One that names a section needs no mention here. */
/** @import { Field } from "../types.js" */
import { CONTAINER_FIELDS } from "../format/fields.js";
import { sentence } from "../messages/index.js";
import { fieldAt, memberFields, sectionsOf } from "./fields.js";

/** @param {string} key */
const field = (key) => fieldAt(CONTAINER_FIELDS, key);

/** The format allows none of a type, which on the page can only be a slip. @type {Field} */
export const COUNT = { ...field("count"), least: "above zero" };
/** @type {Field} */
export const PRICE = { ...field("cost"), placeholder: sentence("container_form_optional") };
export const CODE = field("id");
export const TARE = field("tare");

/** What only a custom type lets the planner set. @type {Field[]} */
export const IDENTITY_FIELDS = [
  { ...field("name"), placeholder: undefined },
  {
    ...field("kind"),
    choices: [{ label: sentence("container_form_any"), value: undefined }, ...(field("kind").choices ?? [])],
  },
];

export const SIZE_FIELDS = ["length", "width", "height", "max_weight"].map(field);

export const OPENINGS = field("openings");

/** Lists and the openings have forms of their own. */
const SECTIONS = sectionsOf(
  CONTAINER_FIELDS.filter((one) => !one.key.includes("[]") && one !== OPENINGS),
  [],
);
/** Those that a closed box has no use for. */
export const SHAPE_SECTIONS = SECTIONS.filter(({ fields }) => /^(top_opening|overhang)\./.test(fields[0].key));
export const CONTAINER_SECTIONS = SECTIONS.filter((section) => !SHAPE_SECTIONS.includes(section));

/** A row for each of two axles, and one for the rear one's slide. @param {string} list Such as "decks[1].axles". */
export function axleFields(list) {
  const [front, rear] = ["container_form_front_axle", "container_form_rear_axle"].map((code, index) =>
    memberFields(CONTAINER_FIELDS, "axles", index).map((one) => ({
      ...one,
      key: one.key.replace("axles", list),
      label: sentence(code, { field: one.label }),
    })),
  );
  const isOfSlide = (/** @type {Field} */ { key }) => key.includes(".slide");
  return [...[front, rear].map((fields) => fields.filter((one) => !isOfSlide(one))), rear.filter(isOfSlide)];
}

/** @param {number} index */
export function obstacleFields(index) {
  const fields = memberFields(CONTAINER_FIELDS, "obstacles", index);
  return ["length", "width", "height", "z", "x", "y"].map((key) => fieldAt(fields, `obstacles[${index}].${key}`));
}

/** @param {number} index */
export const slopeFields = (index) => memberFields(CONTAINER_FIELDS, "slopes", index);

/** Without its axles. @param {number} index */
export const deckFields = (index) =>
  memberFields(CONTAINER_FIELDS, "decks", index).filter(({ key }) => !key.includes("[]"));

/** Every field that applies to this container.
 * @param {{axles?: unknown, obstacles?: unknown, slopes?: unknown, decks?: unknown}} container */
export function containerFields({ axles, obstacles, slopes, decks }) {
  const entries = (/** @type {unknown} */ list) => (Array.isArray(list) ? list : []);
  return [
    COUNT,
    PRICE,
    TARE,
    ...SECTIONS.flatMap((section) => section.fields),
    ...(axles ? axleFields("axles").flat() : []),
    ...entries(obstacles).flatMap((_, index) => obstacleFields(index)),
    ...entries(slopes).flatMap((_, index) => slopeFields(index)),
    ...entries(decks).flatMap((deck, index) => [
      ...deckFields(index),
      ...(deck?.axles ? axleFields(`decks[${index}].axles`).flat() : []),
    ]),
  ];
}
