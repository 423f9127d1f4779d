"""Plans JSON Lines on all cores, and writes each line's answer in the order of the input."""

import json
import queue
import sys
import threading
import traceback
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future
from contextlib import suppress
from enum import IntEnum
from typing import Any, NamedTuple

from tqdm import tqdm

import engine
from packweb.cli.job_input import decode_job
from packweb.cli.processes import is_abandoned, planning_processes

# Lines read ahead of the output: enough to keep the other processes busy behind a slow job, and a bound on memory.
LINES_AHEAD_PER_PROCESS = 256


class Status(IntEnum):
    """The command's exit codes."""

    PLANNED = 0
    FAILED = 1
    REFUSED = 2


class Answer(NamedTuple):
    status: Status
    output: str
    complaints: tuple[str, ...] = ()


def plan_batch(lines: Iterable[bytes], options: dict[str, Any], effort: int | None, processes: int) -> Status:
    tally: Counter[Status] = Counter()
    with (
        planning_processes(processes) as pool,
        # None: drawn on a terminal only. Plans that scroll by show the progress themselves.
        tqdm(disable=sys.stdout.isatty() or None, leave=False, unit=" jobs") as counter,
    ):

        def submit(number: int, line: bytes) -> Future[Answer]:
            return pool.submit(_answer, options, effort, number, line)

        for answer in _in_order(lines, submit, processes * LINES_AHEAD_PER_PROCESS):
            sys.stdout.write(answer.output + "\n")
            sys.stdout.flush()
            for complaint in answer.complaints:
                counter.write(f"packweb pack: {complaint}", file=sys.stderr)
            tally[answer.status] += 1
            counter.update()
    print(f"{tally[Status.PLANNED]:,} of {tally.total():,} jobs planned", file=sys.stderr)
    return Status.FAILED if tally[Status.FAILED] else Status.REFUSED if tally[Status.REFUSED] else Status.PLANNED


def _in_order(
    lines: Iterable[bytes], submit: Callable[[int, bytes], Future[Answer]], most_ahead: int
) -> Iterator[Answer]:
    """A thread reads, so that an answer is written even while the input keeps us waiting."""
    pending: queue.Queue[Future[Answer] | Exception | None] = queue.Queue(most_ahead)

    def read() -> None:
        try:
            for number, line in enumerate(lines, 1):
                if line.strip():
                    pending.put(submit(number, line))
        except Exception as error:
            pending.put(error)
        else:
            pending.put(None)

    threading.Thread(target=read, daemon=True).start()
    for entry in iter(pending.get, None):
        if isinstance(entry, Exception):
            raise entry
        yield entry.result()


def brisk_job(line: bytes, options: dict[str, Any], effort: int | None) -> engine.Job | None:
    """The line's job, if it has one and that is to be planned briskly."""
    with suppress(engine.JobError):
        job, brisk = _read(line, options, effort)
        return job if brisk else None
    return None


def _read(line: bytes, options: dict[str, Any], effort: int | None) -> tuple[engine.Job, bool]:
    document = decode_job(line.removesuffix(b"\n"), options)
    return engine.parse_job(document), effort is None and "time_limit" not in document["options"]


def _answer(options: dict[str, Any], effort: int | None, number: int, line: bytes) -> Answer:
    try:
        job, brisk = _read(line, options, effort)
        plan = engine.solve(job, cancelled=is_abandoned, effort=effort, brisk=brisk)
        return Answer(Status.PLANNED, json.dumps(plan.to_json()))
    except engine.JobError as error:
        return _error_line(Status.REFUSED, number, error.problems)
    except Exception as error:
        traceback.print_exc()
        return _error_line(Status.FAILED, number, [engine.Problem("", f"Packweb failed on this job: {error!r}")])


def _error_line(status: Status, number: int, problems: list[engine.Problem]) -> Answer:
    errors = [problem.to_json() for problem in problems]
    complaints = tuple(f"line {number}: {problem}" for problem in problems)
    return Answer(status, json.dumps({"line": number, "errors": errors}), complaints)
