"""Tries the ways that a list may be laid out: in rows, on its side, or as running text."""

import re
from dataclasses import replace

from loads.importing.catalogs import is_exported, unguard
from loads.importing.choices import Choices
from loads.importing.columns.evidence import is_code
from loads.importing.edits import edited_lines, edited_sheet, with_only, with_size
from loads.importing.figures import is_bare_number, is_figure, is_size
from loads.importing.files import limits
from loads.importing.files.cells import filled_rows
from loads.importing.files.delimited import likely_separators, split_sheet
from loads.importing.findings import Findings, Refusal
from loads.importing.headings import PACKAGES, Heading
from loads.importing.messages import say
from loads.importing.parts import Part, read_part
from loads.importing.prose.spelling import has_sizes
from loads.importing.prose.table import prose_table
from loads.importing.roles import MEASURES
from loads.importing.sheet import Row, Sheet, text_of
from loads.importing.tables import Table, find_tables
from loads.importing.units import KILOGRAMS
from loads.importing.vocabulary import pattern, terms_of

_PIECES = rf"(?:[x×*]|{pattern('pieces')}\.?)"
_ORDER_LINES = (
    re.compile(rf"(?P<quantity>\d+) ?{_PIECES} (?P<code>.+)", re.IGNORECASE),
    re.compile(rf"(?P<code>.+?)(?: [x×*] ?|[:,;] ?| )(?P<quantity>\d+)(?: ?{_PIECES})?", re.IGNORECASE),
    re.compile(r"(?P<quantity>\d+) (?P<code>.+)"),
)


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
    is_table = promise(parts) > 2 or any(is_bare_number(cell) for row in sheet.rows[:200] for cell in row.cells)
    is_chosen = choices.columns or choices.header_row is not None
    return (
        _prose_parts(sheet, whole, parts, choices)
        or _order_parts(whole, choices)
        or (parts if is_table or is_chosen else [])
    )


def promise(parts: list[Part]) -> int:
    """How near tables without cargo come to being a list."""
    return max((len(part.table.roles) for part in parts), default=0)


def _hold_rows(parts: list[Part]) -> bool:
    return any(part.lines for part in parts)


def _table_parts(sheet: Sheet, choices: Choices, *, is_trusted: bool = False) -> list[Part]:
    header_row = choices.header_row
    if choices.is_for_catalog and header_row is None and is_exported(sheet):
        unguard(sheet)
        header_row, is_trusted = sheet.rows[0].number, True
        # A spreadsheet program that writes decimal commas does not part cells by commas.
        choices = replace(choices, decimal=choices.decimal or "point") if sheet.separator == "," else choices
    turned = _turned(sheet) if header_row is None else None
    shown = edited_sheet(turned or sheet, choices.edits)
    tables = find_tables(shown, header_row) if shown.rows else []
    if header_row is None and tables and _is_headed_by_code(tables[0], choices):
        parts = _table_parts(sheet, replace(choices, header_row=0))
        if _hold_rows(parts):
            return parts
    parts = []
    for table in tables:
        table.is_trusted = is_trusted
        findings = Findings()
        if turned:
            findings.warn(say("import_turned"))
        sized = with_size(table, choices.size) if choices.size else table
        if choices.packages == "both":
            parts.append(read_part(with_only(sized, "pallet"), replace(choices, packages="pallets"), findings))
            parts.append(read_part(with_only(sized, "carton"), replace(choices, packages="cartons"), Findings()))
        else:
            parts.append(read_part(sized, choices, findings))
    loose = [row for part in parts for row in part.loose] if choices.extra_lines == "read" else []
    return [*parts, _prose_part(sheet.name, loose, choices)] if loose else parts


def _is_headed_by_code(table: Table, choices: Choices) -> bool:
    """`L-200` reads like the heading of a length."""
    texts = [text for row in table.header for text in row.texts()]
    if not choices.lookup or not texts or (table.names_measures and len(table.headings) > 2):
        return False
    return any(map(is_code, texts)) or bool(choices.lookup(texts))


