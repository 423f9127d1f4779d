/** @import { TargetedEvent } from "preact" */
/** @import { Catalog, Match } from "../../library/records.js" */
import { html } from "htm/preact";
import { useEffect, useState } from "preact/hooks";
import { nameOf } from "../../job/draft.js";
import { articleFromLoad, proposedArticles } from "../../library/articles.js";
import { articlesStored } from "../../library/wording.js";
import { sentence } from "../../messages/index.js";
import { size } from "../../plan/figures.js";
import { requestAsMember } from "../../state/access.js";
import { workspaceField } from "../../state/account.js";
import { request } from "../../state/api.js";
import { dialog } from "../../state/focus.js";
import { catalogs, fetchCatalogs, storeArticles } from "../../state/library/catalogs.js";
import { draft, notice, units } from "../../state/load.js";
import { Failure, useAttempt } from "../controls/attempt.js";
import { Modal } from "./modal.js";

const MOST_LISTED = 200;
const TYPING_PAUSE_MS = 200;

/** @param {string} id Empty for a new one. @param {string} name @returns {Promise<Catalog>} */
async function catalogFor(id, name) {
  return (
    catalogs.value.find((known) => known.id === id) ??
    requestAsMember("POST", "catalogs/", { name, units: units.value, ...workspaceField() })
  );
}

/** The catalog's articles that have one of these codes, by the code in lower case. @param {string} catalog @param {string[]} codes */
function useReplaced(catalog, codes) {
  const [found, setFound] = useState(/** @type {Match[]} */ ([]));
  useEffect(() => {
    if (!catalog) return setFound([]);
    let isWanted = true;
    /** @type {() => Promise<{found: Match[]}>} */
    const lookUp = () => request("POST", "articles/lookup/", { codes, catalog, ...workspaceField() });
    // Without an answer, the dialog's heading still says that an article with the same code is replaced.
    const ask = () =>
      lookUp().then(
        (answer) => isWanted && setFound(answer.found),
        () => {},
      );
    const timer = setTimeout(ask, TYPING_PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [catalog, codes.join("\n")]);
  return new Map(found.map((match) => [match.code.toLowerCase(), match]));
}

export function AddToCatalog() {
  const [rows, setRows] = useState(() => proposedArticles(draft.value));
  const [target, setTarget] = useState({ id: catalogs.value.at(0)?.id ?? "", name: sentence("to_catalog_articles") });
  const { attempt, failure, isWaiting } = useAttempt();
  const articles = rows.filter(({ code }) => code.trim()).map(({ item, code }) => articleFromLoad(item, code.trim()));
  const replaced = useReplaced(
    target.id,
    articles.slice(0, MOST_LISTED).map(({ code }) => code),
  );
  const add = async () => {
    const { id, name } = await catalogFor(target.id, target.name);
    setTarget({ id, name });
    const sums = await storeArticles(id, units.value, articles).finally(fetchCatalogs);
    notice.value = {
      headline: sentence("to_catalog_stored", { stored: articlesStored(sums), name }),
      notes: [sentence("to_catalog_type_a_code_as_a_rows")],
    };
    dialog.value = undefined;
  };
  const setter = (/** @type {"id" | "name"} */ key) => (/** @type {TargetedEvent<HTMLInputElement>} */ event) =>
    setTarget({ ...target, [key]: event.currentTarget.value });
  const footer = html`<button type="button" class="primary" disabled=${isWaiting || !articles.length} onClick=${() => attempt(add)}>
    ${sentence("to_catalog_add", { count: articles.length })}
  </button>`;
  const about = sentence("to_catalog_measures_weight_colour_and_handling");
  return html`<${Modal} title=${sentence("to_catalog_add_to_a_catalog")} about=${about} kind="narrow" footer=${footer}>
    <section class="identity stack">
      <div class="field-row">
        <div class="field">
          <label for="catalog">${sentence("to_catalog_catalog")}</label>
          <select id="catalog" value=${target.id} onChange=${setter("id")}>
            ${catalogs.value.map(({ id, name }) => html`<option value=${id}>${name}</option>`)}
            <option value="">${sentence("to_catalog_a_new_catalog")}</option>
          </select>
        </div>
        ${!target.id && html`<div class="field"><label for="catalog-name">${sentence("to_catalog_its_name")}</label><input type="text" id="catalog-name" maxlength="200" value=${target.name} onInput=${setter("name")} /></div>`}
      </div>
      <${Failure} message=${failure} />
    </section>
    <section class="stack">
      <div><h3>${sentence("to_catalog_codes")}</h3><p class="help">${sentence("to_catalog_a_row_without_a_code")}</p></div>
      ${rows.slice(0, MOST_LISTED).map(({ item, code }, index) => {
        const onInput = (/** @type {TargetedEvent<HTMLInputElement>} */ event) =>
          setRows(rows.with(index, { item, code: event.currentTarget.value }));
        const old = replaced.get(code.trim().toLowerCase());
        const warning =
          old &&
          html`<small class="replaces">${sentence("to_catalog_replaces", { name: old.item.name ?? old.code, size: size(old.item, old.units) })}</small>`;
        return html`<label class="coded-row"><span>${nameOf(item)}${warning}</span><input type="text" aria-label=${sentence("to_catalog_code_of", { name: nameOf(item) })} value=${code} onInput=${onInput} /></label>`;
      })}
      ${rows.length > MOST_LISTED && html`<p class="help">${sentence("to_catalog_more_rows", { count: rows.length - MOST_LISTED })}</p>`}
    </section>
  <//>`;
}
