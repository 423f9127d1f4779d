/** Finds out before a search whether the pins allow one. A search that fails would take the plan off the stage. */
/** @import { Draft, Plan } from "../types.js" */
import { nameOf } from "../job/draft.js";
import { valueAt } from "../job/paths.js";
import { sentence, worded } from "../messages/index.js";
import { listed } from "../plan/figures.js";
import { request } from "./api.js";
import { pins } from "./pins.js";

/** Further cargo, another loading order or other securing may satisfy these, so the search decides on them. */
const RULES_LEFT_TO_THE_SEARCH = new Set([
  ...["quantity", "multiple", "set", "group", "balance", "axles", "legs"],
  ...["order", "reach", "forklift", "aboard"],
  ...["securing", "bedding", "floor"],
]);

/** Has the pins checked as a plan of their own, and resolves to the first fault in words, if any. @param {Draft} job */
export async function problemWithPins(job) {
  if (!pins.value.length) return undefined;
  const containers = pins.value.map(({ container, placements }) => ({ container, placements }));
  const plan = { containers, unplaced: [], pallets: valueAt(job, "pinned_pallets") };
  // A failure stops nothing: the request for the run reports a wrong job or an outage, and the search checks pins too.
  /** @type {Pick<Plan, "faults">} */
  const checked = await request("POST", "checks/", { job, plan }).catch(() => ({}));
  const broken = (checked.faults ?? []).filter(({ rule }) => !RULES_LEFT_TO_THE_SEARCH.has(rule));
  const resizedIds = new Set(
    broken
      .filter(({ rule }) => rule === "rotation")
      .map(({ container, pieces }) => containers[container ?? -1]?.placements[pieces[0]]?.item),
  );
  const resized = job.items.filter(({ id }) => resizedIds.has(id));
  if (resized.length) return sentence("entry_pinned_resized", { names: listed(resized.map(nameOf)) });
  return broken[0] && worded(broken[0], job.units);
}
