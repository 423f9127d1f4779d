/** Saves the plan on show as a file. */
import { signal } from "@preact/signals";
import { UNTITLED } from "../library/wording.js";
import { sentence } from "../messages/index.js";
import { LANGUAGE } from "../messages/locale.js";
import { requestFile } from "./api.js";
import { saveDetails, showDetails } from "./details.js";
import { saveEdits } from "./editing.js";
import { loadName, reportFailure, units } from "./load.js";
import { run } from "./run.js";
import { save } from "./saving.js";
import { catchUp } from "./teamwork.js";
import { arrangement, arrangements } from "./view.js";

const LONGEST_FILE_STEM = 60;

export const isDownloading = signal(false);
/** Of sheets and workbooks. */
export const sheetLanguage = signal(LANGUAGE);

/** As the server names its files. @param {string} name */
function fileName(name) {
  const words = (loadName.value || UNTITLED).match(/[\p{L}\p{N}_]+/gu) ?? ["load"];
  return `${[...words.join("-")].slice(0, LONGEST_FILE_STEM).join("")}-${name}`;
}

/** @param {string} name @param {() => Promise<Blob>} make */
async function download(name, make) {
  if (isDownloading.value) return;
  isDownloading.value = true;
  try {
    const href = URL.createObjectURL(await make());
    Object.assign(document.createElement("a"), { href, download: fileName(name) }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch (error) {
    reportFailure(sentence("export_the_file_could_not"), error);
  } finally {
    isDownloading.value = false;
  }
}

/** @param {string} name One of a run's files. @param {{paper?: string, container?: string, order?: string}} [printing] */
export async function downloadFile(name, printing = {}) {
  if (!(await saveEdits())) return;
  // A paper must not go out with other details than the planner has typed.
  if (name.endsWith(".pdf") && !(await saveDetails())) return showDetails();
  const parts = [printing.order && `order-${printing.order}`, printing.container && `container-${printing.container}`];
  return download([...parts, name].filter(Boolean).join("-"), async () => {
    // The file bears the stored name of the load. Where saving fails, the top bar says so.
    await save().catch(() => {});
    if (await catchUp()) throw new Error(sentence("export_someone_has_just_changed"));
    const place = arrangement.value ? arrangements.value.indexOf(arrangement.value) : 0;
    // JSON is the job and the plan as they were solved, in the job's own units.
    const query = new URLSearchParams({
      alternative: String(place),
      ...(name.endsWith(".json") ? {} : { ...units.value, language: sheetLanguage.value }),
      ...printing,
    });
    return requestFile(`runs/${run.value?.id}/${name}?${query}`);
  });
}

/** @param {HTMLCanvasElement | undefined} canvas */
export function downloadPicture(canvas) {
  return download("view.png", async () => {
    const blob = await new Promise((resolve) => (canvas ? canvas.toBlob(resolve) : resolve(null)));
    if (!blob) throw new Error(sentence("export_the_3d_view_gave"));
    return blob;
  });
}
