/** @import { SavedLoad } from "../../library/records.js" */

import { html } from "htm/preact";
import { useState } from "preact/hooks";
import { UNTITLED, verdictOfOutcome } from "../../library/wording.js";
import { sentence } from "../../messages/index.js";
import { moment } from "../../messages/locale.js";
import { percent } from "../../plan/figures.js";
import { canEdit } from "../../state/account.js";
import { Icon } from "../controls/icon.js";
import { Menu } from "../controls/menu.js";
import { NameInput } from "./parts.js";

/** @typedef {Record<"copy" | "remove" | "restore", (load: SavedLoad) => void> & {rename: (load: SavedLoad, name: string) => void}} LoadActions */

/** @param {{load: SavedLoad}} props */
function Marks({ load: { out_of_date, outcome, shared, loading } }) {
  return html`<p class="marks">
    ${out_of_date && html`<span class="badge" title=${sentence("loads_the_load_has_changed")}>${sentence("loads_out_of_date")}</span>`}
    ${outcome?.edited && html`<span class="badge plain">${sentence("loads_edited_by_hand")}</span>`}
    ${shared && html`<span class="badge plain">${sentence("loads_shared")}</span>`}
    ${loading?.replanned && html`<span class="badge">${sentence("progress_badge_replanned")}</span>`}
    ${loading && loading.share > 0 && html`<span class="badge loading" style=${{ "--share": loading.share }}>${sentence("progress_badge", { percent: percent(loading.share) })}</span>`}
  </p>`;
}

/** @param {{load: SavedLoad, isDeleted: boolean, actions: LoadActions}} props */
export function LoadCard({ load, isDeleted, actions }) {
  const [isRenaming, setRenaming] = useState(false);
  const name = load.name || UNTITLED;
  const { tone, answer, detail } = verdictOfOutcome(load.outcome);
  const references = [load.customer, load.booking].filter(Boolean).join(" · ");
  const rename = (/** @type {string} */ typed) => {
    setRenaming(false);
    if (typed !== load.name) actions.rename(load, typed);
  };
  const title = html`<h2 title=${name}>${isDeleted ? name : html`<a href="/loads/${load.id}/">${name}</a>`}</h2>`;
  const tools = isDeleted
    ? html`<button type="button" class="small" aria-label=${sentence("loads_restore_named", { name })} onClick=${() => actions.restore(load)}>${sentence("loads_restore")}</button>`
    : html`<${Menu} label=${sentence("loads_actions_for", { name })} icon="more">
        <button type="button" class="entry" onClick=${() => setRenaming(true)}>${sentence("loads_rename")}</button>
        <button type="button" class="entry" onClick=${() => actions.copy(load)}>${sentence("loads_copy")}</button>
        <button type="button" class="entry danger" onClick=${() => actions.remove(load)}>${sentence("loads_delete")}</button>
      <//>`;
  return html`<li class="card load-card">
    <div class="thumbnail">
      ${load.thumbnail && !isDeleted ? html`<img src=${load.thumbnail} alt="" loading="lazy" />` : html`<${Icon} name="box" />`}
    </div>
    <div class="card-text">
      <div class="card-title">
        ${isRenaming ? html`<${NameInput} label=${sentence("loads_new_name")} name=${load.name} onDone=${rename} />` : title}
        ${canEdit.value && tools}
      </div>
      ${references && html`<p class="help references" title=${references}>${references}</p>`}
      <p class="outcome ${load.out_of_date ? "" : tone}">${answer}</p>
      <p class="help">${detail}</p>
      <${Marks} load=${load} />
      <p class="help changed">${moment(load.updated_at)}${load.updated_by && ` · ${load.updated_by}`}</p>
    </div>
  </li>`;
}
