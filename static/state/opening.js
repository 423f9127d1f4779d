/** Opens a load: the one in the address, or an example. */
/** @import { SavedLoad } from "../library/records.js" */
/** @import { Example } from "../job/examples.js" */
import { batch } from "@preact/signals";
import { isBlank, newDraft } from "../job/draft.js";
import { fetchAccount } from "./account.js";
import { hasStatus, messageOf, request } from "./api.js";
import { replacePlan, saveEdits } from "./editing.js";
import { equipmentIn, fetchEquipment } from "./equipment.js";
import { beforeLeaving } from "./leaving.js";
import { fetchCatalogs } from "./library/catalogs.js";
import { draft, loadId, loadName, notice } from "./load.js";
import { isStarting, requestFailure, startPlanning, stopPlanning } from "./planning.js";
import { follow } from "./run.js";
import { adopt, save, startSaving } from "./saving.js";
import { watchForChanges } from "./teamwork.js";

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

/** @param {string} id @returns {Promise<SavedLoad | undefined>} */
async function fetchLoad(id) {
  try {
    return await request("GET", `loads/${id}/`);
  } catch (error) {
    if (!hasStatus(error, 404)) throw error;
    notice.value = { headline: "That load was deleted, or is not yours to see.", notes: ["This is a new one."] };
    history.replaceState(null, "", "/");
    return undefined;
  }
}

export async function openFromAddress() {
  const id = /^\/loads\/([^/]+)/.exec(location.pathname)?.[1];
  const [load] = await Promise.all([id ? fetchLoad(id) : undefined, fetchEquipment(), fetchAccount(), fetchCatalogs()]);
  if (load) adopt(load);
  else draft.value = draftFor(USUAL_EQUIPMENT);
  if (load?.latest_run) follow(await request("GET", `runs/${load.latest_run}/`));
  startSaving();
  beforeLeaving(saveEdits);
  beforeLeaving(save);
  watchForChanges();
  addEventListener("popstate", () => location.reload());
}

/** Opens an example and plans it. Cargo that was on the page stays in its own load. @param {Example} example */
export async function openExample(example) {
  if (isStarting.value) return;
  try {
    await replacePlan(() => Promise.all([save(), stopPlanning()]));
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
    draft.value = {
      ...draftFor(example.equipment),
      items: example.items,
      ...(example.pallets && { pallets: example.pallets }),
    };
    notice.value = undefined;
    follow(undefined);
  });
  await startPlanning();
}
