"""PDFs with a text layer, through pdfplumber. Ruled tables keep their cells; other text is cut at its wide gaps."""

import io
import re
from collections.abc import Callable, Iterator
from typing import Any

import pdfplumber
from pdfminer.pdfdocument import PDFPasswordIncorrect
from pdfplumber.utils.clustering import cluster_objects
from pdfplumber.utils.exceptions import PdfminerException

from loads.unpacking.alignment import Line, Span, aligned
from loads.unpacking.grid import PDF_PAGES, Cell, Grid, UnpackError

# A page with a picture and fewer letters than this is a scan, perhaps under a stamp or a page number.
_FEWEST_LETTERS = 20

_RuledRow = list[str | None]
"""None stands where the cell above reaches down."""


def grids(data: bytes, is_wanted: Callable[[Grid, int], bool]) -> Iterator[Grid]:
    try:
        document = pdfplumber.open(io.BytesIO(data))
    except PdfminerException as error:
        raise UnpackError("password" if isinstance(error.args[0], PDFPasswordIncorrect) else "damaged pdf") from None
    if len(document.pages) > PDF_PAGES:
        raise UnpackError("pages")
    grid = Grid()
    entries: list[Line | _RuledRow] = []
    for page in document.pages:
        if len(page.chars) < _FEWEST_LETTERS and (page.images or page.curves):
            grid.unread_pages.append(page.page_number)
        else:
            entries += _entries(page)
        page.close()
    if not entries:
        raise UnpackError("scan")
    lines = iter(aligned([entry for entry in entries if isinstance(entry, Line)]))
    tops: dict[int, int] = {}
    for number, entry in enumerate(entries, 1):
        row = next(lines) if isinstance(entry, Line) else entry
        cells: list[Cell] = [cell or "" for cell in row]
        for column, cell in enumerate(row):
            if cell is not None:
                tops[column] = number
            elif column in tops:
                grid.merged.append((number, column, tops[column]))
        grid.add(number, cells)
    yield grid


def _entries(page: Any) -> list[Line | _RuledRow]:
    """From the top down."""
    placed: list[tuple[float, Line | _RuledRow]] = []
    boxes = []
    for table in page.find_tables():
        rows = table.extract()
        if len(rows) > 1 and len(rows[0]) > 2 and not any(map(_holds_several_rows, rows)):
            boxes.append(table.bbox)
            lefts = [column.bbox[0] for column in table.columns]
            for row, cells in zip(table.rows, rows, strict=True):
                row_top = row.bbox[1]
                from_above = {left for left, top, _, bottom in table.cells if top < row_top < bottom - 1}
                marked = [cell if left in from_above else cell or "" for cell, left in zip(cells, lefts, strict=True)]
                placed.append((row_top, marked))
    words = [word for word in page.extract_words() if not any(_is_within(word, box) for box in boxes)]
    for line in cluster_objects(words, "bottom", 3):
        line.sort(key=lambda word: word["x0"])
        spans = [Span(word["x0"], word["x1"], word["text"]) for word in line]
        placed.append((line[0]["top"], Line(spans, line[0]["bottom"] - line[0]["top"])))
    return [entry for _, entry in sorted(placed, key=lambda entry: entry[0])]


def _holds_several_rows(cells: _RuledRow) -> bool:
    """A form may rule its columns and not its rows."""
    return sum(bool(cell and re.search(r"^\d.*\n\d", cell, re.MULTILINE)) for cell in cells) > 1


def _is_within(word: dict[str, Any], box: tuple[float, float, float, float]) -> bool:
    left, top, right, bottom = box
    return bool(left <= (word["x0"] + word["x1"]) / 2 < right and top <= (word["top"] + word["bottom"]) / 2 < bottom)
