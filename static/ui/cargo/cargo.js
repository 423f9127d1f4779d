/** @import { Units } from "../../types.js" */
import { html } from "htm/preact";
import { convertedTo, readIn } from "../../job/conversion.js";
import { isBlank, unpinned } from "../../job/draft.js";
import { totalsOf } from "../../job/totals.js";
import { counted, volume, weight } from "../../plan/figures.js";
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
  { label: "Metric", value: "metric" },
  { label: "Imperial", value: "imperial" },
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
    const headline = `Converted from ${from} to ${unit}${after ? "" : ", and removed the pins"}.`;
    change(after ?? unpinned(convertedTo(before, chosen)), { headline }, before);
  };
  const actions = [{ label: `Convert from ${from} instead`, run: convert }];
  change(readIn(before, chosen), { headline: `The same figures now mean ${unit}.`, actions });
}

async function pasteFromClipboard() {
  const text = await navigator.clipboard?.readText().catch(() => "");
  if (text?.trim()) pasteText(text);
  else
    notice.value = {
      headline: "The clipboard gave no text.",
      notes: ["Copy your rows, then paste into the first empty cell."],
    };
}

function PasteHint() {
  const template = `/api/v1/template.xlsx?${new URLSearchParams(units.value)}`;
  return html`<div class="paste-hint">
    <h3>Drop your packing list here</h3>
    <p>An Excel, OpenDocument or CSV file, just as it is. Or paste rows or the lines of an e-mail, or type in the row above.${hasArticles.value && " For articles of your catalogs, codes and quantities are enough."}</p>
    <div class="import-ways">
      <button type="button" class="primary" onClick=${pickFile}>Choose a file</button>
      <button type="button" onClick=${pasteFromClipboard}><${Icon} name="paste" />Paste from clipboard</button>
    </div>
    <a class="help" href=${template} download>Download a template</a>
  </div>`;
}

function ViewerHint() {
  return html`<div class="paste-hint">
    <h3>You are a viewer in this workspace</h3>
    <p>You can open its loads, step through their plans and print them.</p>
    <a class="button primary" href="/loads/">See the loads</a>
  </div>`;
}

function Totals() {
  const totals = totalsOf(draft.value);
  return html`<p class="totals" role="group" aria-label="Totals">
    <span>${counted(totals.items, "item")}</span>
    <strong>${counted(totals.pieces, "piece")}${totals.hasMax && " + max"}</strong>
    <strong>${volume(totals.volume, units.value)}</strong>
    <strong>${weight(totals.weight, units.value)}</strong>
  </p>`;
}

function CargoTools() {
  const addToCatalog = () => {
    dialog.value = { name: "catalog", index: 0 };
  };
  return html`
    <button type="button" class="quiet small" onClick=${pickFile}>Import</button>
    ${
      !isEmpty.value &&
      html`<button type="button" class="quiet small" title="Keep these items as articles" onClick=${addToCatalog}>To catalog</button>
        <button type="button" class="quiet small" onClick=${clearRows}>Clear</button>`
    }`;
}

export function Cargo() {
  return html`<section class="cargo" aria-labelledby="cargo-title">
    <header class="panel-head">
      <h2 id="cargo-title">Cargo</h2>
      ${canEdit.value && html`<${CargoTools} />`}
      <div class="unit-tools">
        <${Segments} label="Units" choices=${SYSTEMS} value=${systemOf(units.value)} onChoose=${switchTo} />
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
