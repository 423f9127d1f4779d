"""Web pages and Excel 2003's XML, which many systems export under the name of an xls. Both come as UTF-8."""

import re
from collections.abc import Callable, Iterator
from typing import Any

from lxml import etree, html

from loads.unpacking.grid import COLUMNS, ROWS, Cell, Grid, UnpackError, put
from loads.unpacking.number_formats import formatted

_SPREADSHEET = "{urn:schemas-microsoft-com:office:spreadsheet}"
_BLOCKS = ("p", "div", "br", "li", "tr", "table", "caption", "h1", "h2", "h3", "h4", "h5", "h6", "blockquote")


def grids(data: bytes, is_wanted: Callable[[Grid, int], bool]) -> Iterator[Grid]:
    if re.search(rb"<(?:\w+:)?Workbook\b", data) and not re.search(rb"<html", data[:4096], re.IGNORECASE):
        root = etree.fromstring(data.lstrip(), etree.XMLParser(resolve_entities=False, encoding="utf-8"))
        yield from _worksheets(root, is_wanted)
    elif re.search(rb"<(?:html|table|body|div|p)\b", data, re.IGNORECASE):
        page = html.document_fromstring(data, html.HTMLParser(encoding="utf-8", remove_comments=True))
        yield _Page(page).grid
    else:
        raise UnpackError("xml")


class _Page:
    """A table's rows keep their cells, and each block of other text is a row of one cell."""

    def __init__(self, page: Any) -> None:
        self.grid = Grid()
        self._text = ""
        etree.strip_elements(page, "head", "script", "style", with_tail=False)
        self._walk(page)
        self._end_line()

    def _walk(self, element: Any) -> None:
        # A table that holds another only lays the page out.
        if element.tag == "table" and element.find(".//table") is None:
            for caption in element.iter("caption"):
                self._walk(caption)
            self._end_line()
            return self._add_table(element)
        if element.tag in _BLOCKS:
            self._end_line()
        self._text += element.text or ""
        for child in element:
            self._walk(child)
            self._text += child.tail or ""
        if element.tag in _BLOCKS:
            self._end_line()
        self._text += " " if element.tag in ("td", "th") else ""
        return None

    def _end_line(self) -> None:
        self.grid.add(self.grid.next_number, [" ".join(self._text.split())])
        self._text = ""

    def _add_table(self, table: Any) -> None:
        covered_until: dict[int, int] = {}
        for number, row in enumerate(table.iter("tr"), self.grid.next_number):
            cells: list[Cell] = []
            column = 0
            for cell in row.iter("td", "th"):
                while covered_until.get(column, 0) >= number:
                    column += 1
                put(cells, column, _text_of(cell))
                across, down = _span(cell, "colspan", COLUMNS), _span(cell, "rowspan", ROWS)
                if down > 1:
                    self.grid.merge(number, number + down - 1, column)
                    covered_until |= dict.fromkeys(range(column, column + across), number + down - 1)
                column += across
            self.grid.add(number, cells)
            if row.get("hidden") is not None or re.search(r"display: *none", row.get("style", "")):
                self.grid.hidden_rows.append(number)


def _text_of(cell: Any) -> str:
    if not len(cell):
        return " ".join((cell.text or "").split())
    for block in cell.iter(*_BLOCKS):
        block.tail = "\u2028" + (block.tail or "")
    return "\n".join(" ".join(line.split()) for line in cell.text_content().split("\u2028")).strip()


def _span(cell: Any, name: str, most: int) -> int:
    text = cell.get(name, "").strip()
    return max(1, min(int(text), most)) if text.isdecimal() else 1


def _worksheets(root: Any, is_wanted: Callable[[Grid, int], bool]) -> Iterator[Grid]:
    formats = {
        _attribute(number_format.getparent(), "ID"): _attribute(number_format, "Format")
        for number_format in root.iter("{*}NumberFormat")
    }
    for place, sheet in enumerate(root.iter("{*}Worksheet"), 1):
        grid = Grid(_attribute(sheet, "Name"), "Hidden" in sheet.findtext(".//{*}Visible", ""))
        if is_wanted(grid, place):
            with grid.filling():
                for index, column in _indexed(sheet.iter("{*}Column"), "Span"):
                    if _attribute(column, "Hidden") == "1":
                        grid.hidden_columns += range(index - 1, index + int(_attribute(column, "Span") or 0))[:COLUMNS]
                for number, row in _indexed(sheet.iter("{*}Row"), "Span"):
                    cells: list[Cell] = []
                    for index, cell in _indexed(row.iter("{*}Cell"), "MergeAcross"):
                        put(cells, index - 1, _value(cell, formats))
                        grid.merge(number, number + int(_attribute(cell, "MergeDown") or 0), index - 1)
                    grid.add(number, cells)
                    grid.hidden_rows += [number] * (_attribute(row, "Hidden") == "1")
        yield grid


def _attribute(element: Any, name: str) -> str:
    return str(element.get(_SPREADSHEET + name) or element.get(name, ""))


def _indexed(elements: Iterator[Any], further: str) -> Iterator[tuple[int, Any]]:
    """From 1. An element may give its own index, and the attribute `further` says how many more places it takes."""
    index = 1
    for element in elements:
        index = int(_attribute(element, "Index") or index)
        yield index, element
        index += 1 + int(_attribute(element, further) or 0)


def _value(cell: Any, formats: dict[str, str]) -> Cell:
    data = cell.find("{*}Data")
    if data is None:
        return _attribute(cell, "Formula")
    text, kind = "".join(data.itertext()), _attribute(data, "Type")
    if kind == "Number" and re.fullmatch(r"-?\d+(?:\.\d+)?(?:[eE][+-]?\d\d?)?", text):
        return formatted(float(text), formats.get(_attribute(cell, "StyleID"), ""))
    return str(text == "1").upper() if kind == "Boolean" else text
