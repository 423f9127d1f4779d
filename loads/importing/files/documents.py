"""Has workbooks, PDFs, Word documents and web pages unpacked into sheets, by `loads.unpacking`."""

import io
import json
import re
import subprocess
import sys
import zipfile
from pathlib import Path
from typing import Any

from loads.importing.files import limits
from loads.importing.files.cells import filled_rows, tidy
from loads.importing.findings import Refusal
from loads.importing.messages import say
from loads.importing.sheet import Sheet, text_of

_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_MARKUP = re.compile(r"\s*<(?:\?xml|!doctype|!--|html|head|meta|body|style|div|p\b|h\d|table|(?:\w+:)?Workbook)", re.I)
_SECONDS = 30
_FAULTS = {
    "long": limits.TOO_LONG,
    "wide": limits.TOO_WIDE,
    "password": say("import_password"),
    "damaged": say("import_damaged"),
    "damaged pdf": say("import_damaged_pdf"),
    "pages": say("import_too_many_pages", most=limits.PDF_PAGES),
    "scan": say("import_scan"),
    "xml": say("import_other_xml"),
}
# A member of a zip archive, and the module that reads such an archive.
_ARCHIVES = {"word/document.xml": "word", "xl/workbook.bin": "values", "content.xml": "ods"}


def reader_of(data: bytes) -> str | None:
    """The module of `loads.unpacking` that reads the file, unless it is text."""
    if data[:1024].lstrip().startswith(b"%PDF"):
        return "pdf"
    if data.startswith(_COMPOUND_FILE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise Refusal(_FAULTS["password"])
        if "WordDocument".encode("utf-16-le") in data and "Workbook".encode("utf-16-le") not in data:
            raise Refusal(say("import_old_word"))
        return "xls"
    if not data.startswith(_ZIP):
        return None
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        raise Refusal(_FAULTS["damaged"]) from None
    # An xlsx's sheets are read row by row, and each only as far as the limits of rows and cells.
    if sum(part.file_size for part in members if "xl/worksheets/" not in part.filename) > limits.UNPACKED_BYTES:
        raise Refusal(say("import_unpacks_too_large", megabytes=limits.UNPACKED_BYTES // 2**20))
    return next((_ARCHIVES[part.filename] for part in members if part.filename in _ARCHIVES), "xlsx")


def is_markup(text: str) -> bool:
    return _MARKUP.match(text) is not None


def unpack(reader: str, data: bytes, hidden_sheets: list[str], *, shows_hidden: bool) -> list[Sheet]:
    """A hidden sheet comes without rows, unless `hidden_sheets` has its name, its number or `*`."""
    named = json.dumps([name.strip().casefold() for name in hidden_sheets])
    try:
        done = subprocess.run(
            [sys.executable, "-m", "loads.unpacking", reader, named],
            input=data,
            capture_output=True,
            timeout=_SECONDS,
            check=False,
            cwd=Path(__file__).parents[3],
        )
    except subprocess.TimeoutExpired:
        raise Refusal(say("import_too_slow", seconds=_SECONDS)) from None
    if done.returncode:
        damage = "damaged pdf" if reader == "pdf" else "damaged"
        raise Refusal(_FAULTS["wide" if b"memory allocation" in done.stderr else damage])
    answer = json.loads(done.stdout)
    if "fault" in answer:
        raise Refusal(_FAULTS[answer["fault"]])
    return [_sheet(grid, shows_hidden) for grid in answer["grids"]]


def _sheet(grid: dict[str, Any], shows_hidden: bool) -> Sheet:
    sheet = Sheet(tidy(grid["name"]), filled_rows(grid["rows"]), is_hidden=grid["is_hidden"])
    sheet.unread = [say("import_page", number=number) for number in grid["unread_pages"]]
    sheet.fault = _FAULTS[grid["fault"]] if grid["fault"] else None
    sheet.struck_rows = set(grid["struck_rows"])
    for number, comment in grid["comments"]:
        sheet.comments[number] = tidy(f"{sheet.comments.get(number, '')}; {comment}".removeprefix("; "))[
            : limits.CELL_LETTERS
        ]
    by_number = {row.number: row for row in sheet.rows}
    sheet.merged = {(number, column): by_number[top] for number, column, top in grid["merged"] if top in by_number}
    if shows_hidden:
        return sheet
    hidden_rows = by_number.keys() & grid["hidden_rows"]
    sheet.hidden_rows = sorted(hidden_rows)
    for column in sorted(grid["hidden_columns"]):
        for row in sheet.rows:
            if row.at(column) != "":
                sheet.hidden_columns.setdefault(column, text_of(row.cells[column]))
                row.cells[column] = ""
    if hidden_rows or sheet.hidden_columns:
        sheet.rows = filled_rows((row.number, row.cells) for row in sheet.rows if row.number not in hidden_rows)
    return sheet
