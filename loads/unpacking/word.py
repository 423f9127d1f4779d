"""Word's docx, through python-docx: a table's rows keep their cells, and a paragraph is a row of one cell."""

import io
from collections.abc import Callable, Iterator
from typing import Any

import docx
from docx.oxml.ns import qn

from loads.unpacking.grid import Cell, Grid, put

_TEXT, _PARAGRAPH, _TABLE = qn("w:t"), qn("w:p"), qn("w:tbl")
_MARKS = {qn("w:tab"): "\t", qn("w:br"): "\n", qn("w:noBreakHyphen"): "-"}
# Word stores a text box twice, the second time for older programs.
_COPY = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"


def grids(data: bytes, is_wanted: Callable[[Grid, int], bool]) -> Iterator[Grid]:
    document, grid = docx.Document(io.BytesIO(data)), Grid()
    for copy in list(document.element.iter(_COPY)):
        copy.getparent().remove(copy)
    _add_blocks(grid, document.element.body)
    for relation in document.part.rels.values():
        if relation.reltype.endswith(("/header", "/footer")):
            _add_blocks(grid, relation.target_part.element)
    yield grid


def _add_blocks(grid: Grid, parent: Any) -> None:
    for element in parent:
        if element.tag == _PARAGRAPH and next(element.iter(_TABLE), None) is None:
            for line in _text(element).split("\n"):
                grid.add(grid.next_number, list(line.split("\t")))
        elif element.tag == _TABLE and next(element.iterdescendants(_TABLE), None) is None:
            _add_table(grid, element)
        else:
            _add_blocks(grid, element)


def _add_table(grid: Grid, table: Any) -> None:
    tops: dict[int, int] = {}
    for number, row in enumerate(table.iter(qn("w:tr")), grid.next_number):
        cells: list[Cell] = []
        column = row.grid_before
        for cell in row.iter(qn("w:tc")):
            if cell.vMerge == "continue" and column in tops:
                grid.merged.append((number, column, tops[column]))
            else:
                tops[column] = number
                put(cells, column, _text(cell))
            column += cell.grid_span
        grid.add(number, cells)


def _text(element: Any) -> str:
    """With tracked insertions and text boxes, which python-docx's own `text` leaves out."""
    parts = element.iter(_TEXT, _PARAGRAPH, *_MARKS)
    shown = (part for part in parts if part.getparent().tag != qn("w:tabs"))
    return "".join((part.text or "") if part.tag == _TEXT else _MARKS.get(part.tag, "\n") for part in shown).strip("\n")
