"""Reads one table from end to end."""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property

from loads.importing.asides import report_asides
from loads.importing.choices import Choices
from loads.importing.columns.mapping import Mapping
from loads.importing.decimals import read_lines
from loads.importing.figures import Amount
from loads.importing.files import limits
from loads.importing.findings import Findings
from loads.importing.handling.scope import Scope
from loads.importing.messages import joined, say
from loads.importing.notes import Notes
from loads.importing.plausibility import CREDIBLE_DENSITY
from loads.importing.prose.sentences import sentences_in
from loads.importing.prose.spelling import SIZE
from loads.importing.reports import report_columns, report_doubts, report_rows
from loads.importing.roles import LENGTH_RULES, MEASURES, SOME_WEIGHT, WEIGHTS
from loads.importing.rows.line import Line, Skip
from loads.importing.rows.reader import LineReader
from loads.importing.rows.rules import rules_with_columns
from loads.importing.scales import Scale, Scales, UnitFinder
from loads.importing.sheet import Row
from loads.importing.stops import settle_stops
from loads.importing.subjects import Subjects
from loads.importing.tables import Table
from loads.importing.units import CUBIC_METRES, convert, rounded_down
from loads.importing.weights import Weigher


@dataclass
class Totals:
    """In kilograms and cubic metres. None where a list states none."""

    pieces: float | None = None
    weight: float | None = None
    volume: float | None = None


@dataclass(eq=False)
class Part:
    """`loose` are the rows of text that describe cargo of their own, beside the table."""

    table: Table
    mapping: Mapping
    findings: Findings
    lines: list[Line] = field(default_factory=list)
    skips: list[Skip] = field(default_factory=list)
    scales: Scales = Scales(Scale("length", "mm"), Scale("weight", "kg"))  # noqa: RUF009
    stated: Totals = field(default_factory=Totals)
    loose: list[Row] = field(default_factory=list)

    @cached_property
    def totals(self) -> Totals:
        weigh = self.scales.weight.base
        return Totals(
            sum(line.pieces for line in self.lines),
            sum(line.pieces * weigh(line.amounts["weight"]) for line in self.lines if "weight" in line.amounts),
            sum(line.pieces * math.prod(self.scales.metres(line)) for line in self.lines),
        )


def read_part(table: Table, choices: Choices, findings: Findings) -> Part:
    part = Part(table, Mapping(table, choices, findings), findings)
    if part.mapping.lacks_measures:
        return part
    structural = list(findings.questions)
    reader = read_lines(table, part.mapping, choices, findings)
    part.lines, part.skips = reader.lines, reader.skips
    if part.lines:
        _settle(part, reader, choices)
        if not table.is_prose:
            report_columns(table, part.mapping, part.lines, choices, findings)
    report_doubts(reader.doubts, findings)
    report_rows(part.skips, reader.assumed, choices, findings)
    # Until the columns are settled, any other question may be about the wrong figures.
    findings.questions = structural or findings.questions
    return part


