/** The fields of the details dialog, and the request that stores what is typed into each. */
import { plainFigure } from "../job/entry.js";
import { readings, readNumber } from "../job/numbers.js";
import { convert } from "../job/units.js";
import { sentence } from "../messages/index.js";
import { capitalised } from "../plan/figures.js";
import { numberProblem } from "./container-number.js";

/**
 * @typedef {{position: number, equipment: string, ordinal: number, name: string, kind: string | null, order: string | null, number: string, seal: string, tare_kg: number | null, securing_kg: number | null}} RealContainer
 * @typedef {Record<"customer" | "booking" | "shipper" | "notes", string> & {containers: RealContainer[]}} Details
 * @typedef {Record<"company" | "address" | "signatory" | "place", string> & {logo: string | null}} Letterhead
 * @typedef {{body: object, problem?: undefined} | {problem: string, body?: undefined}} Reading
 * @typedef {{key: string, resource: "details" | "letterhead", stored: string, read: (text: string) => Reading}} Entry
 */

/** @template {string} Name
 * @param {Entry["resource"]} resource @param {Record<Name, string>} record @param {Name} name @returns {Entry} */
export function textEntry(resource, record, name) {
  return { key: name, resource, stored: record[name], read: (text) => ({ body: { [name]: text } }) };
}

/** The same for a container in every plan of its load. @param {RealContainer} container */
export const containerKey = ({ equipment, ordinal }) => JSON.stringify([equipment, ordinal]);

/** @param {RealContainer} container @param {string} name @param {string} stored
 * @param {(text: string) => {value?: unknown, problem?: string}} read @returns {Entry} */
function containerEntry(container, name, stored, read) {
  const { position, equipment, ordinal } = container;
  return {
    key: containerKey(container) + name,
    resource: "details",
    stored,
    read(text) {
      const { value, problem } = read(text);
      return problem ? { problem } : { body: { containers: [{ position, equipment, ordinal, [name]: value }] } };
    },
  };
}

/** @param {RealContainer} container */
export function numberEntry(container) {
  return containerEntry(container, "number", container.number, (value) => {
    const fault = numberProblem(value, container.kind);
    return fault ? { problem: capitalised(sentence(fault.code, fault.params)) } : { value };
  });
}

/** @param {RealContainer} container */
export const sealEntry = (container) => containerEntry(container, "seal", container.seal, (value) => ({ value }));

/** @param {RealContainer} container @param {"tare_kg" | "securing_kg"} name @param {"kg" | "lb"} unit */
export function weightEntry(container, name, unit) {
  const kilograms = container[name];
  const stored = kilograms === null ? "" : plainFigure(Number(convert(kilograms, "kg", unit).toFixed(2)));
  return containerEntry(container, name, stored, (text) => {
    if (!text.trim()) return { value: null };
    const [small, large] = readings(text).map(plainFigure);
    // Doors give a tare as "2.200" and as "2,200", so no habit of the planner's settles which mark is meant.
    const weight = readNumber(text);
    if (weight === undefined && large) return { problem: capitalised(sentence("entry_unclear", { large, small })) };
    if (weight === undefined || weight < 0) return { problem: sentence("details_not_a_weight") };
    if (!weight && name === "tare_kg") return { problem: sentence("details_tare_is_zero") };
    return { value: convert(weight, unit, "kg") };
  });
}
