"""Tells total rows from cargo, by their label or by their being the sum of the rows above."""

import math
from collections import defaultdict

from loads.importing.figures import Amount, has_digit
from loads.importing.roles import SUMMED
from loads.importing.rows.fields import LineMaker
from loads.importing.sheet import Cell, Row
from loads.importing.vocabulary import cell_meaning, senses_of, terms_of

_ALSO_IN_NAMES = ("line", "extended", "combined")


class Tally:
    """`totals` has the figures of each total row, by role."""

    def __init__(self, maker: LineMaker, sizes: list[str], *, counts_packages: bool) -> None:
        self.totals: list[dict[str, Amount]] = []
        self._maker, self._sizes, self._counts_packages = maker, sizes, counts_packages
        self._rows: list[dict[str, Cell]] = []
        self._rows_at_last_total = 0
        self._running: dict[str, list[float]] = defaultdict(lambda: [0.0])

    def add(self, own: dict[str, Cell]) -> None:
        self._rows.append(own)

    def take_total(self, own: dict[str, Cell]) -> None:
        self.totals.append({role: amount for role in SUMMED if (amount := self._maker.lenient(role, own))})
        self._rows_at_last_total = len(self._rows)

    def is_total(self, row: Row, own: dict[str, Cell]) -> bool:
        """For a row without measures."""
        words = _words(row)
        if any(map(_names_total, words)):
            return any(map(has_digit, row.cells))
        figures = [role for role in SUMMED if role in own and has_digit(own[role])]
        sums = sum(self._is_sum(role, own, 0.02) for role in figures)
        if any(isinstance(own.get(role), str) for role in ("name", "id")):
            return sums >= 2 and len(self._rows) >= 2
        return bool(self._rows) and (sums > 0 or (len(figures) > 1 and not words and self._counts_packages))

    def is_dragged_total(self, row: Row, own: dict[str, Cell]) -> bool:
        """For a row with measures: a sum may have been dragged across those too."""
        if len(self._rows) < 2 or "size" in own or not all(self._is_sum(role, own, 1e-6) for role in self._sizes):
            return False
        words = _words(row)
        return any(senses_of(text) == {"total"} for text in words) or (not words and len(self._rows) > 2)

    def _is_sum(self, role: str, own: dict[str, Cell], tolerance: float) -> bool:
        """Of all rows, or of those since the last total. A column is added up only when it is asked for."""
        amount, running = self._maker.lenient(role, own), self._running[role]
        if not amount:
            return False
        for earlier in self._rows[len(running) - 1 :]:
            term = self._maker.lenient(role, earlier)
            running.append(running[-1] + (term.value if term else 0))
        whole, part = running[-1], running[-1] - running[self._rows_at_last_total]
        return math.isclose(amount.value, whole, rel_tol=tolerance) or math.isclose(
            amount.value, part, rel_tol=tolerance
        )


def _words(row: Row) -> list[str]:
    return [text for text in row.texts() if not has_digit(text[0]) and cell_meaning(text) != "nothing"]


def _names_total(text: str) -> bool:
    """Whether it reads "Subtotal pallet 2" or "Order total", and not "Hanging cabinet, extended"."""
    terms = [term for term in terms_of(text) if not term.text.isdecimal()]
    if not any("total" in term.senses and term.text not in _ALSO_IN_NAMES for term in terms):
        return False
    return "total" in terms[0].senses | terms[-1].senses or 2 * sum(term.is_known for term in terms) > len(terms)
