"""Values and merged cells alone, through Calamine: for xlsb, and for an xlsx that has no more to it.

Calamine is five times as fast as openpyxl, but does not tell what is hidden, an error, or shown by a number format.
"""

import io
import re
import zipfile
from collections.abc import Callable, Iterator

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from loads.unpacking.grid import CELLS, ROWS, Grid, UnpackError, cell_of

_LARGEST_SHEET_BYTES = 20 * 2**20
_SHEET_MARKS = (b"hidden", b't="e"', b"t='e'", b"<f>", b"<f ", b":f>", b":f ", b'ht="0"', b'width="0"')
_PLAIN_FORMAT = re.compile(rb"General|[#,]*0(?:\.[0#]+)?")
# Calamine allots memory for every cell up to the farthest one.
_FAR_CELL = re.compile(rb' r="(?:[A-Z]{2}|[A-Z]\d{6})')


def is_plain_xlsx(data: bytes) -> bool:
    """Whether it has one small sheet, whose values are all that its sender sees."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        sheets = [part for part in archive.infolist() if re.fullmatch(r"xl/worksheets/[^/]+", part.filename)]
        if len(sheets) != 1 or sheets[0].file_size > _LARGEST_SHEET_BYTES:
            return False
        if any(re.match(r"xl/(?:comments|drawings/drawing)", name) for name in archive.namelist()):
            return False
        styles = archive.read("xl/styles.xml") if "xl/styles.xml" in archive.namelist() else b""
        sheet = archive.read(sheets[0])
    has_plain_formats = all(map(_PLAIN_FORMAT.fullmatch, re.findall(rb"formatCode=.([^\"]*)", styles)))
    is_marked = b"strike" in styles or any(mark in sheet for mark in _SHEET_MARKS)
    return has_plain_formats and not is_marked and not _FAR_CELL.search(sheet)


def grids(data: bytes, is_wanted: Callable[[Grid, int], bool]) -> Iterator[Grid]:
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets = [about for about in book.sheets_metadata if about.typ == SheetTypeEnum.WorkSheet]
    for place, about in enumerate(sheets, 1):
        grid = Grid(about.name, about.visible != SheetVisibleEnum.Visible)
        if is_wanted(grid, place):
            with grid.filling():
                sheet = book.get_sheet_by_name(about.name)
                last_row, last_column = sheet.end or (0, 0)
                if (last_row + 1) * (last_column + 1) > 4 * CELLS:
                    raise UnpackError("long" if last_row >= ROWS else "wide")
                for number, row in enumerate(sheet.to_python(skip_empty_area=False), 1):
                    grid.add(number, list(map(cell_of, row)))
                for (top, left), (bottom, _) in sheet.merged_cell_ranges or []:
                    grid.merge(top + 1, bottom + 1, left)
        yield grid
