/** The container on show in the list of containers. The draft holds it as its only one, so the planner's form edits it. */
/** @import { SavedContainer } from "../../library/records.js" */
/** @import { Container, Typed, Units } from "../../types.js" */
import { batch, computed, signal } from "@preact/signals";
import { nameOf } from "../../job/draft.js";
import { unusedCode } from "../../job/equipment.js";
import { sameData } from "../../job/paths.js";
import { findProblems, locate } from "../../job/problems.js";
import { ApiError, request } from "../api.js";
import { fetchEquipment, storeContainer } from "../equipment.js";
import { announce, draft, notice, storedContainers } from "../load.js";
import { refusal } from "../problems.js";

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

export function startNew() {
  const spec = /** @type {Container<Typed>} */ ({
    id: unusedCode("OWN", storedContainers.value),
    name: "New container",
  });
  leaveFor(undefined, draft.value.units, spec);
}

/** @param {SavedContainer} entry */
export function startCopy({ units, spec }) {
  leaveFor(undefined, units, {
    ...spec,
    id: unusedCode(spec.id, storedContainers.value),
    name: `${nameOf(spec)}, copy`,
  });
}

/** Marks each mistake at its field, or else stores the container. */
export async function saveShown() {
  const job = draft.value;
  const [spec] = job.containers;
  const problems = findProblems(job, { finished: true }).filter(({ field }) => field.startsWith("containers"));
  if (!spec.id) problems.push({ field: "containers[0].id", message: "is missing" });
  else if (storedContainers.value.some((other) => other.spec.id === spec.id && other.id !== chosen.value?.id))
    problems.push({ field: "containers[0].id", message: "belongs to another container" });
  refusal.value = { job, problems };
  if (problems.length) return;
  try {
    const saved = await storeContainer(spec, job.units, chosen.value?.id);
    show(saved, saved.units, saved.spec);
    announce({ headline: `Saved “${nameOf(spec)}”.`, notes: ["The planner offers it under Equipment."] });
  } catch (error) {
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
  await request("DELETE", `containers/${id}/`);
  await fetchEquipment();
  show(undefined, units);
  const undo = () => {
    show(undefined, units, spec);
    // A failure leaves it in the form, ready to be saved.
    saveShown().catch(() => {});
  };
  announce({ headline: `Deleted “${nameOf(spec)}”.`, actions: [{ label: "Undo", run: undo }] });
}
