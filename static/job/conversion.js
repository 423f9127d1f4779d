/** @import { Box, Container, Draft, DraftItem, Field, Obstacle, PalletType, Typed, Units } from "../types.js" */

import { containerFields } from "./container-fields.js";
import { ITEM_FIELDS } from "./item-fields.js";
import { LOAD_FIELDS } from "./load-fields.js";
import { sixPlaces } from "./numbers.js";
import { PALLET_FIELDS } from "./pallet-fields.js";
import { isRecord, sameData, valueAt, withValue } from "./paths.js";
import { unclearNumber, unclearNumberIn } from "./unclear-numbers.js";
import { reconvert } from "./units.js";

const BOX_KEYS = /** @type {const} */ (["x", "y", "z", "width", "height", "length"]);

/** What each converted item or container was typed as. Six places can lose digits, and these bring them back.
 * @type {WeakMap<object, {typed: object, typedIn: Units, nowIn: Units}>} */
const origins = new WeakMap();

/** @template {object} T @param {T} entry @param {Units} from @param {Units} to
 * @param {(entry: T, from: Units, to: Units) => T} conversion @returns {T} */
function fromOrigin(entry, from, to, conversion) {
  if (sameData(from, to)) return entry;
  const origin = origins.get(entry);
  const { typed, typedIn } = origin && sameData(origin.nowIn, from) ? origin : { typed: entry, typedIn: from };
  if (sameData(typedIn, to)) return /** @type {T} */ (typed);
  const converted = conversion(/** @type {T} */ (typed), typedIn, to);
  origins.set(converted, { typed, typedIn, nowIn: to });
  return converted;
}

/**
 * The format says which way each field is rounded: cargo down and room up, so that what fitted exactly still fits.
 * 4 × 300 mm go on 1200 mm in inches too.
 * @template T @param {T} owner @param {Field[]} fields @param {Units} from @param {Units} to @returns {T}
 */
function fieldsIn(owner, fields, from, to) {
  let result = owner;
  for (const field of fields) {
    const { key, unit, rounding = "nearest" } = field;
    if (unit !== "length" && unit !== "weight") continue;
    const value = valueAt(owner, key);
    const unclear = unclearNumber(field, value);
    if (typeof value === "number") result = withValue(result, key, reconvert(value, from[unit], to[unit], rounding));
    else if (unclear) result = withValue(result, key, unclearNumberIn(unclear, from[unit], to[unit]));
  }
  return result;
}

/** Converts the faces, not the extents, and as the walls are, so that rounding cannot part a wheel arch from its wall.
 * @param {Box} box @param {Units} from @param {Units} to @returns {Box} */
function obstacleIn(box, from, to) {
  const at = (/** @type {number} */ value) => reconvert(sixPlaces(value), from.length, to.length, "up");
  const [x, y, z] = [at(box.x), at(box.y), at(box.z)];
  const width = sixPlaces(at(box.x + box.width) - x);
  const height = sixPlaces(at(box.y + box.height) - y);
  return { x, y, z, width, height, length: sixPlaces(at(box.z + box.length) - z) };
}

/** @param {Container<Typed>} container @param {Units} from @param {Units} to @returns {Container<Typed>} */
function convertContainer(container, from, to) {
  const converted = fieldsIn(container, containerFields(container), from, to);
  if (!container.obstacles) return converted;
  /** @param {Obstacle<Typed>} box @returns {box is Box} */
  const isComplete = (box) => BOX_KEYS.every((key) => typeof box[key] === "number");
  const obstacles = container.obstacles.map((box, index) =>
    isComplete(box) ? obstacleIn(box, from, to) : (converted.obstacles?.[index] ?? box),
  );
  return { ...converted, obstacles };
}

/** @param {DraftItem} item @param {Units} from @param {Units} to */
function convertItem(item, from, to) {
  return fieldsIn(item, ITEM_FIELDS, from, to);
}

/** @param {Container<Typed>} container @param {Units} from @param {Units} to */
export function containerIn(container, from, to) {
  return fromOrigin(container, from, to, convertContainer);
}

/** @param {PalletType<Typed>} pallet @param {Units} from @param {Units} to */
export function palletIn(pallet, from, to) {
  return fromOrigin(pallet, from, to, (typed, typedIn) => fieldsIn(typed, PALLET_FIELDS, typedIn, to));
}

/** @param {NonNullable<Draft["rules"]>} rules @param {Units} from @param {Units} to */
function rulesIn(rules, from, to) {
  return fromOrigin(rules, from, to, (typed, typedIn) => fieldsIn({ rules: typed }, LOAD_FIELDS, typedIn, to).rules);
}

/** The cargo's figures stay as typed and are read in the new units; equipment, pallets and rules keep their real size.
 * @param {Draft} draft @param {Units} units @returns {Draft} */
export function readIn(draft, units) {
  const containers = draft.containers.map((entry) => containerIn(entry, draft.units, units));
  const pallets = draft.pallets?.map((entry) => palletIn(entry, draft.units, units));
  const rules = isRecord(draft.rules) ? rulesIn(draft.rules, draft.units, units) : undefined;
  return { ...draft, units, containers, ...(pallets && { pallets }), ...(rules && { rules }) };
}

/** Cargo and equipment both keep their real size. @param {Draft} draft @param {Units} units @returns {Draft} */
export function convertedTo(draft, units) {
  const items = draft.items.map((item) => fromOrigin(item, draft.units, units, convertItem));
  return { ...readIn(draft, units), items };
}
