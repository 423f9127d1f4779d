/** @import { Box, Container, Draft, DraftItem, Field, PalletType, Typed, Units } from "../types.js" */
/** @import { Rounding } from "./units.js" */

import { containerFields } from "./container-fields.js";
import { ITEM_FIELDS } from "./item-fields.js";
import { sixPlaces } from "./numbers.js";
import { PALLET_FIELDS } from "./pallet-fields.js";
import { sameData, valueAt, withValue } from "./paths.js";
import { reconvert } from "./units.js";

/**
 * Cargo is rounded down and room up, so that what fitted exactly still fits: 4 × 300 mm on 1200 mm, in inches too.
 * These fields go the other way than the rest of their owner's.
 */
const ITEM_ALLOWANCES = /^max_load$/;
const CONTAINER_DEMANDS = /^clearance\.|min_load$|^tare$/;
const PALLET_ALLOWANCES = /^max_|^overhang$/;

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

/** @template T @param {T} owner @param {Field[]} fields @param {Units} from @param {Units} to
 * @param {(key: string) => Rounding} roundingOf @returns {T} */
function fieldsIn(owner, fields, from, to, roundingOf) {
  let result = owner;
  for (const { key, unit } of fields) {
    const value = valueAt(owner, key);
    if (typeof value !== "number" || (unit !== "length" && unit !== "weight")) continue;
    result = withValue(result, key, reconvert(value, from[unit], to[unit], roundingOf(key)));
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
  const roundingOf = (/** @type {string} */ key) => (CONTAINER_DEMANDS.test(key) ? "down" : "up");
  const converted = fieldsIn(container, containerFields(container), from, to, roundingOf);
  if (!container.obstacles) return converted;
  const isComplete = (/** @type {Box} */ box) => BOX_KEYS.every((key) => typeof box[key] === "number");
  const obstacles = container.obstacles.map((box, index) =>
    isComplete(box) ? obstacleIn(box, from, to) : (converted.obstacles?.[index] ?? box),
  );
  return { ...converted, obstacles };
}

/** @param {DraftItem} item @param {Units} from @param {Units} to */
function convertItem(item, from, to) {
  return fieldsIn(item, ITEM_FIELDS, from, to, (key) => (ITEM_ALLOWANCES.test(key) ? "up" : "down"));
}

/** @param {Container<Typed>} container @param {Units} from @param {Units} to */
export function containerIn(container, from, to) {
  return fromOrigin(container, from, to, convertContainer);
}

/** @param {PalletType<Typed>} pallet @param {Units} from @param {Units} to */
export function palletIn(pallet, from, to) {
  const roundingOf = (/** @type {string} */ key) => (PALLET_ALLOWANCES.test(key) ? "up" : "down");
  return fromOrigin(pallet, from, to, (typed, typedIn) => fieldsIn(typed, PALLET_FIELDS, typedIn, to, roundingOf));
}

/** The cargo's figures stay as typed and are read in the new units; equipment and pallets keep their real size.
 * @param {Draft} draft @param {Units} units @returns {Draft} */
export function readIn(draft, units) {
  const containers = draft.containers.map((entry) => containerIn(entry, draft.units, units));
  const pallets = draft.pallets?.map((entry) => palletIn(entry, draft.units, units));
  return { ...draft, units, containers, ...(pallets && { pallets }) };
}

/** Cargo and equipment both keep their real size. @param {Draft} draft @param {Units} units @returns {Draft} */
export function convertedTo(draft, units) {
  const items = draft.items.map((item) => fromOrigin(item, draft.units, units, convertItem));
  return { ...readIn(draft, units), items };
}
