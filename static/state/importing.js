/** A list on its way into the grid. The server reads it anew for each choice, and the draft waits for the last word. */
/** @import { Option, Preview } from "../paste/preview.js" */
import { signal } from "@preact/signals";
import { MOST_ITEMS } from "../job/draft.js";
import { addedTo, replacedBy } from "../paste/imported.js";
import { tooMany } from "../paste/paste.js";
import { counted } from "../plan/figures.js";
import { here } from "./account.js";
import { messageOf, request } from "./api.js";
import { dialog } from "./focus.js";
import { change, draft, isCatalog, loadName, notice } from "./load.js";

const MOST_MEGABYTES = 10;

/**
 * @typedef {{content: Blob, name: string, options: Option[], preview?: Preview, isReading?: boolean, failure?: string}} List
 * `name` is the file's, and empty for a paste. `options` are those that gave `preview`.
 */
export const list = signal(/** @type {List | undefined} */ (undefined));

/** @param {List} from @param {Option[]} options */
async function read(from, options) {
  const reading = { ...from, isReading: true, failure: undefined };
  list.value = reading;
  /** @type {Partial<List>} */
  let outcome;
  try {
    if (from.content.size > MOST_MEGABYTES * 2 ** 20) {
      throw new Error(`The file is larger than the limit of ${MOST_MEGABYTES} MB.`);
    }
    const body = await from.content.arrayBuffer().catch(() => {
      throw new Error("The file cannot be opened. It may be a folder, or have changed since it was chosen.");
    });
    const query = new URLSearchParams([
      ...options,
      ...Object.entries(isCatalog.value ? { purpose: "catalog" } : here()),
    ]);
    outcome = { options, preview: await request("POST", `imports/?${query}`, undefined, { body }) };
  } catch (error) {
    outcome = { failure: messageOf(error) };
  }
  if (list.value === reading) list.value = { ...reading, isReading: false, ...outcome };
}

/** @param {Blob} content @param {string} name */
export function openList(content, name) {
  read({ content, name, options: [] }, []);
  dialog.value = { name: "import", index: 0 };
}

/** @param {FileList | null | undefined} files */
export function openFiles(files) {
  if (files?.length === 1) openList(files[0], files[0].name);
  else if (files?.length) notice.value = { headline: "Nothing was imported.", notes: ["Give one file at a time."] };
}

/** What was settled for one sheet or header says nothing about another. @param {Option[]} chosen */
export function choose(chosen) {
  if (!list.value) return;
  const names = chosen.map(([name]) => name);
  const stands = (/** @type {Option} */ [name]) =>
    !names.includes("sheet") && !(names.includes("header-row") && (name === "column" || name === "bad-rows"));
  read(list.value, [...list.value.options.filter(stands), ...chosen]);
}

export function startOver() {
  if (list.value) read(list.value, []);
}

/** @param {"replace" | "add"} how */
export function takeCargo(how) {
  const job = list.value?.preview?.job;
  if (!list.value || !job) return;
  const { name } = list.value;
  const taken = (how === "add" ? addedTo : replacedBy)(draft.value, job);
  if (taken.items.length > MOST_ITEMS) {
    list.value = { ...list.value, failure: tooMany(taken.items.length) };
    return;
  }
  change(taken, { headline: `Imported ${counted(job.items.length, "item")}${name && ` from ${name}`}.` });
  loadName.value ||= name
    .replace(/\.\w+$/, "")
    .replaceAll("_", " ")
    .slice(0, 100);
  dialog.value = undefined;
}
