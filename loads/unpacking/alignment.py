"""Sorts the words of printed lines into columns, by where they stand."""

from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

# In font sizes. A space is 0.25 to 0.6 wide, the most in a typewriter's font.
_CELL_GAP = 0.7
_FEWEST_COLUMNS = 3


class Span(NamedTuple):
    left: float
    right: float
    text: str = ""


@dataclass
class Line:
    words: list[Span]
    font_size: float

    @cached_property
    def phrases(self) -> list[list[Span]]:
        """The words, grouped between wide gaps."""
        phrases = [[self.words[0]]]
        for word in self.words[1:]:
            if word.left - phrases[-1][-1].right > _CELL_GAP * self.font_size:
                phrases.append([])
            phrases[-1].append(word)
        return phrases


def aligned(lines: list[Line]) -> list[list[str | None]]:
    """The lines with the most phrases give the columns, for all pages, so that an empty cell shifts no other."""
    count = max((len(line.phrases) for line in lines), default=0)
    fullest = [list(map(_joined, line.phrases)) for line in lines if len(line.phrases) == count]
    columns = [
        Span(min(cell.left for cell in cells), max(cell.right for cell in cells))
        for cells in zip(*fullest, strict=True)
    ]
    return [
        _cells(line, columns) if count >= _FEWEST_COLUMNS and len(line.phrases) > 1 else [_joined(line.words).text]
        for line in lines
    ]


def _joined(words: list[Span]) -> Span:
    return Span(words[0].left, words[-1].right, " ".join(word.text for word in words))


def _distance(span: Span, column: Span) -> float:
    """Below zero where they overlap."""
    return max(span.left, column.left) - min(span.right, column.right)


def _cells(line: Line, columns: list[Span]) -> list[str | None]:
    def nearest(word: Span) -> int:
        return min(range(len(columns)), key=lambda index: _distance(word, columns[index]))

    spans = list(map(_joined, line.phrases))
    if _FEWEST_COLUMNS <= len(spans) < len(columns):
        # Cells that nearly touch, as long headings do, come as one phrase.
        spans = [_joined(list(words)) for phrase in line.phrases for _, words in groupby(phrase, nearest)]
        spans = spans if len(spans) <= len(columns) else list(map(_joined, line.phrases))
    cells: list[str | None] = [""] * len(columns)
    for span, index in zip(spans, _places(spans, columns), strict=True):
        cells[index] = span.text
    return cells


def _places(spans: list[Span], columns: list[Span]) -> list[int]:
    """A column for each span, in their order, with the least distance in all. It is found by dynamic programming."""
    best: list[tuple[float, list[int]]] = [(0, [])] + [(float("inf"), [])] * len(spans)
    for index, column in enumerate(columns):
        for taken in range(len(spans), 0, -1):
            cost, places = best[taken - 1]
            best[taken] = min(best[taken], (cost + _distance(spans[taken - 1], column), [*places, index]))
    return best[-1][1]
