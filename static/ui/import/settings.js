/** @import { TargetedEvent } from "preact" */
/** @import { Preview } from "../../paste/preview.js" */
import { html } from "htm/preact";
import { counted } from "../../plan/figures.js";
import { choose } from "../../state/importing.js";

const LENGTHS = ["mm", "cm", "dm", "m", "in", "ft"];
const WEIGHTS = ["kg", "g", "t", "lb", "oz", "short-ton"];
const ENCODINGS = [
  ["utf-8", "UTF-8"],
  ["cp1252", "Western European"],
  ["cp1250", "Central European"],
  ["cp1251", "Cyrillic"],
  ["cp1254", "Turkish"],
  ["gb18030", "Simplified Chinese"],
  ["big5hkscs", "Traditional Chinese"],
  ["cp932", "Japanese"],
  ["cp949", "Korean"],
  ["mac-roman", "Old Mac"],
  ["cp850", "DOS"],
];
const DEEPEST_HEADER = 30;

/** An option that is being asked about shows no value, since none is settled.
 * @param {{preview: Preview, label: string, option: string, value: string, entries: string[][]}} props */
function Setting({ preview, label, option, value, entries }) {
  const isAsked = preview.questions.some((question) => question.option === option);
  const onChange = (/** @type {TargetedEvent<HTMLSelectElement>} */ event) =>
    choose([[option, event.currentTarget.value]]);
  return html`<div class="field ${option}">
    <label for="import-${option}">${label}</label>
    <select id="import-${option}" value=${isAsked ? "" : value} onChange=${onChange}>
      ${isAsked && html`<option value="" disabled>Choose</option>`}
      ${entries.map(([entry, text = entry]) => html`<option value=${entry}>${text}</option>`)}
    </select>
  </div>`;
}

/** @param {{preview: Preview}} props */
export function Settings({ preview }) {
  const { sheets, tables, units, encoding } = preview;
  const read = sheets.filter((sheet) => sheet.is_read);
  const headerRow = tables[0].header_row ?? 0;
  const rows = Array.from({ length: Math.max(DEEPEST_HEADER, headerRow) }, (_, index) => [String(index + 1)]);
  const named = sheets.map(({ name, rows, is_hidden }) => [
    name,
    `${name} (${is_hidden && !rows ? "hidden" : counted(rows, "row")})`,
  ]);
  const setting = (
    /** @type {string} */ label,
    /** @type {string} */ option,
    /** @type {string} */ value,
    /** @type {string[][]} */ entries,
  ) => html`<${Setting} ...${{ preview, label, option, value, entries }} />`;
  const alone = (/** @type {string} */ unit) => [unit];
  return html`<div class="import-settings">
    ${sheets.length > 1 && setting("Sheet", "sheet", read.length > 1 ? "all" : read[0].name, [...named, ["all", "All sheets"]])}
    ${!tables[0].is_prose && setting("Header row", "header-row", String(headerRow), [["0", "None"], ...rows])}
    ${units && !tables[0].is_coded && setting("Measures in", "length-unit", units.length, LENGTHS.map(alone))}
    ${units && setting("Weights in", "weight-unit", units.weight, WEIGHTS.map(alone))}
    ${encoding && setting("Letters", "encoding", encoding, ENCODINGS.some(([name]) => name === encoding) ? ENCODINGS : [[encoding], ...ENCODINGS])}
  </div>`;
}
