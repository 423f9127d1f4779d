"""Settles a table's decimal mark, where it has numbers such as 1,200 that either mark allows."""

from typing import NamedTuple

from loads.importing.choices import Choices
from loads.importing.columns.mapping import Mapping
from loads.importing.figures import Amount
from loads.importing.findings import Findings
from loads.importing.messages import quoted, say
from loads.importing.rows.line import Line
from loads.importing.rows.reader import LineReader
from loads.importing.scales import UnitFinder
from loads.importing.tables import Table

_MARKS = {"point": ".", "comma": ","}


class _Oddness(NamedTuple):
    """How many lines fall outside each of three ever narrower ideas of cargo."""

    incredible: int
    impossible: int
    unusual: int

    def is_clearly_below(self, other: "_Oddness") -> bool:
        if self.incredible != other.incredible:
            return self.incredible < other.incredible
        return self.impossible < other.impossible and self.unusual < other.unusual


def read_lines(table: Table, mapping: Mapping, choices: Choices, findings: Findings) -> LineReader:
    """Reads under the mark that the list's other numbers show, or that alone gives cargo."""

    def read_with(mark: str) -> LineReader:
        return LineReader(table, mapping, mark, choices)

    first = read_with(_MARKS[choices.decimal or "point"])
    seen, doubtful = first.figures.marks_seen, first.figures.doubtful
    if choices.decimal:
        return first
    if not doubtful:
        return read_with(",") if seen == {","} and first.checks.doubtful else first
    readers = {".": first, ",": read_with(",")}
    odd = {mark: _oddness(reader, mapping, choices) for mark, reader in readers.items()}
    likelier = {mark for mark in odd if not any(other.is_clearly_below(odd[mark]) for other in odd.values())}
    marks = likelier & seen if len(seen) == 1 else likelier
    # Those who weigh in pounds write a decimal point.
    is_in_pounds = any(amount.unit == "lb" for line in first.lines[:50] for amount in line.amounts.values())
    if len(marks) == 2 and (table.sheet.separator == "," or is_in_pounds) and not seen:
        marks = {"."}
    text = doubtful[0]
    row = next((row for row in table.rows if any(text in cell for cell in row.texts())), table.rows[0])
    values = {mark: say("import_number", value=reader.figures.number(text)) for mark, reader in readers.items()}
    if len(marks) == 1:
        mark = marks.pop()
        findings.tell(say("import_decimal_read", row=row.number, text=quoted(text), value=values[mark]))
        return readers[mark]
    labels = {name: values[mark] for name, mark in _MARKS.items()}
    findings.ask(say("import_decimal_ask", row=row.number, text=quoted(text)), "decimal", labels)
    return first


def _is_at_odds(line: Line) -> bool:
    """Whether the row's weight is far from that of its pieces."""
    each, whole = (line.amounts.get(role, Amount(0)) for role in ("weight", "row_weight"))
    is_comparable = each.value and whole.value and line.pieces and each.unit == whole.unit
    return bool(is_comparable) and not 1 / 500 < each.value * line.pieces / whole.value < 500


def _oddness(reader: LineReader, mapping: Mapping, choices: Choices) -> _Oddness:
    lines = reader.lines
    if not lines:
        return _Oddness(len(reader.skips), 0, 0)
    scales = UnitFinder(lines, reader.notes(), mapping, choices).settle(Findings())
    lines = lines[:: len(lines) // 500 + 1]
    return _Oddness(
        # A measure of 1.2 mm beside one of 800 is a thousands separator misread.
        sum(min(scales.metres(line)) < 0.003 or not scales.is_credible(line) or _is_at_odds(line) for line in lines),
        sum(not scales.has_possible_density(line) for line in lines),
        sum(not scales.is_usual(line) for line in lines),
    )
