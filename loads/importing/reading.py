"""Reads a list: from bytes, through sheets and tables, to cargo."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from loads.importing.choices import Choices, choices_from
from loads.importing.figures import is_figure, is_size
from loads.importing.files import limits
from loads.importing.files.cells import filled_rows
from loads.importing.files.delimited import likely_separators, lines_of, split_sheet
from loads.importing.files.encodings import decode
from loads.importing.files.workbooks import is_workbook, read_workbook
from loads.importing.findings import Answer, Findings, Note, Option, Question, Refusal, listed, quoted, rows_named
from loads.importing.items import Document, write_cargo
from loads.importing.jobs import job_totals, read_job
from loads.importing.parts import Part, Totals, read_part
from loads.importing.prose import has_sizes, prose_table
from loads.importing.sheet import Sheet, text_of
from loads.importing.tables import find_tables, holds_figures

_NO_CARGO = "The file holds no cargo"
_ALL = "all"


@dataclass
class SheetReading:
    name: str
    is_hidden: bool
    parts: list[Part]
    is_read: bool = False

    @property
    def rows(self) -> int:
        return sum(len(part.lines) for part in self.parts)


@dataclass
class Reading:
    """While there are `questions`, `job` rests on assumed answers and is only fit for a preview."""

    notes: list[Note]
    questions: list[Question]
    job: Document | None = None
    sheets: list[SheetReading] = field(default_factory=list)
    totals: Totals = field(default_factory=Totals)
    stated: Totals = field(default_factory=Totals)

    def document(self) -> Document:
        """The cargo: `units`, `items`, and `rules` where it keeps goods apart."""
        if self.questions or not self.job:
            raise Refusal(" ".join(question.text for question in self.questions))
        separate = self.job.get("rules", {}).get("separate")
        return {"units": self.job["units"], "items": self.job["items"]} | (
            {"rules": {"separate": separate}} if separate else {}
        )


def read_list(data: bytes, options: Iterable[Option] = ()) -> Reading:
    """Raises `Refusal` for what no choice can make readable."""
    choices, findings = choices_from(options), Findings()
    if len(data) > limits.BYTES:
        raise Refusal(limits.TOO_LARGE)
    if data[:1024].lstrip().startswith(b"%PDF"):
        raise Refusal("A PDF cannot be read. Ask for the spreadsheet, or copy the PDF's lines and paste them.")
    if is_workbook(data):
        sheets = read_workbook(data)
        is_export = {"Cargo", "Placements"} <= {sheet.name for sheet in sheets}
        if is_export and not choices.sheets:
            choices.sheets = ["Cargo"]
        readings = [SheetReading(sheet.name, sheet.is_hidden, _parts(sheet, choices, is_export)) for sheet in sheets]
        return _combine(readings, choices, findings)
    text = decode(data, choices.encoding, findings)
    if re.match(r'\s*(?:\{\s*["}]|\[\s*[{\]]|\{\s*$)', text):
        job = read_job(text)
        return Reading(findings.notes, [], job, totals=job_totals(job))
    if re.match(r"\s*(?:<\?xml|<!doctype|<html|<table|MIME-Version)", text, re.IGNORECASE):
        raise Refusal(
            "This is a web page or XML, whatever its name. Open it in a spreadsheet program and save it as .xlsx."
        )
    return _combine([SheetReading("", False, _text_parts(lines_of(text), choices))], choices, findings)


def _text_parts(lines: list[str], choices: Choices) -> list[Part]:
    """The first separator that gives a table with measures is the right one."""
    sheets = []
    for separator in likely_separators(lines)[:3]:
        sheet = split_sheet(lines, separator)
        parts = _table_parts(sheet, choices, False)
        if any(part.lines for part in parts):
            return parts
        sheets.append((sheet, parts))
    whole = Sheet("", filled_rows((number, [line]) for number, line in enumerate(lines, 1)))
    sheet, parts = max(sheets, key=lambda tried: _promise(tried[1]), default=(whole, []))
    return _prose_parts(sheet, whole, parts, choices) or parts


def _promise(parts: list[Part]) -> int:
    return max((len(part.table.roles) for part in parts), default=0)


def _parts(sheet: Sheet, choices: Choices, is_trusted: bool) -> list[Part]:
    parts = _table_parts(sheet, choices, is_trusted)
    return parts if any(part.lines for part in parts) else _prose_parts(sheet, sheet, parts, choices) or parts


def _table_parts(sheet: Sheet, choices: Choices, is_trusted: bool) -> list[Part]:
    tables = find_tables(sheet, choices.header_row) if sheet.rows else []
    return [read_part(table, choices, Findings(), is_trusted=is_trusted) for table in tables]


def _prose_parts(split: Sheet, whole: Sheet, parts: list[Part], choices: Choices) -> list[Part]:
    """Text is prose unless its figures stand in cells of their own."""
    sample = split.rows[:100]
    sized = [row for row in sample if has_sizes(row.texts())]
    in_cells = sum(
        holds_figures(row) and any(map(is_size, row.cells)) and _has_bare_numbers(row.cells) for row in sized
    )
    has_header = any(part.table.header and len(part.table.roles) >= 3 for part in parts)
    lines = [(row.number, ", ".join(text_of(cell) for cell in row.cells if cell != "")) for row in whole.rows]
    if (
        has_header
        or choices.header_row is not None
        or 2 * in_cells > len(sized)
        or not has_sizes([line for _, line in lines])
    ):
        return []
    findings = Findings()
    return [read_part(prose_table(lines, choices.weight_per, findings), choices, findings)]


def _has_bare_numbers(cells: Iterable[str | float]) -> bool:
    return any(is_figure(cell) and text_of(cell)[-1].isdecimal() for cell in cells)


def _combine(sheets: list[SheetReading], choices: Choices, findings: Findings) -> Reading:
    chosen = _chosen_sheets(sheets, choices, findings)
    is_choosing = findings.is_asking("sheet")
    parts = []
    for sheet in chosen:
        sheet.is_read = True
        parts += _usable_parts(sheet, findings)
    for key in choices.columns:
        if not any(part.mapping.named(key) for part in parts):
            raise Refusal(f"There is no column {quoted(key)}.")
    notes, questions = dict.fromkeys(findings.notes), {question.option: question for question in findings.questions}
    for part in parts:
        where = f"{part.table.sheet.name}: " if len(chosen) > 1 else ""
        for note in part.findings.notes:
            is_local = re.search(r"\b[Rr]ows? \d|rows add", note.text)
            notes[Note(where + note.text, note.is_warning) if is_local else note] = None
        for question in part.findings.questions if not is_choosing else ():
            key = question.text if question.option in ("column", "bad-rows") else question.option
            questions.setdefault(key, Question(where + question.text, question.option, question.answers))
    filled = [part for part in parts if part.lines]
    if not filled and not questions:
        raise Refusal(f"{_NO_CARGO}: no row under its header has measures." if parts else f"{_NO_CARGO}.")
    last = Findings()
    job = write_cargo(filled, last) if filled else None
    totals, stated = _sum([part.totals() for part in filled]), _sum([part.stated for part in filled])
    return Reading([*notes, *last.notes], list(questions.values()), job, sheets, totals, stated)


def _usable_parts(sheet: SheetReading, findings: Findings) -> list[Part]:
    """A sheet's tables of cargo or, where it has none, the one that comes nearest."""
    usable = [part for part in sheet.parts if part.lines or any(skip.kind == "bad" for skip in part.skips)]
    if usable:
        for part in sheet.parts:
            rows = [row.number for row in part.table.rows if any(map(is_figure, row.cells))]
            if part not in usable and rows:
                say = findings.warn if len(part.table.roles) >= 3 else findings.tell
                say(f"Not read, since their header names no measures: {rows_named(rows)}.")
    else:
        with_rows = [part for part in sheet.parts if part.table.rows]
        usable = sorted(with_rows, key=lambda part: -len(part.table.roles))[:1]
        if not usable and sheet.parts:
            raise Refusal(f"{_NO_CARGO}: there are no rows under its header.")
    sheet.parts = usable
    return usable


