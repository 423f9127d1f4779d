/** The catalogue of standard equipment, and the types that the open load may use. */
/** @import { Container, Typed, Units } from "../types.js" */
import { computed } from "@preact/signals";
import { containerIn } from "../job/conversion.js";
import { customType, termsOf, wishesOf } from "../job/equipment.js";
import { catalogue, draft, edit, units } from "./load.js";

/** A catalogue entry as a job's container. @param {string} id @param {Units} inUnits */
export function equipmentIn(id, inUnits) {
  const entry = catalogue.value.find(({ spec }) => spec.id === id);
  return entry && containerIn(entry.spec, entry.units, inUnits);
}

export const standardsByKind = computed(() => {
  const all = catalogue.value.map((entry) => containerIn(entry.spec, entry.units, units.value));
  return [...new Set(all.map((type) => type.kind))].map((kind) => ({
    kind: kind ?? "",
    types: all.filter((type) => type.kind === kind),
  }));
});

/** Swaps the load's one type for a standard one, or for a custom one if there is no such id. @param {string} id */
export function replaceType(id) {
  const old = draft.value.containers.at(0);
  const type = equipmentIn(id, units.value) ?? customType([], old);
  // A price was for the old type alone.
  const { cost: _, ...terms } = termsOf(old);
  edit("containers", [{ ...type, ...terms, ...wishesOf(old) }]);
}

/** @param {Container<Typed>} type */
export function addType(type) {
  const { containers } = draft.value;
  edit("containers", [...containers, { ...type, ...wishesOf(containers.at(0)) }]);
}

/** @param {string} id */
export function removeType(id) {
  const others = draft.value.containers.filter((type) => type.id !== id);
  edit("containers", others);
}
