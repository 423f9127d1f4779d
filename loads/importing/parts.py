"""Reads one table from end to end."""

import math
from dataclasses import dataclass, field

from loads.importing.choices import Choices
from loads.importing.columns import Mapping
from loads.importing.figures import Amount
from loads.importing.findings import Findings, figure, listed, quoted, rows_named
from loads.importing.lines import Line, LineReader, Skip
from loads.importing.scales import Scale, Scales, UnitFinder
from loads.importing.tables import Table
from loads.importing.units import CUBIC_METRES
from loads.importing.weights import Weigher

_MARKS = {"point": ".", "comma": ","}
_MOST_BAD_NAMED = 3
_ASSUMPTIONS = {
    "one piece": "There is no quantity in {rows}, so one piece is taken.",
    "merged quantity": "The quantity is merged over {rows}, and is taken for each of them.",
    "contents weight": "The weight in {rows} is added to the package above.",
    "not ticked": "“Stackable” is not ticked in {rows}, so nothing goes on top.",
    "remarks": "Handling rules were read from the words in {rows}.",
}
_SKIPS = {
    "total": "Skipped as a total: {rows}.",
    "contents": "Taken as more contents of the package above: {rows}.",
    "unmeasured": "Left out for want of measures ({count}): {rows}.",
    "bad": "Left out as unreadable ({count}): {rows}.",
}
_MEANINGS = {
    "numbers": "The pieces are counted from the numbers in {title}.",
    "per_package": "The pieces are the articles divided by {title}, rounded up.",
    "group": "Rows with the same {title} travel in one container.",
    "priority": "A higher {title} is loaded first.",
}


@dataclass
class Totals:
    """In kilograms and cubic metres. None where a list states none."""

    pieces: float | None = None
    weight: float | None = None
    volume: float | None = None


@dataclass(eq=False)
class Part:
    table: Table
    mapping: Mapping
    findings: Findings
    lines: list[Line] = field(default_factory=list)
    skips: list[Skip] = field(default_factory=list)
    scales: Scales = Scales(Scale("length", "mm"), Scale("weight", "kg"))  # noqa: RUF009
    stated: Totals = field(default_factory=Totals)

    def totals(self) -> Totals:
        weigh = self.scales.weight.base
        return Totals(
            sum(line.pieces for line in self.lines),
            sum(line.pieces * weigh(line.amounts["weight"]) for line in self.lines if "weight" in line.amounts),
            sum(line.pieces * math.prod(self.scales.metres(line)) for line in self.lines),
        )


def read_part(table: Table, choices: Choices, findings: Findings, *, is_trusted: bool = False) -> Part:
    """A trusted table was written from a job, so its units are right however odd its cargo."""
    part = Part(table, Mapping(table, choices, findings), findings)
    if part.mapping.missing_measures:
        part.mapping.ask_for_measures()
        return part
    reader = _read_lines(part, choices)
    part.lines, part.skips = reader.lines, reader.skips
    if part.lines:
        part.scales = _unit_finder(part, reader, choices).settle(findings, is_trusted=is_trusted)
        total = _grand_total(reader.totals)
        Weigher(part.lines, part.mapping, part.scales, findings).settle(
            choices.weight_per if table.header or choices.columns else None, total
        )
        part.stated = _stated(part, total)
        _check_totals(part)
        _report_columns(part)
    _report_rows(part, reader, choices)
    return part


def _unit_finder(part: Part, reader: LineReader, choices: Choices) -> UnitFinder:
    noted = {skip.row for skip in reader.skips if skip.kind in ("title", "note")}
    notes = [row for row in (*part.table.above, *part.table.rows) if row.number in noted]
    return UnitFinder(reader.lines, notes[:50], part.mapping, choices)


