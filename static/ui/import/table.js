/** @import { TargetedEvent } from "preact" */
/** @import { PreviewRow, PreviewTable } from "../../paste/preview.js" */
import { html } from "htm/preact";
import { counted } from "../../plan/figures.js";
import { choose } from "../../state/importing.js";

/** @param {{column: PreviewTable["columns"][number], roles: Record<string, string>}} props */
function RoleChoice({ column: { key, letter, heading, role }, roles }) {
  const onChange = (/** @type {TargetedEvent<HTMLSelectElement>} */ event) =>
    choose([["column", `${key}=${event.currentTarget.value}`]]);
  return html`<select class="small" aria-label=${heading || `Column ${letter}`} value=${role ?? "unused"} onChange=${onChange}>
    <option value="unused">Not used</option>
    ${Object.entries(roles).map(([value, label]) => html`<option value=${value}>${label}</option>`)}
  </select>`;
}

/** @param {{row: PreviewRow, shown: {index: number, role: string | null}[]}} props */
function Cells({ row: { cells, skipped }, shown }) {
  const filled = cells.filter(Boolean);
  if (skipped && (skipped.kind === "title" || filled.length === 1)) {
    return html`<td colspan=${shown.length}><span class="line">${filled.join(" · ")}</span></td>`;
  }
  return shown.map(
    ({ index, role }) => html`<td class=${role ? "" : "unused"} title=${cells[index]}>${cells[index]}</td>`,
  );
}

/** The list's own rows, under what each column is taken for.
 * @param {{table: PreviewTable, roles: Record<string, string>, hasName: boolean, showsUnused: boolean}} props */
export function SheetTable({ table, roles, hasName, showsUnused }) {
  const shown = table.columns
    .map((column, index) => ({ ...column, index }))
    .filter(({ role, is_empty }) => role || (showsUnused && !is_empty));
  const hasSkips = table.rows.some((row) => row.skipped);
  return html`<table aria-label=${table.sheet || "The list"}>
    ${hasName && html`<caption>${table.sheet}</caption>`}
    <thead><tr>
      <th scope="col" class="number">${table.is_prose ? "Line" : "Row"}</th>
      ${hasSkips && html`<th scope="col" class="reason">Skipped</th>`}
      ${shown.map(
        (column) => html`<th scope="col" class=${column.role ? "used" : "unused"}>
          <span title=${column.heading}>${!table.is_prose && html`<small>${column.letter}</small>`} ${column.heading}</span>
          ${!table.is_prose && html`<${RoleChoice} column=${column} roles=${roles} />`}
        </th>`,
      )}
    </tr></thead>
    <tbody>
      ${table.rows.map(
        (row) => html`<tr class=${row.skipped ? `skipped ${row.skipped.kind}-row` : ""}>
          <th scope="row" class="number">${row.number}</th>
          ${hasSkips && html`<td class="reason">${row.skipped?.reason}</td>`}
          <${Cells} row=${row} shown=${shown} />
        </tr>`,
      )}
      ${table.more_rows > 0 && html`<tr class="skipped"><th class="number"></th><td colspan=${shown.length + 1}>and ${counted(table.more_rows, "more row")}</td></tr>`}
    </tbody>
  </table>`;
}
