/** @import { Preview, Question } from "../../paste/preview.js" */
import { html } from "htm/preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { isBlank } from "../../job/draft.js";
import { sentence, worded } from "../../messages/index.js";
import { dialog } from "../../state/focus.js";
import { choose, editText, finish, list, startOver, takeCargo } from "../../state/importing.js";
import { draft, isCatalog } from "../../state/load.js";
import { Modal } from "../dialogs/modal.js";
import { plan } from "../plan-bar.js";
import { OrdersChoice } from "./orders.js";
import { Settings } from "./settings.js";
import { Sums } from "./sums.js";
import { SheetTable } from "./table.js";

// Beyond this many columns, those that matter would be out of sight.
const MOST_COLUMNS_AT_FIRST = 9;

/** @param {{question: Question}} props */
function Asked({ question: { fact, answers } }) {
  return html`<div class="caution import-question" role="group" aria-label=${sentence("import_part_question")}>
    <p>${worded(fact)}</p>
    ${answers.map(({ fact, options }) => html`<button type="button" onClick=${() => choose(options)}>${worded(fact)}</button>`)}
  </div>`;
}

/** @param {{notes: Preview["notes"], kind: string}} props */
function Notes({ notes, kind }) {
  if (!notes.length) return null;
  return html`<ul class="import-notes" aria-label=${kind}>
    ${notes.map(
      ({ fact, is_warning, answers }) => html`<li class=${is_warning ? "warning" : ""}>
        ${worded(fact)}${answers.map(({ fact, options }) => html` <button type="button" class="link" onClick=${() => choose(options)}>${worded(fact)}</button>`)}
      </li>`,
    )}
  </ul>`;
}

/** @param {{preview: Preview}} props */
function Tables({ preview: { tables, roles, totals } }) {
  const columns = tables[0].columns.filter((column) => !column.is_empty);
  const unused = columns.filter((column) => !column.role).length;
  const [showsUnused, setShowsUnused] = useState(columns.length <= MOST_COLUMNS_AT_FIRST);
  const canHide = totals.items > 0 && unused > 0;
  const hasName = new Set(tables.map((table) => table.sheet)).size > 1;
  return html`
    <div class="import-tables" tabindex="0" role="region" aria-label=${sentence("import_part_rows")}>
      ${tables.map((table) => html`<${SheetTable} ...${{ table, roles, hasName }} showsUnused=${showsUnused || !canHide} />`)}
    </div>
    <div class="import-hints">
    <p class="help">${sentence(tables[0].is_prose ? "import_correct_line" : "import_correct_cell")}</p>
    ${
      canHide &&
      html`<label>
        <input type="checkbox" checked=${showsUnused} onChange=${() => setShowsUnused(!showsUnused)} />
        ${sentence("import_show_unused", { count: unused })}
      </label>`
    }</div>`;
}

/** @param {{preview: Preview}} props */
function Reading({ preview }) {
  const { questions, notes, tables, totals, job, orders } = preview;
  return html`
    ${questions.map((question) => html`<${Asked} question=${question} />`)}
    ${orders && (orders.count > 1 || orders.is_apart) && html`<${OrdersChoice} orders=${orders} />`}
    <div class="import-head">
      ${totals.items > 0 && (isCatalog.value ? html`<p class="help">${sentence("import_replaces_articles")}</p>` : html`<${Sums} preview=${preview} />`)}
      ${tables.length > 0 && html`<${Settings} preview=${preview} />`}
    </div>
    ${job?.containers && !isCatalog.value && html`<p>${sentence("import_whole_job")}</p>`}
    <${Notes} kind=${sentence("import_part_warnings")} notes=${notes.filter((note) => note.is_warning)} />
    <${Notes} kind=${sentence("import_part_offers")} notes=${notes.filter((note) => !note.is_warning && note.answers.length)} />
    ${tables.length > 0 && html`<${Tables} preview=${preview} />`}
    <${Notes} kind=${sentence("import_part_notes")} notes=${notes.filter((note) => !note.is_warning && !note.answers.length)} />`;
}

