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
        self._rows = 0
        self._sums: dict[str, float] = defaultdict(float)
        self._sums_at_last_total: dict[str, float] = {}

    def is_total(self, row: Row, own: dict[str, Cell], *, is_last: bool) -> bool:
        is_measured = any(has_digit(own[role]) for role in self._sizes if role in own)
        if is_measured and (self._rows < 2 or not (is_last or "name" in own)):
            return False
        words = [text for text in row.texts() if not has_digit(text[0]) and cell_meaning(text) != "nothing"]
        if is_measured:
            # A sum may have been dragged across the measures too.
            is_named = any(
                len(text) < 20 and senses_of(text) == {"total"} and len(terms_of(text)) == 1 for text in words
            )
            return (is_named or (not words and self._rows > 2)) and all(
                self._is_sum(role, own, 1e-6) for role in self._sizes
            )
        if any(map(_names_total, words)):
            return any(map(has_digit, row.cells))
        figures = [role for role in SUMMED if role in own and has_digit(own[role])]
        is_named = any(role in own and isinstance(own[role], str) for role in ("name", "id"))
        sums = sum(self._is_sum(role, own, 0.02) for role in figures)
        if is_named:
            return sums >= 2 and self._rows >= 2
        return self._rows > 0 and (sums > 0 or (len(figures) > 1 and not words and self._counts_packages))

    def _is_sum(self, role: str, own: dict[str, Cell], tolerance: float) -> bool:
        amount = self._maker.lenient(role, own)
        sums = self._sums[role], self._sums[role] - self._sums_at_last_total.get(role, 0)
        return bool(amount and any(math.isclose(amount.value, total, rel_tol=tolerance) for total in sums))

    def add(self, own: dict[str, Cell]) -> None:
        self._rows += 1
        for role in (*SUMMED, *self._sizes):
            cell = own.get(role)
            if isinstance(cell, float):
                self._sums[role] += cell
            elif cell and role != "size" and (amount := self._maker.lenient(role, own)):
                self._sums[role] += amount.value

    def take_total(self, own: dict[str, Cell]) -> None:
        self.totals.append({role: amount for role in SUMMED if (amount := self._maker.lenient(role, own))})
        self._sums_at_last_total = dict(self._sums)


def _names_total(text: str) -> bool:
    """Whether it reads "Subtotal pallet 2" or "Order total", and not "Hanging cabinet, extended"."""
    terms = [term for term in terms_of(text) if not term.text.isdecimal()]
    if not any("total" in term.senses and term.text not in _ALSO_IN_NAMES for term in terms):
        return False
    return "total" in terms[0].senses | terms[-1].senses or 2 * sum(term.is_known for term in terms) > len(terms)
