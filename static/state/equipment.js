/** The built-in and the workspace's own equipment, and the types that the open load may use. */
/** @import { SavedContainer } from "../library/records.js" */
/** @import { Container, Typed, Units } from "../types.js" */
import { computed } from "@preact/signals";
import { containerIn } from "../job/conversion.js";
import { withBalanceFollowing, withDefaults, withEquipment, withUsualBalance } from "../job/defaults.js";
import { nameOf } from "../job/draft.js";
import { customType, termsOf, unusedCode, withLimitsOf, withStandardLimits } from "../job/equipment.js";
import { GROUP_TITLES, groupOf } from "../job/equipment-search.js";
import { withHandling } from "../job/handling.js";
import { sentence } from "../messages/index.js";
import { requestAsMember } from "./access.js";
import { workspaceField } from "./account.js";
import { requestAll } from "./api.js";
import { usedCodes } from "./library/container-codes.js";
import { draft, edit, storedContainers, units } from "./load.js";

export async function fetchEquipment() {
  storedContainers.value = await requestAll("containers/", workspaceField());
}

/** @param {Container<Typed>} spec @param {Units} inUnits @param {string} [id] Of the stored container that it replaces.
 * @param {Container<Typed>} [base] That container as it was read, so that a colleague's changes to other fields stay. */
export async function storeContainer(spec, inUnits, id, base) {
  const body = { units: inUnits, spec, base };
  /** @type {SavedContainer} */
  const saved = await (id
    ? requestAsMember("PATCH", `containers/${id}/`, body)
    : requestAsMember("POST", "containers/", { ...body, ...workspaceField() }));
  await fetchEquipment();
  return saved;
}

/** Keeps one of the load's types as the workspace's own, without this load's count and price. @param {number} index */
export async function keepType(index) {
  const { count: _count, cost: _cost, ...type } = draft.value.containers[index];
  const name = storedContainers.value.some(({ spec }) => spec.name === type.name)
    ? sentence("equipment_edited_name", { name: nameOf(type) })
    : nameOf(type);
  const taken = [...(await usedCodes()), ...draft.value.containers.map((spec) => ({ spec }))];
  const id = unusedCode(equipmentIn(type.id, units.value) ? type.id : "OWN", taken);
  await storeContainer({ ...type, id, name }, units.value);
  const { pinned } = /** @type {{pinned?: {container: string}[]}} */ (draft.value);
  edit(`containers[${index}]`, { ...draft.value.containers[index], id, name });
  edit(
    "pinned",
    pinned?.map((entry) => (entry.container === type.id ? { ...entry, container: id } : entry)),
  );
}

/** A stored container as a job's container. @param {string} id @param {Units} inUnits */
export function equipmentIn(id, inUnits) {
  const entry = storedContainers.value.find(({ spec }) => spec.id === id);
  return entry && containerIn(entry.spec, entry.units, inUnits);
}

/** The workspace's own equipment first, and then the built-in by its kind. */
export const standardsByKind = computed(() => {
  const titleOf = (/** @type {SavedContainer} */ { builtin, spec }) =>
    builtin ? groupOf(spec) : sentence("equipment_group_your_own");
  const titles = new Set(storedContainers.value.map(titleOf));
  return GROUP_TITLES.filter((title) => titles.has(title)).map((title) => {
    const entries = storedContainers.value.filter((entry) => titleOf(entry) === title);
    return { title, entries, types: entries.map((entry) => containerIn(entry.spec, entry.units, units.value)) };
  });
});

/** A further type, with the balance and clearance that the load asks of its first. @param {Container<Typed>} type */
export function withLoadsLimits(type) {
  const own = draft.value.containers.at(0);
  if (own) return withLimitsOf(type, own, equipmentIn(own.id, units.value));
  return draft.value.transport ? withUsualBalance(type) : type;
}

/** @param {Container<Typed>[]} types */
function setTypes(types) {
  draft.value = withHandling(withEquipment(draft.value, types), draft.value);
}

/** The trip and the rules of the dock follow a custom type's kind. @param {number} index @param {unknown} kind */
export function setKind(index, kind) {
  const { containers } = draft.value;
  setTypes(containers.with(index, withBalanceFollowing(containers[index], "kind", kind)));
}

/** Gives a load the rules that a new one has, as far as it lacks them. */
export function addDefaults() {
  const containers = draft.value.containers.map((type) => withStandardLimits(type, equipmentIn(type.id, units.value)));
  draft.value = withHandling(withDefaults({ ...draft.value, containers }), draft.value);
}

/** Swaps the load's one type for a standard one, or for a custom one if there is no such id. @param {string} id */
export function replaceType(id) {
  const old = draft.value.containers.at(0);
  const type = equipmentIn(id, units.value) ?? customType([], old);
  // A price was for the old type alone.
  const { cost: _, ...terms } = termsOf(old);
  setTypes([{ ...withLoadsLimits(type), ...terms }]);
}

/** @param {Container<Typed>} type */
export function addType(type) {
  setTypes([...draft.value.containers, withLoadsLimits(type)]);
}

/** @param {string} id */
export function removeType(id) {
  setTypes(draft.value.containers.filter((type) => type.id !== id));
}
