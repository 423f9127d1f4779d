"""Tells total rows from cargo, by their label or by their being the sum of the rows above."""

import math
from bisect import bisect_left
from collections import defaultdict
from itertools import accumulate
from typing import NamedTuple

from loads.importing.figures import Amount, has_digit
from loads.importing.roles import SUMMED
from loads.importing.rows.fields import LineMaker
from loads.importing.sheet import Cell, Row
from loads.importing.vocabulary import cell_meaning, senses_of, terms_of

_AGREEMENT = 0.005
_OF_SUMS = frozenset({"count", "number", "weight", "gross", "volume", "carton", "pallet", "piece", "filler"})


class Total(NamedTuple):
    """A total row's figures by role. `rows_above` counts the rows of cargo before it."""

    row: int
    figures: dict[str, Amount]
    rows_above: int


class Tally:
    def __init__(self, maker: LineMaker, sizes: list[str], *, counts_packages: bool) -> None:
        self.totals: list[Total] = []
        self._maker, self._sizes, self._counts_packages = maker, sizes, counts_packages
        self._rows: list[dict[str, Cell]] = []
        self._rows_at_last_total = 0
        self._running: dict[str, list[float]] = defaultdict(lambda: [0.0])

    def add(self, own: dict[str, Cell]) -> None:
        self._rows.append(own)

    def take_total(self, row: Row, own: dict[str, Cell]) -> None:
        figures = {role: amount for role in SUMMED if (amount := self._maker.lenient(role, own))}
        self.totals.append(Total(row.number, figures, len(self._rows)))
        self._rows_at_last_total = len(self._rows)

    def grand_total(self) -> tuple[dict[str, Amount], list[tuple[int, str, float]]]:
        """The list's total by role, and the row, role and figure of each other total that matches no sum of rows."""
        grand: dict[str, Amount] = {}
        unmatched = []
        for role in SUMMED:
            stating = [total for total in self.totals if role in total.figures]
            whole, odd = self._grand_of(role, stating) if stating else (None, [])
            grand |= {role: whole} if whole else {}
            unmatched += [(total.row, role, total.figures[role].value) for total in odd]
        return grand, unmatched

    def _grand_of(self, role: str, totals: list[Total]) -> tuple[Amount | None, list[Total]]:
        values = [self._value(role, own) for own in self._rows]
        pieces = [self._value("quantity", own) or 1 for own in self._rows]
        # A total under weights or volumes of single pieces may be multiplied out.
        sums = [[0, *accumulate(terms)] for terms in (values, map(math.prod, zip(values, pieces, strict=True)))]
        count, ends = len(self._rows), sorted({0, *(total.rows_above for total in totals)})

        def is_sum(total: Total, start: int, end: int, times: int = 1) -> bool:
            value, ways = total.figures[role].value, sums[: 1 if role in ("quantity", "articles") else 2]
            return any(math.isclose(value, times * (way[end] - way[start]), rel_tol=_AGREEMENT) for way in ways)

        def is_subtotal(total: Total) -> bool:
            at = bisect_left(ends, total.rows_above)
            starts = {0, *ends[max(0, at - 50) : at]}
            heads = at + 1 < len(ends) and is_sum(total, total.rows_above, ends[at + 1])
            return heads or any(is_sum(total, start, total.rows_above) for start in starts)

        whole = next((total for total in totals if is_sum(total, 0, count)), None)
        # A formula that runs over the total row too gives twice the total.
        odd = [total for total in totals if not (is_sum(total, 0, count) or is_subtotal(total))]
        odd = [total for total in odd if not (whole and is_sum(total, 0, count, 2))]
        if whole:
            return whole.figures[role], odd
        last = [total for total in totals if total.rows_above in (0, count)]
        is_last_a_subtotal = len(last) == 1 and len(totals) > 1 and last[0].rows_above == count
        stated = None if is_last_a_subtotal else next((total for total in odd if total in last), None)
        if stated:
            return stated.figures[role], [total for total in odd if total is not stated]
        if odd or not last or not all(map(is_sum, totals, ends, ends[1:])):
            return None, odd
        # Subtotals that each match their rows, and together cover all of them.
        return Amount(
            sum(total.figures[role].value for total in totals[: len(ends) - 1]), last[0].figures[role].unit
        ), []

    def _value(self, role: str, own: dict[str, Cell]) -> float:
        return amount.value if (amount := self._maker.lenient(role, own)) else 0

    def is_total(self, row: Row, own: dict[str, Cell]) -> bool:
        """For a row without measures."""
        words = _words(row)
        if any(map(names_total, words)):
            return any(map(has_digit, row.cells))
        if any(text.upper().startswith(("=SUM(", "=SUBTOTAL(")) for text in words):
            return True
        figures = [role for role in SUMMED if role in own and has_digit(own[role])]
        sums = sum(self._is_sum(role, own, 0.02) for role in figures)
        if any(isinstance(own.get(role), str) for role in ("name", "id")):
            # "Carton count" or "Σ" names no cargo.
            is_label = all(term.senses & _OF_SUMS for text in words for term in terms_of(text) if len(term.text) > 1)
            is_sure = is_label or figures == ["row_weight"] or (len(self._rows) > 2 and len(figures) == 1)
            return sums >= 2 - is_sure and len(self._rows) >= 2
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
            running.append(running[-1] + self._value(role, earlier))
        whole, part = running[-1], running[-1] - running[self._rows_at_last_total]
        return math.isclose(amount.value, whole, rel_tol=tolerance) or math.isclose(
            amount.value, part, rel_tol=tolerance
        )


def _words(row: Row) -> list[str]:
    return [text for text in row.texts() if not has_digit(text[0]) and cell_meaning(text) != "nothing"]


def names_total(text: str) -> bool:
    """Whether it reads "Subtotal pallet 2" or "Order total", and not "Hanging cabinet, extended"."""
    terms = [term for term in terms_of(text) if not term.text.isdecimal()]
    if not any("total" in term.senses and "loose" not in term.senses for term in terms):
        return False
    return "total" in terms[0].senses | terms[-1].senses or 2 * sum(term.is_known for term in terms) > len(terms)
