/** @import { TargetedEvent } from "preact" */
/** @import { PreviewRow, PreviewTable } from "../../paste/preview.js" */
import { html } from "htm/preact";
import { sentence, worded } from "../../messages/index.js";
import { choose } from "../../state/importing.js";
import { isComposing } from "../controls/composing.js";

/** @param {{column: PreviewTable["columns"][number], roles: Record<string, string>}} props */
function RoleChoice({ column: { key, letter, heading, role }, roles }) {
  const onChange = (/** @type {TargetedEvent<HTMLSelectElement>} */ event) =>
    choose([["column", `${key}=${event.currentTarget.value}`]]);
  return html`<select class="small" aria-label=${heading || sentence("import_table_column", { letter })} value=${role ?? "unused"} onChange=${onChange}>
    <option value="unused">${sentence("import_table_unused")}</option>
    ${Object.keys(roles).map((value) => html`<option value=${value}>${sentence(`import_role_${value}`)}</option>`)}
  </select>`;
}

/**
 * A cell whose text can be corrected in place. Only those at fault are tab stops, or the table would hold a thousand.
 * @param {{text: string, place: string, isAtFault: boolean} & Record<string, unknown>} props `place` is as in `B4`.
 */
function EditableCell({ text, place, isAtFault, ...attributes }) {
  const onBlur = (/** @type {TargetedEvent<HTMLElement>} */ { currentTarget }) => {
    const typed = (currentTarget.textContent ?? "").trim();
    if (typed !== text) choose([["cell", `${place}=${typed}`]]);
  };
  const onKeyDown = (/** @type {TargetedEvent<HTMLElement, KeyboardEvent>} */ event) => {
    if (isComposing(event) || (event.key !== "Enter" && event.key !== "Escape")) return;
    // Or Enter would break the line, and Escape close the dialog.
    event.preventDefault();
    if (event.key === "Escape") event.currentTarget.textContent = text;
    event.currentTarget.blur();
  };
  return html`<td contenteditable="plaintext-only" spellcheck=${false} tabindex=${isAtFault ? 0 : -1} title=${text} textContent=${text} onBlur=${onBlur} onKeyDown=${onKeyDown} ...${attributes} />`;
}

/** @param {{row: PreviewRow, above?: PreviewRow, table: PreviewTable, shown: {index: number, letter: string, role: string | null}[]}} props */
function Cells({ row: { number, cells, skipped, line, rules_fact }, above, table, shown }) {
  const sheet = table.sheet && `${table.sheet}!`;
  const isBad = skipped?.kind === "bad";
  const filled = cells.filter(Boolean);
  if (line !== null) {
    const read = filled.length > 1 ? [...cells] : [];
    // The last column of running text has its rules.
    if (rules_fact) read[table.columns.length - 1] = worded(rules_fact);
    const isRepeat = above?.number === number;
    return html`${isRepeat ? html`<td />` : html`<${EditableCell} class="line" text=${line} place="${sheet}${number}" isAtFault=${isBad} />`}
      ${shown.map(({ index }) => html`<td title=${read[index]}>${read[index]}</td>`)}`;
  }
  if (skipped && !isBad && (skipped.kind === "title" || filled.length === 1)) {
    return html`<td colspan=${shown.length}>${filled.join(" · ")}</td>`;
  }
  return shown.map(({ index, letter, role }) => {
    const isAtFault = isBad && (skipped.column ?? index) === index;
    const kind = isBad && skipped.column === index ? "at-fault" : role ? "" : "unused";
    return html`<${EditableCell} class=${kind} text=${cells[index] ?? ""} place="${sheet}${letter}${number}" isAtFault=${isAtFault} />`;
  });
}

/** The list's own rows, under what each column is taken for.
 * @param {{table: PreviewTable, roles: Record<string, string>, hasName: boolean, showsUnused: boolean}} props */
export function SheetTable({ table, roles, hasName, showsUnused }) {
  const shown = table.columns
    .map((column, index) => ({
      ...column,
      index,
      heading: column.heading_fact ? worded(column.heading_fact) : column.heading,
    }))
    .filter(({ role, is_empty }) => role || (showsUnused && !is_empty && !table.is_prose));
  const hasSkips = table.rows.some((row) => row.skipped);
  return html`<table aria-label=${table.sheet || sentence("import_part_list")}>
    ${hasName && html`<caption>${table.sheet}</caption>`}
    <thead><tr>
      <th scope="col" class="number">${sentence(table.is_prose ? "import_table_line" : "import_table_row")}</th>
      ${hasSkips && html`<th scope="col" class="reason">${sentence("import_table_skipped")}</th>`}
      ${table.is_prose && html`<th scope="col">${sentence("import_table_as_written")}</th>`}
      ${shown.map(
        (column) => html`<th scope="col" class=${column.role ? "used" : "unused"}>
          <span title=${column.heading}>${!table.is_prose && html`<small>${column.letter}</small>`} ${column.heading}</span>
          ${!table.is_prose && html`<${RoleChoice} column=${column} roles=${roles} />`}
        </th>`,
      )}
    </tr></thead>
    <tbody>
      ${table.rows.map(
        (row, at) => html`<tr class=${row.skipped ? `skipped ${row.skipped.kind}-row` : ""}>
          <th scope="row" class="number">${row.number}</th>
          ${hasSkips && html`<td class="reason">${row.skipped && worded(row.skipped.fact)}</td>`}
          <${Cells} row=${row} above=${table.rows[at - 1]} table=${table} shown=${shown} />
        </tr>`,
      )}
      ${table.more_rows > 0 && html`<tr class="skipped"><th class="number"></th><td colspan=${shown.length + 2}>${sentence("import_table_more", { count: table.more_rows })}</td></tr>`}
    </tbody>
  </table>`;
}
