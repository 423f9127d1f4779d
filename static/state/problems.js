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

/** The field under the planner's fingers: "0" on the way to "0.5" is no mistake yet. */
export const typingAt = signal("");

/** The server's word on a field stands until the item, container or section that holds it changes. */
const standing = computed(() => {
  const { job, problems = [] } = refusal.value ?? {};
  return problems.filter(({ field }) => {
    const owner = field.split(".")[0];
    return valueAt(job, owner) === valueAt(draft.value, owner);
  });
});

/** Messages by field. */
export const problems = computed(() => {
  const finished = refusal.value !== undefined && !refusal.value.isPartial;
  const all = [...standing.value, ...findProblems(draft.value, { finished })];
  return new Map(
    all.filter(({ field }) => !field || field !== typingAt.value).map(({ field, message }) => [field, message]),
  );
});
