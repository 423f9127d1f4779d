"""Reads a list: from bytes, through sheets and tables, to cargo."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from loads.importing.articles import Lookup
from loads.importing.choices import Choices, choices_from
from loads.importing.figures import has_digit
from loads.importing.files import limits
from loads.importing.files.delimited import lines_of
from loads.importing.files.documents import is_markup, reader_of, unpack
from loads.importing.files.text import text_in
from loads.importing.findings import Findings, Note, Option, Question, Refusal, answer
from loads.importing.handling.wording import may_give_rules
from loads.importing.items import Document, write_articles, write_cargo
from loads.importing.jobs import job_totals, read_job
from loads.importing.layouts import parts_of_sheet, parts_of_text, promise
from loads.importing.messages import Message, joined, listed, quoted, say, verbatim
from loads.importing.orders import Orders, find_orders
from loads.importing.parts import Part, Totals
from loads.importing.sheet import Sheet, letters

_ALL = "all"


@dataclass
class SheetReading:
    """`fault` says why the sheet cannot be read."""

    sheet: Sheet
    parts: list[Part]
    fault: Message | None = None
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
    orders: Orders | None = None

    def document(self) -> Document:
        """The cargo: `units`, `items`, `rules` where it keeps goods apart, and what a list read by order adds."""
        if self.questions or not self.job:
            asked = [question.message for question in self.questions] or [say("import_no_size")]
            raise Refusal(joined("import_sentences", asked))
        separate = self.job.get("rules", {}).get("separate")
        return {
            "units": self.job["units"],
            "items": self.job["items"],
            **({"rules": {"separate": separate}} if separate else {}),
            **(self.orders.job_fields if self.orders else {}),
        }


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
        findings.tell(say("import_encoding_guessed", encoding=text.encoding))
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
        findings.warn(say("import_xlsb"))
    return _combine(readings, choices, findings)


def _is_plan_workbook(sheets: list[Sheet]) -> bool:
    """In any language its Cargo sheet is English, and its placements have the headings X, Y and Z, each with a unit."""
    headings = {sheet.name: sheet.rows[0].texts() if sheet.rows else [] for sheet in sheets}
    has_places = any({"X", "Y", "Z"} <= {re.split(r"\W", text)[0] for text in texts} for texts in headings.values())
    is_translated = has_places and {"Do not stack", "Max layers above"} <= set(headings.get("Cargo", ()))
    return is_translated or {"Cargo", "Placements"} <= headings.keys()


def _sheet_readings(sheets: list[Sheet], choices: Choices) -> list[SheetReading]:
    is_export = _is_plan_workbook(sheets)
    readings = []
    for sheet in sheets:
        if is_export and not choices.sheets and sheet.name != "Cargo":
            continue
        try:
            readings.append(SheetReading(sheet, parts_of_sheet(sheet, choices, is_trusted=is_export), sheet.fault))
        except Refusal as refusal:
            readings.append(SheetReading(sheet, [], refusal.message))
    return readings


def _ask_about_unread(names: Sequence[Message], choices: Choices, findings: Findings) -> None:
    if names and choices.unread:
        findings.warn(say("import_parts_unread", parts=listed(names)))
    elif names:
        question = say("import_parts_unread_ask", parts=listed(names))
        findings.ask(question, "unread", {"skip": say("import_answer_go_on")})


def _in_sheet(sheet: Sheet, message: Message, *, is_one_of_several: bool) -> Message:
    return say("import_in_place", place=sheet.name, sentence=message) if is_one_of_several else message


def _hidden_parts(sheet: Sheet) -> Message | None:
    if not sheet.hidden_columns:
        return say("import_hidden_rows", rows=sheet.hidden_rows) if sheet.hidden_rows else None
    columns = [
        say("import_hidden_column", letter=letters(index), text=quoted(text))
        for index, text in sheet.hidden_columns.items()
    ]
    code = "import_hidden_rows_and_columns" if sheet.hidden_rows else "import_hidden_columns"
    return say(code, rows=sheet.hidden_rows or None, columns=listed(columns), count=len(columns))


def _combine(sheets: list[SheetReading], choices: Choices, findings: Findings) -> Reading:
    chosen = _chosen_sheets(sheets, choices, findings)
    is_choosing = findings.is_asking("sheet")
    if sum(sheet.rows for sheet in chosen) > limits.ROWS:
        raise Refusal(limits.TOO_LONG)
    parts = []
    for sheet in chosen:
        if sheet.fault:
            raise Refusal(_in_sheet(sheet.sheet, sheet.fault, is_one_of_several=len(sheets) > 1))
        sheet.is_read = True
        if hidden := _hidden_parts(sheet.sheet):
            offer = answer(say("import_answer_read_hidden"), "hidden", "read")
            findings.warn(_in_sheet(sheet.sheet, hidden, is_one_of_several=len(chosen) > 1), offer)
        _ask_about_unread(sheet.sheet.unread, choices, findings)
        parts += _usable_parts(sheet, findings)
    for key in choices.columns:
        if not any(part.mapping.named(key) for part in parts):
            raise Refusal(say("import_no_such_column", column=quoted(key)))
    notes = dict.fromkeys(findings.notes)
    questions: dict[Message | str, Question] = {question.option: question for question in findings.questions}
    uses = Counter(note for part in parts for note in set(part.findings.notes))
    for part in parts:
        placed = partial(_in_sheet, part.table.sheet, is_one_of_several=len(chosen) > 1)
        for note in part.findings.notes:
            notes[note if uses[note] == len(parts) else replace(note, message=placed(note.message))] = None
        for question in part.findings.questions if not is_choosing else ():
            subject = question.message if question.option in ("column", "bad-rows") else question.option
            questions.setdefault(subject, replace(question, message=placed(question.message)))
    filled = [part for part in parts if part.lines]
    if not filled and not questions:
        raise Refusal(say("import_no_measured_row" if parts else "import_no_size"))
    last = Findings()
    orders = find_orders(parts, choices, last) if filled and not choices.is_for_catalog else None
    job = (write_articles if choices.is_for_catalog else write_cargo)(filled, last) if filled else None
    if job and orders:
        job |= orders.job_fields
    uncovered = [
        line.row
        for part in filled
        for line in part.lines
        if line.rules.get("no_top") and not line.rules.get("floor_only")
    ]
    if uncovered:
        last.tell(say("import_no_top_may_stand", rows=uncovered), answer(say("import_answer_floor"), "no-top", "floor"))
    if filled and not job:
        last.questions.append(Question(say("import_codes_ask"), "column"))
    totals, stated = _sum([part.totals for part in filled]), _sum([part.stated for part in filled])
    return Reading(
        [*notes, *last.notes], [*questions.values(), *last.questions], job, sheets, totals, stated, orders=orders
    )


def _usable_parts(sheet: SheetReading, findings: Findings) -> list[Part]:
    """A sheet's tables of cargo or, where it has none, the one that comes nearest."""
    usable = [part for part in sheet.parts if part.lines or any(skip.kind == "bad" for skip in part.skips)]
    if vehicles := [part for part in usable[:-1] if _describes_vehicles(part)]:
        rows = [row.number for part in vehicles for row in (*part.table.above, *part.table.rows)]
        findings.warn(say("import_equipment_rows", rows=rows))
        sheet.parts = [part for part in sheet.parts if part not in vehicles]
        usable = [part for part in usable if part not in vehicles]
    if usable:
        for part in sheet.parts:
            unread = [] if part in usable else [*part.table.above, *part.table.header, *part.table.rows]
            if rows := [row.number for row in unread if has_digit(row.text) or may_give_rules(row.text)]:
                findings.warn(say("import_table_unread", rows=rows))
    else:
        with_rows = [part for part in sheet.parts if part.table.rows]
        usable = sorted(with_rows, key=lambda part: -len(part.table.roles))[:1]
        if not usable and sheet.parts:
            raise Refusal(say("import_no_rows"))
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
            findings.warn(say("import_sheet_unread", sheet=quoted(sheet.name), reason=sheet.fault))
    if len(shown) > 1:
        answers = [answer(verbatim(sheet.name), "sheet", sheet.name) for sheet in shown]
        answers.append(answer(say("import_answer_all_sheets"), "sheet", _ALL))
        counts = listed([say("import_sheet_with_count", sheet=quoted(sheet.name), count=sheet.rows) for sheet in shown])
        findings.questions.append(Question(say("import_sheets_ask", sheets=counts), "sheet", tuple(answers)))
        return [max(shown, key=lambda sheet: sheet.rows > 10 * shown[0].rows)]
    nearest = sorted(
        sheets, key=lambda sheet: (sheet.is_hidden, not sheet.fault, -promise(sheet.parts), not sheet.parts)
    )
    chosen = shown or nearest[:1]
    others = [sheet for sheet in sheets if sheet is not chosen[0] and (sheet.parts or sheet.is_hidden)]
    if others:
        report = findings.tell if all(sheet.is_hidden for sheet in others) else findings.warn
        report(say("import_sheets_unread", sheets=listed([quoted(sheet.name) for sheet in others])))
    return chosen


def _sheets_named(name: str, sheets: list[SheetReading], filled: list[SheetReading]) -> list[SheetReading]:
    named = [sheet for sheet in sheets if sheet.name.casefold() == name.strip().casefold()]
    named = named or [sheet for number, sheet in enumerate(sheets, 1) if str(number) == name]
    if not named and name != _ALL:
        raise Refusal(say("import_no_such_sheet", sheet=quoted(name)))
    return named or filled or sheets[:1]


def _sum(totals: list[Totals]) -> Totals:
    """A figure that one of the tables lacks has no sum."""
    columns = zip(*((total.pieces, total.weight, total.volume) for total in totals), strict=True)
    return Totals(*(None if None in values else sum(values) for values in columns))
