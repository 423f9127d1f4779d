"""Tables whose columns fit their contents, and whose rows may run over several pages."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from loads.reports.drawing.pen import DARK, LEFT, Area, Pen, Stroke, Type
from loads.reports.drawing.tags import Tag
from loads.reports.sheet.pages import BODY, CAPTION, HAIRLINE, Band, together

NARROW_GUTTER, PADDING, HEAD_HEIGHT, CAPTION_GAP = 7, 2.6, 11.5, 6
GUTTER_SHARE = 0.025  # of the table's width
LEADING_PER_SIZE, TAG_PER_SIZE = 1.15, 0.78


class Captioned(NamedTuple):
    """Text with a caption in smaller type: after it where that fits, else under it."""

    text: str
    caption: str


class Strong(NamedTuple):
    """Text in bold type, whatever its column."""

    text: str


Cell = str | Tag | Captioned | Strong
Line = list[tuple[str, Type]]


class Column(NamedTuple):
    """A column with `most_lines` holds running text, and shares with its like what the others leave."""

    heading: str
    align: float = LEFT
    bold: bool = False
    most_lines: int | None = None


class Table:
    def __init__(
        self, area: Area, columns: Sequence[Column], rows: Iterable[Sequence[Cell]], size: float = BODY.size
    ) -> None:
        self._area, self._columns, self._rows, self._size = area, columns, list(rows), size
        self._spans = self._fitted_spans()
        self.head = Band(HEAD_HEIGHT, self._draw_head)

    def bands(self) -> list[Band]:
        first, *others = self.rows()
        return [together(self.head, first), *(together(row, head=self.head) for row in others)]

    def rows(self) -> list[Band]:
        """Without the head, for a caller that puts headings between them."""
        return list(map(self._row, self._rows))

    def _draw_head(self, pen: Pen, top: float) -> None:
        for column, (left, width) in zip(self._columns, self._spans, strict=True):
            within = width if column.most_lines else None
            pen.text((left + column.align * width, top + 8), column.heading, CAPTION, column.align, within)
        pen.rule(self._area.left, self._area.right, top + HEAD_HEIGHT, Stroke(0.6))

    def _row(self, cells: Sequence[Cell]) -> Band:
        places = list(zip(cells, self._columns, self._spans, strict=True))
        texts = [self._lines(cell, column, width) for cell, column, (_, width) in places]
        leading, tag_size = self._size * LEADING_PER_SIZE, self._size * TAG_PER_SIZE
        height = PADDING + leading * max(map(len, texts))

        def draw(pen: Pen, top: float) -> None:
            for (cell, column, (left, width)), lines in zip(places, texts, strict=True):
                if isinstance(cell, Tag):
                    cell.draw(pen, (left + sum(cell.widths(tag_size)) / 2, top + (PADDING + leading) / 2), tag_size)
                for number, line in enumerate(lines, 1):
                    x = left + column.align * width
                    for text, style in line:
                        x += pen.text((x, top + number * leading - 0.5), text, style, column.align) + CAPTION_GAP
            pen.rule(self._area.left, self._area.right, top + height, HAIRLINE)

        return Band(height, draw)

    def _lines(self, cell: Cell, column: Column, width: float) -> list[Line]:
        style = Type(self._size, column.bold)
        if isinstance(cell, Tag):
            return []
        if isinstance(cell, Strong):
            return self._lines(cell.text, column._replace(bold=True), width)
        if isinstance(cell, Captioned):
            small = replace(style, size=style.size - 1, tone=DARK)
            *lines, last = self._lines(cell.text, column, width)
            if style.width_of(last[0][0]) + CAPTION_GAP + small.width_of(cell.caption) <= width:
                return [*lines, [*last, (cell.caption, small)]]
            return [*lines, last, [(small.shortened(cell.caption, width), small)]]
        texts = style.wrapped(cell, width, column.most_lines) if column.most_lines else [cell]
        return [[(text, style)] for text in texts]

    def _width_of(self, cell: Cell, column: Column) -> float:
        if isinstance(cell, Tag):
            return sum(cell.widths(self._size * TAG_PER_SIZE))
        style = Type(self._size, column.bold or isinstance(cell, Strong))
        return style.width_of(cell if isinstance(cell, str) else cell.text)

    def _fitted_spans(self) -> list[tuple[float, float]]:
        """Each column's left edge and width. The first column's heading may run over a second that has none."""
        columns = self._columns
        widths = [
            max(self._width_of(cell, column) for cell in {row[index] for row in self._rows}) + 0.1
            for index, column in enumerate(columns)
        ]
        for index, column in enumerate(columns):
            if index or columns[1].heading:
                widths[index] = max(widths[index], CAPTION.width_of(column.heading))
        gutters = [NARROW_GUTTER, *(self._area.width * GUTTER_SHARE for _ in columns[2:])]
        running = sorted((index for index, column in enumerate(columns) if column.most_lines), key=widths.__getitem__)
        spare = self._area.width - sum(gutters) - sum(widths) + sum(widths[index] for index in running)
        for done, index in enumerate(running):
            widths[index] = min(widths[index], spare / (len(running) - done))
            spare -= widths[index]
        spans, left = [], self._area.left
        for index, (width, gutter) in enumerate(zip(widths, [*gutters, 0], strict=True)):
            width += spare / len(running) if index in running else 0
            spans.append((left, width))
            left += width + gutter
        return spans
