"""Puts the planner's own corrections into a list before it is read. The file itself stays as it is."""

import re
from dataclasses import replace

from loads.importing.choices import Edit
from loads.importing.figures import is_figure
from loads.importing.files import limits
from loads.importing.files.cells import filled_rows, tidy
from loads.importing.findings import Refusal
from loads.importing.headings import PACKAGES, Heading
from loads.importing.messages import say
from loads.importing.rows.totals import names_total
from loads.importing.sheet import Row, Sheet, letters, text_of
from loads.importing.tables import Table


def _edits_of(name: str, edits: list[Edit]) -> list[Edit]:
    return [edit for edit in edits if edit.sheet.casefold() in ("", name.casefold())]


def edited_sheet(sheet: Sheet, edits: list[Edit]) -> Sheet:
    edits = [edit for edit in _edits_of(sheet.name, edits) if edit.column]
    if not edits:
        return sheet
    columns = {letters(index): index for index in range(limits.COLUMNS)}
    cells = {row.number: list(row.cells) for row in sheet.rows}
    for edit in edits:
        if edit.column not in columns:
            raise Refusal(say("import_no_such_cell", cell=f"{edit.column}{edit.row}"))
        row, column = cells.setdefault(edit.row, []), columns[edit.column]
        row += [""] * (column + 1 - len(row))
        row[column] = edit.text
    rows = {row.number: row for row in filled_rows(sorted(cells.items()))}
    for number in rows.keys() & {row.number for row in sheet.rows if row.is_short} - {edit.row for edit in edits}:
        rows[number].is_short = True
    merged = {place: rows[top.number] for place, top in sheet.merged.items() if top.number in rows}
    return replace(sheet, rows=list(rows.values()), merged=merged)


def edited_lines(name: str, lines: list[tuple[int, str]], edits: list[Edit]) -> list[tuple[int, str]]:
    texts = {edit.row: tidy(edit.text) for edit in _edits_of(name, edits) if not edit.column}
    return [(number, text) for number, line in lines if (text := texts.get(number, line))]


def with_only(table: Table, package: str) -> Table:
    """Of a table with columns for both pallets and other packages, the columns and rows of one kind."""
    own = {index for index, heading in enumerate(table.headings) if package in heading.senses}
    others = {index for index, heading in enumerate(table.headings) if heading.senses & PACKAGES} - own

    def fills(row: Row, columns: set[int]) -> bool:
        return any(re.search("[1-9]", text_of(row.at(index))) for index in columns)

    rows = [
        replace(row, cells=["" if index in others else cell for index, cell in enumerate(row.cells)])
        for row in table.rows
        if fills(row, own) or not fills(row, others)
    ]
    return replace(table, rows=rows)


def with_size(table: Table, size: str) -> Table:
    """A table without measures gets a column with this size, in each row that has figures and is no total."""
    if table.names_measures:
        return table
    width = max(len(table.headings), *(len(row.cells) for row in table.rows), 0)

    def labels(row: Row) -> list[str]:
        return [text for text in row.texts() if not is_figure(text)]

    filled = [row for row in table.rows if len(row.cells) - row.cells.count("") > 1 and any(map(is_figure, row.cells))]
    needs_label = 2 * sum(map(bool, map(labels, filled))) > len(filled)
    sized = {row for row in filled if not any(map(names_total, labels(row))) and (labels(row) or not needs_label)}
    rows = [
        replace(row, cells=[*row.cells, *[""] * (width - len(row.cells)), size]) if row in sized else row
        for row in table.rows
    ]
    headings = [
        *table.headings,
        *[Heading()] * (width - len(table.headings)),
        Heading(("Size",), say("import_heading_size")),
    ]
    return replace(table, rows=rows, headings=headings)