def _read_lines(part: Part, choices: Choices) -> LineReader:
    """Reads under the decimal mark that the list's other numbers show, or that alone gives cargo."""
    first = LineReader(part.table, part.mapping, _MARKS[choices.decimal or "point"])
    if choices.decimal:
        return first
    seen, doubtful = first.figures.marks_seen, first.figures.doubtful
    if not doubtful:
        return LineReader(part.table, part.mapping, ",") if seen == {","} and first.totals else first
    readers = {".": first, ",": LineReader(part.table, part.mapping, ",")}
    odd = {mark: _oddness(part, reader, choices) for mark, reader in readers.items()}
    likelier = {mark for mark in odd if odd[mark] == min(odd.values())}
    marks = likelier & seen if len(seen) == 1 else likelier
    if len(marks) == 2 and part.table.sheet.separator == "," and not seen:
        marks = {"."}
    text = doubtful[0]
    row = next((row for row in part.table.rows if any(text in cell for cell in row.texts())), part.table.rows[0])
    values = {mark: f"{reader.figures.number(text):.15g}" for mark, reader in readers.items()}
    if len(marks) == 1:
        mark = marks.pop()
        part.findings.tell(f"{quoted(text)} in row {row.number} is read as {values[mark]}, going by the other figures.")
        return readers[mark]
    labels = {name: values[mark] for name, mark in _MARKS.items()}
    part.findings.ask(f"What does {quoted(text)} in row {row.number} mean?", "decimal", labels)
    return first


def _oddness(part: Part, reader: LineReader, choices: Choices) -> int:
    if not reader.lines:
        return len(part.table.rows)
    scales = _unit_finder(part, reader, choices).settle(Findings())
    # A measure of 1.2 mm beside one of 800 is a thousands separator misread.
    slivers = sum(min(scales.metres(line)) < 0.003 for line in reader.lines)
    return slivers + sum(not scales.is_credible(line) or not scales.has_possible_density(line) for line in reader.lines)


def _grand_total(totals: list[dict[str, Amount]]) -> dict[str, Amount]:
    """The last total, unless it is one more subtotal."""
    grand = {}
    for role in {role for total in totals for role in total}:
        *others, last = [total[role] for total in totals if role in total]
        rest = sum(amount.value for amount in others)
        grand[role] = (
            last if not others or math.isclose(last.value, rest, rel_tol=0.02) else Amount(last.value + rest, last.unit)
        )
    return grand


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
    if part.findings.questions:
        return
    ours = part.totals()
    for name, unit, tolerance in (("pieces", "pieces", 0), ("weight", "kg", 0.005), ("volume", "m³", 0.05)):
        read, stated = getattr(ours, name), getattr(part.stated, name)
        if stated and not math.isclose(read, stated, rel_tol=tolerance, abs_tol=0.01):
            part.findings.warn(f"The rows add up to {figure(read)} {unit}, but the list's total is {figure(stated)}.")
    odd = [line.row for line in part.lines if not part.scales.is_credible(line)]
    if odd:
        part.findings.warn(f"Check {rows_named(odd)}: the size, or the weight for that size, is unlikely.")


def _report_columns(part: Part) -> None:
    findings, mapping = part.findings, part.mapping
    quantity, articles = mapping.get("quantity"), mapping.get("articles")
    if quantity and articles:
        findings.tell(f"{quantity.title} counts what is loaded, and {articles.title} what is inside.")
    if not (quantity or mapping.counts_packages):
        findings.tell("The list gives no quantities, so each row is one piece.")
    counted_by = "quantity" if quantity else "numbers" if mapping.get("numbers") else "per_package"
    for role, meaning in _MEANINGS.items():
        if (column := mapping.get(role)) and role in (counted_by, "group", "priority"):
            findings.tell(meaning.format(title=column.title))
    if unused := [column.title for column in mapping.columns if column.sample and not column.role]:
        findings.tell(f"Not used: {listed(unused)}.")


def _report_rows(part: Part, reader: LineReader, choices: Choices) -> None:
    findings = part.findings
    for assumption, rows in reader.assumed.items():
        findings.tell(_ASSUMPTIONS[assumption].format(rows=rows_named(rows)))
    bad = [skip for skip in part.skips if skip.kind == "bad"]
    if bad and not choices.bad_rows:
        faults = " ".join(f"Row {skip.row}: {skip.reason}." for skip in bad[:_MOST_BAD_NAMED])
        more = (
            f" There are also faults in {rows_named(skip.row for skip in bad[_MOST_BAD_NAMED:])}."
            if bad[_MOST_BAD_NAMED:]
            else ""
        )
        label = "Leave it out" if len(bad) == 1 else f"Leave these {len(bad):,} rows out"
        findings.ask(f"{faults}{more}", "bad-rows", {"skip": label})
    for kind, text in _SKIPS.items():
        rows = [skip.row for skip in part.skips if skip.kind == kind]
        if rows and (kind != "bad" or choices.bad_rows):
            say = findings.warn if kind in ("unmeasured", "bad") else findings.tell
            say(text.format(rows=rows_named(rows), count=f"{len(rows):,}"))
