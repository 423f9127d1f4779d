"""A worker's part: it takes tasks from their queue, beside its runs and without using their slots."""

import logging
import threading
from contextlib import suppress
from time import monotonic

from django.db import Error as DatabaseError
from django.db import connection

from loads.background import store
from loads.background.functions import NOT_STORED, Result
from loads.background.process import TaskProcess

logger = logging.getLogger(__name__)

# An editor sends checks in bursts, so the queue is read more often for a while after each task.
BUSY_POLL_SECONDS, IDLE_POLL_SECONDS, BUSY_SECONDS = 0.02, 0.2, 60
IDLE_PROCESS_SECONDS = 600
RETRY_SECONDS = 2.0


class TaskWorker:
    """Serves one of the two queues, one task at a time. Slow tasks have their own, so that no check waits for one."""

    def __init__(self, *, is_slow: bool, draining: threading.Event) -> None:
        self._is_slow, self._draining = is_slow, draining
        self._process = TaskProcess(is_slow=is_slow)
        self._renewed_at = 0.0

    def work(self) -> None:
        """Returns once `draining` is set. The task under way then goes to another worker, or to its web process."""
        last_task_at, pause = monotonic() - BUSY_SECONDS, 0.0
        while not self._draining.wait(pause):
            try:
                if self.perform_next():
                    last_task_at, pause = monotonic(), 0.0
                    continue
            except Exception as error:
                logger.warning("Could not take a task, and will try again: %r", error)
                connection.close()
                pause = RETRY_SECONDS
                continue
            idle_seconds = monotonic() - last_task_at
            pause = BUSY_POLL_SECONDS if idle_seconds < BUSY_SECONDS else IDLE_POLL_SECONDS
            if idle_seconds > IDLE_PROCESS_SECONDS:
                self._process.close()
        self._process.close()
        connection.close()

    def perform_next(self) -> bool:
        """Whether there was a task."""
        task = store.claim_next(is_slow=self._is_slow)
        if task is None:
            return False
        self._renewed_at = monotonic()
        result = self._process.perform(task.work(), lambda: self._is_wanted(task))
        if result is None or self._draining.is_set():
            store.release(task)
            return True
        try:
            store.finish(task, result)
        except DatabaseError:
            with suppress(DatabaseError):
                store.finish(task, Result(NOT_STORED))
            raise
        return True

    def _is_wanted(self, task: store.Task) -> bool:
        if self._draining.is_set():
            return False
        if monotonic() - self._renewed_at < store.RENEW_SECONDS:
            return True
        self._renewed_at = monotonic()
        return store.renew_claim(task)


def start(draining: threading.Event) -> None:
    for is_slow in (False, True):
        threading.Thread(target=TaskWorker(is_slow=is_slow, draining=draining).work, name="tasks", daemon=True).start()
