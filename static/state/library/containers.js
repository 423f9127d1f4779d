/** The container on show in the list of containers. The draft holds it as its only one, so the planner's form edits it. */
/** @import { SavedContainer } from "../../library/records.js" */
/** @import { Container, Typed, Units } from "../../types.js" */
import { batch, computed, signal } from "@preact/signals";
import { containerIn } from "../../job/conversion.js";
import { nameOf } from "../../job/draft.js";
import { unusedCode } from "../../job/equipment.js";
import { sameData } from "../../job/paths.js";
import { findProblems, locate } from "../../job/problems.js";
import { sentence } from "../../messages/index.js";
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
  const headline =
    spec.name || spec.id
      ? sentence("containers_not_saved", { name: nameOf(spec) })
      : sentence("containers_new_not_saved");
  announce({ headline, actions: [{ label: sentence("notice_undo"), run: () => leaveFor(entry, units, spec) }] });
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
  const spec = /** @type {Container<Typed>} */ ({
    id: await newCode("OWN"),
    name: sentence("containers_new_container"),
  });
  leaveFor(undefined, draft.value.units, spec);
}

/** @param {SavedContainer} entry */
export async function startCopy({ units, spec }) {
  leaveFor(undefined, units, {
    ...spec,
    id: await newCode(spec.id),
    name: sentence("containers_name_of_copy", { name: nameOf(spec) }),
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
  if (!spec.id) problems.push({ field: "containers[0].id", message: sentence("entry_missing") });
  else if (storedContainers.value.some((other) => other.spec.id === spec.id && other.id !== entry?.id))
    problems.push({ field: "containers[0].id", message: sentence("containers_code_taken") });
  refusal.value = { job, problems };
  if (problems.length) return;
  try {
    const saved = await store(spec, job.units, entry);
    // What was typed while the answer was on its way stays in the form, and so the edit's start must stay too.
    if (draft.value === job) show(saved, saved.units, saved.spec);
    else if (chosen.value === entry && shownSpec.value?.id === spec.id)
      chosen.value = { ...saved, spec: /** @type {Container} */ (spec) };
    const note = sameData(saved.spec, spec)
      ? sentence("containers_the_planner_offers_it_under")
      : sentence("containers_it_also_has_the_changes");
    announce({ headline: sentence("containers_was_saved", { name: nameOf(saved.spec) }), notes: [note] });
  } catch (error) {
    if (hasStatus(error, 404)) {
      chosen.value = undefined;
      await fetchEquipment();
      throw new Error(sentence("containers_a_colleague_has_deleted"));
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
        unmarked
          .map(({ field, message }) =>
            field ? sentence("containers_problem", { place: locate(field, job).label, problem: message }) : message,
          )
          .join(" "),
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
  announce({
    headline: sentence("containers_was_deleted", { name: nameOf(spec) }),
    actions: [{ label: sentence("notice_undo"), run: undo }],
  });
}
