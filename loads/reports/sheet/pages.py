"""Lays bands one under the other, and breaks them into pages."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date
from io import BytesIO
from typing import Any

from reportlab import rl_config
from reportlab.lib.pagesizes import A4, LETTER
from reportlab.pdfgen.canvas import Canvas

from engine.messages import current_language, sentence
from loads.reports.drawing.fonts import REGULAR, font
from loads.reports.drawing.pen import BLACK, DARK, LIGHT, RIGHT, WHITE, Area, Pen, Stroke, Type

PAPERS = {"a4": A4, "letter": LETTER}
MARGIN, HEAD, FOOT, ALARM = 30, 27, 13, 20
BODY, SMALL, CAPTION = Type(8), Type(7, tone=DARK), Type(7, bold=True, tone=DARK)
UNCUT = 40  # lines: enough that no instruction is cut short, in any language
HAIRLINE = Stroke(0.4, LIGHT)
# Documents share their fonts, and ReportLab moves one cursor through a font's file as it embeds it.
_EMBEDDING = threading.Lock()
# Binary streams are a fifth smaller than ASCII85 ones, which ReportLab encodes in slow Python.
rl_config.useA85 = 0


@dataclass(frozen=True)
class Band:
    """A strip across the page. `draw` gets the pen and the strip's top. `head` goes above it if it opens a page."""

    height: float
    draw: Callable[[Pen, float], None]
    head: "Band | None" = None


@dataclass(frozen=True)
class Section:
    """Starts a new page. Each of its pages bears its `label`, and a `bookmark` leads to the first."""

    label: str
    bands: list[Band]
    bookmark: str | None = None


def body_of(paper: str, alarm: str | None = None) -> Area:
    (width, height), head = PAPERS[paper], HEAD + (ALARM if alarm else 0)
    return Area(MARGIN, MARGIN + head, width - 2 * MARGIN, height - 2 * MARGIN - head - FOOT)


def height_of(bands: list[Band]) -> float:
    return sum(band.height for band in bands)


def space(height: float) -> Band:
    return Band(height, lambda pen, top: None)


def together(*bands: Band, head: Band | None = None) -> Band:
    """No page break parts them."""

    def draw(pen: Pen, top: float) -> None:
        for band in bands:
            band.draw(pen, top)
            top += band.height

    return Band(height_of(list(bands)), draw, head)


def paragraph(body: Area, text: str, style: Type, most_lines: int = UNCUT) -> Band:
    lines, leading = style.wrapped(text, body.width, most_lines), style.size * 1.3

    def draw(pen: Pen, top: float) -> None:
        for number, line in enumerate(lines):
            pen.text((body.left, top + style.size + number * leading), line, style)

    return Band(len(lines) * leading + 2, draw)


def note(body: Area, text: str, is_grave: bool = False) -> Band:
    """With a bar at its side."""
    lines = paragraph(body._replace(left=body.left + 7, width=body.width - 7), text, Type(BODY.size, is_grave))

    def draw(pen: Pen, top: float) -> None:
        pen.polygon(Area(body.left, top + 1, 2.2, lines.height - 2.5).corners, BLACK)
        lines.draw(pen, top)

    return Band(lines.height, draw)


def titled(title: str, bands: list[Band], body: Area) -> list[Band]:
    return [together(space(10), paragraph(body, title, Type(10, bold=True)), bands[0]), *bands[1:]]


def paginated(section: Section, body: Area) -> Iterator[list[Band]]:
    page: list[Band] = []
    for band in section.bands:
        if page and height_of(page) + band.height > body.height + 0.01:
            yield page
            page = [band.head] if band.head else []
        page.append(band)
    yield page


@contextmanager
def document(file: BytesIO, title: str, paper: str, name: str | None = None) -> Iterator[Canvas]:
    """Is written to the file as the block ends. `name` says what it is, unless it is a loading sheet."""
    # Without a first font of ours, each page would name Helvetica, which is not embedded.
    first_font: Any = font(REGULAR).fontName
    canvas = Canvas(file, PAPERS[paper], pageCompression=1, initialFontName=first_font, lang=current_language())
    canvas.setTitle(
        sentence("papers_document_title" if name else "sheet_document_title", {"title": title, "name": name})
    )
    canvas.setCreator("Packweb")
    canvas.setAuthor("")
    canvas.setSubject("")
    yield canvas
    with _EMBEDDING:
        canvas.save()


def printed(title: str, sections: list[Section], paper: str, alarm: str | None, name: str | None = None) -> bytes:
    """An `alarm` stands in a black bar on every page."""
    body, file = body_of(paper, alarm), BytesIO()
    footer = sentence("papers_footer" if name else "sheet_footer", {"date": date.today(), "name": name})
    pages = [(section, index, page) for section in sections for index, page in enumerate(paginated(section, body))]
    with document(file, title, paper, name) as canvas:
        pen = Pen(canvas, PAPERS[paper][1])
        for number, (section, index, bands) in enumerate(pages, 1):
            if section.bookmark and not index:
                canvas.bookmarkPage(str(number))
                canvas.addOutlineEntry(section.bookmark, str(number))
            folio = sentence("sheet_page_number", {"page": number, "pages": len(pages)})
            _frame(pen, body, title, section.label, footer, folio)
            together(*bands).draw(pen, body.top)
            # Last, since a piece far outside its container may be drawn across it.
            if alarm:
                pen.polygon(Area(body.left, body.top - ALARM - 5, body.width, ALARM).corners, BLACK)
                pen.text((body.left + 6, body.top - 11.5), alarm, Type(10, True, WHITE), within=body.width - 12)
            canvas.showPage()
    return file.getvalue()


def _frame(pen: Pen, body: Area, title: str, label: str, footer: str, folio: str) -> None:
    title_style, label_style, baseline = Type(14, bold=True), Type(9, bold=True), MARGIN + 12
    taken = pen.text((body.right, baseline), label, label_style, RIGHT, within=body.width / 2)
    pen.text((body.left, baseline), title_style.shortened(title, body.width - taken - 16), title_style)
    pen.rule(body.left, body.right, baseline + 7, Stroke(1.2))
    pen.text((body.left, body.bottom + FOOT), footer, SMALL)
    pen.text((body.right, body.bottom + FOOT), folio, SMALL, RIGHT)
