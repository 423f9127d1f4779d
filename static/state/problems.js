/** @import { Draft, Problem } from "../types.js" */
import { computed, signal } from "@preact/signals";
import { valueAt } from "../job/paths.js";
import { findProblems } from "../job/problems.js";
import { draft } from "./load.js";

/** Set from a refused Plan until one is accepted: only then does an empty cell count as a mistake.
 * A partial one is about some rows alone, and leaves the other empty cells be. */
export const refusal = signal(
  /** @type {{job: Draft, problems: Problem[], isPartial?: boolean} | undefined} */ (undefined),
);

/** The field that is being typed in: "0" on the way to "0.5" is no mistake yet. */
export const typingAt = signal("");

/** A refusal of a field holds until the item, container or section that has the field changes. Pins depend on all. */
const refusedFields = computed(() => {
  const { job, problems = [] } = refusal.value ?? {};
  return problems.filter(({ field }) => {
    if (field.startsWith("pinned")) return job === draft.value;
    const owner = field.split(".")[0];
    return valueAt(job, owner) === valueAt(draft.value, owner);
  });
});

/** Messages by field. */
export const problems = computed(() => {
  const finished = refusal.value !== undefined && !refusal.value.isPartial;
  const all = [...refusedFields.value, ...findProblems(draft.value, { finished })];
  return new Map(
    all.filter(({ field }) => !field || field !== typingAt.value).map(({ field, message }) => [field, message]),
  );
});
