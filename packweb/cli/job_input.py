"""What `packweb pack` reads: one job laid out in any way, or JSON Lines, from a file or a pipe."""

import io
import json
import sys
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any

import engine

BATCH_SUFFIXES = (".jsonl", ".ndjson")


def read_lines(path: str) -> Iterator[bytes]:
    """Each line as soon as it arrives, in UTF-8. Bytes that are not text are kept, for `decode_json` to refuse."""
    try:
        # Standard input gets a reader of its own: Python aborts if it ends while a thread waits in `sys.stdin`.
        with io.BufferedReader(
            io.FileIO(sys.stdin.fileno(), closefd=False) if path == "-" else io.FileIO(path)
        ) as file:
            encoding = json.detect_encoding(file.peek(4)[:4])
            errors = "surrogateescape" if encoding.startswith("utf-8") else "replace"
            for line in io.TextIOWrapper(file, encoding, errors):
                yield line.encode(errors="surrogateescape")
    except OSError as error:
        raise engine.JobError([engine.Problem("", f"cannot be read: {error.strerror}")]) from error


def recognise_batch(lines: Iterator[bytes]) -> tuple[bool, Iterable[bytes]]:
    """Whether the lines are JSON Lines, and all of them again. Reads no further than it takes to tell.

    They are if anything follows a line that is a whole document, or if a later line is a job by itself, which no
    line of a single job can be. So a batch is recognised even if it begins with broken lines.
    """
    seen: list[bytes] = []
    filled: list[bytes] = []
    for line in lines:
        seen.append(line)
        if line.strip():
            filled.append(line)
            if (len(filled) == 2 and _document(filled[0]) is not None) or (len(filled) > 1 and _is_job(line)):
                return True, chain(seen, lines)
    return False, seen


def decode_job(text: bytes, options: dict[str, Any]) -> Any:
    """`options` override the job's own. A document of the wrong shape is left for the parser to say so."""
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
