"""Finds the rows that a sentence speaks of: "the crates", "items 2 and 3", "the last two"."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

from loads.importing.columns.column import Column
from loads.importing.handling.phrases import TOPICS
from loads.importing.rows.line import Line
from loads.importing.sheet import text_of
from loads.importing.vocabulary import Term, ordinal_named, stem, terms_of

_NO_SUBJECT = TOPICS | {"filler", "not", "all", "rest", "pronoun", "be", "permit", "max", "layers", "only", "except"}
_NO_SUBJECT |= {"opening", "numbered", "figure", "each", "total", "weight", "gross", "net", "remarks", "condition"}
_NO_SUBJECT |= {"piece", "count"}
_MOST_INDEXED = 2000
_MOST_IN_RANGE = 200
_SHORTEST_PART, _LONGEST_WORD = 4, 40
_ANY_PALLET = "#pallet"

Rows = frozenset[int]
"""Places in the list of lines."""


def _keys(term: Term) -> set[str]:
    """The word without a plural's ending. All words for a pallet are one."""
    if term.senses & _NO_SUBJECT or term.unit or len(term.text) < 3 or term.text.isdecimal():
        return set()
    return {stem(term.text.split()[-1])} | ({_ANY_PALLET} if "pallet" in term.senses else set())


class Subjects:
    def __init__(self, lines: list[Line], columns: list[Column]) -> None:
        self._lines = lines
        self._numbering = [
            column.index
            for column in columns
            if column.role in ("numbers", "id")
            or column.senses & {"serial", "number"}
            or (not column.index and not column.role)
        ]
        self._headed = {
            key
            for column in columns
            if column.role
            for term in terms_of(column.heading.text, True)
            for key in _keys(term)
            if term.senses & {"carton", "pallet"}
        }

    @cached_property
    def _by_word(self) -> dict[str, set[int]]:
        rows: dict[str, set[int]] = defaultdict(set)
        for place, line in enumerate(self._lines if len(self._lines) <= _MOST_INDEXED else ()):
            for term in (term for text in line.source.texts() for term in terms_of(text, True)):
                for key in _keys(term):
                    rows[key].add(place)
        return {key: set(range(len(self._lines))) for key in self._headed} | rows

    def named_by(self, term: Term) -> Rows:
        """ "The pallets" are all kinds of them, and "the skids" only those so called, if there are any."""
        keys = sorted(_keys(term), reverse="generic" not in term.senses)
        known = [key for key in keys if key in self._by_word]
        return frozenset(self._by_word[known[0]] if known else self._by_parts(keys[:1]))

    def _by_parts(self, keys: list[str]) -> set[int]:
        """By way of compounds: "Glaskisten" are the "Kisten mit Glas", and "Wasser" is the "Mineralwasser"."""
        for key in keys:
            for cut in range(_SHORTEST_PART, min(len(key), _LONGEST_WORD) - _SHORTEST_PART + 1):
                first, second = (self._by_word.get(stem(half), set()) for half in (key[:cut], key[cut:]))
                if both := first & second:
                    return both
            if len(key) >= _SHORTEST_PART and len(self._by_word) <= _MOST_INDEXED:
                return set().union(*(rows for word, rows in self._by_word.items() if word[3:].endswith(key)))
        return set()

    def is_subject(self, term: Term) -> bool:
        is_place = ordinal_named(term.text) or term.senses & {"first", "last", "rest", "numbered", "number", "except"}
        return bool(is_place or self.named_by(term))

    def mentions(self, terms: Sequence[Term]) -> list[tuple[Term, Rows]]:
        """Each with its first word. Words that adjoin, as in "glass crates", narrow one mention."""
        found: list[tuple[Term, Rows]] = []
        end = -2
        for at, (term, following) in enumerate(pairwise([*terms, Term("", 0, 0)])):
            if "figure" in term.senses:
                rows = self._indexed(term)
                found += [(term, rows)] if rows else []
                continue
            rows = frozenset() if self._indexed(following) else self.named_by(term)
            if (
                rows
                and term.start <= end + 4
                and found
                and found[-1][1] & rows
                and not term.senses & terms[at - 1].senses
            ):
                found[-1] = found[-1][0], found[-1][1] & rows
            elif rows:
                found.append((term, rows))
            elif ordinal := -1 if "last" in term.senses else 1 if "first" in term.senses else ordinal_named(term.text):
                found.append((term, self._ordinal(ordinal, terms[at + 1 : at + 3])))
            end = term.end if rows or (found and found[-1][0] is term) else end
        return found

    def _indexed(self, term: Term) -> Rows:
        if "index" not in term.senses:
            return frozenset()
        numbers = term.text.split("-")
        span = range(int(numbers[0][:9]), int(numbers[-1][:9]) + 1)[:_MOST_IN_RANGE]
        return frozenset().union(*map(self._numbered, map(str, span) if numbers[1:] else numbers))

    def _numbered(self, number: str) -> Rows:
        def has_number(line: Line) -> bool:
            named = line.labels.get("name", "").replace(":", " ").replace("#", " ").split()[:3]
            return number in named[1:] or any(text_of(line.source.at(index)) == number for index in self._numbering)

        rows = frozenset(place for place, line in enumerate(self._lines) if has_number(line))
        return rows or frozenset(
            [int(number) - 1] if number.isdecimal() and 0 < int(number[:9]) <= len(self._lines) else ()
        )

    def _ordinal(self, ordinal: int, following: Sequence[Term]) -> Rows:
        among = sorted(next(filter(None, map(self.named_by, following)), range(len(self._lines))))
        count = int(following[0].text[:4]) if following and following[0].text.isdecimal() else 1
        return frozenset(among[-count:] if ordinal < 0 else among[ordinal - 1 :][:count])
