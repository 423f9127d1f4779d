/** @import { Units } from "../../types.js" */
import { html } from "htm/preact";
import { convertedTo, readIn } from "../../job/conversion.js";
import { isBlank, unpinned } from "../../job/draft.js";
import { totalsOf } from "../../job/totals.js";
import { sentence } from "../../messages/index.js";
import { volume, weight } from "../../plan/figures.js";
import { canEdit } from "../../state/account.js";
import { dialog } from "../../state/focus.js";
import { hasArticles } from "../../state/library/catalogs.js";
import { change, draft, isEmpty, notice, units } from "../../state/load.js";
import { pasteText } from "../../state/pasting.js";
import { clearRows } from "../../state/rows.js";
import { convertedWithPins, switchTo, systemOf } from "../../state/system.js";
import { Icon } from "../controls/icon.js";
import { Segments } from "../controls/segments.js";
import { UnitChoices } from "../controls/unit-choices.js";
import { pickFile } from "../import/file.js";
import { Grid } from "./grid.js";
import { Notice, NumberQuestion, UnknownCodes } from "./notices.js";

const SYSTEMS = [
  { label: sentence("cargo_metric"), value: "metric" },
  { label: sentence("cargo_imperial"), value: "imperial" },
];

/** A list is more often pasted under the wrong unit than wanted in another, so figures stay unless asked.
 * @param {Partial<Units>} changed */
function chooseUnit(changed) {
  const before = draft.value;
  const chosen = { ...before.units, ...changed };
  if (before.items.every(isBlank)) {
    draft.value = readIn(before, chosen);
    return;
  }
  const kind = changed.length ? "length" : "weight";
  const [from, unit] = [before.units[kind], chosen[kind]];
  const convert = () => {
    const after = convertedWithPins(before, chosen);
    const headline = after
      ? sentence("cargo_converted", { from, unit })
      : sentence("cargo_converted_unpinned", { from, unit });
    change(after ?? unpinned(convertedTo(before, chosen)), { headline }, before);
  };
  const actions = [{ label: sentence("cargo_convert_instead", { from }), run: convert }];
  change(readIn(before, chosen), { headline: sentence("cargo_same_figures", { unit }), actions });
}

async function pasteFromClipboard() {
  const text = await navigator.clipboard?.readText().catch(() => "");
  if (text?.trim()) pasteText(text);
  else
    notice.value = {
      headline: sentence("cargo_the_clipboard_gave_no"),
      notes: [sentence("cargo_copy_your_rows_then")],
    };
}

function PasteHint() {
  const template = `/api/v1/template.xlsx?${new URLSearchParams(units.value)}`;
  return html`<div class="paste-hint">
    <h3>${sentence("cargo_drop_your_packing_list")}</h3>
    <p>${sentence("cargo_kinds_of_list")}${hasArticles.value && ` ${sentence("cargo_codes_suffice")}`}</p>
    <div class="import-ways">
      <button type="button" class="primary" onClick=${pickFile}>${sentence("cargo_choose_a_file")}</button>
      <button type="button" onClick=${pasteFromClipboard}><${Icon} name="paste" />${sentence("cargo_paste_from_clipboard")}</button>
    </div>
    <a class="help" href=${template} download>${sentence("cargo_download_a_template")}</a>
  </div>`;
}

function ViewerHint() {
  return html`<div class="paste-hint">
    <h3>${sentence("cargo_you_are_a_viewer")}</h3>
    <p>${sentence("cargo_you_can_open_its_loads")}</p>
    <a class="button primary" href="/loads/">${sentence("cargo_see_the_loads")}</a>
  </div>`;
}

function Totals() {
  const totals = totalsOf(draft.value);
  return html`<p class="totals" role="group" aria-label=${sentence("cargo_totals")}>
    <span>${sentence("count_items", { count: totals.items })}</span>
    <strong>${sentence(totals.hasMax ? "cargo_pieces_and_max" : "count_pieces", { count: totals.pieces })}</strong>
    <strong>${volume(totals.volume, units.value)}</strong>
    <strong>${weight(totals.weight, units.value)}</strong>
  </p>`;
}

function CargoTools() {
  const addToCatalog = () => {
    dialog.value = { name: "catalog", index: 0 };
  };
  return html`
    <button type="button" class="quiet small" onClick=${pickFile}>${sentence("cargo_import")}</button>
    ${
      !isEmpty.value &&
      html`<button type="button" class="quiet small" title=${sentence("cargo_keep_these_items_as_articles")} onClick=${addToCatalog}>${sentence("cargo_to_catalog")}</button>
        <button type="button" class="quiet small" onClick=${clearRows}>${sentence("cargo_clear")}</button>`
    }`;
}

export function Cargo() {
  return html`<section class="cargo" aria-labelledby="cargo-title">
    <header class="panel-head">
      <h2 id="cargo-title">${sentence("cargo_cargo")}</h2>
      ${canEdit.value && html`<${CargoTools} />`}
      <div class="unit-tools">
        <${Segments} label=${sentence("cargo_units")} choices=${SYSTEMS} value=${systemOf(units.value)} onChoose=${switchTo} />
        <${UnitChoices} onChoose=${chooseUnit} disabled=${!canEdit.value} />
      </div>
    </header>
    <${Grid}>${isEmpty.value && html`<${canEdit.value ? PasteHint : ViewerHint} />`}<//>
    <${Notice} />
    <${NumberQuestion} />
    <${UnknownCodes} />
    <${Totals} />
  </section>`;
}
