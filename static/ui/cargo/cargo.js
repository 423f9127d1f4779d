/** @import { TargetedEvent } from "preact" */
import { html } from "htm/preact";
import { convertedTo, readIn } from "../../job/conversion.js";
import { isBlank } from "../../job/draft.js";
import { totalsOf } from "../../job/totals.js";
import { UNITS } from "../../job/units.js";
import { counted, volume, weight } from "../../plan/figures.js";
import { change, draft, isEmpty, notice, units } from "../../state/load.js";
import { pasteText } from "../../state/pasting.js";
import { clearRows } from "../../state/rows.js";
import { Icon } from "../controls/icon.js";
import { pickFile } from "../import/file.js";
import { Grid } from "./grid.js";
import { Notice, NumberQuestion } from "./notices.js";

/** A list is more often pasted under the wrong unit than wanted in another, so figures stay unless asked.
 * @param {"length" | "weight"} kind @param {string} unit */
function chooseUnit(kind, unit) {
  const before = draft.value;
  const chosen = { ...before.units, [kind]: unit };
  if (before.items.every(isBlank)) {
    draft.value = readIn(before, chosen);
    return;
  }
  const from = before.units[kind];
  const convert = () => change(convertedTo(before, chosen), { headline: `Converted from ${from} to ${unit}.` }, before);
  const actions = [{ label: `Convert from ${from} instead`, run: convert }];
  change(readIn(before, chosen), { headline: `The same figures now mean ${unit}.`, actions });
}

/** @param {{kind: "length" | "weight", label: string}} props */
function UnitChoice({ kind, label }) {
  const onChange = (/** @type {TargetedEvent<HTMLSelectElement>} */ event) =>
    chooseUnit(kind, event.currentTarget.value);
  return html`<select class="small" aria-label=${label} value=${units.value[kind]} onChange=${onChange}>
    ${UNITS[kind].map((unit) => html`<option value=${unit}>${unit}</option>`)}
  </select>`;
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
    <p>An Excel, OpenDocument or CSV file, just as it is. Or paste rows or the lines of an e-mail, or type in the row above.</p>
    <div class="import-ways">
      <button type="button" class="primary" onClick=${pickFile}>Choose a file</button>
      <button type="button" onClick=${pasteFromClipboard}><${Icon} name="paste" />Paste from clipboard</button>
    </div>
    <a class="help" href=${template} download>Download a template</a>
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

export function Cargo() {
  return html`<section class="cargo" aria-labelledby="cargo-title">
    <header class="panel-head">
      <h2 id="cargo-title">Cargo</h2>
      <button type="button" class="quiet small" onClick=${pickFile}>Import</button>
      ${!isEmpty.value && html`<button type="button" class="quiet small" onClick=${clearRows}>Clear</button>`}
      <${UnitChoice} kind="length" label="Unit of length" />
      <${UnitChoice} kind="weight" label="Unit of weight" />
    </header>
    <${Grid}>${isEmpty.value && html`<${PasteHint} />`}<//>
    <${Notice} />
    <${NumberQuestion} />
    <${Totals} />
  </section>`;
}
