"""Draws on a PDF page in points from its top left corner. A tone runs from 0, black, to 1, white."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import NamedTuple

from reportlab.pdfgen.canvas import Canvas

from loads.reports.drawing.fonts import runs, width_of

Point = tuple[float, float]
BLACK, DARK, MID, LIGHT, WASH, WHITE = 0.0, 0.3, 0.6, 0.8, 0.94, 1.0
LEFT, CENTRE, RIGHT = 0.0, 0.5, 1.0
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
        return width_of(text, self.size, self.bold)

    def shortened(self, text: str, width: float) -> str:
        if self.width_of(text) <= width:
            return text
        return text[: self._fitting(text, width - self.width_of("…"))].rstrip() + "…"

    def wrapped(self, text: str, width: float, most_lines: int) -> list[str]:
        """Breaks at an ordinary space where there is one. The last line is cut short if need be."""
        lines: list[str] = []
        rest = re.sub(r"[^\S\xa0]+", " ", text).strip()
        while len(lines) < most_lines - 1 and self.width_of(rest) > width:
            end = max(self._fitting(rest, width), 1)
            end = max(rest.rfind(" ", 0, end + 1), 0) or end
            lines.append(rest[:end])
            rest = rest[end:].lstrip()
        return [*lines, self.shortened(rest, width)]

    def _fitting(self, text: str, width: float) -> int:
        return bisect_right(range(1, len(text) + 1), width, key=lambda end: self.width_of(text[:end]))


class Pen:
    def __init__(self, canvas: Canvas, page_height: float) -> None:
        self._canvas = canvas
        self._page_height = page_height

    def text(self, at: Point, text: str, style: Type, align: float = LEFT, within: float | None = None) -> float:
        """`at` is on the baseline. Text wider than `within` is set smaller, and at last cut. Returns its width."""
        if within is not None and (width := style.width_of(text)) > within:
            style = replace(style, size=style.size * max(within / width - 1e-6, LEAST_SCALE))
            text = style.shortened(text, within)
        width = style.width_of(text)
        line = self._canvas.beginText(at[0] - align * width, self._page_height - at[1])
        line.setFillGray(style.tone)
        for face, run in runs(text, style.bold):
            line.setFont(face.fontName, style.size)
            line.textOut(run)
        self._canvas.drawText(line)
        return width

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
