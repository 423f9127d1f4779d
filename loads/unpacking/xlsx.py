"""Excel's xlsx and xlsm, through openpyxl, which gives what is hidden, errors, formulas and number formats."""

import io
import warnings
from collections.abc import Callable, Iterator
from typing import Any
from zipfile import ZipFile

from openpyxl import load_workbook
from openpyxl.packaging.relationship import get_dependents, get_rels_path
from openpyxl.styles.numbers import BUILTIN_FORMATS_MAX_SIZE
from openpyxl.utils.cell import coordinate_to_tuple
from openpyxl.worksheet._reader import FORMULA_TAG, VALUE_TAG, WorkSheetParser
from openpyxl.xml.functions import fromstring

from loads.unpacking.grid import COLUMNS, Cell, Grid, cell_of, put
from loads.unpacking.number_formats import formatted


class _Parser(WorkSheetParser):  # type: ignore[misc]
    """Gives each cell's formula beside its saved result.

    openpyxl's public readers give one or the other, and the one that streams does not tell which rows are hidden.
    """

    def parse_cell(self, element: Any) -> dict[str, Any]:
        cell: dict[str, Any] = super().parse_cell(element)
        if (formula := element.find(FORMULA_TAG)) is not None:
            is_empty_text = element.get("t") == "str" and element.find(VALUE_TAG) is not None
            cell["formula"] = f"={formula.text or 'FORMULA'}"
            cell["value"] = "" if is_empty_text and cell["value"] is None else cell["value"]
        return cell


def grids(data: bytes, is_wanted: Callable[[Grid, int], bool]) -> Iterator[Grid]:
    warnings.simplefilter("ignore")
    book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    custom_formats = {
        style_id: book._number_formats[style.numFmtId - BUILTIN_FORMATS_MAX_SIZE]
        for style_id, style in enumerate(book._cell_styles)
        if style.numFmtId >= BUILTIN_FORMATS_MAX_SIZE
    }
    struck = {style_id for style_id, style in enumerate(book._cell_styles) if book._fonts[style.fontId].strike}
    for number, sheet in enumerate(book.worksheets, 1):
        grid = Grid(sheet.title, sheet.sheet_state != "visible")
        if is_wanted(grid, number):
            with grid.filling(), sheet._get_source() as source:
                parser = _Parser(source, sheet._shared_strings, True, book.epoch, book._date_formats)
                _fill(grid, parser, custom_formats, struck)
                _add_annotations(grid, book._archive, sheet._worksheet_path)
        yield grid


def _add_annotations(grid: Grid, archive: ZipFile, sheet_path: str) -> None:
    """Takes the cells' comments, and adds the paragraphs of text boxes as rows at the end."""
    path = get_rels_path(sheet_path)
    for part in get_dependents(archive, path) if path in archive.namelist() else ():
        if part.Type.endswith("/comments"):
            for comment in fromstring(archive.read(part.target)).iterfind(".//{*}comment"):
                grid.comments.append((coordinate_to_tuple(comment.get("ref"))[0], _text_in(comment)))
        elif part.Type.endswith("/drawing"):
            for paragraph in fromstring(archive.read(part.target)).iterfind(".//{*}txBody/{*}p"):
                grid.add(grid.next_number, [_text_in(paragraph)])


def _text_in(element: Any) -> str:
    return "".join(run.text or "" for run in element.iterfind(".//{*}t"))


def _fill(grid: Grid, parser: _Parser, custom_formats: dict[int, str], struck: set[int]) -> None:
    zero_results: list[tuple[list[Cell], int, str]] = []
    has_results = False
    for number, parsed in parser.parse():
        cells: list[Cell] = []
        for source in parsed:
            value, formula = source["value"], source.get("formula")
            cell = formula if formula and value is None else cell_of(value)
            if isinstance(cell, float) and source["style_id"] in custom_formats:
                cell = formatted(cell, custom_formats[source["style_id"]])
            put(cells, source["column"] - 1, cell)
            if formula and value == 0:
                zero_results.append((cells, source["column"] - 1, formula))
            elif formula and value is not None:
                has_results = True
        grid.add(number, cells)
        if struck and any(source["style_id"] in struck and source["value"] is not None for source in parsed):
            grid.struck_rows.append(number)
    # Programs that write workbooks without calculating them save 0 as the result of every formula.
    for cells, column, formula in () if has_results else zero_results:
        cells[column] = formula
    grid.hidden_rows = [int(number) for number, row in parser.row_dimensions.items() if _is_hidden(row, "ht")]
    for columns in parser.column_dimensions.values():
        if _is_hidden(columns, "width"):
            grid.hidden_columns += range(int(columns["min"]) - 1, min(int(columns["max"]), COLUMNS))
    for area in parser.merged_cells.mergeCell if parser.merged_cells else ():
        grid.merge(area.min_row, area.max_row, area.min_col - 1)


def _is_hidden(attributes: dict[str, str], extent: str) -> bool:
    return attributes.get("hidden") in ("1", "true") or float(attributes.get(extent, 1)) == 0