def _settle(part: Part, reader: LineReader, choices: Choices) -> None:
    """Goes from lines as written to lines with units, the weight of one piece, stops and all their rules."""
    table, findings, lines = part.table, part.findings, part.lines
    note_rows = [] if table.is_trusted else reader.notes()
    kept = {line.source: [line.source] for line in lines} | {row: _sentence_rows(row) for row in note_rows}
    rows = [kept_row for row in (*table.above, *table.rows) for kept_row in kept.get(row, ())]
    note_rows = [sentence for row in note_rows for sentence in kept[row]]
    subjects = Subjects(lines, part.mapping.columns)
    notes = Notes(note_rows, rows, lines, subjects, is_prose=table.is_prose)
    part.scales, part.loose = _scales(part, note_rows, choices), notes.loose
    total, unmatched = reader.tally.grand_total()
    noted = None if total.keys() & WEIGHTS else notes.total_weight()
    weigher = Weigher(lines, part.mapping, part.scales, findings, is_prose=table.is_prose)
    is_open = part.mapping.get(SOME_WEIGHT)
    basis = choices.weight_per or (notes.weight_basis() if is_open else None)
    weigher.settle(basis, {SOME_WEIGHT: noted} if noted else total)
    headings = settle_stops(lines, note_rows, rows, choices, findings, table)
    for line in lines:
        _complete(line, part.scales)
    notes.give_weights(part.scales, findings)
    weigher.report()
    ruling = Scope(lines, rows, subjects, is_prose=table.is_prose).apply(
        [row for row in note_rows if row not in notes.loose], rules_with_columns(part.mapping.columns), findings
    )
    part.stated = _stated(part, total)
    if not findings.questions and not table.is_trusted:
        faults = {skip.row: skip for skip in notes.reconcile(part.scales, choices, findings, ruling, headings)}
        used = {row.number: Skip(row.number, "rule", say("import_skip_rule")) for row in ruling}
        used |= {row.number: Skip(row.number, "rule", say("import_skip_stop")) for row in headings}
        used |= {row: Skip(row, "total", say("import_skip_total")) for row in notes.reconciled} | faults
        part.skips = [used.get(skip.row, skip) if skip.kind in ("note", "title") else skip for skip in part.skips]
        part.skips = list(dict.fromkeys(part.skips))
        _check_lines(part, choices)
        for row, role, value in unmatched:
            column = part.mapping.get(role)
            findings.warn(
                say("import_total_no_sum", row=row, total=value, column=column.title)
                if column
                else say("import_total_weight_no_sum", row=row, total=value)
            )
        part.stated.pieces = part.stated.pieces or notes.stated_pieces
        part.stated.weight = part.stated.weight or notes.stated_kilograms
    if not table.is_prose and not table.is_trusted:
        report_asides(table, lines, part.mapping, findings)
    _limit_labels(part, choices)
    for line in part.lines if choices.no_top else ():
        line.rules |= {"floor_only": True} if line.rules.get("no_top") else {}


def _sentence_rows(note: Row) -> list[Row]:
    """A note with a size may describe cargo in one sentence, and give the table's rules in another."""
    texts = sentences_in(note.text) if len(note.text) < limits.LABEL_LETTERS and SIZE.search(note.text) else []
    return [replace(note, cells=[text.strip()]) for text in texts] if texts[1:] else [note]


def _check_lines(part: Part, choices: Choices) -> None:
    odd = [line for line in part.lines if not line.article and not part.scales.is_credible(line)]
    _question_heavy_rows(part, odd, choices)
    _check_totals(part)
    if odd and choices.odd_rows != "skip":
        part.findings.warn(say("import_unlikely_rows", rows=(line.row for line in odd)))


def _limit_labels(part: Part, choices: Choices) -> None:
    rows = []
    for line in part.lines:
        for texts in (line.labels, line.rules):
            for key, text in texts.items():
                if isinstance(text, str) and len(text) > limits.LABEL_LETTERS and key != "apart":
                    texts[key] = text[: limits.LABEL_LETTERS].strip()
                    rows.append(line.row)
    if rows and choices.unread:
        part.findings.warn(say("import_label_cut", rows=rows, most=limits.LABEL_LETTERS))
    elif rows:
        question = say("import_label_too_long", rows=rows, most=limits.LABEL_LETTERS)
        part.findings.ask(question, "unread", {"skip": say("import_answer_cut")})


def _scales(part: Part, notes: list[Row], choices: Choices) -> Scales:
    """Goes by the list's own measures, and restates the catalog's in the unit that those turn out to have."""
    measured = [line for line in part.lines if not line.article]
    if not measured:
        choices = replace(choices, length_unit=part.lines[0].measures[0].unit)
    finder = UnitFinder(measured or part.lines, notes, part.mapping, choices)
    scales = finder.settle(part.findings, is_trusted=part.table.is_trusted)
    for line in part.lines:
        if line.article:
            unit = line.article.units["length"]
            line.measures = [
                Amount(rounded_down(convert(measure.value, unit, scales.length.unit))) for measure in line.measures
            ]
    return scales


