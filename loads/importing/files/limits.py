"""The largest list that is read. docs/importing.md states the same figures."""

BYTES = 10 * 2**20
UNPACKED_BYTES = 100 * 2**20
ROWS = 60_000
COLUMNS = 256
CELLS = 2_000_000
CELL_LETTERS = 500  # the longest text that a job takes

TOO_LARGE = f"The file is larger than the limit of {BYTES // 2**20} MB."
TOO_LONG = f"The file has more than the limit of {ROWS:,} rows. Split it, or delete what is not cargo."
TOO_WIDE = f"The file has more than the limit of {COLUMNS} columns or {CELLS:,} cells. Delete what is not cargo."
