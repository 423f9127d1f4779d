"""The cells of one sheet, within the limits."""

import contextlib
import datetime
import math
from collections.abc import Iterator
from dataclasses import dataclass, field

ROWS = 60_000
COLUMNS = 256
CELLS = 2_000_000
PDF_PAGES = 50

Cell = str | float


class UnpackError(Exception):
    """Its text is a code, which `loads/importing/files/documents.py` puts into words."""


@dataclass
class Grid:
    """Rows are numbered from 1 and columns from 0. `merged` has a row, a column, and the row that reaches down to it.

    `fault` is the code of a limit that the sheet is past. `unread_pages` have no text that is within reach.
    `comments` has the row and the text of each cell's comment, and `struck_rows` have text that is struck through.
    """

    name: str = ""
    is_hidden: bool = False
    rows: list[tuple[int, list[Cell]]] = field(default_factory=list)
    merged: list[tuple[int, int, int]] = field(default_factory=list)
    hidden_rows: list[int] = field(default_factory=list)
    hidden_columns: list[int] = field(default_factory=list)
    comments: list[tuple[int, str]] = field(default_factory=list)
    struck_rows: list[int] = field(default_factory=list)
    unread_pages: list[int] = field(default_factory=list)
    fault: str = ""
    cell_count: int = 0

    @property
    def next_number(self) -> int:
        return self.rows[-1][0] + 1 if self.rows else 1

    def add(self, number: int, cells: list[Cell]) -> None:
        while cells and cells[-1] == "":
            cells.pop()
        if cells:
            self.rows.append((number, cells))
        self.cell_count += len(cells)
        if len(self.rows) > ROWS:
            raise UnpackError("long")
        if len(cells) > COLUMNS or self.cell_count > CELLS:
            raise UnpackError("wide")

    def merge(self, top: int, bottom: int, column: int) -> None:
        self.merged += [(row, column, top) for row in range(top + 1, min(bottom, top + ROWS) + 1)]
        if len(self.merged) > CELLS:
            raise UnpackError("wide")

    @contextlib.contextmanager
    def filling(self) -> Iterator[None]:
        """A sheet past a limit is left empty, so that the workbook's other sheets can still be read."""
        try:
            yield
        except UnpackError as error:
            self.rows, self.merged, self.fault = [], [], str(error)


def put(cells: list[Cell], column: int, cell: Cell) -> None:
    """Sets a cell of a row that grows as needed."""
    if cell == "":
        return
    if column >= COLUMNS:
        raise UnpackError("wide")
    cells += [""] * (column + 1 - len(cells))
    cells[column] = cell


def cell_of(value: object) -> Cell:
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float) and math.isfinite(value):
        return float(value)
    if isinstance(value, datetime.datetime):
        return str(value).removesuffix(" 00:00:00")
    return "" if value is None else str(value)