def _complete(line: Line, scales: Scales) -> None:
    """What the row itself says holds over its article's."""
    if not line.article:
        return
    rules = {key: value for key, value in line.article.item.items() if key not in MEASURES}
    lengths = ((role, scales.length) for role in LENGTH_RULES)
    for role, scale in (("weight", scales.weight), ("max_load", scales.weight), *lengths):
        if (value := rules.pop(role, None)) is not None:
            line.amounts.setdefault(role, Amount(convert(value, line.article.units[scale.kind], scale.unit)))
    for label in ("name", "ref"):
        if text := rules.pop(label, None):
            line.labels.setdefault(label, text)
    if line.rules.keys() & {"may_tilt", "may_turn"}:
        rules.pop("rotation", None)
    line.rules = rules | line.rules


def _question_heavy_rows(part: Part, odd: list[Line], choices: Choices) -> None:
    """One row in another unit than the rest shows as denser than any cargo. A chosen unit has answered for all rows."""
    heavy = [line for line in odd if min(part.scales.densities(line), default=0) > CREDIBLE_DENSITY[1]]
    if choices.odd_rows == "skip":
        rows = {line.row for line in heavy}
        part.lines = [line for line in part.lines if line.row not in rows]
        part.skips += [Skip(row, "odd", say("import_skip_too_heavy")) for row in sorted(rows)]
    elif (
        heavy
        and not choices.odd_rows
        and not (len(heavy) == len(part.lines) and (choices.length_unit or choices.weight_unit))
    ):
        line, scales = heavy[0], part.scales
        question = say(
            "import_denser_than_lead",
            row=line.row,
            size=line.size,
            unit=scales.length.unit_of(line.measures[0]),
            weight=scales.weight.base(line.amounts["weight"]),
        )
        if heavy[1:]:
            question = joined("import_sentences", [question, say("import_see_also", rows=(o.row for o in heavy[1:]))])
        labels = {"skip": say("import_answer_leave_out"), "keep": say("import_answer_keep")}
        part.findings.ask(question, "odd-rows", labels)


def _stated(part: Part, total: dict[str, Amount]) -> Totals:
    weigh = part.scales.weight.base
    stated = Totals(total["quantity"].value if "quantity" in total else None)
    if "row_weight" in total:
        stated.weight = weigh(total["row_weight"])
    elif "weight" in total:
        # A sum of the weights of single pieces is no total of the cargo.
        singles = sum(weigh(line.amounts["weight"]) for line in part.lines if "weight" in line.amounts)
        is_total = not math.isclose(singles, weigh(total["weight"]), rel_tol=0.005) or all(
            line.pieces == 1 for line in part.lines
        )
        stated.weight = weigh(total["weight"]) if is_total else None
    if "volume" in total:
        stated.volume = total["volume"].value * CUBIC_METRES.get(total["volume"].unit or "m3", 1)
    return stated


def _check_totals(part: Part) -> None:
    ours = part.totals
    for name, code, tolerance in (
        ("pieces", "import_pieces_differ", 0),
        ("weight", "import_weight_differs", 0.005),
        ("volume", "import_volume_differs", 0.05),
    ):
        read, stated = getattr(ours, name), getattr(part.stated, name)
        if stated and not math.isclose(read, stated, rel_tol=tolerance, abs_tol=0.01):
            part.findings.warn(say(code, read=read, stated=stated))
    stating = [line for line in part.lines if line.amounts.get("volume", Amount(0)).value >= 0.05]
    if unlike := [line.row for line in stating if not part.scales.matches_volume(line)]:
        part.findings.warn(say("import_volume_unlike", rows=unlike))
