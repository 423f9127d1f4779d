/** The container on show in the list of containers. The draft holds it as its only one, so the planner's form edits it. */
/** @import { SavedContainer } from "../../library/records.js" */
/** @import { Container, Typed, Units } from "../../types.js" */
import { batch, computed, signal } from "@preact/signals";
import { containerIn } from "../../job/conversion.js";
import { nameOf } from "../../job/draft.js";
import { unusedCode } from "../../job/equipment.js";
import { sameData } from "../../job/paths.js";
import { findProblems, locate } from "../../job/problems.js";
import { requestAsMember } from "../access.js";
import { ApiError, hasStatus } from "../api.js";
import { fetchEquipment, storeContainer } from "../equipment.js";
import { announce, draft, notice, storedContainers } from "../load.js";
import { refusal } from "../problems.js";
import { usedCodes } from "./container-codes.js";

/** Nothing, while the one on show is new. */
export const chosen = signal(/** @type {SavedContainer | undefined} */ (undefined));
export const shownSpec = computed(() => draft.value.containers.at(0));
export const isChanged = computed(
  () =>
    Boolean(shownSpec.value) &&
    !sameData([chosen.value?.spec, chosen.value?.units], [shownSpec.value, draft.value.units]),
);

/** @param {SavedContainer | undefined} entry @param {Units} units @param {Container<Typed>} [spec] */
function show(entry, units, spec) {
  batch(() => {
    chosen.value = entry;
    refusal.value = undefined;
    draft.value = { units, containers: spec ? [spec] : [], items: [] };
  });
}

/** Shows another, and offers to bring back what was not saved. @param {Parameters<typeof show>} next */
function leaveFor(...next) {
  const [entry, units, spec, wasChanged] = [chosen.value, draft.value.units, shownSpec.value, isChanged.value];
  show(...next);
  notice.value = undefined;
  if (!wasChanged || !spec) return;
  const headline = `The changes to “${nameOf(spec) || "the new container"}” were not saved.`;
  announce({ headline, actions: [{ label: "Undo", run: () => leaveFor(entry, units, spec) }] });
}

/** @param {SavedContainer} [entry] */
export function choose(entry) {
  leaveFor(entry, entry?.units ?? draft.value.units, entry?.spec);
}

/** Without the server, it goes by the containers on this page. @param {string} stem */
async function newCode(stem) {
  return unusedCode(stem, await usedCodes().catch(() => storedContainers.value));
}

export async function startNew() {
  const spec = /** @type {Container<Typed>} */ ({ id: await newCode("OWN"), name: "New container" });
  leaveFor(undefined, draft.value.units, spec);
}

/** @param {SavedContainer} entry */
export async function startCopy({ units, spec }) {
  leaveFor(undefined, units, {
    ...spec,
    id: await newCode(spec.id),
    name: `${nameOf(spec)}, copy`,
  });
}

/** Of a stored container, only the fields that differ from `entry` are changed.
 * @param {Container<Typed>} spec @param {Units} units @param {SavedContainer} [entry] */
function store(spec, units, entry) {
  return storeContainer(spec, units, entry?.id, entry && containerIn(entry.spec, entry.units, units));
}

/** Marks each mistake at its field, or else stores the container. */
export async function saveShown() {
  const [job, entry] = [draft.value, chosen.value];
  const [spec] = job.containers;
  const problems = findProblems(job, { finished: true }).filter(({ field }) => field.startsWith("containers"));
  if (!spec.id) problems.push({ field: "containers[0].id", message: "is missing" });
  else if (storedContainers.value.some((other) => other.spec.id === spec.id && other.id !== entry?.id))
    problems.push({ field: "containers[0].id", message: "belongs to another container" });
  refusal.value = { job, problems };
  if (problems.length) return;
  try {
    const saved = await store(spec, job.units, entry);
    // What was typed while the answer was on its way stays in the form, and so the edit's start must stay too.
    if (draft.value === job) show(saved, saved.units, saved.spec);
    else if (chosen.value === entry && shownSpec.value?.id === spec.id)
      chosen.value = { ...saved, spec: /** @type {Container} */ (spec) };
    const note = sameData(saved.spec, spec)
      ? "The planner offers it under Equipment."
      : "It also has the changes that a colleague made meanwhile.";
    announce({ headline: `Saved “${nameOf(saved.spec)}”.`, notes: [note] });
  } catch (error) {
    if (hasStatus(error, 404)) {
      chosen.value = undefined;
      await fetchEquipment();
      throw new Error("A colleague has deleted this container. Press Save again to keep yours as a new one.");
    }
    if (!(error instanceof ApiError)) throw error;
    const refused = error.problems.map(({ field, message }) => ({
      field: field.replace(/^spec/, "containers[0]"),
      message,
    }));
    refusal.value = { job, problems: refused };
    const unmarked = refused.filter(({ field }) => !document.getElementsByName(field).length);
    if (unmarked.length)
      throw new Error(
        unmarked.map(({ field, message }) => (field ? `${locate(field, job).label}: ${message}.` : message)).join(" "),
      );
  }
}

/** Loads hold their own copies of their equipment, so none of them changes. @param {SavedContainer} entry */
export async function remove({ id, units, spec }) {
  await requestAsMember("DELETE", `containers/${id}/`);
  await fetchEquipment();
  show(undefined, units);
  const undo = () => {
    show(undefined, units, spec);
    // A failure leaves it in the form, ready to be saved.
    saveShown().catch(() => {});
  };
  announce({ headline: `Deleted “${nameOf(spec)}”.`, actions: [{ label: "Undo", run: undo }] });
}
