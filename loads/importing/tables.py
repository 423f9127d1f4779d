"""Finds the tables of a sheet: each is a header and the rows under it."""

import re
from dataclasses import dataclass, field
from itertools import groupby, pairwise

from loads.importing.figures import MEASURE_SENSES, has_digit, is_figure, is_size
from loads.importing.headings import PACKAGES, Heading
from loads.importing.sheet import Row, Sheet, text_of

_MOST_TIERS = 3
_FIRST_ROWS = 200
_STARTS_AS_FIGURE = re.compile(r"[^\w]?\d")
_SIZE = re.compile(r"\d ?[x×*] ?\d[\d.,]* ?[x×*] ?\d")
_OF_LETTERHEAD = re.compile(r":|\d{3}")
_QUALIFIERS = PACKAGES | {"gross", "net", "each", "total", "unit", "piece", "article", "from", "to"}


@dataclass
class Table:
    """`above` is what stands before the header. `repeats` are the numbers of rows that give the header again.

    A trusted table was written from a job, so it means what it says, however odd its cargo. One that was made from
    running text keeps that text in `lines`.
    """

    sheet: Sheet
    header: list[Row]
    headings: list[Heading]
    rows: list[Row] = field(default_factory=list)
    above: list[Row] = field(default_factory=list)
    repeats: set[int] = field(default_factory=set)
    is_prose: bool = False
    is_trusted: bool = False
    lines: dict[int, str] = field(default_factory=dict)

    @property
    def roles(self) -> set[str]:
        return {heading.role for heading in self.headings} - {""}

    @property
    def names_measures(self) -> bool:
        measures = [heading for heading in self.headings if heading.role in MEASURE_SENSES]
        return "size" in self.roles or len(measures) + ("diameter" in self.roles) >= 2


def find_tables(sheet: Sheet, header_row: int | None = None) -> list[Table]:
    """A sheet without any known heading is one table, headed by the row above its first figures if that can be."""
    rows = sheet.rows
    if header_row is not None:
        at = next((at for at, row in enumerate(rows) if row.number == header_row), None)
        spans = [(0, 0) if at is None else _tiers_around(rows, at, at)]
    else:
        spans = _header_spans(rows) or [_unknown_header(rows)]
    tables: list[Table] = []
    for (start, end), (next_start, _) in zip(spans, [*spans[1:], (len(rows), 0)], strict=True):
        header, body = rows[start:end], rows[end:next_start]
        headings = _headings(header)
        if tables and headings == tables[-1].headings:
            tables[-1].repeats.update(row.number for row in header)
            tables[-1].rows += header + body
        else:
            tables.append(Table(sheet, header, headings, body, [] if tables else rows[:start]))
    return tables


def _is_wordy(row: Row) -> bool:
    figures = 0
    for cell in row.cells:
        figures += isinstance(cell, float) or bool(_STARTS_AS_FIGURE.match(cell))
        if figures * 5 > len(row.cells):
            return False
    return True


def _role_count(row: Row) -> int:
    if len(row.texts()) == 1 and has_digit(row.texts()[0]):
        return 0
    headings = [Heading((text,)) for text in row.texts() if len(text) < 100 and not _STARTS_AS_FIGURE.match(text)]
    roles = {heading.role for heading in headings} - {""}
    return 0 if _has_size(row) else len(roles) + len(roles & (MEASURE_SENSES | {"size"}))


def _has_size(row: Row) -> bool:
    """One heading may give an example of a size."""
    return any(map(is_size, row.texts())) or bool(_SIZE.search(row.text) and sum(map(has_digit, row.cells)) > 1)


def _header_spans(rows: list[Row]) -> list[tuple[int, int]]:
    counts = [_role_count(row) if _is_wordy(row) else -1 for row in rows]
    spans: list[tuple[int, int]] = []
    for is_wordy, run in groupby(range(len(rows)), key=lambda at: counts[at] >= 0):
        best = max(run, key=counts.__getitem__)
        # Once a table has begun, a line of its notes or a row of words must not pass for the next header.
        if is_wordy and counts[best] >= (4 if spans else 2) - ("size" in _roles(rows[best]) and bool(spans)):
            spans.append(_tiers_around(rows, best, spans[-1][1] if spans else 0))
    return spans


