/** The open catalog. The draft holds one page of its articles, and each change to a row is stored as it is typed. */
/** @import { ArticleRow } from "../../library/articles.js" */
/** @import { Article, Catalog, Page } from "../../library/records.js" */
/** @import { Problem } from "../../types.js" */
import { batch, computed, effect, signal } from "@preact/signals";
import { isBlank, letters, openDraft } from "../../job/draft.js";
import { sameData, valueAt } from "../../job/paths.js";
import { findProblems } from "../../job/problems.js";
import { articleOf, rowOf } from "../../library/articles.js";
import { articlesStored } from "../../library/wording.js";
import { sentence } from "../../messages/index.js";
import { requestAsMember } from "../access.js";
import { ApiError, afterOutage, hasStatus, messageOf, request } from "../api.js";
import { beforeLeaving } from "../leaving.js";
import { announce, draft, isCatalog, notice } from "../load.js";
import { refusal, typingAt } from "../problems.js";
import { storeArticles } from "./catalogs.js";

export const PAGE_SIZE = 100;
const TYPING_PAUSE_MS = 400;
const RETRY_MS = 3000;

export const catalog = signal(/** @type {Catalog} */ ({}));
export const listing = signal({ search: "", page: 1, count: 0 });
export const failure = signal("");

/** What the server holds of the rows on show, by the row's id. */
const stored = signal(/** @type {Map<string, {id: string, row: ArticleRow}>} */ (new Map()));

/** What keeps a row from being stored. An edit makes a new row, which has none of these yet.
 * @type {WeakMap<ArticleRow, Problem[]>} */
const faults = new WeakMap();

const rows = computed(() => /** @type {ArticleRow[]} */ (draft.value.items));
export const unsavedRows = computed(() =>
  rows.value.filter((row) => {
    const known = stored.value.get(row.id);
    return known ? !sameData(known.row, row) : !isBlank(row);
  }),
);
const removedIds = computed(() => [...stored.value.keys()].filter((id) => !rows.value.some((row) => row.id === id)));
export const isSaved = computed(() => !unsavedRows.value.length && !removedIds.value.length);

/** @param {string} rowId @param {{id: string, row: ArticleRow}} [entry] */
function remember(rowId, entry) {
  const next = new Map(stored.value);
  if (entry) next.set(rowId, entry);
  else next.delete(rowId);
  const added = next.size - stored.value.size;
  batch(() => {
    stored.value = next;
    catalog.value = { ...catalog.value, article_count: catalog.value.article_count + added };
    listing.value = { ...listing.value, count: listing.value.count + added };
  });
}

/** With `field` a key of the row. @param {ArticleRow} row @returns {Problem[]} */
function plainFaults(row) {
  const found = findProblems({ ...draft.value, items: [row] }, { finished: true });
  return [
    ...(row.code ? [] : [{ field: "code", message: sentence("entry_missing") }]),
    ...found
      .filter(({ field }) => field.startsWith("items[0]."))
      .map(({ field, message }) => ({ field: field.slice("items[0].".length), message })),
  ];
}

/** The page's units go with it, since the catalog's may have changed, and so does the row as it was before the edit.
 * @param {ArticleRow} row @param {{id: string, row: ArticleRow}} [known] @returns {Promise<Article>} */
function sendRow(row, known) {
  const [{ code, item }, { units }] = [articleOf(row), draft.value];
  if (!known) return requestAsMember("POST", "articles/", { catalog: catalog.value.id, code, item, units });
  const before = articleOf(known.row);
  const body = { item, units, base: before.item, ...(code !== before.code && { code }) };
  return requestAsMember("PATCH", `articles/${known.id}/`, body);
}

/** @param {ArticleRow} row @returns {Promise<Problem[]>} */
async function storeRow(row) {
  const known = stored.value.get(row.id);
  try {
    const article = await sendRow(row, known);
    const index = rows.value.indexOf(row);
    // A colleague's changes to its other fields show, unless the row has been edited again meanwhile.
    const merged =
      index >= 0 && sameData(article.units, draft.value.units) ? rowOf(article, row.id, article.units) : row;
    batch(() => {
      remember(row.id, { id: article.id, row: merged });
      if (!sameData(merged, row)) draft.value = { ...draft.value, items: rows.value.with(index, merged) };
    });
    return [];
  } catch (error) {
    if (known && hasStatus(error, 404)) {
      remember(row.id);
      const problems = await storeRow(row);
      const outcome = problems.length
        ? sentence("catalog_it_comes_back_once")
        : sentence("catalog_your_edit_has_brought");
      announce({ headline: sentence("catalog_colleague_deleted", { code: known.row.code }), notes: [outcome] });
      return problems;
    }
    if (!(error instanceof ApiError && error.status === 400)) throw error;
    if (error.problems.some(({ field }) => field === "catalog")) throw new Error(await whyRefused(error));
    return error.problems.map(({ field, message }) => ({ field: field.replace(/^item\.?/, "") || "code", message }));
  }
}

/** @param {ApiError} error About the catalog, which is full or gone. */
function whyRefused(error) {
  return request("GET", `catalogs/${catalog.value.id}/`).then(
    () => sentence("catalog_further_article", { problem: error.problems[0].message }),
    (other) => (hasStatus(other, 404) ? sentence("catalog_this_catalog_was_deleted") : messageOf(other)),
  );
}

