"""A process that solves one job, as its worker sees it. A job that crashes or overruns it harms no other run.

Solvers are forked from one process that has loaded the engine, so they start in milliseconds and share its memory.
"""

import multiprocessing
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import Any, Self

import psutil

from loads.runs import search
from loads.runs.search import Report

if sys.platform == "win32":
    _context = multiprocessing.get_context("spawn")
else:
    from multiprocessing import forkserver

    _context = multiprocessing.get_context("forkserver")
_WARM_ENGINE = "loads.runs.warm_engine"
_context.set_forkserver_preload([_WARM_ENGINE])
# Starting a process polls all others, and two threads that poll the same one can lose its exit code.
_bookkeeping = threading.Lock()


class SolverDied(Exception):  # noqa: N818
    pass


class CannotFork(Exception):  # noqa: N818
    """The worker's fault, not a job's."""


def start_loading(*modules: str) -> None:
    """Begins to load the engine, and those modules that each solver would otherwise import for itself."""
    if sys.platform != "win32":
        _context.set_forkserver_preload([*modules, _WARM_ENGINE])
        forkserver.ensure_running()


def warm_up() -> None:
    """Returns once the engine is compiled and loaded. Raises CannotFork or SolverDied if it cannot be."""
    with Solver(search.rehearse) as solver:
        solver.report(None)


def end_all() -> None:
    """Ends what this process has started. A compiler at work would not notice that its worker has gone."""
    for process in psutil.Process().children(recursive=True):
        with suppress(psutil.NoSuchProcess):
            process.kill()


class Solver:
    def __init__(self, work: Callable[..., None], *arguments: Any) -> None:
        self._pipe, self._far_end = _context.Pipe()
        self._process = _context.Process(target=work, args=(self._far_end, *arguments), daemon=True)

    def __enter__(self) -> Self:
        try:
            with _bookkeeping, self._far_end:
                self._process.start()
        except (OSError, EOFError) as error:
            self._pipe.close()
            raise CannotFork(repr(error)) from error
        self._bytes_at_start = self._resident_bytes()
        return self

    def __exit__(self, *_exception: object) -> None:
        self._pipe.close()
        with _bookkeeping:
            if self._process.is_alive():
                self._process.kill()
            self._process.join()
            self._process.close()

    @property
    def bytes_used(self) -> int:
        """Resident memory, less the engine that it was forked with."""
        return self._resident_bytes() - self._bytes_at_start

    def _resident_bytes(self) -> int:
        try:
            return psutil.Process(self._process.pid).memory_info().rss
        except psutil.NoSuchProcess:  # A quick job may be over already, with its report in the pipe.
            return 0

    def report(self, timeout: float | None) -> Report | None:
        """The next report, or None if there is none in time."""
        try:
            return self._pipe.recv() if self._pipe.poll(timeout) else None
        except (EOFError, OSError) as error:
            with _bookkeeping:
                self._process.join(1)
                code = self._process.exitcode or 0
            raise SolverDied(f"signal {-code}" if code < 0 else f"exit code {code}") from error

    def stop(self) -> None:
        """Asks the search to end with its best plan."""
        with suppress(OSError):  # It has ended already, as the next report will tell.
            self._pipe.send("stop")
