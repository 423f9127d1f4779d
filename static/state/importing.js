/** A list on its way into the grid. The server reads it anew for each choice, and the draft waits for the last word. */
/** @import { Option, Preview } from "../paste/preview.js" */
/** @import { Draft } from "../types.js" */
/** @import { Packaging } from "./orders.js" */
import { computed, effect, signal } from "@preact/signals";
import { MOST_ITEMS, unpinned } from "../job/draft.js";
import { sentence, worded } from "../messages/index.js";
import { isCarton } from "../orders/draft.js";
import { addedTo, replacedBy } from "../paste/imported.js";
import { tooMany } from "../paste/paste.js";
import { workspaceField } from "./account.js";
import { messageOf, request } from "./api.js";
import { dialog } from "./focus.js";
import { announce, change, draft, isCatalog, loadName, notice } from "./load.js";
import { recallMapping, rememberMapping } from "./mappings.js";
import { packedIn, usualCartons } from "./orders.js";

const MOST_MEGABYTES = 10;
const LONGEST_TEXT = 500;
/** In m³, on average. */
const LARGEST_SMALL_ORDER = 1;

/**
 * @typedef {object} List
 * @property {Blob} content
 * @property {string} name The file's, and empty for a paste.
 * @property {string} [text] What was pasted.
 * @property {Draft} [base] The draft without the list's rows, where they already stand in the grid.
 * @property {Option[]} options Those that gave `preview`.
 * @property {boolean} [isRemembered] Whether they began as those of an earlier list with this header.
 * @property {Preview} [preview]
 * @property {Packaging} [packaging] What was chosen for its orders.
 * @property {boolean} [isReading]
 * @property {string} [failure]
 */
export const list = signal(/** @type {List | undefined} */ (undefined));

/** @param {Blob} content @param {Option[]} options @returns {Promise<Preview>} */
async function previewOf(content, options) {
  if (content.size > MOST_MEGABYTES * 2 ** 20) {
    throw new Error(sentence("import_too_large", { megabytes: MOST_MEGABYTES }));
  }
  const body = await content.arrayBuffer().catch(() => {
    throw new Error(sentence("import_file_unopened"));
  });
  const query = new URLSearchParams([
    ...options,
    ...Object.entries(isCatalog.value ? { purpose: "catalog" } : workspaceField()),
  ]);
  return request("POST", `imports/?${query}`, undefined, { body });
}

/** Until the planner chooses, orders that look like parcels are read apart. The last reading is the first guess.
 * @param {List} from @param {Option[]} options */
async function suggestedPreview({ content, preview: last }, options) {
  if (options.some(([name]) => name === "orders")) return previewOf(content, options);
  const readAs = (/** @type {boolean} */ apart) =>
    previewOf(content, apart ? [...options, ["orders", "apart"]] : options);
  const guess = Boolean(last?.orders?.are_parcels);
  const preview = await readAs(guess);
  return Boolean(preview.orders?.are_parcels) === guess ? preview : readAs(!guess);
}

/** @param {List} from @param {Option[]} options @param {boolean} [recalls] Whether a remembered mapping may apply. */
async function read(from, options, recalls = false) {
  const reading = { ...from, isReading: true, failure: undefined };
  list.value = reading;
  /** @type {Partial<List>} */
  let outcome;
  try {
    const preview = await suggestedPreview(from, options);
    const remembered = recalls ? recallMapping(preview) : [];
    const all = [...options, ...remembered];
    const mapped = remembered.length > 0 && (await suggestedPreview({ ...from, preview }, all).catch(() => undefined));
    outcome = mapped ? { options: all, preview: mapped, isRemembered: true } : { options, preview };
  } catch (error) {
    outcome = { failure: messageOf(error) };
  }
  if (list.value === reading) list.value = { ...reading, isReading: false, ...outcome };
}

function showPreview() {
  dialog.value = { name: "import", index: 0 };
}

/** @param {Blob} content @param {string} name @param {Partial<List>} [more] */
export function openList(content, name, more = {}) {
  const { options = [] } = more;
  read({ content, name, ...more, options }, options, options.length === 0);
  showPreview();
}

/** @param {string} text @param {Draft} [base] */
export function openText(text, base) {
  openList(new Blob([text]), "", { text, base });
}

/** Opens rows that stand in the grid if the server doubts their units. Without an answer they stay as they are.
 * @param {{text: string, options: Option[]}} rows @param {Draft} base */
