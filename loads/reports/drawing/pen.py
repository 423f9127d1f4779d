"""Draws on a PDF page in points from its top left corner. A tone runs from 0, black, to 1, white."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from io import BytesIO
from typing import NamedTuple

from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from loads.reports.drawing.breaking import left_open, line_end, tidied, whole_letters, with_fixed_directions
from loads.reports.drawing.fonts import CJK
from loads.reports.drawing.shaping import Span, set_line

Point = tuple[float, float]
BLACK, DARK, MID, LIGHT, WASH, WHITE = 0.0, 0.3, 0.6, 0.8, 0.94, 1.0
LEFT, CENTRE, RIGHT = 0.0, 0.5, 1.0
EMBOLDENING = 0.03  # of the size: the outline that makes Chinese bold, since its font has one weight
LEAST_SCALE = 0.65  # of type that shrinks to fit


class Area(NamedTuple):
    left: float
    top: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.left + self.width

    @property
    def bottom(self) -> float:
        return self.top + self.height

    @property
    def corners(self) -> list[Point]:
        return [(self.left, self.top), (self.right, self.top), (self.right, self.bottom), (self.left, self.bottom)]

    def overlaps(self, other: "Area") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.top < other.bottom and other.top < self.bottom
        )


class Stroke(NamedTuple):
    width: float
    tone: float = BLACK
    dashes: tuple[float, ...] = ()


@dataclass(frozen=True)
class Type:
    """A way to set text."""

    size: float
    bold: bool = False
    tone: float = BLACK

    def width_of(self, text: str) -> float:
        return set_line(text, self.bold).width * self.size

    def shortened(self, text: str, width: float) -> str:
        if self.width_of(text) <= width:
            return text
        return text[: whole_letters(text, self._fitting(text, width - self.width_of("…")))].rstrip() + "…"

    def wrapped(self, text: str, width: float, most_lines: int) -> list[str]:
        """The last line is cut short if need be."""
        lines: list[str] = []
        opened, rest = "", with_fixed_directions(tidied(text))
        while len(lines) < most_lines - 1 and self.width_of(rest) > width:
            end = line_end(rest, self._fitting(rest, width))
            lines.append(opened + rest[:end])
            opened, rest = left_open(lines[-1]), rest[end:].lstrip()
        return [*lines, self.shortened(opened + rest, width)]

    def _fitting(self, text: str, width: float) -> int:
        return bisect_right(range(1, len(text) + 1), width, key=lambda end: self.width_of(text[:end]))


class Pen:
    def __init__(self, canvas: Canvas, page_height: float) -> None:
        self._canvas = canvas
        self._page_height = page_height
        self._images: dict[bytes, ImageReader] = {}

    def text(self, at: Point, text: str, style: Type, align: float = LEFT, within: float | None = None) -> float:
        """`at` is on the baseline. Text wider than `within` is set smaller, and at last cut. Returns its width."""
        if within is not None and (width := style.width_of(text)) > within:
            style = replace(style, size=style.size * max(within / width - 1e-6, LEAST_SCALE))
            text = style.shortened(text, within)
        line = set_line(text, style.bold)
        width = line.width * style.size
        for span in line.spans:
            self._span(at[0] - align * width, self._page_height - at[1], span, style)
        return width

    def _span(self, left: float, baseline: float, span: Span, style: Type) -> None:
        closing = []
        if style.bold and span.runs[0].font == CJK:
            self._canvas.addLiteral(f"q 2 Tr {_ink(None, Stroke(style.size * EMBOLDENING, style.tone))}")
            closing.append("Q")
        if span.spelling:  # So that a reader can search for the text and copy it.
            self._canvas.addLiteral(f"/Span <</ActualText <FEFF{span.spelling.encode('utf-16-be').hex()}>>> BDC")
            closing.append("EMC")
        for run in span.runs:
            drawn = self._canvas.beginText(left + run.x * style.size, baseline + run.rise * style.size)
            drawn.setFillGray(style.tone)
            drawn.setFont(run.font, style.size)
            drawn.textOut(run.glyphs)
            self._canvas.drawText(drawn)
        for operator in reversed(closing):
            self._canvas.addLiteral(operator)

    def image(self, png: bytes, area: Area) -> None:
        """A document holds each picture once, however often it is drawn."""
        if png not in self._images:
            self._images[png] = ImageReader(BytesIO(png))
        bottom = self._page_height - area.bottom
        self._canvas.drawImage(self._images[png], area.left, bottom, area.width, area.height)

    def polygon(self, corners: Sequence[Point], fill: float | None, stroke: Stroke | None = None) -> None:
        paint = "f" if stroke is None else "s" if fill is None else "b"
        self._canvas.addLiteral(f"{_ink(fill, stroke)}{self._path(corners)} {paint}")

    def shapes(self, outlines: Iterable[Sequence[Point]]) -> None:
        """In black, and in one stroke, so that no hairline shows where two meet."""
        self._canvas.addLiteral(f"{_ink(BLACK, None)}{' '.join(map(self._path, outlines))} f")

    def lines(self, paths: Iterable[Sequence[Point]], stroke: Stroke) -> None:
        if path := " ".join(map(self._path, paths)):
            self._canvas.addLiteral(f"{_ink(None, stroke)}{path} S")

    def rule(self, left: float, right: float, y: float, stroke: Stroke) -> None:
        self.lines([[(left, y), (right, y)]], stroke)

    @contextmanager
    def clipped(self, corners: Sequence[Point]) -> Iterator[None]:
        self._canvas.addLiteral(f"q {self._path(corners)} h W n")
        yield
        self._canvas.addLiteral("Q")

    def _path(self, points: Sequence[Point]) -> str:
        # PDF's own operators: ReportLab's path objects take several times as long over a large load.
        first, *others = (f"{x:.2f} {self._page_height - y:.2f}" for x, y in points)
        return f"{first} m {' l '.join(others)} l"


def _ink(fill: float | None, stroke: Stroke | None) -> str:
    ink = "" if fill is None else f"{fill:.2f} g "
    if stroke:
        ink += f"1 j {stroke.tone:.2f} G {stroke.width:.2f} w [{' '.join(map(str, stroke.dashes))}] 0 d "
    return ink
