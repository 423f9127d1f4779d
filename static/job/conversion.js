/** @import { Box, Container, Draft, Field, Typed, Units } from "../types.js" */
import { containerFields } from "./container-fields.js";
import { ITEM_FIELDS } from "./item-fields.js";
import { sixPlaces } from "./numbers.js";
import { valueAt, withValue } from "./paths.js";
import { reconvert } from "./units.js";

/** @template T @param {T} owner @param {Field[]} fields @param {Units} from @param {Units} to @returns {T} */
function fieldsIn(owner, fields, from, to) {
  let result = owner;
  for (const { key, unit } of fields) {
    const value = valueAt(owner, key);
    if (typeof value !== "number" || (unit !== "length" && unit !== "weight")) continue;
    result = withValue(result, key, reconvert(value, from[unit], to[unit]));
  }
  return result;
}

/** Converts the faces, not the extents, so that rounding cannot push a wheel arch through its wall.
 * @param {Box} box @param {Units} from @param {Units} to @returns {Box} */
function obstacleIn(box, from, to) {
  const at = (/** @type {number} */ value) => reconvert(sixPlaces(value), from.length, to.length);
  const [x, y, z] = [at(box.x), at(box.y), at(box.z)];
  const width = sixPlaces(at(box.x + box.width) - x);
  const height = sixPlaces(at(box.y + box.height) - y);
  return { x, y, z, width, height, length: sixPlaces(at(box.z + box.length) - z) };
}

/** @param {Container<Typed>} container @param {Units} from @param {Units} to @returns {Container<Typed>} */
export function containerIn(container, from, to) {
  const converted = fieldsIn(container, containerFields(container), from, to);
  if (!container.obstacles) return converted;
  return { ...converted, obstacles: container.obstacles.map((box) => obstacleIn(box, from, to)) };
}

/** The cargo's figures stay as typed and are read in the new units; the equipment keeps its real size.
 * @param {Draft} draft @param {Units} units @returns {Draft} */
export function readIn(draft, units) {
  return { ...draft, units, containers: draft.containers.map((entry) => containerIn(entry, draft.units, units)) };
}

/** Cargo and equipment both keep their real size. @param {Draft} draft @param {Units} units @returns {Draft} */
export function convertedTo(draft, units) {
  return { ...readIn(draft, units), items: draft.items.map((item) => fieldsIn(item, ITEM_FIELDS, draft.units, units)) };
}