def _chosen_sheets(sheets: list[SheetReading], choices: Choices, findings: Findings) -> list[SheetReading]:
    filled = [
        sheet for sheet in sheets if sheet.rows or any(part.findings.is_asking("bad-rows") for part in sheet.parts)
    ]
    shown = [sheet for sheet in filled if not sheet.is_hidden] or filled
    if choices.sheets:
        wanted = [sheet for name in choices.sheets for sheet in _sheets_named(name, sheets, shown)]
        return [sheet for sheet in sheets if any(sheet is other for other in wanted)]
    if len(shown) > 1:
        answers = [Answer(sheet.name, (("sheet", sheet.name),)) for sheet in shown] + [
            Answer("All", (("sheet", _ALL),))
        ]
        counts = listed([f"{quoted(sheet.name)} ({sheet.rows:,})" for sheet in shown])
        findings.questions.append(
            Question(
                f"Several sheets have rows with measures: {counts}. Which are to be loaded?", "sheet", tuple(answers)
            )
        )
        return [max(shown, key=lambda sheet: sheet.rows > 10 * shown[0].rows)]
    chosen = shown or sorted(sheets, key=lambda sheet: (sheet.is_hidden, -_promise(sheet.parts), not sheet.parts))[:1]
    if others := [quoted(sheet.name) for sheet in sheets if sheet.parts and sheet is not chosen[0]]:
        findings.tell(f"Sheets not read, being hidden or without measures: {listed(others)}.")
    return chosen


def _sheets_named(name: str, sheets: list[SheetReading], filled: list[SheetReading]) -> list[SheetReading]:
    named = [sheet for sheet in sheets if sheet.name.casefold() == name.strip().casefold()]
    named = named or [sheet for number, sheet in enumerate(sheets, 1) if str(number) == name]
    if not named and name != _ALL:
        raise Refusal(f"There is no sheet {quoted(name)}.")
    return named or filled or sheets[:1]


def _sum(totals: list[Totals]) -> Totals:
    """A figure that one of the tables lacks has no sum."""
    columns = zip(*((total.pieces, total.weight, total.volume) for total in totals), strict=True)
    return Totals(*(None if None in values else sum(values) for values in columns))
