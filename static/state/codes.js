/** Codes that are typed or pasted into a load, and the articles that they stand for. */
/** @import { Article, Match, Page } from "../library/records.js" */
import { computed, signal } from "@preact/signals";
import { filledFrom, isMeasured } from "../library/articles.js";
import { workspaceField } from "./account.js";
import { request } from "./api.js";
import { hasArticles } from "./library/catalogs.js";
import { draft, edit } from "./load.js";

const MOST_OFFERED = 8;
const MOST_LOOKED_UP = 200;
const LONGEST_CODE = 100;

const missed = signal(/** @type {Set<string>} */ (new Set()));

/** A name with a quantity and no measures was meant as a code. */
export const unknownCodes = computed(() =>
  draft.value.items.flatMap((row) =>
    row.name && missed.value.has(row.name) && "quantity" in row && !isMeasured(row) ? [row.name] : [],
  ),
);

/** @param {string[]} codes @returns {Promise<Match[]>} */
export async function lookUp(codes) {
  const asked = codes.filter((code) => code && code.length <= LONGEST_CODE).slice(0, MOST_LOOKED_UP);
  if (!hasArticles.value || !asked.length) return [];
  /** @type {{found: Match[], unknown: string[]}} */
  const { found, unknown } = await request("POST", "articles/lookup/", { codes: asked, ...workspaceField() });
  missed.value = new Set([...missed.value, ...unknown]);
  return found;
}

/** The articles whose code or name has these words. @param {string} words @returns {Promise<Match[]>} */
export async function matchesOf(words) {
  /** @type {Page<Article>} */
  const { results } = await request(
    "GET",
    `articles/?${new URLSearchParams({ ...workspaceField(), search: words, page_size: `${MOST_OFFERED}` })}`,
  );
  return results;
}

/** @param {number} row @param {Match} match */
export function fillRow(row, match) {
  edit(`items[${row}]`, filledFrom(draft.value.items[row], match, draft.value));
}

/** Fills a row whose name is a whole code, unless it has measures by the time that the answer comes. @param {number} row */
export async function completeRow(row) {
  const typed = draft.value.items.at(row);
  if (!typed?.name || isMeasured(typed)) return;
  const [match] = await lookUp([typed.name]).catch(() => []);
  const place = draft.value.items.findIndex(
    (item) => item.id === typed.id && item.name === typed.name && !isMeasured(item),
  );
  if (match && place >= 0) fillRow(place, match);
}