export async function openIfAsked({ text, options }, base) {
  const [pasted, content] = [draft.value, new Blob([text])];
  const preview = await previewOf(content, options).catch(() => undefined);
  const doubt = preview?.questions.find(({ option }) => ["length-unit", "weight-unit", "odd-rows"].includes(option));
  if (!doubt || dialog.value || draft.value !== pasted) return;
  const run = () => openList(content, "", { text, base, options });
  const actions = [{ label: sentence("paste_check_again"), run }, ...(notice.value?.actions ?? [])];
  announce({ headline: sentence("paste_check"), notes: [sentence("paste_check_why")], actions });
  list.value = { content, name: "", text, base, options, preview };
  showPreview();
}

/** Corrections of cells were made to the text as it was, and go with it. @param {string} text */
export function editText(text) {
  if (!list.value) return;
  const options = list.value.options.filter(([name]) => name !== "cell" && name !== "bad-rows");
  read({ ...list.value, text, content: new Blob([text]), preview: undefined }, options);
}

let wasOpen = false;
// Pasted text is nowhere else, so closing the preview in any way leaves a way back to it, with its corrections.
effect(() => {
  const isOpen = dialog.value?.name === "import";
  const left = wasOpen && !isOpen ? list.peek() : undefined;
  wasOpen = isOpen;
  if (!left?.text || left.base) return;
  const run = () => {
    list.value = left;
    showPreview();
  };
  notice.value = {
    headline: sentence("import_text_left"),
    actions: [{ label: sentence("import_open_again"), run }],
    about: draft.peek(),
  };
});

/** @param {FileList | null | undefined} files */
export function openFiles(files) {
  if (files?.length === 1) openList(files[0], files[0].name);
  else if (files?.length) notice.value = { headline: sentence("import_nothing"), notes: [sentence("import_one_file")] };
}

/** What was settled for one sheet or header says nothing about another. @param {Option[]} chosen */
export function choose(chosen) {
  if (!list.value) return;
  const names = chosen.map(([name]) => name);
  const stands = (/** @type {Option} */ [name]) =>
    name === "cell" ||
    (!names.includes("sheet") && !(names.includes("header-row") && (name === "column" || name === "bad-rows")));
  read(list.value, [...list.value.options.filter(stands), ...chosen], names.includes("sheet"));
}

/** Small orders go into cartons, unless the load has those already or is by order. */
export const packaging = computed(() => {
  const { containers, options } = draft.value;
  const { orders, totals } = list.value?.preview ?? {};
  const areSmall = orders && (orders.are_parcels || (totals?.volume ?? 0) <= orders.count * LARGEST_SMALL_ORDER);
  const needsCartons = areSmall && !containers.some(isCarton) && !options?.by_order;
  return list.value?.packaging ?? (needsCartons || !containers.length ? usualCartons() : "current");
});

/** @param {Packaging} chosen */
export function choosePackaging(chosen) {
  if (list.value) list.value = { ...list.value, packaging: chosen };
}

export function startOver() {
  if (list.value) read({ ...list.value, isRemembered: false }, []);
}

/** Ends an import that was taken, and keeps its mapping for the next list with this header. */
export function finish() {
  if (list.value?.preview) rememberMapping(list.value.preview, list.value.options);
  list.value = undefined;
  dialog.value = undefined;
}

/** The list's cargo, with the reasons for its holds in the page's language. @param {Preview} preview */
function cargoOf({ job, orders }) {
  const held = orders?.held.map(({ order, fact }) => ({ order, reason: worded(fact).slice(0, LONGEST_TEXT) }));
  return job && held?.length ? { ...job, held_orders: held } : job;
}

/** Returns whether it was taken. @param {"replace" | "add"} how */
export function takeCargo(how) {
  const job = list.value?.preview && cargoOf(list.value.preview);
  if (!list.value || !job) return false;
  const { name, base = draft.value, preview } = list.value;
  const taken = (how === "add" ? addedTo : replacedBy)(base, job);
  if (taken.items.length > MOST_ITEMS) {
    list.value = { ...list.value, failure: tooMany(taken.items.length) };
    return false;
  }
  if (preview?.orders?.is_apart) {
    const packed = packedIn(unpinned(taken), packaging.value);
    const notes = packed.rules?.light_on_heavy === taken.rules?.light_on_heavy ? [] : [sentence("orders_parcel_rules")];
    change(packed, { headline: sentence("orders_imported", { count: preview.orders.count }), notes });
  } else {
    const headline = sentence(name ? "import_done_from_file" : "import_done", { count: job.items.length, name });
    change(taken, { headline });
  }
  loadName.value ||= name
    .replace(/\.\w+$/, "")
    .replaceAll("_", " ")
    .slice(0, 100);
  finish();
  return true;
}
