"""Tries the ways that a list may be laid out: in rows, on its side, or as running text."""

from collections.abc import Iterable

from loads.importing.choices import Choices
from loads.importing.figures import is_figure, is_size
from loads.importing.files import limits
from loads.importing.files.cells import filled_rows
from loads.importing.files.delimited import likely_separators, split_sheet
from loads.importing.findings import Findings
from loads.importing.headings import Heading
from loads.importing.parts import Part, read_part
from loads.importing.prose.spelling import has_sizes
from loads.importing.prose.table import prose_table
from loads.importing.roles import MEASURES
from loads.importing.sheet import Cell, Sheet, text_of
from loads.importing.tables import find_tables, holds_figures


def parts_of_sheet(sheet: Sheet, choices: Choices, *, is_trusted: bool = False) -> list[Part]:
    parts = _table_parts(sheet, choices, is_trusted=is_trusted)
    return parts if _hold_rows(parts) else _prose_parts(sheet, sheet, parts, choices) or parts


def parts_of_text(lines: list[str], choices: Choices) -> list[Part]:
    """The first separator that gives a table with measures is the right one."""
    sheets = []
    for separator in likely_separators(lines)[:3]:
        sheet = split_sheet(lines, separator)
        parts = _table_parts(sheet, choices)
        if _hold_rows(parts):
            return parts
        sheets.append((sheet, parts))
    whole = Sheet("", filled_rows((number, [line]) for number, line in enumerate(lines, 1)))
    sheet, parts = max(sheets, key=lambda tried: promise(tried[1]), default=(whole, []))
    return _prose_parts(sheet, whole, parts, choices) or parts


def promise(parts: list[Part]) -> int:
    """How near tables without cargo come to being a list."""
    return max((len(part.table.roles) for part in parts), default=0)


def _hold_rows(parts: list[Part]) -> bool:
    return any(part.lines for part in parts)


def _table_parts(sheet: Sheet, choices: Choices, *, is_trusted: bool = False) -> list[Part]:
    turned = _turned(sheet) if choices.header_row is None else None
    tables = find_tables(turned or sheet, choices.header_row) if sheet.rows else []
    parts = []
    for table in tables:
        table.is_trusted = is_trusted
        findings = Findings()
        if turned:
            findings.warn("The list has its headings down the side, so its columns are read as rows.")
        parts.append(read_part(table, choices, findings))
    return parts


def _turned(sheet: Sheet) -> Sheet | None:
    """The sheet with rows for columns, if the three measures head rows of figures."""
    rows = [row for row in sheet.rows if len(row.cells) > 1]
    if len(sheet.rows) > limits.COLUMNS // 4:
        return None
    measured = (row for row in rows if is_figure(row.cells[1]) and row.cells[0] != "")
    if sorted(role for row in measured if (role := Heading((text_of(row.cells[0]),)).role) in MEASURES) != sorted(
        MEASURES
    ):
        return None
    width = max(len(row.cells) for row in rows)
    return Sheet(sheet.name, filled_rows((index + 1, [row.at(index) for row in rows]) for index in range(width)))


def _prose_parts(split: Sheet, whole: Sheet, parts: list[Part], choices: Choices) -> list[Part]:
    """Text is prose unless it has a header, or its figures stand in cells of their own."""
    sized = [row for row in split.rows[:100] if has_sizes(list(enumerate(row.texts())))]
    in_cells = sum(
        holds_figures(row) and any(map(is_size, row.cells)) and _has_bare_numbers(row.cells) for row in sized
    )
    has_header = any(
        part.table.header and len(part.table.roles) >= 3 and not any(row in sized for row in part.table.header)
        for part in parts
    )
    if has_header or choices.header_row is not None or 2 * in_cells > len(sized):
        return []
    lines = [(row.number, ", ".join(text_of(cell) for cell in row.cells if cell != "")) for row in whole.rows]
    if not has_sizes(lines[:500]):
        return []
    findings = Findings()
    table = prose_table(lines, choices.weight_per, findings)
    table.sheet.name = whole.name
    part = read_part(table, choices, Findings())
    part.findings.questions[:0] = findings.questions
    return [part]


def _has_bare_numbers(cells: Iterable[Cell]) -> bool:
    return any(is_figure(cell) and text_of(cell)[-1].isdecimal() for cell in cells)
