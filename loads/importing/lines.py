"""Reads a table's rows: each becomes a line of cargo, or is skipped for a reason."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Literal

from loads.importing import handling
from loads.importing.columns import Column, Mapping, measure_order
from loads.importing.figures import Amount, Figures, Unreadable, is_figure, is_size, numbers_in
from loads.importing.findings import quoted
from loads.importing.roles import KINDS, MEASURES, SOME_WEIGHT
from loads.importing.sheet import Cell, Row, text_of
from loads.importing.tables import Table
from loads.importing.units import SIZES
from loads.importing.vocabulary import cell_meaning, senses_of, terms_of, unit_named

WEIGHTS = ("weight", "row_weight", SOME_WEIGHT)
_SIZE_ROLES = (*MEASURES, "size", "diameter")
_SUMMED = ("quantity", "articles", *WEIGHTS, "volume")
_COUNTING = ("quantity", "numbers", "last_number", "articles")

_ALSO_IN_NAMES = ("line", "extended", "combined")

SkipKind = Literal["title", "header", "total", "contents", "note", "unmeasured", "bad"]


@dataclass(slots=True)
class Line:
    """A row of cargo in the list's own terms. `quantity` is None for "max".

    `amounts` are by role. `weighed_with` is the row whose weight cell is merged over this one, or its own.
    """

    row: int
    measures: list[Amount]
    quantity: int | None
    weighed_with: int
    amounts: dict[str, Amount] = field(default_factory=dict)
    labels: dict[str, str] = field(default_factory=dict)
    rules: handling.Rules = field(default_factory=dict)

    @property
    def pieces(self) -> int:
        return self.quantity or 0


@dataclass(frozen=True)
class Skip:
    row: int
    kind: SkipKind
    reason: str


class _BadRow(Exception):  # noqa: N818
    pass


class LineReader:
    """`totals` has the figures of each total row, by role. `assumed` has the rows of which something was assumed."""

    def __init__(self, table: Table, mapping: Mapping, mark: str) -> None:
        self.figures = Figures(mark)
        self.lines: list[Line] = []
        self.skips = [Skip(row.number, "title", "Above the header") for row in table.above]
        self.totals: list[dict[str, Amount]] = []
        self.assumed: dict[str, list[int]] = defaultdict(list)
        self._table, self._counts_packages = table, mapping.counts_packages
        self._columns = {column.role: column for column in mapping.columns if column.role}
        self._counting = self._columns.keys() & {"quantity", "numbers"} or self._columns.keys() & {"per_package"}
        self._sizes = [role for role in _SIZE_ROLES if role in self._columns]
        self._units = {
            role: column.heading.unit(KINDS[role]) for role, column in self._columns.items() if role in KINDS
        }
        self._ticked_only = {
            role
            for role, column in self._columns.items()
            if role == "stackable" and all(cell_meaning(text_of(cell)) == "tick" for cell in column.sample)
        }
        self._previous: dict[str, Cell] = {}
        self._sums: dict[str, float] = defaultdict(float)
        self._sums_at_last_total: dict[str, float] = {}
        for row in table.rows:
            try:
                self._read(row)
            except _BadRow as error:
                self.skips.append(Skip(row.number, "bad", str(error)))

    def _read(self, row: Row) -> None:
        if row.number in self._table.repeats:
            return self._skip(row, "header", "The header again")
        if row.fault:
            raise _BadRow(row.fault)
        own = self._own_cells(row)
        sizes = [own[role] for role in self._sizes if role in own]
        if self._is_total(row, own, sizes):
            return self._take_total(row, own)
        cells = self._merged_cells(row) | own
        if not any(role in own and _has_digit(own[role]) for role in self._sizes):
            is_counted = any(role in own for role in self._counting)
            has_same_size = self._sizes[0] in cells and self._sizes[0] not in own
            if not (has_same_size and is_counted and self._counts_packages):
                return self._skip_unmeasured(row, own, is_counted, has_same_size)
        elif all(text_of(cell).strip("0.,") == "" for cell in sizes) and not self._is_counted(own):
            return self._skip(row, "unmeasured", "Its measures are zero")
        elif len(row.cells) - row.cells.count("") == 1 and not is_figure(sizes[0]) and not is_size(sizes[0]):
            return self._skip(row, "note", "A note")
        if self._is_same_carton(cells):
            return self._take_contents(row, own)
        if self._table.sheet.separator == "," and len(row.cells) > len(self._table.headings) > 0:
            raise _BadRow("It has more cells than the header; a comma inside a cell needs quotes")
        self.lines.append(self._line(row, cells))
        self._previous = cells
        return self._add_up(own)

    def _skip(self, row: Row, kind: SkipKind, reason: str) -> None:
        self.skips.append(Skip(row.number, kind, reason))

    def _own_cells(self, row: Row) -> dict[str, Cell]:
        cells: dict[str, Cell] = {}
        for role, column in self._columns.items():
            cell = row.at(column.index)
            if isinstance(cell, float) or cell.isdecimal():
                cells[role] = cell
            elif cell and (meaning := cell_meaning(cell)) == "ditto" and role in self._previous:
                cells[role] = self._previous[role]
            elif cell and (meaning != "nothing" or role in ("name", "id", "ref", "group", "class")):
                cells[role] = cell
        return cells

    def _merged_cells(self, row: Row) -> dict[str, Cell]:
        merged = self._table.sheet.merged
        tops = (
            ((role, merged.get((row.number, column.index))) for role, column in self._columns.items()) if merged else ()
        )
        return {role: cell for role, top in tops if top and (cell := top.at(self._columns[role].index)) != ""}

    def _is_counted(self, own: dict[str, Cell]) -> bool:
        return "quantity" in own and text_of(own["quantity"]) != "0"

    def _is_total(self, row: Row, own: dict[str, Cell], sizes: list[Cell]) -> bool:
        is_measured = any(map(_has_digit, sizes))
        if is_measured and (len(self.lines) < 2 or not (row is self._table.rows[-1] or "name" in own)):
            return False
        words = [text for text in row.texts() if not _has_digit(text[0]) and cell_meaning(text) != "nothing"]
        if is_measured:
            # A sum may have been dragged across the measures too.
            is_named = any(
                len(text) < 20 and senses_of(text) == {"total"} and len(terms_of(text)) == 1 for text in words
            )
            return (is_named or not words) and all(self._is_sum(role, own, 1e-6) for role in self._sizes)
        if any(map(names_total, words)):
            return any(map(_has_digit, row.cells))
        figures = [role for role in _SUMMED if role in own and _has_digit(own[role])]
        is_named = any(role in own and isinstance(own[role], str) for role in ("name", "id"))
        sums = sum(self._is_sum(role, own, 0.02) for role in figures)
        if is_named:
            return sums >= 2 and len(self.lines) >= 2
        return bool(self.lines) and (sums > 0 or (len(figures) > 1 and not words and self._counts_packages))

    def _is_sum(self, role: str, own: dict[str, Cell], tolerance: float) -> bool:
        amount = self._lenient(role, own)
        sums = self._sums[role], self._sums[role] - self._sums_at_last_total.get(role, 0)
        return bool(amount and any(math.isclose(amount.value, total, rel_tol=tolerance) for total in sums))

    def _lenient(self, role: str, cells: dict[str, Cell]) -> Amount | None:
        """A figure that only serves as a check. It gives no evidence of the decimal mark."""
        if role in cells:
            with suppress(Unreadable):
                value, unit = Figures(self.figures.mark).amount(cells[role], whole=role in _COUNTING)
                return Amount(value, unit or self._units.get(role))
        return None

    def _add_up(self, own: dict[str, Cell]) -> None:
        for role in (*_SUMMED, *self._sizes):
            cell = own.get(role)
            if isinstance(cell, float):
                self._sums[role] += cell
            elif cell and role != "size" and (amount := self._lenient(role, own)):
                self._sums[role] += amount.value

    def _take_total(self, row: Row, own: dict[str, Cell]) -> None:
        self.totals.append({role: amount for role in _SUMMED if (amount := self._lenient(role, own))})
        self._sums_at_last_total = dict(self._sums)
        self._skip(row, "total", "A total")

    def _skip_unmeasured(self, row: Row, own: dict[str, Cell], is_counted: bool, has_same_size: bool) -> None:
        has_figures = any(_has_digit(own.get(role, "")) and is_figure(own[role]) for role in _SUMMED)
        if self.lines and not is_counted and (has_same_size or (self._counts_packages and "articles" in own)):
            return self._take_contents(row, own)
        if self.lines and self._is_same_carton(own):
            return self._take_contents(row, own)
        if has_same_size:
            raise _BadRow("Its size is merged with the row above, so it may be more pieces or part of the same")
        if has_figures and (self._is_counted(own) or "quantity" not in own) and not self._is_catalogue(own):
            raise _BadRow("It has no measures")
        is_listed = len(row.cells) - row.cells.count("") > 2 and bool(own.keys() & {"name", "id"})
        return self._skip(row, "unmeasured", "It has no measures") if is_listed else self._skip(row, "note", "A note")

    def _is_catalogue(self, own: dict[str, Cell]) -> bool:
        return not any(text_of(own[role]).strip("0.,") for role in _SUMMED if role in own)

    def _is_same_carton(self, cells: dict[str, Cell]) -> bool:
        if "numbers" not in cells or "quantity" in self._columns:
            return False
        return all(cells[role] == self._previous.get(role) for role in ("numbers", *self._sizes) if role in cells)

    def _take_contents(self, row: Row, own: dict[str, Cell]) -> None:
        """Its weight, where it gives one of its own, adds to the package's."""
        line = self.lines[-1]
        repeats = self._sizes[0] in own and all(own.get(role) == self._previous.get(role) for role in WEIGHTS)
        for role in WEIGHTS:
            if role in own and not repeats:
                extra, before = self._amount(role, own), line.amounts.get(role)
                line.amounts[role] = Amount(extra.value + (before.value if before else 0), extra.unit)
                self.assumed["contents weight"].append(row.number)
        self._add_up(own)
        self._skip(row, "contents", "More contents of the package above")

    def _line(self, row: Row, cells: dict[str, Cell]) -> Line:
        line = Line(row.number, self._measures(cells), self._quantity(row, cells), row.number)
        for role, cell in cells.items():
            try:
                self._fill(line, role, cell, cells)
            except Unreadable as error:
                raise _bad(self._columns[role], cell, str(error)) from None
        for role in WEIGHTS[1:]:
            if role in cells and (top := self._table.sheet.merged.get((row.number, self._columns[role].index))):
                line.weighed_with = top.number
        if "diameter" in cells and not all(measure in cells for measure in MEASURES):
            line.rules.setdefault("shape", "cylinder" if "height" in cells else "box")
        for role in self._ticked_only - cells.keys():
            line.rules |= handling.tick(role, False)
            self.assumed["not ticked"].append(row.number)
        return line

    def _fill(self, line: Line, role: str, cell: Cell, cells: dict[str, Cell]) -> None:
        if role in (*WEIGHTS, "max_load", "gap"):
            line.amounts[role] = self._amount(role, cells)
        elif role in ("volume", "articles"):
            if amount := self._lenient(role, cells):
                line.amounts[role] = amount
        elif role in ("name", "id", "ref", "apart"):
            line.labels[role] = text_of(cell)
        elif role in ("group", "class"):
            line.rules[role] = text_of(cell)
        elif role in handling.TICKS:
            line.rules |= handling.read_tick(role, text_of(cell))
        elif role == "rotation":
            line.rules |= handling.read_rotation(text_of(cell))
        elif role == "max_layers":
            line.rules["max_layers_above"] = self._count(role, cells, least=1) - 1
        elif role in ("max_layers_above", "priority", "stop"):
            line.rules[role] = self._count(role, cells, least={"priority": -math.inf, "stop": 1}.get(role, 0))
        elif role == "remarks" and (rules := handling.rules_in(text_of(cell))):
            line.rules = rules | line.rules
            self.assumed["remarks"].append(line.row)
        elif role == "shape" and (shape := cell_meaning(text_of(cell))) in ("box", "cylinder"):
            line.rules["shape"] = shape
        elif role == "color" and re.fullmatch("#[0-9a-fA-F]{6}", text_of(cell)):
            line.rules["color"] = cell

    def _amount(self, role: str, cells: dict[str, Cell]) -> Amount:
        try:
            return self._checked(role, self.figures.amount(cells[role]), cells)
        except Unreadable as error:
            raise _bad(self._columns[role], cells[role], str(error)) from None

    def _checked(self, role: str, amount: Amount, cells: dict[str, Cell]) -> Amount:
        kind = KINDS[role]
        if amount.value < 0 or (amount.value < 1e-5 and role in _SIZE_ROLES):
            raise Unreadable("must be above zero" if role in _SIZE_ROLES else "must be zero or more")
        unit = amount.unit or self._units[role]
        if not unit and (named := cells.get(f"{kind}_unit")):
            unit = unit_named(text_of(named)) or text_of(named)
        if unit and unit not in SIZES[kind]:
            raise Unreadable(f"is not a {kind}")
        return Amount(amount.value, unit)

    def _measures(self, cells: dict[str, Cell]) -> list[Amount]:
        if "size" in cells:
            column = self._columns["size"]
            try:
                parts = self.figures.size(cells["size"])
                order = measure_order(column.heading.measures)
                return [self._checked("size", amount, cells) for amount in _in_order(parts, order)]
            except Unreadable as error:
                raise _bad(column, cells["size"], str(error)) from None
        roles = [measure if measure in cells else "diameter" for measure in MEASURES]
        if roles.count("diameter") == 3 or ("diameter" in roles and "diameter" not in cells):
            raise _BadRow(f"Its {MEASURES[roles.index('diameter')]} is missing")
        return [self._amount(role, cells) for role in roles]

    def _count(self, role: str, cells: dict[str, Cell], least: float = 0) -> int:
        try:
            value = self.figures.amount(cells[role], whole=True).value
            if abs(value - round(value)) > 1e-9:
                raise Unreadable("must be a whole number")
            if value < least:
                raise Unreadable(f"must be {least} or more")
        except Unreadable as error:
            raise _bad(self._columns[role], cells[role], str(error)) from None
        return round(value)

    def _quantity(self, row: Row, cells: dict[str, Cell]) -> int | None:
        if "quantity" in cells:
            if (row.number, self._columns["quantity"].index) in self._table.sheet.merged:
                self.assumed["merged quantity"].append(row.number)
            is_max = isinstance(cells["quantity"], str) and cells["quantity"].lower() == "max"
            return None if is_max else self._count("quantity", cells)
        if "numbers" in cells:
            span = "-".join(text_of(cells[role]) for role in ("numbers", "last_number") if role in cells)
            try:
                return numbers_in(span)
            except Unreadable as error:
                raise _bad(self._columns["numbers"], span, str(error)) from None
        if "articles" in cells and "per_package" in cells:
            return math.ceil(self._count("articles", cells) / self._count("per_package", cells, least=1))
        if self._columns.keys() & {"quantity", "numbers", "per_package"}:
            self.assumed["one piece"].append(row.number)
        return 1


def _in_order(parts: dict[int | str, Amount], order: list[str]) -> Iterator[Amount]:
    labelled = {key: amount for key, amount in parts.items() if key in MEASURES}
    spare = (measure for measure in order if measure not in labelled)
    measures = labelled | {next(spare): amount for key, amount in parts.items() if key not in MEASURES}
    return (measures[measure] for measure in MEASURES)


def names_total(text: str) -> bool:
    """Whether it reads "Subtotal pallet 2" or "Order total", and not "Hanging cabinet, extended"."""
    terms = [term for term in terms_of(text) if not term.text.isdecimal()]
    if not any("total" in term.senses and term.text not in _ALSO_IN_NAMES for term in terms):
        return False
    return "total" in terms[0].senses | terms[-1].senses or 2 * sum(term.is_known for term in terms) > len(terms)


def _has_digit(cell: Cell) -> bool:
    return isinstance(cell, float) or re.search(r"\d", cell) is not None


def _bad(column: Column, cell: Cell, why: str) -> _BadRow:
    return _BadRow(f"{quoted(text_of(cell))} in {column.title} {why}")