/** The row that is being typed is not finished, so an empty cell in it is no mistake yet. */
function markFaults() {
  const problems = rows.value.flatMap((row, index) => {
    const isUnderWay =
      typingAt.value.startsWith(`items[${index}]`) ||
      document.activeElement?.getAttribute("name")?.startsWith(`items[${index}]`);
    const own = unsavedRows.value.includes(row) ? (faults.get(row) ?? []) : [];
    if (isUnderWay && own.some(({ field }) => valueAt(row, field) === undefined)) return [];
    return own.map(({ field, message }) => ({ field: `items[${index}].${field}`, message }));
  });
  refusal.value = { job: draft.value, problems, isPartial: true };
}

async function send() {
  for (const rowId of removedIds.value) {
    await requestAsMember("DELETE", `articles/${stored.value.get(rowId)?.id}/`).catch((error) => {
      if (!hasStatus(error, 404)) throw error;
    });
    remember(rowId);
  }
  for (const row of unsavedRows.value) {
    const plain = plainFaults(row);
    faults.set(row, plain.length ? plain : await storeRow(row));
  }
  markFaults();
}

let queue = Promise.resolve();
let timer = 0;

/** One thing at a time, so that a page never turns under a row that is being stored. @param {() => Promise<void>} task */
function inTurn(task) {
  queue = queue.then(task).then(
    () => {
      failure.value = "";
    },
    (error) => {
      failure.value = messageOf(error);
      if (error instanceof ApiError && error.isTemporary && !isSaved.value) saveAfter(RETRY_MS);
      else afterOutage(error, save);
    },
  );
  return queue;
}

export const save = () => inTurn(send);

/** @param {number} [milliseconds] */
export function saveAfter(milliseconds = TYPING_PAUSE_MS) {
  clearTimeout(timer);
  timer = setTimeout(save, milliseconds);
}

/** Rows that cannot be stored yet come along, at the top. @param {{search: string, page: number}} wanted */
async function fetchPage({ search, page }) {
  const query = new URLSearchParams({ catalog: catalog.value.id, search, page: `${page}`, page_size: `${PAGE_SIZE}` });
  /** @type {Page<Article>} */
  const { count, results } = await request("GET", `articles/?${query}`);
  const carried = unsavedRows.value.map((row) => ({ row, known: stored.value.get(row.id) }));
  // The catalog's units may have changed since the page opened. Rows that come along keep the page in theirs.
  const units = carried.length ? draft.value.units : (results.at(0)?.units ?? catalog.value.units);
  const fresh = results
    .filter(({ id }) => !carried.some(({ known }) => known?.id === id))
    .map((article) => {
      const row = rowOf(article, "", units);
      return { row, known: { id: article.id, row } };
    });
  const all = [...carried, ...fresh];
  batch(() => {
    const numbered = (/** @type {ArticleRow} */ row, /** @type {number} */ index) => ({ ...row, id: letters(index) });
    stored.value = new Map(
      all.flatMap(({ known }, index) =>
        known ? [[letters(index), { id: known.id, row: numbered(known.row, index) }]] : [],
      ),
    );
    draft.value = {
      units,
      containers: [],
      items: all.map(({ row }, index) => numbered(row, index)),
    };
    listing.value = { search, page, count };
    notice.value = undefined;
  });
}

/** @param {{search?: string, page?: number}} wanted */
export function show({ search = listing.value.search, page = 1 }) {
  return inTurn(async () => {
    await send();
    await fetchPage({ search, page: Math.min(page, Math.ceil(listing.value.count / PAGE_SIZE) || 1) });
  });
}

/** @param {Partial<Catalog>} changes */
export function changeCatalog(changes) {
  return inTurn(async () => {
    catalog.value = await requestAsMember("PATCH", `catalogs/${catalog.value.id}/`, changes);
    // Only a choice on this page changes what its figures mean.
    if (changes.units) draft.value = { ...draft.value, units: catalog.value.units };
  });
}

/** An empty catalog takes the list's units. @param {object} read A list that was read for a catalog: its ids are the codes. */
export async function importArticles(read) {
  const { units, items } = openDraft(read);
  await save();
  await changeCatalog({});
  if (!catalog.value.article_count && isSaved.value) await changeCatalog({ units });
  const articles = items.map((item) => articleOf({ ...item, code: item.id }));
  const tell = (/** @type {number} */ done) => {
    notice.value = { headline: sentence("catalog_importing", { done, count: articles.length }) };
  };
  const outcome = await storeArticles(catalog.value.id, units, articles, tell).then(
    (sums) => ({ headline: sentence("catalog_imported", { stored: articlesStored(sums) }) }),
    (error) => ({ headline: sentence("catalog_the_import_broke_off"), notes: [messageOf(error)] }),
  );
  await changeCatalog({});
  await show({});
  notice.value = outcome;
}

/** @param {string} id */
export async function openCatalog(id) {
  isCatalog.value = true;
  catalog.value = await request("GET", `catalogs/${id}/`).catch((error) => {
    throw hasStatus(error, 404) ? new Error(sentence("catalog_that_catalog_was_deleted")) : error;
  });
  await fetchPage({ search: "", page: 1 });
  effect(() => {
    if (!isSaved.value && rows.value) saveAfter();
  });
  beforeLeaving(save);
  // After a sign-in in another tab, for example, what was refused may be taken.
  addEventListener("focus", () => isSaved.value || save());
  addEventListener("beforeunload", (event) => !isSaved.value && event.preventDefault());
}
