"""Tidies a file's cells into rows, within the limits."""

import re
from collections.abc import Iterable, Sequence

from loads.importing.files import limits
from loads.importing.findings import Refusal
from loads.importing.messages import say
from loads.importing.sheet import Cell, Row

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\ud800-\udfff]")
_BREAK = re.compile(r"[\t\n\r\v\f\x1c-\x1f]+")
_BREAK_IN_FIGURES = re.compile(r"(?<=\d)[\n\r]+(?=\d)")


def tidy(text: str) -> str:
    """On one line. Figures on lines of their own stay apart, since `1 200` would be one number."""
    if not text.isprintable():
        text = _BREAK.sub(" ", _BREAK_IN_FIGURES.sub(" / ", _INVISIBLE.sub("", text)))
    return text.strip()


def filled_rows(numbered: Iterable[tuple[int, Sequence[Cell]]]) -> list[Row]:
    rows: list[Row] = []
    count = 0
    for number, raw in numbered:
        text = "".join([cell for cell in raw if isinstance(cell, str)])
        if len(text) > limits.CELL_LETTERS and any(len(str(cell)) > limits.CELL_LETTERS for cell in raw):
            raise Refusal(say("import_text_too_long", row=number, most=limits.CELL_LETTERS))
        clean = str.strip if text.isprintable() else tidy
        cells = [clean(cell) if isinstance(cell, str) else cell for cell in raw]
        while cells and cells[-1] == "":
            cells.pop()
        if cells:
            rows.append(Row(number, cells))
        count += len(cells)
        if len(rows) > limits.ROWS:
            raise Refusal(limits.TOO_LONG)
        if len(cells) > limits.COLUMNS or count > limits.CELLS:
            raise Refusal(limits.TOO_WIDE)
    return rows
