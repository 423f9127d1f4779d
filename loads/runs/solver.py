"""A process that solves one job, as its worker sees it. A job that crashes or overruns it harms no other run.

On Linux, solvers are forked from one process that has loaded the engine, so they start in milliseconds and share its
memory. Elsewhere each loads the engine itself, so one spare is always started ahead of the next run.
"""

import multiprocessing
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import Any, Self

import psutil

from loads.processes import Child
from loads.runs import search
from loads.runs.search import Report
from loads.start_method import may_fork

_FORKS = may_fork()
_context = multiprocessing.get_context("forkserver" if _FORKS else "spawn")
if _FORKS:
    _context.set_forkserver_preload([search.WARM_ENGINE])

_spares: list[Child] = []
_spares_lock = threading.Lock()


def start_loading(*modules: str) -> None:
    """Begins to load the engine, and those modules that each forked solver would otherwise import for itself."""
    if _FORKS:
        from multiprocessing import forkserver

        _context.set_forkserver_preload([*modules, search.WARM_ENGINE])
        forkserver.ensure_running()


def warm_up() -> None:
    """Returns once the engine is compiled and loaded. Raises CannotStart or ChildDied if it cannot be."""
    child = Child(_context, search.warm_up)
    try:
        child.receive(None)
    except BaseException:
        child.close()
        raise
    if _FORKS:
        child.close()
    else:
        _spares.append(child)


def end_all() -> None:
    """Ends what this process has started. A compiler at work would not notice that its worker has gone."""
    for process in psutil.Process().children(recursive=True):
        with suppress(psutil.NoSuchProcess):
            process.kill()


class Solver:
    def __init__(self, work: Callable[..., None], *arguments: Any) -> None:
        self._work, self._arguments = work, arguments

    def __enter__(self) -> Self:
        """Raises CannotStart."""
        self._child = Child(_context, self._work, *self._arguments) if _FORKS else _take_spare()
        self._bytes_at_start = self._child.resident_bytes
        if not _FORKS:
            self._child.send((self._work, self._arguments))
        return self

    def __exit__(self, *_exception: object) -> None:
        self._child.close()

    @property
    def bytes_used(self) -> int:
        """Resident memory, less the engine that it began with."""
        return self._child.resident_bytes - self._bytes_at_start

    def report(self, timeout: float | None) -> Report | None:
        """The next report, or None if there is none in time. Raises ChildDied."""
        report: Report | None = self._child.receive(timeout)
        return report

    def stop(self) -> None:
        """Asks the search to end with its best plan."""
        self._child.send("stop")


def _take_spare() -> Child:
    with _spares_lock:
        if _spares and not _spares[0].is_alive:
            _spares.pop(0).close()
        while len(_spares) < 2:
            _spares.append(Child(_context, search.wait_for_work))
        return _spares.pop(0)
