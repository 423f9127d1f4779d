/** A load's earlier runs and edited versions: looking at one, and going back to it. */
/** @import { Run } from "../types.js" */
import { batch, computed, signal } from "@preact/signals";
import { openDraft, sameQuestion } from "../job/draft.js";
import { valueAt } from "../job/paths.js";
import { request } from "./api.js";
import { replacePlan } from "./editing.js";
import { change, draft, loadId } from "./load.js";
import { showRun } from "./planning.js";
import { run } from "./run.js";

const detour = signal(/** @type {{shown: string, latest: string} | undefined} */ (undefined));

export const isLookingBack = computed(() => detour.value !== undefined && detour.value.shown === run.value?.id);
export const latestId = computed(() => (isLookingBack.value ? detour.value?.latest : run.value?.id));

/** Shows a version, and changes nothing. @param {string} [id] Without one, the latest. */
export function showVersion(id) {
  return replacePlan(async () => {
    const latest = latestId.value ?? "";
    /** @type {Run} */
    const version = await request("GET", `runs/${id ?? latest}/`);
    batch(() => {
      detour.value = version.id === latest ? undefined : { shown: version.id, latest };
      showRun(version);
    });
  });
}

/** Makes a copy of a version the latest, and brings back the cargo and equipment that it was planned for.
 * @param {string} id */
export function restoreVersion(id) {
  return replacePlan(async () => {
    /** @type {Run} */
    const version = await request("POST", "plans/", { load: loadId.value, run: id });
    const job = openDraft(version.job);
    batch(() => {
      showRun(version);
      if (!sameQuestion(job, draft.value))
        change(job, { headline: "Brought back that version's cargo and equipment." });
      else if (valueAt(job, "pinned") || valueAt(draft.value, "pinned")) draft.value = job;
    });
  });
}
