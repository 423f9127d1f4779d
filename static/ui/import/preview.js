/** @import { Preview, Question } from "../../paste/preview.js" */
import { html } from "htm/preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { isBlank } from "../../job/draft.js";
import { counted } from "../../plan/figures.js";
import { dialog } from "../../state/focus.js";
import { choose, editText, finish, list, startOver, takeCargo } from "../../state/importing.js";
import { draft, isCatalog } from "../../state/load.js";
import { Modal } from "../dialogs/modal.js";
import { Settings } from "./settings.js";
import { Sums } from "./sums.js";
import { SheetTable } from "./table.js";

// Beyond this many columns, those that matter would be out of sight.
const MOST_COLUMNS_AT_FIRST = 9;

/** @param {{question: Question}} props */
function Asked({ question: { text, answers } }) {
  return html`<div class="caution import-question" role="group" aria-label="Question">
    <p>${text}</p>
    ${answers.map(({ label, options }) => html`<button type="button" onClick=${() => choose(options)}>${label}</button>`)}
  </div>`;
}

/** @param {{notes: Preview["notes"], kind: string}} props */
function Notes({ notes, kind }) {
  if (!notes.length) return null;
  return html`<ul class="import-notes" aria-label=${kind}>
    ${notes.map(
      ({ text, is_warning, answers }) => html`<li class=${is_warning ? "warning" : ""}>
        ${text}${answers.map(({ label, options }) => html` <button type="button" class="link" onClick=${() => choose(options)}>${label}</button>`)}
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
    <div class="import-tables" tabindex="0" role="region" aria-label="Rows of the list">
      ${tables.map((table) => html`<${SheetTable} ...${{ table, roles, hasName }} showsUnused=${showsUnused || !canHide} />`)}
    </div>
    <div class="import-hints">
    <p class="help">Click ${tables[0].is_prose ? "a line" : "a cell"} to correct it.</p>
    ${
      canHide &&
      html`<label>
        <input type="checkbox" checked=${showsUnused} onChange=${() => setShowsUnused(!showsUnused)} />
        Show the ${counted(unused, "unused column")}
      </label>`
    }</div>`;
}

/** @param {{preview: Preview}} props */
function Reading({ preview }) {
  const { questions, notes, tables, totals, job } = preview;
  return html`
    ${questions.map((question) => html`<${Asked} question=${question} />`)}
    <div class="import-head">
      ${totals.items > 0 && (isCatalog.value ? html`<p class="help">An article with a code that the catalog has already replaces that one.</p>` : html`<${Sums} preview=${preview} />`)}
      ${tables.length > 0 && html`<${Settings} preview=${preview} />`}
    </div>
    ${job?.containers && !isCatalog.value && html`<p>This is a whole job. Unless its cargo is only added, its equipment and rules come with it.</p>`}
    <${Notes} kind="Warnings" notes=${notes.filter((note) => note.is_warning)} />
    <${Notes} kind="Offers" notes=${notes.filter((note) => !note.is_warning && note.answers.length)} />
    ${tables.length > 0 && html`<${Tables} preview=${preview} />`}
    <${Notes} kind="Notes" notes=${notes.filter((note) => !note.is_warning && !note.answers.length)} />`;
}

/** @param {{text: string, onDone: () => void}} props */
function TextEditor({ text, onDone }) {
  const area = useRef(/** @type {HTMLTextAreaElement | null} */ (null));
  const readAgain = () => {
    editText(area.current?.value ?? text);
    onDone();
  };
  return html`<div class="import-text">
    <textarea ref=${area} aria-label="Pasted text" rows="8" spellcheck=${false} defaultValue=${text} />
    <button type="button" onClick=${readAgain}>Read it again</button>
  </div>`;
}

/** @typedef {{takeArticles?: (job: object) => void}} Props Given where the list is for a catalog, and not for a load. */

/** @param {Props & {isEditing: boolean}} props */
function Footer({ takeArticles, isEditing }) {
  const { preview, options = [], isReading, base = draft.value } = list.value ?? {};
  const isReady = Boolean(preview?.job) && !isReading && !isEditing;
  const hasCargo = !takeArticles && !base.items.every(isBlank);
  const primary = useRef(/** @type {HTMLButtonElement | null} */ (null));
  useLayoutEffect(() => {
    if (isReady && !document.activeElement?.matches("select, textarea, [contenteditable]")) primary.current?.focus();
  }, [isReady]);
  const cancel = () => {
    dialog.value = undefined;
  };
  const label = hasCargo
    ? "Add to the cargo"
    : `Import${preview?.job ? ` ${counted(preview.totals.items, takeArticles ? "article" : "item")}` : ""}`;
  const take = () => {
    if (!takeArticles) return takeCargo(hasCargo ? "add" : "replace");
    finish();
    if (preview?.job) takeArticles(preview.job);
  };
  return html`
    <button type="button" onClick=${cancel}>Cancel</button>
    ${options.length > 0 && html`<button type="button" class="quiet" onClick=${startOver}>Start over</button>`}
    ${
      preview &&
      html`<div class="import-actions">
        ${hasCargo && html`<button type="button" disabled=${!isReady} onClick=${() => takeCargo("replace")}>Replace the cargo</button>`}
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
  return html`<${Modal} title=${takeArticles ? "Import articles" : "Import cargo"} about=${name || "Pasted text"} kind=${kind} actions=${text !== undefined && preview && !showsText && html`<button type="button" class="quiet" onClick=${() => setIsEditing(true)}>Edit the text</button>`} footer=${html`<${Footer} takeArticles=${takeArticles} isEditing=${isEditing} />`}>
    <div class="import-body" aria-busy=${Boolean(isReading)}>
      ${failure && html`<p class="failure" role="alert">${failure}${!preview && " Nothing was changed."}</p>`}
      ${showsText && html`<${TextEditor} text=${text} onDone=${() => setIsEditing(false)} />`}
      ${isRemembered && html`<p class="help">The columns are set as you last set them for this header. Start over to forget that.</p>`}
      ${preview ? html`<${Reading} preview=${preview} />` : isReading && html`<p class="help">Reading the list…</p>`}
    </div>
  <//>`;
}
