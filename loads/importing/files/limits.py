"""The largest list that is read. docs/limits.md states the same figures."""

from loads.importing.messages import say
from loads.unpacking import grid

ROWS, COLUMNS, CELLS, PDF_PAGES = grid.ROWS, grid.COLUMNS, grid.CELLS, grid.PDF_PAGES
BYTES = 10 * 2**20
UNPACKED_BYTES = 100 * 2**20
CELL_LETTERS = 32_767  # as in Excel; also for a line of text
LABEL_LETTERS = 500  # the longest text that a job takes

TOO_LARGE = say("import_too_large", megabytes=BYTES // 2**20)
TOO_LONG = say("import_too_long", most=ROWS)
TOO_WIDE = say("import_too_wide", columns=COLUMNS, cells=CELLS)
