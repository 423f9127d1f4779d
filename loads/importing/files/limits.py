"""The largest list that is read. docs/limits.md states the same figures."""

from loads.unpacking import grid

ROWS, COLUMNS, CELLS, PDF_PAGES = grid.ROWS, grid.COLUMNS, grid.CELLS, grid.PDF_PAGES
BYTES = 10 * 2**20
UNPACKED_BYTES = 100 * 2**20
CELL_LETTERS = 32_767  # as in Excel; also for a line of text
LABEL_LETTERS = 500  # the longest text that a job takes

TOO_LARGE = f"The file is larger than the limit of {BYTES // 2**20} MB."
TOO_LONG = f"The list has more than the limit of {ROWS:,} rows. Split it, or delete what is not cargo."
TOO_WIDE = f"The list has more than the limit of {COLUMNS} columns or {CELLS:,} cells. Delete what is not cargo."
