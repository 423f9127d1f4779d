/** Opens a load: the one in the address, or an example. */
/** @import { SavedLoad } from "../library/records.js" */
/** @import { Example } from "../job/examples.js" */

import { batch } from "@preact/signals";
import { isBlank, newDraft } from "../job/draft.js";
import { withHandling } from "../job/handling.js";
import { sentence } from "../messages/index.js";
import { account, fetchAccount, returnPath, workIn } from "./account.js";
import { hasStatus, request } from "./api.js";
import { forgetDetails, saveDetails, startSavingDetails } from "./details.js";
import { replacePlan, saveEdits } from "./editing.js";
import { equipmentIn, fetchEquipment } from "./equipment.js";
import { beforeLeaving } from "./leaving.js";
import { fetchCatalogs } from "./library/catalogs.js";
import { announce, draft, loadName, notice } from "./load.js";
import { isStarting, showRequestFailure, startPlanning, stopPlanning } from "./planning.js";
import { noteLoading } from "./progress.js";
import { recover, signInAgain, startKeepingWork } from "./recovery.js";
import { follow } from "./run.js";
import { adopt, rebase, save, startSaving } from "./saving.js";
import { catchUp, watchForChanges } from "./teamwork.js";
import { isOwnWork, leftWork } from "./unsaved-work.js";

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
function fetchLoad(id) {
  return request("GET", `loads/${id}/`).catch((error) => {
    if (!hasStatus(error, 404)) throw error;
    return undefined;
  });
}

/** Starts a new load in place of one that cannot be opened. Signing in leads back to that one. @param {boolean} hasWork */
function startNewLoadInstead(hasWork) {
  const path = location.pathname;
  history.replaceState(null, "", "/");
  if (account.value.user) {
    notice.value = { headline: sentence("opening_that_load_was_deleted"), notes: [sentence("opening_this_is_a_new")] };
    return;
  }
  returnPath.value = path;
  const notes = [hasWork ? sentence("opening_your_unsaved_edits_are_kept") : sentence("opening_this_is_a_new")];
  const actions = [{ label: sentence("opening_sign_in"), run: () => signInAgain(path) }];
  announce({ headline: sentence("opening_that_load_was_deleted_or_you"), notes, actions });
}

export async function openFromAddress() {
  const id = /^\/loads\/([^/]+)/.exec(location.pathname)?.[1];
  const [load, left] = await Promise.all([
    id ? fetchLoad(id) : undefined,
    leftWork(),
    fetchEquipment(),
    fetchAccount(),
    fetchCatalogs(),
  ]);
  const unsaved = left.filter((work) => work.load === id);
  const own = unsaved.find(isOwnWork);
  if (load) {
    workIn(load.workspace);
    adopt(load);
    noteLoading(load);
  } else draft.value = draftFor(USUAL_EQUIPMENT);
  if (load?.latest_run) follow(await request("GET", `runs/${load.latest_run}/`));
  startSaving();
  startSavingDetails();
  if (own) await recover(own, load);
  else if (id && !load) startNewLoadInstead(unsaved.length > 0);
  startKeepingWork();
  beforeLeaving(saveEdits);
  beforeLeaving(save);
  watchForChanges();
  if (own) catchUp().catch(() => {});
  addEventListener("popstate", () => location.reload());
}

/** Opens an example and plans it. Cargo that was on the page stays in its own load. @param {Example} example */
export async function openExample(example) {
  if (isStarting.value) return;
  try {
    await replacePlan(() => Promise.all([save(), saveDetails(), stopPlanning()]));
  } catch (error) {
    showRequestFailure(error);
    return;
  }
  batch(() => {
    if (!draft.value.items.every(isBlank)) {
      rebase(undefined);
      forgetDetails();
      history.pushState(null, "", "/");
    }
    loadName.value = example.name;
    draft.value = withHandling({
      ...draftFor(example.equipment),
      items: example.items,
      ...(example.pallets && { pallets: example.pallets }),
    });
    notice.value = undefined;
    follow(undefined);
  });
  await startPlanning();
}
