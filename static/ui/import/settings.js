/** @import { TargetedEvent } from "preact" */
/** @import { Preview } from "../../paste/preview.js" */
import { html } from "htm/preact";
import { sentence } from "../../messages/index.js";
import { choose } from "../../state/importing.js";

const LENGTHS = ["mm", "cm", "dm", "m", "in", "ft"];
const WEIGHTS = ["kg", "g", "t", "lb", "oz", "short-ton"];
const ENCODINGS = [
  "utf-8",
  "cp1252",
  "cp1250",
  "cp1251",
  "cp1254",
  "gb18030",
  "big5hkscs",
  "cp932",
  "cp949",
  "mac-roman",
  "cp850",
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
      ${isAsked && html`<option value="" disabled>${sentence("import_setting_choose")}</option>`}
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
    sentence(is_hidden && !rows ? "import_setting_sheet_hidden" : "import_setting_sheet_rows", { name, count: rows }),
  ]);
  const setting = (
    /** @type {string} */ code,
    /** @type {string} */ option,
    /** @type {string} */ value,
    /** @type {string[][]} */ entries,
  ) => html`<${Setting} ...${{ preview, label: sentence(code), option, value, entries }} />`;
  const withName = (/** @type {string} */ unit) => [unit, sentence("import_unit", { unit })];
  const encodings = (encoding && !ENCODINGS.includes(encoding) ? [encoding, ...ENCODINGS] : ENCODINGS).map((name) => [
    name,
    sentence("import_encoding_name", { encoding: name }),
  ]);
  return html`<div class="import-settings">
    ${sheets.length > 1 && setting("import_setting_sheet", "sheet", read.length > 1 ? "all" : read[0].name, [...named, ["all", sentence("import_setting_all_sheets")]])}
    ${!tables[0].is_prose && setting("import_setting_header", "header-row", String(headerRow), [["0", sentence("import_setting_no_header")], ...rows])}
    ${units && !tables[0].is_coded && setting("import_setting_length", "length-unit", units.length, LENGTHS.map(withName))}
    ${units && setting("import_setting_weight", "weight-unit", units.weight, WEIGHTS.map(withName))}
    ${encoding && setting("import_setting_encoding", "encoding", encoding, encodings)}
  </div>`;
}
