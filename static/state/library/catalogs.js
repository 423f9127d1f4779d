/** The workspace's catalogs. */
/** @import { Catalog } from "../../library/records.js" */
/** @import { Problem, Units } from "../../types.js" */
import { computed, signal } from "@preact/signals";
import { ITEM_FIELDS } from "../../job/item-fields.js";
import { withField } from "../../messages/errors.js";
import { sentence } from "../../messages/index.js";
import { requestAsMember } from "../access.js";
import { workspaceField } from "../account.js";
import { ApiError, messageOf, requestAll } from "../api.js";

/** Keeps each request well under the server's limit on a body. */
const ARTICLES_AT_ONCE = 2000;

export const catalogs = signal(/** @type {Catalog[]} */ ([]));
export const hasArticles = computed(() => catalogs.value.some(({ article_count }) => article_count > 0));

export async function fetchCatalogs() {
  catalogs.value = await requestAll("catalogs/", workspaceField());
}

/** Names the article at fault by its code. @param {Problem} problem @param {{code: string}[]} articles */
function described({ field, message }, articles) {
  const [, index, key] = /^articles\[(\d+)\](?:\.item)?\.?(.*)/.exec(field) ?? [];
  if (!index) return withField({ field, message });
  const label = ITEM_FIELDS.find((one) => one.key === key)?.label;
  const problem = withField({ field: label ?? key, message });
  return sentence("error_in_article", { code: articles[Number(index)].code, problem });
}

/**
 * Adds articles, and replaces those with the same codes.
 * @param {string} catalogId @param {Units} units @param {{code: string, item: object}[]} articles
 * @param {(stored: number) => void} [onProgress]
 */
export async function storeArticles(catalogId, units, articles, onProgress) {
  const sums = { created: 0, updated: 0 };
  for (let start = 0; start < articles.length; start += ARTICLES_AT_ONCE) {
    onProgress?.(start);
    const body = { units, articles: articles.slice(start, start + ARTICLES_AT_ONCE) };
    const { created, updated } = /** @type {typeof sums} */ (
      await requestAsMember("POST", `catalogs/${catalogId}/articles/`, body).catch((error) => {
        const named =
          error instanceof ApiError
            ? error.problems.map((one) => described(one, body.articles)).join(" ")
            : messageOf(error);
        throw new Error(start ? `${named} ${sentence("catalog_first_stored", { count: start })}` : named);
      })
    );
    sums.created += created;
    sums.updated += updated;
  }
  return sums;
}
