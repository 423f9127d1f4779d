/** Opens a load: the one in the address, or an example. */
/** @import { Equipment, Load } from "../types.js" */
/** @import { Example } from "../job/examples.js" */
import { batch } from "@preact/signals";
import { isBlank, newDraft, openDraft } from "../job/draft.js";
import { ApiError, messageOf, request } from "./api.js";
import { equipmentIn } from "./equipment.js";
import { catalogue, draft, loadId, loadName, notice } from "./load.js";
import { isStarting, requestFailure, startPlanning, stopPlanning } from "./planning.js";
import { follow } from "./run.js";
import { save, startSaving } from "./saving.js";

const USUAL_EQUIPMENT = [{ id: "40HC" }];

/** @param {Example["equipment"]} equipment */
function draftFor(equipment) {
  const { units } = newDraft([]);
  return newDraft(
    equipment.flatMap((own) => {
      const standard = equipmentIn(own.id, units);
      return standard ? [{ ...standard, ...own }] : [];
    }),
  );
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
    draft.value = { ...draftFor(example.equipment), items: example.items };
    notice.value = undefined;
    follow(undefined);
  });
  await startPlanning();
}
