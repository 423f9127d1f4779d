import { html } from "htm/preact";
import { useState } from "preact/hooks";
import { sentence } from "../../messages/index.js";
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
import { rich } from "../controls/rich.js";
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
  const footer = html`<button type="button" onClick=${cancel}>${sentence("catalog_cancel")}</button>
    <button type="button" class="primary danger" disabled=${isWaiting} onClick=${remove}>${sentence("catalog_delete_the_catalog")}</button>`;
  return html`<${Modal} title=${sentence("catalog_ask_to_delete", { name })} kind="narrow" footer=${footer}>
    <section class="stack">
      <p>${sentence("catalog_goes_for_good", { count: article_count })}</p>
      ${article_count > 0 && html`<p>${rich("catalog_export_first", {}, (text) => html`<a href="/api/v1/catalogs/${id}/articles.xlsx" download>${text}</a>`)}</p>`}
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
  return html`<${Menu} label=${sentence("catalog_more")}>
    <a class="entry" href="${file}.xlsx" download><strong>${sentence("catalog_export_to_excel")}</strong><small>${sentence("catalog_all_articles_it_imports")}</small></a>
    <a class="entry" href="${file}.csv" download><strong>${sentence("catalog_export_as_csv")}</strong></a>
    ${
      canEdit.value &&
      html`<button type="button" class="entry" onClick=${onRename}><strong>${sentence("catalog_rename")}</strong></button>
        <button type="button" class="entry danger" onClick=${askToDelete}><strong>${sentence("catalog_delete")}</strong></button>`
    }
  <//>`;
}

function NoArticles() {
  const { search } = listing.value;
  if (search)
    return html`<${EmptyState} title=${sentence("catalog_no_match", { search })} about=${sentence("catalog_codes_and_names_are_searched")} />`;
  if (!canEdit.value)
    return html`<${EmptyState} title=${sentence("catalog_no_articles_yet")} about=${sentence("catalog_an_editor_of_this_workspace")} />`;
  const about = sentence("catalog_an_excel_opendocument_or_csv");
  return html`<${EmptyState} title=${sentence("catalog_drop_your_article_list")} about=${about}>
    <button type="button" class="primary" onClick=${pickFile}>${sentence("catalog_choose_a_file")}</button>
  <//>`;
}

function SaveState() {
  if (failure.value)
    return html`<span class="error" role="alert">${!isSaved.value && `${sentence("catalog_not_saved")} `}${failure.value}</span>`;
  if (problems.value.size) return html`<span class="error" role="alert">${sentence("catalog_rows_with_a_red")}</span>`;
  const isUnfinished = unsavedRows.value.some(
    (row) => !["code", "length", "width", "height"].every((key) => key in row),
  );
  if (isUnfinished) return html`<span class="help">${sentence("catalog_a_row_is_saved")}</span>`;
  return (
    canEdit.value &&
    html`<span class="help">${isSaved.value ? sentence("catalog_saved") : sentence("catalog_saving")}</span>`
  );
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
  const about = html`<${Link} href="/catalogs/">${sentence("catalog_catalogs")}<//> · ${sentence("count_articles", { count: article_count })}`;
  return html`<main class="page catalog">
    <${PageHead} title=${name} about=${about}>
      ${isRenaming && html`<${NameInput} label=${sentence("catalog_name_of_this_catalog")} name=${name} onDone=${rename} />`}
      <${SearchBox} label=${sentence("catalog_search_articles")} onSearch=${(/** @type {string} */ search) => show({ search })} />
      ${canEdit.value && !article_count && html`<${UnitChoices} onChoose=${chooseUnit} />`}
      ${
        canEdit.value &&
        html`<button type="button" onClick=${pickFile}>${sentence("catalog_import")}</button>
          <button type="button" class="primary" onClick=${addRow}><${Icon} name="plus" />${sentence("catalog_new_article")}</button>`
      }
      <${CatalogMenu} onRename=${() => setRenaming(true)} />
    <//>
    <section class="cargo" aria-label=${sentence("catalog_articles")} onFocusOut=${() => isSaved.value || saveAfter()}>
      <${Grid}>${isEmpty.value && html`<${NoArticles} />`}<//>
      <${Notice} />
      <${NumberQuestion} />
      <div class="catalog-foot"><${SaveState} /><${Pager} page=${page} size=${PAGE_SIZE} count=${count} onTurn=${turn} /></div>
    </section>
    <${ListInlets} />
    <${OpenDialog} />
  </main>`;
}
