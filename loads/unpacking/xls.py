"""Excel 97's xls, through xlrd."""

import io
from collections.abc import Callable, Iterator
from typing import Any

import xlrd

from loads.unpacking.grid import Cell, Grid, UnpackError, cell_of
from loads.unpacking.number_formats import formatted


def grids(data: bytes, is_wanted: Callable[[Grid, int], bool]) -> Iterator[Grid]:
    try:
        book = xlrd.open_workbook(
            file_contents=data,
            formatting_info=True,
            ragged_rows=True,
            logfile=io.StringIO(),
            ignore_workbook_corruption=True,
        )
    except xlrd.XLRDError as error:
        # xlrd has one class for all its errors.
        raise UnpackError("password" if "encrypted" in str(error) else "damaged") from None
    for number, sheet in enumerate(book.sheets(), 1):
        grid = Grid(sheet.name, bool(sheet.visibility))
        if is_wanted(grid, number):
            with grid.filling():
                for row in range(sheet.nrows):
                    grid.add(row + 1, [_cell(book, cell) for cell in sheet.row(row)])
                    grid.struck_rows += [row + 1] * any(_is_struck(book, cell) for cell in sheet.row(row))
                for top, end, left, _ in sheet.merged_cells:
                    grid.merge(top + 1, end, left)
                grid.comments = [(row + 1, note.text) for (row, _), note in sheet.cell_note_map.items()]
                grid.hidden_rows = [row + 1 for row, about in sheet.rowinfo_map.items() if about.hidden]
                grid.hidden_columns = [column for column, about in sheet.colinfo_map.items() if about.hidden]
        yield grid


def _is_struck(book: Any, cell: Any) -> bool:
    return cell.value != "" and bool(book.font_list[book.xf_list[cell.xf_index].font_index].struck_out)


def _cell(book: Any, cell: Any) -> Cell:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return cell_of(bool(cell.value))
    if cell.ctype == xlrd.XL_CELL_DATE:
        try:
            return cell_of(xlrd.xldate_as_datetime(cell.value, book.datemode))
        except OverflowError:
            return "#VALUE!"
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return formatted(cell.value, (number_format and number_format.format_str) or "")
    return cell_of(cell.value)
