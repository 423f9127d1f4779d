"""A program: a workbook on standard input, its cells as JSON on standard output.

Calamine allots memory for every cell up to the farthest one, to a hundred million, and aborts where it cannot. A file
of a few kilobytes can ask for gigabytes, so this runs in a process of its own, under a cap.
"""

import contextlib
import io
import json
import math
import sys

from python_calamine import CalamineError, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

MEMORY_BYTES = 768 * 2**20


def _cell(value: object) -> str | float:
    if isinstance(value, bool):
        return str(value).upper()
    return float(value) if isinstance(value, int | float) and math.isfinite(value) else str(value)


def _unpack(data: bytes, most_rows: int, most_cells: int) -> dict[str, object]:
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets = []
    for index, about in enumerate(workbook.sheets_metadata):
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = workbook.get_sheet_by_index(index)
        last_row, last_column = sheet.end or (0, 0)
        if (last_row + 1) * (last_column + 1) > most_cells:
            return {"fault": "long" if last_row >= most_rows else "wide"}
        rows = [
            (number, [_cell(value) for value in row])
            for number, row in enumerate(sheet.to_python(skip_empty_area=False), 1)
            if row.count("") < len(row)
        ]
        merged = {
            (row + 1, left): top + 1
            for (top, left), (bottom, _) in sheet.merged_cell_ranges or []
            for row in range(top + 1, min(bottom, last_row) + 1)
        }
        most_rows -= len(rows)
        most_cells -= len(rows) * (last_column + 1) + len(merged)
        if most_rows < 0 or most_cells < 0:
            return {"fault": "long" if most_rows < 0 else "wide"}
        hidden = about.visible != SheetVisibleEnum.Visible
        sheets.append({"name": about.name, "rows": rows, "merged": list(merged.items()), "hidden": hidden})
    return {"sheets": sheets}


def main() -> None:
    # Windows has no such cap, and macOS may refuse it.
    with contextlib.suppress(ImportError, ValueError, OSError):
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    try:
        answer = _unpack(sys.stdin.buffer.read(), int(sys.argv[1]), int(sys.argv[2]))
    except PasswordError:
        answer = {"fault": "password"}
    except MemoryError:
        answer = {"fault": "wide"}
    except CalamineError as error:
        answer = {"fault": "wide" if "limit exceeded" in str(error) else "damaged"}
    sys.stdout.write(json.dumps(answer))


if __name__ == "__main__":
    main()
