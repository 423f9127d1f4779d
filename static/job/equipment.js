/** Changes to the container types that a load may use. */
/** @import { Container, Typed } from "../types.js" */

import { sentence } from "../messages/index.js";
import { usualBalance } from "./defaults.js";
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

/**
 * Another type, with the limits that the planner has put on the load's own. Where that has its usual balance limit,
 * the other gets the one that is usual for it.
 * @param {Type} type @param {Type} own @param {Type} [standard] The stored equipment that `own` was made from.
 * @returns {Type}
 */
export function withLimitsOf(type, own, standard) {
  const { balance, ...others } = wishesOf(own, standard);
  const isUsual = sameData(own.balance, standard?.balance ?? usualBalance(own));
  const limit = isUsual ? (type.balance ?? usualBalance(type)) : (balance ?? type.balance);
  return { ...type, ...others, ...(limit && { balance: limit }) };
}

/** Whether the equipment itself differs from the stored one. @param {Type} type @param {Type} standard */
export function isEdited(type, standard) {
  return !sameData(type, { ...standard, ...termsOf(type), ...wishesOf(type) });
}

/** @type {(keyof Type)[]} */
const SIZE = ["length", "width", "height"];

/** With those of the stored equipment's door, axles, floor and walls that it lacks, unless it has another size.
 * @param {Type} type @param {Type | undefined} standard @returns {Type} */
export function withStandardLimits(type, standard) {
  const isSameSize = sameData(picked(type, SIZE), picked(standard, SIZE));
  return isSameSize ? { ...picked(standard, ["door", "axles", "floor", "walls"]), ...type } : type;
}

/** The stem, numbered if a container has it already. @param {string} stem @param {{spec: {id: string}}[]} stored */
export function unusedCode(stem, stored) {
  for (let number = 1; ; number++) {
    const code = number > 1 ? `${stem}-${number}` : stem;
    if (stored.every(({ spec }) => spec.id !== code)) return code;
  }
}

/** A new type with an id of its own, and the kind and size of `model`. @param {Type[]} types @param {Type} [model] */
export function customType(types, model) {
  for (let number = 1; ; number++) {
    const suffix = number > 1 ? ` ${number}` : "";
    const names = { id: `CUSTOM${suffix}`, name: sentence("equipment_custom_name") + suffix };
    if (types.every(({ id }) => id !== names.id))
      return /** @type {Type} */ ({ ...names, ...picked(model, ["kind", ...SIZE]) });
  }
}
