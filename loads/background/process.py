"""The process in which tasks run, so that one can be ended when it overruns or nobody wants it any more."""

import json
import logging
import multiprocessing
from collections.abc import Callable
from time import monotonic

from django.conf import settings

from engine.messages import Fact, fact
from loads import limits
from loads.background import child
from loads.background.functions import FAILED, TOO_LARGE, Result, Work
from loads.processes import CannotStart, Child, ChildDied

logger = logging.getLogger(__name__)

WATCH_SECONDS = 0.25
# Python seldom gives memory back, so a process that has grown past this is replaced after its task.
KEPT_BYTES = 400 * 2**20


class TaskProcess:
    """Starts with its first task, and keeps its fonts and kernels for the next. For one thread at a time."""

    def __init__(self, *, is_slow: bool) -> None:
        self._is_slow = is_slow
        self._child: Child | None = None

    def perform(self, work: Work, is_wanted: Callable[[], bool]) -> Result | None:
        """None if the work was ended because `is_wanted` said no."""
        result = None
        try:
            result = self._follow(self._started(), work, is_wanted)
        except (CannotStart, ChildDied) as error:
            result = Result(FAILED, f"its process ended or could not start: {error}".encode())
        finally:
            is_at_rest = result is not None and result.status < TOO_LARGE
            if not is_at_rest or (self._child and self._child.resident_bytes > KEPT_BYTES):
                self.close()
        if result and result.status == FAILED:
            logger.error("A task of the kind %r failed: %s", work.function, result.data.decode())
            return Result(FAILED)
        return result

    def close(self) -> None:
        if self._child is not None:
            self._child.close()
            self._child = None

    def _started(self) -> Child:
        if self._child is None or not self._child.is_alive:
            self.close()
            # Spawned on every system: it then need not wait for the engine to compile, nor hold it for a sheet.
            self._child = Child(multiprocessing.get_context("spawn"), child.serve, self._is_slow)
        return self._child

    def _follow(self, process: Child, work: Work, is_wanted: Callable[[], bool]) -> Result | None:
        deadline = monotonic() + limits.TASK_SECONDS
        process.send(work)
        while (result := process.receive(WATCH_SECONDS)) is None:
            if not is_wanted():
                return None
            if monotonic() > deadline:
                return _overrun(fact("error_work_too_slow", seconds=limits.TASK_SECONDS))
            if process.resident_bytes > settings.RUN_MEMORY_MB * 2**20:
                return _overrun(fact("error_work_too_large", megabytes=settings.RUN_MEMORY_MB))
        return Result(*result)


def _overrun(how: Fact) -> Result:
    return Result(TOO_LARGE, json.dumps(how).encode())
