/** Ways to pick from the format's lists of fields, in format/fields.js. */
/** @import { Field } from "../types.js" */
import { SECTION_WORDS } from "../format/fields.js";

/** @param {Field[]} fields @param {string} key */
export function fieldAt(fields, key) {
  const field = fields.find((one) => one.key === key);
  if (!field) throw new RangeError(`${key} is not a field of the format`);
  return field;
}

/** The fields that name a section of a form, grouped by it.
 * @param {Field[]} fields @param {string[]} order Keys of sections. Any others follow, as the format has them. */
export function sectionsOf(fields, order) {
  const keys = new Set([...order, ...fields.flatMap(({ section }) => section ?? [])]);
  return [...keys]
    .map((key) => ({ ...SECTION_WORDS[key], fields: fields.filter(({ section }) => section === key) }))
    .filter((section) => section.fields.length);
}

/** The fields of one member of a list, such as "axles[1].position".
 * @param {Field[]} fields @param {string} list @param {number} index */
export function memberFields(fields, list, index) {
  return fields
    .filter(({ key }) => key.startsWith(`${list}[]`))
    .map((field) => ({ ...field, key: field.key.replace("[]", `[${index}]`) }));
}
