"""Reads a list: from bytes, through sheets and tables, to cargo."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from loads.importing.articles import Lookup
from loads.importing.choices import Choices, choices_from
from loads.importing.figures import has_digit
from loads.importing.files import limits
from loads.importing.files.delimited import lines_of
from loads.importing.files.documents import is_markup, reader_of, unpack
from loads.importing.files.text import text_in
from loads.importing.findings import (
    Answer,
    Findings,
    Note,
    Option,
    Question,
    Refusal,
    answer,
    listed,
    quoted,
    rows_named,
)
from loads.importing.handling.wording import may_give_rules
from loads.importing.items import Document, write_articles, write_cargo
from loads.importing.jobs import job_totals, read_job
from loads.importing.layouts import parts_of_sheet, parts_of_text, promise
from loads.importing.parts import Part, Totals
from loads.importing.sheet import Sheet, letters

_NO_CARGO = "The file holds no cargo"
_ALL = "all"


@dataclass
class SheetReading:
    """`fault` says why the sheet cannot be read."""

    sheet: Sheet
    parts: list[Part]
    fault: str = ""
    is_read: bool = False

    @property
    def name(self) -> str:
        return self.sheet.name

    @property
    def is_hidden(self) -> bool:
        return self.sheet.is_hidden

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
    encoding: str | None = None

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
    if reader := reader_of(data):
        return _read_document(reader, data, choices, findings)
    text = text_in(data, choices.encoding)
    is_unicode = text.encoding.startswith(("utf", "ascii"))
    if not is_unicode and not choices.encoding:
        findings.tell(f"The file is not UTF-8 and is read as {text.encoding}. If names look wrong, name its encoding.")
    _ask_about_unread(text.unread, choices, findings)
    if re.match(r'\s*(?:\{\s*["}]|\[\s*[{\]]|\{\s*$)', text.content) or re.search(r'"items"\s*:\s*\[', text.content):
        job = read_job(text.content)
        return Reading(findings.notes, [], job, totals=job_totals(job))
    if is_markup(text.content):
        reading = _read_document("markup", text.content.encode(errors="replace"), choices, findings)
    else:
        reading = _combine(
            [SheetReading(Sheet("", []), parts_of_text(lines_of(text.content), choices))], choices, findings
        )
    reading.encoding = None if is_unicode and not choices.encoding else text.encoding
    return reading


def _read_document(reader: str, data: bytes, choices: Choices, findings: Findings) -> Reading:
    """Hidden sheets are opened only if they are chosen, or if no other has cargo."""
    shows_hidden = choices.hidden == "read"
    readings = _sheet_readings(unpack(reader, data, choices.sheets, shows_hidden=shows_hidden), choices)
    if (
        any(sheet.is_hidden for sheet in readings)
        and not choices.sheets
        and not any(sheet.parts or sheet.fault for sheet in readings)
    ):
        readings = _sheet_readings(unpack(reader, data, ["*"], shows_hidden=shows_hidden), choices)
    if reader == "values" and data.find(b"xl/workbook.bin") >= 0:
        findings.warn("In an xlsb, hidden rows, errors and units in number formats cannot be seen. An xlsx is safer.")
    return _combine(readings, choices, findings)


def _sheet_readings(sheets: list[Sheet], choices: Choices) -> list[SheetReading]:
    is_export = {"Cargo", "Placements"} <= {sheet.name for sheet in sheets}
    readings = []
    for sheet in sheets:
        if is_export and not choices.sheets and sheet.name != "Cargo":
            continue
        try:
            readings.append(SheetReading(sheet, parts_of_sheet(sheet, choices, is_trusted=is_export), sheet.fault))
        except Refusal as refusal:
            readings.append(SheetReading(sheet, [], str(refusal)))
    return readings


def _ask_about_unread(names: Sequence[str], choices: Choices, findings: Findings) -> None:
    if names and choices.unread:
        findings.warn(f"Not read: {listed(names)}.")
    elif names:
        text = f"There is no text that can be read in {listed(names)}, which may list cargo."
        findings.ask(text, "unread", {"skip": "Go on without it"})


def _report_hidden(sheet: Sheet, where: str, findings: Findings) -> None:
    columns = [f"{letters(index)} ({quoted(text)})" for index, text in sheet.hidden_columns.items()]
    hidden = [rows_named(sheet.hidden_rows)] if sheet.hidden_rows else []
    hidden += [f"{'column' if len(columns) == 1 else 'columns'} {listed(columns)}"] if columns else []
    if hidden:
        text = f"{where}Hidden or filtered out, and so not read: {'; '.join(hidden)}."
        findings.warn(text, answer("Read them too", "hidden", "read"))


def _combine(sheets: list[SheetReading], choices: Choices, findings: Findings) -> Reading:
    chosen = _chosen_sheets(sheets, choices, findings)
    is_choosing = findings.is_asking("sheet")
    if sum(sheet.rows for sheet in chosen) > limits.ROWS:
        raise Refusal(limits.TOO_LONG)
    parts = []
    for sheet in chosen:
        if sheet.fault:
            raise Refusal(f"{sheet.name}: {sheet.fault}" if len(sheets) > 1 else sheet.fault)
        sheet.is_read = True
        _report_hidden(sheet.sheet, f"{sheet.name}: " if len(chosen) > 1 else "", findings)
        _ask_about_unread(sheet.sheet.unread, choices, findings)
        parts += _usable_parts(sheet, findings)
    for key in choices.columns:
        if not any(part.mapping.named(key) for part in parts):
            raise Refusal(f"There is no column {quoted(key)}.")
    notes, questions = dict.fromkeys(findings.notes), {question.option: question for question in findings.questions}
    uses = Counter(note for part in parts for note in set(part.findings.notes))
    for part in parts:
        where = f"{part.table.sheet.name}: " if len(chosen) > 1 else ""
        for note in part.findings.notes:
            notes[note if uses[note] == len(parts) else replace(note, text=where + note.text)] = None
        for question in part.findings.questions if not is_choosing else ():
            key = question.text if question.option in ("column", "bad-rows") else question.option
            questions.setdefault(key, Question(where + question.text, question.option, question.answers))
    filled = [part for part in parts if part.lines]
    if not filled and not questions:
        cause = "no row under its header has measures" if parts else "there is no size such as 120 × 80 × 100 cm"
        raise Refusal(f"{_NO_CARGO}: {cause}.")
    last = Findings()
    job = (write_articles if choices.is_for_catalog else write_cargo)(filled, last) if filled else None
    uncovered = [
        line.row
        for part in filled
        for line in part.lines
        if line.rules.get("no_top") and not line.rules.get("floor_only")
    ]
    if uncovered:
        text = f"Nothing goes on top of the cargo in {rows_named(uncovered)}, but it may itself stand on other cargo."
        last.tell(text, answer("Keep it on the floor too", "no-top", "floor"))
    if filled and not job:
        last.questions.append(Question("No row has a code or a name. Which column gives the codes?", "column"))
    totals, stated = _sum([part.totals for part in filled]), _sum([part.stated for part in filled])
    return Reading([*notes, *last.notes], [*questions.values(), *last.questions], job, sheets, totals, stated)


def _usable_parts(sheet: SheetReading, findings: Findings) -> list[Part]:
    """A sheet's tables of cargo or, where it has none, the one that comes nearest."""
    usable = [part for part in sheet.parts if part.lines or any(skip.kind == "bad" for skip in part.skips)]
    if vehicles := [part for part in usable[:-1] if _describes_vehicles(part)]:
        rows = [row.number for part in vehicles for row in (*part.table.above, *part.table.rows)]
        findings.warn(f"Taken for the equipment, and not as cargo: {rows_named(rows)}.")
        sheet.parts = [part for part in sheet.parts if part not in vehicles]
        usable = [part for part in usable if part not in vehicles]
    if usable:
        for part in sheet.parts:
            unread = [] if part in usable else [*part.table.above, *part.table.header, *part.table.rows]
            if rows := [row.number for row in unread if has_digit(row.text) or may_give_rules(row.text)]:
                findings.warn(f"Not read, since their header names no measures: {rows_named(rows)}.")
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
    for sheet in sheets if shown else ():
        if sheet.fault:
            findings.warn(f"The sheet {quoted(sheet.name)} is not read. {sheet.fault}")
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
    nearest = sorted(
        sheets, key=lambda sheet: (sheet.is_hidden, not sheet.fault, -promise(sheet.parts), not sheet.parts)
    )
    chosen = shown or nearest[:1]
    others = [sheet for sheet in sheets if sheet is not chosen[0] and (sheet.parts or sheet.is_hidden)]
    if others:
        say = findings.tell if all(sheet.is_hidden for sheet in others) else findings.warn
        say(f"Sheets not read, being hidden or without measures: {listed([quoted(sheet.name) for sheet in others])}.")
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