def _roles(row: Row) -> set[str]:
    return {Heading((text,)).role for text in row.texts()}


def _tiers_around(rows: list[Row], at: int, earliest: int) -> tuple[int, int]:
    start, end = at, at + 1
    while end < len(rows) and end - start < _MOST_TIERS and _is_tier(rows[end]) and rows[end].cells != rows[at].cells:
        end += 1
    while start > earliest and end - start < _MOST_TIERS and _is_upper_tier(rows[start - 1], rows[start]):
        start -= 1
    return start, end


def _is_upper_tier(row: Row, below: Row) -> bool:
    """Also of unknown words, where they head the columns that the row below leaves empty."""
    places = [index for index, cell in enumerate(row.cells) if cell != ""]
    if row.number + 1 < below.number:
        return False
    if len(places) == 1:
        # "Sizes in inches" over the first column is a note, unless the measures start there.
        return _is_tier(row) and (places != [0] or Heading((text_of(below.at(0)),)).role in MEASURE_SENSES)
    fills_gaps = sum(below.at(index) == "" for index in places) > 1
    return _is_tier(row) or (fills_gaps and below.at(places[0]) == "" and not _has_data(row))


def _has_data(row: Row) -> bool:
    return any(
        isinstance(cell, float) or _STARTS_AS_FIGURE.match(cell) or _OF_LETTERHEAD.search(cell) for cell in row.cells
    )


def _is_tier(row: Row) -> bool:
    """Whether a row beside the header is part of it, and not a title, a letterhead or cargo."""
    texts = row.texts()
    if _has_data(row):
        return False
    headings = [Heading((text,)) for text in texts]
    if len(texts) == 1:
        spans_columns = headings[0].role in ("size", "some_weight") or not headings[0].senses
        return not headings[0].strange_words and spans_columns and (row.cells[0] == "" or headings[0].role == "size")
    return not any(map(is_size, texts)) and sum(heading.is_known for heading in headings) * 2 >= len(texts)


def _unknown_header(rows: list[Row]) -> tuple[int, int]:
    first = next((at for at, row in enumerate(rows[:_FIRST_ROWS]) if holds_figures(row)), 0)
    texts = rows[first - 1].texts() if first else []
    return (first - 1, first) if len(texts) >= 3 and not _has_size(rows[first - 1]) else (first, first)


def holds_figures(row: Row) -> bool:
    """Whether cells of its own hold enough for three measures."""
    return sum(map(is_figure, row.cells)) >= 3 or (any(map(is_size, row.cells)) and any(map(is_figure, row.cells)))


def _headings(header: list[Row]) -> list[Heading]:
    width = max((len(row.cells) for row in header), default=0)
    tiers = [[text_of(row.at(column)) for column in range(width)] for row in header]
    for upper, lower in reversed(list(pairwise(tiers))):
        for column in range(1, width):
            if (
                not upper[column]
                and upper[column - 1]
                and _reaches(upper[column - 1], lower[column - 1], lower[column])
            ):
                upper[column] = upper[column - 1]
    return [Heading(tuple(tier[column] for tier in tiers if tier[column])) for column in range(width)]


def _reaches(upper: str, first: str, lower: str) -> bool:
    """Whether a heading also stands over the next column. This goes by sense, since CSV keeps no merged cells."""
    parent, child = Heading((upper,)), Heading((lower,))
    if not first or not child.is_known:
        return False
    if parent.senses & {"weight", "gross", "net"} or parent.unit("weight"):
        return child.senses <= _QUALIFIERS | {"weight"} and not (child.senses and child.senses <= PACKAGES | {"piece"})
    if parent.senses & (MEASURE_SENSES | {"size"}) or parent.unit("length"):
        return child.role in MEASURE_SENSES or (not child.senses and bool(child.unit("length")))
    if parent.senses & {"count", "number", "volume"}:
        return child.senses <= _QUALIFIERS
    return parent.is_known and child.role not in ("", "name", "id", "ref", "remarks") and not child.senses & PACKAGES
