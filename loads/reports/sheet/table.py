"""Tables whose rows may run over several pages."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from loads.reports.drawing.pen import LEFT, Area, Pen, Stroke, Type
from loads.reports.drawing.tags import SIZES, Tag
from loads.reports.sheet.pages import BODY, CAPTION, HAIRLINE, Band, together

GUTTER, LEADING, PADDING = 6, 9.2, 2.6
Cell = str | Tag


class Column(NamedTuple):
    """Columns without a `width` share what the others leave."""

    heading: str
    width: float | None = None
    align: float = LEFT
    style: Type = BODY
    most_lines: int = 2


@dataclass(frozen=True)
class Table:
    area: Area
    columns: Sequence[Column]

    def bands(self, rows: Iterable[Sequence[Cell]]) -> list[Band]:
        head = self.head()
        first, *others = map(self.row, rows)
        return [together(head, first), *(together(row, head=head) for row in others)]

    def head(self) -> Band:
        def draw(pen: Pen, top: float) -> None:
            for column, (left, width) in zip(self.columns, self._spans(), strict=True):
                pen.text((left + column.align * width, top + 8), column.heading, CAPTION, column.align)
            pen.rule(self.area.left, self.area.right, top + 11.5, Stroke(0.6))

        return Band(11.5, draw)

    def row(self, cells: Sequence[Cell]) -> Band:
        spans = self._spans()
        contents = [
            cell if isinstance(cell, Tag) else column.style.wrapped(cell, width, column.most_lines)
            for cell, column, (_, width) in zip(cells, self.columns, spans, strict=True)
        ]
        height = PADDING + LEADING * max(len(content) for content in contents if not isinstance(content, Tag))

        def draw(pen: Pen, top: float) -> None:
            for content, column, (left, width) in zip(contents, self.columns, spans, strict=True):
                if isinstance(content, Tag):
                    content.draw(pen, (left + sum(content.widths(SIZES[1])) / 2, top + 5.9), SIZES[1])
                    continue
                for number, line in enumerate(content):
                    at = (left + column.align * width, top + 8.7 + number * LEADING)
                    pen.text(at, line, column.style, column.align)
            pen.rule(self.area.left, self.area.right, top + height, HAIRLINE)

        return Band(height, draw)

    def _spans(self) -> list[tuple[float, float]]:
        given = [column.width for column in self.columns if column.width]
        # Text that starts where a figure ends needs more air.
        gutters = [GUTTER * (2 if one.align > other.align else 1) for one, other in pairwise(self.columns)]
        spare = self.area.width - sum(given) - sum(gutters)
        spans, left = [], self.area.left
        for column, gutter in zip(self.columns, [*gutters, 0], strict=True):
            width = column.width or spare / (len(self.columns) - len(given))
            spans.append((left, width))
            left += width + gutter
        return spans
