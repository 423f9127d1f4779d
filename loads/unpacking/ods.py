"""OpenDocument spreadsheets, through lxml. Each cell holds its value beside the text that is shown for it."""

import io
import re
import zipfile
from collections.abc import Callable, Iterator
from typing import Any

from lxml import etree

from loads.unpacking.grid import COLUMNS, Cell, Grid, UnpackError, put
from loads.unpacking.number_formats import spelt

_TABLE, _OFFICE, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "style")
)
_SHOWN_NUMBER = re.compile(r"(\D*?)-?\d(?:[\d.,' \xa0\u202f]*\d)?(\D*|\s*[a-z]+3)")


def grids(data: bytes, is_wanted: Callable[[Grid, int], bool]) -> Iterator[Grid]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise UnpackError("password")
        content = etree.fromstring(archive.read("content.xml"), etree.XMLParser(resolve_entities=False))
    hidden_styles = {
        properties.getparent().get(f"{_STYLE}name")
        for properties in content.iter(f"{_STYLE}table-properties")
        if properties.get(f"{_TABLE}display") == "false"
    }
    for number, table in enumerate(content.iter(f"{_TABLE}table"), 1):
        grid = Grid(table.get(f"{_TABLE}name", ""), table.get(f"{_TABLE}style-name") in hidden_styles)
        if is_wanted(grid, number):
            with grid.filling():
                _fill(grid, table)
        yield grid


def _fill(grid: Grid, table: Any) -> None:
    for places, column in _repeated(table.iter(f"{_TABLE}table-column"), "columns", 0):
        if _is_hidden(column):
            grid.hidden_columns += places[:COLUMNS]
    for numbers, row in _repeated(table.iter(f"{_TABLE}table-row"), "rows", 1):
        cells: list[Cell] = []
        for places, element in _repeated(row.iterchildren(f"{_TABLE}*"), "columns", 0):
            cell = _cell(element) if element.tag == f"{_TABLE}table-cell" else ""
            for place in places if cell != "" else ():
                put(cells, place, cell)
            grid.merge(numbers[0], numbers[0] + int(element.get(f"{_TABLE}number-rows-spanned", 1)) - 1, places[0])
        for paragraph in row.iterfind(f".//{_OFFICE}annotation/{{*}}p"):
            grid.comments.append((numbers[0], "".join(paragraph.itertext())))
        for number in numbers if cells else ():
            grid.add(number, cells)
            grid.hidden_rows += [number] * _is_hidden(row)


def _repeated(elements: Iterator[Any], kind: str, start: int) -> Iterator[tuple[range, Any]]:
    for element in elements:
        end = start + int(element.get(f"{_TABLE}number-{kind}-repeated", 1))
        yield range(start, end), element
        start = end


def _is_hidden(element: Any) -> bool:
    return element.get(f"{_TABLE}visibility") in ("collapse", "filter")


def _cell(element: Any) -> Cell:
    paragraphs = list(element.iterchildren("{*}p"))
    for space in (space for paragraph in paragraphs for space in paragraph.iter("{*}s", "{*}tab", "{*}line-break")):
        space.text = " "
    text = "\n".join("".join(paragraph.itertext()) for paragraph in paragraphs)
    kind, value = element.get(f"{_OFFICE}value-type"), element.get(f"{_OFFICE}value")
    if kind == "boolean":
        return str(element.get(f"{_OFFICE}boolean-value", text)).upper()
    if kind == "date":
        return str(element.get(f"{_OFFICE}date-value", text))
    if value is None or re.match(r"#[A-Z]|Err:", text):
        is_uncalculated = not kind and not paragraphs
        return str(element.get(f"{_TABLE}formula", "")).removeprefix("of:") if is_uncalculated else text
    if re.fullmatch(r"0\d+", text):
        return text
    shown = _SHOWN_NUMBER.fullmatch(text) if kind == "float" else None
    if shown and re.search(r"[^\W\d_]|[\"'@]", shown[1] + shown[2]):
        return text if re.search(r"(?<![\d.,])0\d", text) else f"{shown[1]}{spelt(float(value))}{shown[2]}"
    return float(value)
