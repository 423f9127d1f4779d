import { html } from "htm/preact";
import { useState } from "preact/hooks";
import { counted } from "../../plan/figures.js";
import { requestAsMember } from "../../state/access.js";
import { canEdit } from "../../state/account.js";
import { dialog, wantedCell } from "../../state/focus.js";
import {
  catalog,
  changeCatalog,
  failure,
  importArticles,
  isSaved,
  listing,
  PAGE_SIZE,
  saveAfter,
  show,
  unsavedRows,
} from "../../state/library/articles.js";
import { draft, isEmpty } from "../../state/load.js";
import { problems } from "../../state/problems.js";
import { Grid } from "../cargo/grid.js";
import { Notice, NumberQuestion } from "../cargo/notices.js";
import { Failure, useAttempt } from "../controls/attempt.js";
import { Icon } from "../controls/icon.js";
import { Menu } from "../controls/menu.js";
import { UnitChoices } from "../controls/unit-choices.js";
import { ItemRules } from "../dialogs/item-rules.js";
import { Modal } from "../dialogs/modal.js";
import { ListInlets, pickFile } from "../import/file.js";
import { ImportPreview } from "../import/preview.js";
import { Link } from "../navigation.js";
import { EmptyState, NameInput, PageHead, Pager, SearchBox } from "./parts.js";

function DeleteCatalog() {
  const { attempt, failure, isWaiting } = useAttempt();
  const { id, name, article_count } = catalog.value;
  const remove = () =>
    attempt(() => requestAsMember("DELETE", `catalogs/${id}/`).then(() => location.assign("/catalogs/")));
  const cancel = () => {
    dialog.value = undefined;
  };
  const footer = html`<button type="button" onClick=${cancel}>Cancel</button>
    <button type="button" class="primary danger" disabled=${isWaiting} onClick=${remove}>Delete the catalog</button>`;
  return html`<${Modal} title="Delete “${name}”?" kind="narrow" footer=${footer}>
    <section class="stack">
      <p>It goes for good, with its ${counted(article_count, "article")}. Loads keep the cargo that they took from it.</p>
      ${article_count > 0 && html`<p><a href="/api/v1/catalogs/${id}/articles.xlsx" download>Export it to Excel</a> first, and you can import it again.</p>`}
      <${Failure} message=${failure} />
    </section>
  <//>`;
}

function OpenDialog() {
  const { name, index } = dialog.value ?? {};
  if (name === "import") return html`<${ImportPreview} takeArticles=${importArticles} />`;
  return name && html`<${name === "item" ? ItemRules : DeleteCatalog} index=${index} />`;
}

/** @param {{onRename: () => void}} props */
function CatalogMenu({ onRename }) {
  const file = `/api/v1/catalogs/${catalog.value.id}/articles`;
  const askToDelete = () => {
    dialog.value = { name: "delete", index: 0 };
    // For the count of what would go: a colleague may have added articles.
    changeCatalog({});
  };
  return html`<${Menu} label="More">
    <a class="entry" href="${file}.xlsx" download><strong>Export to Excel</strong><small>All articles; it imports unchanged</small></a>
    <a class="entry" href="${file}.csv" download><strong>Export as CSV</strong></a>
    ${
      canEdit.value &&
      html`<button type="button" class="entry" onClick=${onRename}><strong>Rename</strong></button>
        <button type="button" class="entry danger" onClick=${askToDelete}><strong>Delete</strong></button>`
    }
  <//>`;
}

function NoArticles() {
  const { search } = listing.value;
  if (search)
    return html`<${EmptyState} title="No article matches “${search}”" about="Codes and names are searched." />`;
  if (!canEdit.value)
    return html`<${EmptyState} title="No articles yet" about="An editor of this workspace can add them." />`;
  const about =
    "An Excel, OpenDocument or CSV file with a code and three measures in each row. Or paste rows, or type in the row above.";
  return html`<${EmptyState} title="Drop your article list here" about=${about}>
    <button type="button" class="primary" onClick=${pickFile}>Choose a file</button>
  <//>`;
}

function SaveState() {
  if (failure.value)
    return html`<span class="error" role="alert">${!isSaved.value && "Not saved. "}${failure.value}</span>`;
  if (problems.value.size) return html`<span class="error" role="alert">Rows with a red cell are not saved yet.</span>`;
  const isUnfinished = unsavedRows.value.some(
    (row) => !["code", "length", "width", "height"].every((key) => key in row),
  );
  if (isUnfinished) return html`<span class="help">A row is saved once it has a code and its measures.</span>`;
  return canEdit.value && html`<span class="help">${isSaved.value ? "Saved" : "Saving…"}</span>`;
}

export function CatalogPage() {
  const [isRenaming, setRenaming] = useState(false);
  const { name, article_count } = catalog.value;
  const { page, count } = listing.value;
  const rename = (/** @type {string} */ typed) => {
    setRenaming(false);
    if (typed && typed !== name) changeCatalog({ name: typed });
  };
  const addRow = () => {
    wantedCell.value = { row: draft.value.items.length, key: "code" };
  };
  const chooseUnit = (/** @type {object} */ changed) => changeCatalog({ units: { ...draft.value.units, ...changed } });
  const turn = (/** @type {number} */ to) =>
    show({ page: to }).then(() => document.querySelector(".grid")?.scrollTo(0, 0));
  const about = html`<${Link} href="/catalogs/">Catalogs<//> · ${counted(article_count, "article")}`;
  return html`<main class="page catalog">
    <${PageHead} title=${name} about=${about}>
      ${isRenaming && html`<${NameInput} label="Name of this catalog" name=${name} onDone=${rename} />`}
      <${SearchBox} label="Search articles" onSearch=${(/** @type {string} */ search) => show({ search })} />
      ${canEdit.value && !article_count && html`<${UnitChoices} onChoose=${chooseUnit} />`}
      ${
        canEdit.value &&
        html`<button type="button" onClick=${pickFile}>Import</button>
          <button type="button" class="primary" onClick=${addRow}><${Icon} name="plus" />New article</button>`
      }
      <${CatalogMenu} onRename=${() => setRenaming(true)} />
    <//>
    <section class="cargo" aria-label="Articles" onFocusOut=${() => isSaved.value || saveAfter()}>
      <${Grid}>${isEmpty.value && html`<${NoArticles} />`}<//>
      <${Notice} />
      <${NumberQuestion} />
      <div class="catalog-foot"><${SaveState} /><${Pager} page=${page} size=${PAGE_SIZE} count=${count} onTurn=${turn} /></div>
    </section>
    <${ListInlets} />
    <${OpenDialog} />
  </main>`;
}
