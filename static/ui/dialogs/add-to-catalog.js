/** @import { TargetedEvent } from "preact" */
/** @import { Catalog } from "../../library/records.js" */
import { html } from "htm/preact";
import { useState } from "preact/hooks";
import { nameOf } from "../../job/draft.js";
import { articleFromLoad, proposedArticles } from "../../library/articles.js";
import { articlesStored } from "../../library/wording.js";
import { counted } from "../../plan/figures.js";
import { here } from "../../state/account.js";
import { request } from "../../state/api.js";
import { dialog } from "../../state/focus.js";
import { catalogs, fetchCatalogs, storeArticles } from "../../state/library/catalogs.js";
import { draft, notice, units } from "../../state/load.js";
import { Failure, useAttempt } from "../controls/attempt.js";
import { Modal } from "./modal.js";

const MOST_LISTED = 200;

/** @param {string} id Empty for a new one. @param {string} name @returns {Promise<Catalog>} */
async function catalogFor(id, name) {
  return (
    catalogs.value.find((known) => known.id === id) ??
    request("POST", "catalogs/", { name, units: units.value, ...here() })
  );
}

export function AddToCatalog() {
  const [rows, setRows] = useState(() => proposedArticles(draft.value));
  const [target, setTarget] = useState({ id: catalogs.value.at(0)?.id ?? "", name: "Articles" });
  const { attempt, failure, isWaiting } = useAttempt();
  const articles = rows.filter(({ code }) => code.trim()).map(({ item, code }) => articleFromLoad(item, code.trim()));
  const add = async () => {
    const { id, name } = await catalogFor(target.id, target.name);
    setTarget({ id, name });
    const sums = await storeArticles(id, units.value, articles).finally(fetchCatalogs);
    notice.value = {
      headline: `${articlesStored(sums)} in “${name}”.`,
      notes: ["Type a code as a row's name to fill that row."],
    };
    dialog.value = undefined;
  };
  const setter = (/** @type {"id" | "name"} */ key) => (/** @type {TargetedEvent<HTMLInputElement>} */ event) =>
    setTarget({ ...target, [key]: event.currentTarget.value });
  const footer = html`<button type="button" class="primary" disabled=${isWaiting || !articles.length} onClick=${() => attempt(add)}>
    Add ${counted(articles.length, "article")}
  </button>`;
  const about = "Measures, weight, colour and handling rules are kept. An article with the same code is replaced.";
  return html`<${Modal} title="Add to a catalog" about=${about} kind="narrow" footer=${footer}>
    <section class="identity stack">
      <div class="field-row">
        <div class="field">
          <label for="catalog">Catalog</label>
          <select id="catalog" value=${target.id} onChange=${setter("id")}>
            ${catalogs.value.map(({ id, name }) => html`<option value=${id}>${name}</option>`)}
            <option value="">A new catalog</option>
          </select>
        </div>
        ${!target.id && html`<div class="field"><label for="catalog-name">Its name</label><input type="text" id="catalog-name" maxlength="200" value=${target.name} onInput=${setter("name")} /></div>`}
      </div>
      <${Failure} message=${failure} />
    </section>
    <section class="stack">
      <div><h3>Codes</h3><p class="help">A row without a code is left out.</p></div>
      ${rows.slice(0, MOST_LISTED).map(({ item, code }, index) => {
        const onInput = (/** @type {TargetedEvent<HTMLInputElement>} */ event) =>
          setRows(rows.with(index, { item, code: event.currentTarget.value }));
        return html`<label class="coded-row"><span>${nameOf(item)}</span><input type="text" aria-label="Code of ${nameOf(item)}" value=${code} onInput=${onInput} /></label>`;
      })}
      ${rows.length > MOST_LISTED && html`<p class="help">And ${counted(rows.length - MOST_LISTED, "more row")}, coded in the same way.</p>`}
    </section>
  <//>`;
}