/** @param {{text: string, onDone: () => void}} props */
function TextEditor({ text, onDone }) {
  const area = useRef(/** @type {HTMLTextAreaElement | null} */ (null));
  const readAgain = () => {
    editText(area.current?.value ?? text);
    onDone();
  };
  return html`<div class="import-text">
    <textarea ref=${area} aria-label=${sentence("import_pasted_text")} rows="8" spellcheck=${false} defaultValue=${text} />
    <button type="button" onClick=${readAgain}>${sentence("import_read_again")}</button>
  </div>`;
}

/** @typedef {{takeArticles?: (job: object) => void}} Props Given where the list is for a catalog, and not for a load. */

/** @param {Props & {isEditing: boolean}} props */
function Footer({ takeArticles, isEditing }) {
  const { preview, options = [], isReading, base = draft.value } = list.value ?? {};
  const isReady = Boolean(preview?.job) && !isReading && !isEditing;
  const hasCargo = !takeArticles && !base.items.every(isBlank);
  const orders = preview?.orders?.is_apart ? preview.orders : undefined;
  // Cargo that has no orders cannot be planned beside these.
  const adds = hasCargo && (!orders || base.options?.by_order);
  const primary = useRef(/** @type {HTMLButtonElement | null} */ (null));
  useLayoutEffect(() => {
    if (isReady && !document.activeElement?.matches("select, textarea, [contenteditable]")) primary.current?.focus();
  }, [isReady]);
  const cancel = () => {
    dialog.value = undefined;
  };
  const counting = takeArticles ? "import_take_articles" : "import_take_items";
  const label =
    orders && !hasCargo
      ? sentence("orders_import_and_plan", { count: orders.count })
      : sentence(adds ? "import_add" : hasCargo ? "import_replace" : preview?.job ? counting : "import_take", {
          count: preview?.totals.items,
        });
  const takeAs = (/** @type {"add" | "replace"} */ how) => takeCargo(how) && orders && plan();
  const take = () => {
    if (!takeArticles) return takeAs(adds ? "add" : "replace");
    finish();
    if (preview?.job) takeArticles(preview.job);
  };
  return html`
    <button type="button" onClick=${cancel}>${sentence("import_cancel")}</button>
    ${options.length > 0 && html`<button type="button" class="quiet" onClick=${startOver}>${sentence("import_start_over")}</button>`}
    ${
      preview &&
      html`<div class="import-actions">
        ${adds && html`<button type="button" disabled=${!isReady} onClick=${() => takeAs("replace")}>${sentence("import_replace")}</button>`}
        <button type="button" class="primary" ref=${primary} disabled=${!isReady} onClick=${take}>${label}</button>
      </div>`
    }`;
}

/** @param {Props} props */
export function ImportPreview({ takeArticles }) {
  const { name, text, preview, failure, isReading, isRemembered } = list.value ?? {};
  const [isEditing, setIsEditing] = useState(false);
  const showsText = text !== undefined && (isEditing || Boolean(failure && !preview));
  const kind = preview?.tables.length ? "import wide" : "import";
  return html`<${Modal} title=${sentence(takeArticles ? "import_title_articles" : "import_title_cargo")} about=${name || sentence("import_pasted_text")} kind=${kind} actions=${text !== undefined && preview && !showsText && html`<button type="button" class="quiet" onClick=${() => setIsEditing(true)}>${sentence("import_edit_text")}</button>`} footer=${html`<${Footer} takeArticles=${takeArticles} isEditing=${isEditing} />`}>
    <div class="import-body" aria-busy=${Boolean(isReading)}>
      ${failure && html`<p class="failure" role="alert">${preview ? failure : sentence("import_failed", { failure })}</p>`}
      ${showsText && html`<${TextEditor} text=${text} onDone=${() => setIsEditing(false)} />`}
      ${isRemembered && html`<p class="help">${sentence("import_remembered")}</p>`}
      ${preview ? html`<${Reading} preview=${preview} />` : isReading && html`<p class="help">${sentence("import_reading")}</p>`}
    </div>
  <//>`;
}
