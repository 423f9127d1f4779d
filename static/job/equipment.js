/** Changes to the container types that a load may use. */
/** @import { Container, Typed } from "../types.js" */
import { sameData } from "./paths.js";

/** @typedef {Container<Typed>} Type */

export const MOST_TYPES = 200;

/** @param {Partial<Type> | undefined} type @param {(keyof Type)[]} keys @returns {Partial<Type>} */
function picked(type, keys) {
  return Object.fromEntries(keys.flatMap((key) => (type?.[key] === undefined ? [] : [[key, type[key]]])));
}

/** What the planner can book, which is no property of the equipment. @param {Type | undefined} type */
export function termsOf(type) {
  return picked(type, ["count", "cost"]);
}

/** What the planner asks of the load, whichever equipment carries it, and not what came with its `standard`.
 * @param {Type | undefined} type @param {Type} [standard] */
export function wishesOf(type, standard) {
  const keys = /** @type {const} */ (["balance", "clearance"]);
  return picked(
    type,
    keys.filter((key) => !sameData(type?.[key], standard?.[key])),
  );
}

/** Whether the equipment itself differs from the stored one. @param {Type} type @param {Type} standard */
export function isEdited(type, standard) {
  return !sameData(type, { ...standard, ...termsOf(type), ...wishesOf(type) });
}

/** The stem, numbered if a container has it already. @param {string} stem @param {{spec: {id: string}}[]} stored */
export function unusedCode(stem, stored) {
  for (let number = 1; ; number++) {
    const code = number > 1 ? `${stem}-${number}` : stem;
    if (stored.every(({ spec }) => spec.id !== code)) return code;
  }
}

/** A new type with an id of its own, and the size of `model`. @param {Type[]} types @param {Type} [model] */
export function customType(types, model) {
  for (let number = 1; ; number++) {
    const suffix = number > 1 ? ` ${number}` : "";
    const names = { id: `CUSTOM${suffix}`, name: `custom container${suffix}` };
    if (types.every(({ id }) => id !== names.id))
      return /** @type {Type} */ ({ ...names, ...picked(model, ["length", "width", "height"]) });
  }
}
