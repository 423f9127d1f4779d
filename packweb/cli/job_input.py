"""What `packweb pack` reads: one job laid out in any way, or JSON Lines, from a file or a pipe."""

import io
import json
import os
import sys
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import Any

import engine

BATCH_SUFFIXES = (".jsonl", ".ndjson")
JOB_BYTES = 64 * 2**20  # room for the most pieces that a job may have, all pinned and laid out with indentation
SAMPLE_BYTES = 2**20


def read_lines(path: str, longest: Callable[[], int] = lambda: sys.maxsize - 1) -> Iterator[bytes]:
    """Each line as soon as it arrives, in UTF-8. Bytes that are not text are kept, for `decode_json` to refuse.

    Of a line longer than `longest()`, only one character more is given, and the rest is never held in memory.
    """
    try:
        # Standard input gets a reader of its own: Python aborts if it ends while a thread waits in `sys.stdin`.
        with io.BufferedReader(
            io.FileIO(sys.stdin.fileno(), closefd=False) if path == "-" else io.FileIO(path)
        ) as file:
            encoding = json.detect_encoding(file.peek(4)[:4])
            errors = "surrogateescape" if encoding.startswith("utf-8") else "replace"
            text = io.TextIOWrapper(file, encoding, errors)
            while line := text.readline(longest() + 1):
                yield line.encode(errors="surrogateescape")
                while line and not line.endswith("\n"):
                    line = text.readline(SAMPLE_BYTES)
    except OSError as error:
        raise engine.JobError([engine.Problem("", f"cannot be read: {error.strerror}")]) from error


def read_jobs(path: str, *, is_batch: bool) -> tuple[bool, Iterable[bytes]]:
    """Whether the input is a batch, and its lines. Raises JobError for a single job that is too large."""
    # A file that is too large for one job is read only as far as it takes to see whether it begins as a batch.
    most = JOB_BYTES if is_batch or _size(path) <= JOB_BYTES else SAMPLE_BYTES
    lines = read_lines(path, lambda: most)
    if is_batch:
        return True, lines
    recognised = _recognise_batch(lines, most)
    most = JOB_BYTES
    return recognised


def _recognise_batch(lines: Iterator[bytes], most_bytes: int) -> tuple[bool, Iterable[bytes]]:
    """Whether the lines are JSON Lines, and all of them again. Reads no further than it takes to tell.

    They are if anything follows a line that is a whole document, or if a later line is a job by itself, which no
    line of a single job can be. So a batch is recognised even if it begins with broken lines.
    """
    seen: list[bytes] = []
    filled: list[bytes] = []
    size = 0
    for line in lines:
        size += len(line)
        if size > most_bytes:
            raise _too_large("If it is a batch, add --batch.")
        seen.append(line)
        if line.strip():
            filled.append(line)
            if (len(filled) == 2 and _document(filled[0]) is not None) or (len(filled) > 1 and _is_job(line)):
                return True, chain(seen, lines)
    return False, seen


def _size(path: str) -> int:
    """0 for a pipe, and for a file that `read_lines` will refuse."""
    try:
        return os.stat(sys.stdin.fileno() if path == "-" else path).st_size  # noqa: PTH116
    except OSError:
        return 0


def _too_large(advice: str) -> engine.JobError:
    message = f"is larger than the limit of {JOB_BYTES // 2**20} MB for one job. {advice}"
    return engine.JobError([engine.Problem("", message, "too_large", {"most_bytes": JOB_BYTES})])


def decode_job(text: bytes, options: dict[str, Any]) -> Any:
    """`options` override the job's own. A document of the wrong shape is left for the parser to say so."""
    if len(text) > JOB_BYTES:
        raise _too_large("Plan it in parts.")
    data = engine.decode_json(text)
    if isinstance(data, dict):
        own = {} if data.get("options") is None else data["options"]
        if isinstance(own, dict):
            data["options"] = own | options
    return data


def _document(line: bytes) -> object:
    try:
        return engine.decode_json(line)
    except engine.JobError:
        return None


def _is_job(line: bytes) -> bool:
    return b'"items"' in line and isinstance(document := _document(line), dict) and "items" in document