def _turned(sheet: Sheet) -> Sheet | None:
    """The sheet with rows for columns, if the three measures head rows of figures. Its notes come last."""
    rows = [row for row in sheet.rows if len(row.cells) > 1]
    if len(sheet.rows) > limits.COLUMNS // 4:
        return None
    measured = (row for row in rows if is_figure(row.cells[1]) and row.cells[0] != "")
    if sorted(role for row in measured if (role := Heading((text_of(row.cells[0]),)).role) in MEASURES) != sorted(
        MEASURES
    ):
        return None
    width = max(len(row.cells) for row in rows)
    columns = [[row.at(index) for row in rows] for index in range(width)]
    notes = [row.cells for row in sheet.rows if len(row.cells) == 1]
    return Sheet(sheet.name, filled_rows(enumerate([*columns, *notes], 1)))


def _prose_parts(split: Sheet, whole: Sheet, parts: list[Part], choices: Choices) -> list[Part]:
    """Text is prose unless it has a header, or its figures stand in cells of their own."""
    sized = [row for row in split.rows[:100] if has_sizes(list(enumerate(row.texts())))]
    in_cells = sum(
        any(map(is_size, row.cells)) and any(map(is_bare_number, row.cells)) and not any(map(_is_phrase, row.texts()))
        for row in sized
    )
    has_header = any(
        part.table.header
        and len(part.table.roles) >= 3
        and not any(row in sized for row in part.table.header)
        and any(map(is_figure, (cell for row in part.table.rows for cell in row.cells)))
        for part in parts
    )
    if has_header or choices.header_row is not None or 2 * in_cells > len(sized):
        return []
    if not has_sizes([(row.number, row.text) for row in whole.rows[:500]]):
        return []
    tabular = [row.number for row in split.rows[:100] if row not in sized and sum(map(is_bare_number, row.cells)) > 1]
    is_counted = any(part.table.header and part.table.roles & {"quantity", "articles", "numbers"} for part in parts)
    if (
        is_counted
        and any(
            row not in sized and any(map(is_bare_number, row.cells[1:])) for part in parts for row in part.table.rows
        )
        and len(sized) == 1
        and not any(sized[0] in part.table.header for part in parts)
    ):
        return []
    if len(tabular) > 1 and sized:
        raise Refusal(say("import_size_in_words_beside_table", row=sized[0].number, rows=tabular))
    return [_prose_part(whole.name, whole.rows, choices)]


def _is_phrase(text: str) -> bool:
    """Whether it reads "6 pallets of seed" or "520 lb each". A comma cuts such a figure from its thousands."""
    terms = terms_of(text)
    return (
        len(terms) > 2 and terms[0].text.isdecimal() and bool(terms[1].senses & PACKAGES or terms[1].unit in KILOGRAMS)
    )


def _prose_part(name: str, rows: list[Row], choices: Choices) -> Part:
    findings = Findings()
    table = prose_table(edited_lines(name, [(row.number, row.text) for row in rows], choices.edits), choices, findings)
    table.sheet.name = name
    part = read_part(table, replace(choices, columns={}), Findings())
    part.findings.questions[:0] = findings.questions
    part.findings.notes[:0] = findings.notes
    return part


def _order_parts(whole: Sheet, choices: Choices) -> list[Part]:
    """Lines of one cell each: a code alone, or with its quantity, as in `A-100 12` and `12 x A-100`."""
    if not choices.lookup:
        return []
    texts = {row.number: text_of(row.cells[0]) for row in whole.rows}
    codes = choices.lookup(texts.values())

    def cells(text: str) -> list[str]:
        order = None if text in codes else next(filter(None, (way.fullmatch(text) for way in _ORDER_LINES)), None)
        return [order["code"], order["quantity"]] if order else [text]

    parts = _table_parts(Sheet("", filled_rows((number, cells(text)) for number, text in texts.items())), choices)
    return parts if _hold_rows(parts) else []
