/** Opens a load: the one in the address, or an example. */
/** @import { Equipment, Load, Units } from "../types.js" */
/** @import { Example } from "../job/examples.js" */
import { batch } from "@preact/signals";
import { containerIn } from "../job/conversion.js";
import { isBlank, newDraft, openDraft } from "../job/draft.js";
import { ApiError, messageOf, request } from "./api.js";
import { catalogue, draft, loadId, loadName, notice } from "./load.js";
import { isStarting, requestFailure, startPlanning, stopPlanning } from "./planning.js";
import { follow } from "./run.js";
import { save, startSaving } from "./saving.js";

const USUAL_EQUIPMENT = "40HC";

/** A catalogue entry as a job's container. @param {string} id @param {Units} units */
export function equipmentIn(id, units) {
  const entry = catalogue.value.find(({ spec }) => spec.id === id);
  return entry && containerIn(entry.spec, entry.units, units);
}

/** @param {string} equipment */
function draftFor(equipment) {
  const container = equipmentIn(equipment, newDraft([]).units);
  return newDraft(container ? [container] : []);
}

async function fetchCatalogue() {
  /** @type {Equipment[]} */
  const entries = [];
  for (let query = /** @type {string | null} */ (""); query !== null; ) {
    /** @type {{results: Equipment[], next: string | null}} */
    const page = await request("GET", `containers/${query}`);
    entries.push(...page.results);
    query = page.next && new URL(page.next).search;
  }
  catalogue.value = entries;
}

/** @param {string} id @returns {Promise<Load | undefined>} */
async function fetchLoad(id) {
  try {
    return await request("GET", `loads/${id}/`);
  } catch (error) {
    if (!(error instanceof ApiError && error.status === 404)) throw error;
    notice.value = { headline: "That load was deleted, or belongs to another browser.", notes: ["This is a new one."] };
    history.replaceState(null, "", "/");
    return undefined;
  }
}

export async function openFromAddress() {
  const id = /^\/loads\/([^/]+)/.exec(location.pathname)?.[1];
  const [load] = await Promise.all([id ? fetchLoad(id) : undefined, fetchCatalogue()]);
  loadId.value = load?.id;
  loadName.value = load?.name ?? "";
  draft.value = load ? openDraft(load.job) : draftFor(USUAL_EQUIPMENT);
  if (load?.latest_run) follow(await request("GET", `runs/${load.latest_run}/`));
  startSaving();
  addEventListener("popstate", () => location.reload());
}

/** Opens an example and plans it. Cargo that was on the page stays in its own load. @param {Example} example */
export async function openExample(example) {
  if (isStarting.value) return;
  try {
    await Promise.all([save(), stopPlanning()]);
  } catch (error) {
    requestFailure.value = messageOf(error);
    return;
  }
  batch(() => {
    if (!draft.value.items.every(isBlank)) {
      loadId.value = undefined;
      history.pushState(null, "", "/");
    }
    loadName.value = example.name;
    const blank = draftFor(example.equipment);
    const containers = blank.containers.map((container) => ({ ...container, ...example.limits }));
    draft.value = { ...blank, containers, items: example.items };
    notice.value = undefined;
    follow(undefined);
  });
  await startPlanning();
}
