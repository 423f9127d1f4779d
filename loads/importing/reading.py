"""Reads a list: from bytes, through sheets and tables, to cargo."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from loads.importing.articles import Lookup
from loads.importing.choices import Choices, choices_from
from loads.importing.figures import is_figure
from loads.importing.files import limits
from loads.importing.files.delimited import lines_of
from loads.importing.files.encodings import decode
from loads.importing.files.workbooks import is_workbook, read_workbook
from loads.importing.findings import Answer, Findings, Note, Option, Question, Refusal, listed, quoted, rows_named
from loads.importing.items import Document, write_articles, write_cargo
from loads.importing.jobs import job_totals, read_job
from loads.importing.layouts import parts_of_sheet, parts_of_text, promise
from loads.importing.parts import Part, Totals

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


def read_list(data: bytes, options: Iterable[Option] = (), lookup: Lookup | None = None) -> Reading:
    """Raises `Refusal` for what no choice can make readable. `lookup` completes rows that give only a code."""
    choices, findings = choices_from(options), Findings()
    choices.lookup = None if choices.is_for_catalog else lookup
    if len(data) > limits.BYTES:
        raise Refusal(limits.TOO_LARGE)
    if data[:1024].lstrip().startswith(b"%PDF"):
        raise Refusal("A PDF cannot be read. Ask for the spreadsheet, or copy the PDF's lines and paste them.")
    if is_workbook(data):
        sheets = read_workbook(data)
        is_export = {"Cargo", "Placements"} <= {sheet.name for sheet in sheets}
        if is_export and not choices.sheets:
            sheets = [sheet for sheet in sheets if sheet.name == "Cargo"]
        readings = [
            SheetReading(sheet.name, sheet.is_hidden, parts_of_sheet(sheet, choices, is_trusted=is_export))
            for sheet in sheets
        ]
        return _combine(readings, choices, findings)
    text = decode(data, choices.encoding, findings)
    if re.match(r'\s*(?:\{\s*["}]|\[\s*[{\]]|\{\s*$)', text) or re.search(r'"items"\s*:\s*\[', text):
        job = read_job(text)
        return Reading(findings.notes, [], job, totals=job_totals(job))
    if re.match(r"\s*(?:<\?xml|<!doctype|<html|<table|MIME-Version)", text, re.IGNORECASE):
        raise Refusal(
            "This is a web page or XML, whatever its name. Open it in a spreadsheet program and save it as .xlsx."
        )
    return _combine([SheetReading("", False, parts_of_text(lines_of(text), choices))], choices, findings)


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
    job = (write_articles if choices.is_for_catalog else write_cargo)(filled, last) if filled else None
    if filled and not job:
        last.questions.append(Question("No row has a code or a name. Which column gives the codes?", "column"))
    totals, stated = _sum([part.totals for part in filled]), _sum([part.stated for part in filled])
    return Reading([*notes, *last.notes], [*questions.values(), *last.questions], job, sheets, totals, stated)


def _usable_parts(sheet: SheetReading, findings: Findings) -> list[Part]:
    """A sheet's tables of cargo or, where it has none, the one that comes nearest."""
    usable = [part for part in sheet.parts if part.lines or any(skip.kind == "bad" for skip in part.skips)]
    if vehicles := [part for part in usable[:-1] if _describes_vehicles(part)]:
        rows = [line.row for part in vehicles for line in part.lines]
        findings.warn(f"Taken for the equipment, and not as cargo: {rows_named(rows)}.")
        sheet.parts = [part for part in sheet.parts if part not in vehicles]
        usable = [part for part in usable if part not in vehicles]
    if usable:
        for part in sheet.parts:
            unread = [] if part in usable else part.table.rows
            if rows := [row.number for row in unread if any(map(is_figure, row.cells))]:
                say = findings.warn if len(part.table.roles) >= 3 else findings.tell
                say(f"Not read, since their header names no measures: {rows_named(rows)}.")
    else:
        with_rows = [part for part in sheet.parts if part.table.rows]
        usable = sorted(with_rows, key=lambda part: -len(part.table.roles))[:1]
        if not usable and sheet.parts:
            raise Refusal(f"{_NO_CARGO}: there are no rows under its header.")
    sheet.parts = usable
    return usable


def _describes_vehicles(part: Part) -> bool:
    first = next(column for column in part.mapping.columns if column.heading.text or column.sample)
    return bool(part.lines) and "vehicle" in first.senses and not any(map(part.mapping.get, ("quantity", "name", "id")))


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
    chosen = shown or sorted(sheets, key=lambda sheet: (sheet.is_hidden, -promise(sheet.parts), not sheet.parts))[:1]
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
