"""Reads xlsx, xlsb, xls and ods files."""

import io
import json
import subprocess
import sys
import zipfile
from pathlib import Path
from typing import Any

from loads.importing.files import limits
from loads.importing.files.cells import filled_rows, tidy
from loads.importing.findings import Refusal
from loads.importing.sheet import Sheet

_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SECONDS = 30
_FAULTS = {
    "long": limits.TOO_LONG,
    "wide": limits.TOO_WIDE,
    "password": "The workbook is protected by a password. Save a copy without one.",
    "damaged": "The file is damaged, or is no workbook. Open it in a spreadsheet program and save it again as .xlsx.",
}


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _COMPOUND_FILE))


def read_workbook(data: bytes) -> list[Sheet]:
    if data.startswith(_ZIP):
        _check_archive(data)
    elif "EncryptedPackage".encode("utf-16-le") in data:
        raise Refusal(_FAULTS["password"])
    program = [sys.executable, "-P", str(Path(__file__).with_name("unpack.py")), str(limits.ROWS), str(limits.CELLS)]
    try:
        done = subprocess.run(program, input=data, capture_output=True, timeout=_SECONDS, check=False)
    except subprocess.TimeoutExpired:
        raise Refusal(f"The workbook did not open within {_SECONDS} seconds. Save its cargo sheet alone.") from None
    if done.returncode:
        raise Refusal(_FAULTS["wide" if b"memory allocation" in done.stderr else "damaged"])
    answer = json.loads(done.stdout)
    if "fault" in answer:
        raise Refusal(_FAULTS[answer["fault"]])
    return [_sheet(sheet) for sheet in answer["sheets"]]


def _check_archive(data: bytes) -> None:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        raise Refusal(_FAULTS["damaged"]) from None
    if sum(member.file_size for member in members) > limits.UNPACKED_BYTES:
        raise Refusal(f"The workbook unpacks to more than the limit of {limits.UNPACKED_BYTES // 2**20} MB.")
    if any(member.filename == "word/document.xml" for member in members):
        raise Refusal("This is a Word document. Copy its table and paste it instead.")


def _sheet(unpacked: dict[str, Any]) -> Sheet:
    rows = filled_rows(unpacked["rows"])
    by_number = {row.number: row for row in rows}
    merged = {(number, column): by_number[top] for (number, column), top in unpacked["merged"] if top in by_number}
    return Sheet(tidy(unpacked["name"]), rows, merged, unpacked["hidden"])
