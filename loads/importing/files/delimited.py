"""Splits text into cells."""

import csv
import re
import statistics
from collections import Counter
from collections.abc import Iterator

from loads.importing.files import limits
from loads.importing.files.cells import filled_rows
from loads.importing.findings import Refusal
from loads.importing.sheet import Row, Sheet

_SPACES = " "
_ONE_SPACE = "one space"
_SEPARATORS = ("\t", ";", "|", ",", "\uff1b", "\uff0c", _SPACES, _ONE_SPACE)
_FIGURE = r"\d+(?:[.,]\d+)?"
_FIGURES = re.compile(rf"(?:(\D\S*(?: \D\S*)*) )?((?:{_FIGURE} ){{2,}}{_FIGURE})")
_SAMPLE_LINES = 80
_FORCED_TEXT = re.compile(r'="(.*)"')


def lines_of(text: str) -> list[str]:
    lines = re.split(r"\r*\n|[\r\x85\u2028]", text, maxsplit=50 * limits.ROWS)
    if len(lines) > 50 * limits.ROWS:
        raise Refusal(limits.TOO_LONG)
    return lines


def likely_separators(lines: list[str]) -> list[str]:
    """Best first: a separator cuts many lines into the same number of cells."""
    if declared := re.fullmatch(r'"?sep=([^"])"?\W*', lines[0], re.IGNORECASE):
        return [declared[1]]
    sample = [line[:4000] for line in lines if line.strip()][:_SAMPLE_LINES]

    def regular_lines(separator: str) -> int:
        widths = Counter(len(_split_line(line, separator)) for line in sample)
        return max((count for width, count in widths.items() if width > 1), default=0)

    regular = {separator: regular_lines(separator) for separator in _SEPARATORS}
    if not any(_FIGURES.fullmatch(" ".join(line.split())) for line in sample):
        regular[_ONE_SPACE] = 0
    return sorted(filter(regular.__getitem__, _SEPARATORS), key=lambda separator: -regular[separator])


def split_sheet(lines: list[str], separator: str) -> Sheet:
    try:
        rows = _rows(_records(lines, separator))
    except csv.Error:
        rows = _rows((number, _split_line(line, separator)) for number, line in enumerate(lines, 1))
    for row in rows if any('="' in line for line in lines) else ():
        for column, cell in enumerate(row.cells):
            if isinstance(cell, str) and cell.startswith("=") and (forced := _FORCED_TEXT.fullmatch(cell)):
                row.cells[column] = forced[1]
    return Sheet("", rows, separator=separator)


def _rows(records: Iterator[tuple[int, list[str]]]) -> list[Row]:
    widths: dict[int, int] = {}

    def measured() -> Iterator[tuple[int, list[str]]]:
        for number, cells in records:
            widths[number] = len(cells)
            yield number, cells

    rows = filled_rows(measured())
    usual = statistics.mode(widths[row.number] for row in rows) if rows else 0
    for row in rows:
        row.is_short = widths[row.number] < usual
    return rows


def _records(lines: list[str], separator: str) -> Iterator[tuple[int, list[str]]]:
    """Raises `csv.Error` where quotes are not used as CSV uses them, as in `"Euro" box` or a ditto mark."""
    if separator in (_SPACES, _ONE_SPACE):
        raise csv.Error
    reader = csv.reader((f"{line}\n" for line in lines), delimiter=separator, skipinitialspace=True, strict=True)
    for number, cells in enumerate(reader, 1):
        if reader.line_num > number and any(
            "\n" in cell and cell.count(separator) > 2 and re.search(rf"\d{re.escape(separator)}\d", cell)
            for cell in cells
        ):
            raise csv.Error
        yield number, cells


def _split_line(line: str, separator: str) -> list[str]:
    if separator == _SPACES:
        return re.split(r" {2,}", line.strip())
    if separator == _ONE_SPACE:
        # Only between figures, perhaps after a name, or between the one-word headings over them.
        if figures := _FIGURES.fullmatch(" ".join(line.split())):
            return [figures[1]] * bool(figures[1]) + figures[2].split()
        return [line] if re.search(r"\d|[.,:]\s*$", line) else re.split(r" +(?![(\[])", line.strip())
    if '"' not in line:
        return line.split(separator)
    mark = re.escape(separator)
    cells = re.findall(rf'(?:^|{mark})(?: *"(?!{mark})((?:[^"]|""){{0,1000}})" *(?={mark}|$)|([^{mark}]*))', line)
    return [""] * line.startswith(separator) + [
        inner.replace('""', '"') or plain for inner, plain in cells[line.startswith(separator) :]
    ]
