"""A request's part: it takes a task's result from the cache, or waits for a worker to make it.

While no worker lives, or the queue cannot be written, the web process runs tasks in child processes of its own.
"""

import json
import random
import threading
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from django.db import DatabaseError, connection
from rest_framework.exceptions import APIException

from engine import JobError
from engine.messages import fact
from loads import limits
from loads.api.throttles import TooOften
from loads.background import store
from loads.background.client import has_client_left
from loads.background.functions import MADE, NOT_STORED, REFUSED, TOO_LARGE, Result
from loads.background.process import TaskProcess
from loads.background.store import Task
from loads.problems import error_text, text_of
from loads.runs.queue import live_workers

# Each pause is about a tenth of the wait so far, within these bounds. For a slow task it is the longest at once.
LEAST_PAUSE_SECONDS, MOST_PAUSE_SECONDS = 0.02, 0.5

_waiting: Counter[object] = Counter()  # requests, by the run that they are about
_counting = threading.Lock()
_own_processes = {is_slow: (threading.Lock(), TaskProcess(is_slow=is_slow)) for is_slow in (False, True)}


class ClientLeft(APIException):
    status_code = 499  # As nginx logs it. Nobody receives this answer.


class TooLarge(APIException):
    status_code = TOO_LARGE
    default_code = "too_large"


class Busy(APIException):
    status_code = 503
    default_code = "busy"
    wait = 30  # for Retry-After


def outcome(task: Task, *, is_small: bool) -> bytes:
    """What the task makes. Raises JobError if it refuses its input, and an APIException for anything else."""
    result = store.result(task)
    if result is None or result.status == NOT_STORED:
        with _place_to_wait(task):
            wait = _Wait(task)
            result = _from_worker(task, wait) or _made_here(task, wait, is_small=is_small)
    return unwrapped(result)


def unwrapped(result: Result) -> bytes:
    if result.status == MADE:
        return result.data
    if result.status == REFUSED:
        raise JobError(result.problems())
    if result.status == TOO_LARGE:
        raise TooLarge(text_of(json.loads(result.data)))
    raise APIException(error_text("error_failed"))


class _Wait:
    def __init__(self, task: Task) -> None:
        self._began = time.monotonic()
        self._least_pause = MOST_PAUSE_SECONDS if task.is_slow else LEAST_PAUSE_SECONDS

    def pause(self) -> None:
        waited = time.monotonic() - self._began
        if waited > limits.TASK_WAIT_SECONDS:
            raise Busy(error_text("error_waited", seconds=limits.TASK_WAIT_SECONDS))
        give_connection_back()
        # Varied, or requests that came together would poll together and hold up all others each time.
        time.sleep(min(max(waited / 10, self._least_pause), MOST_PAUSE_SECONDS) * random.uniform(0.5, 1.5))
        if has_client_left():
            raise ClientLeft


def give_connection_back() -> None:
    """PostgreSQL's pool has fewer connections than there may be requests that wait."""
    if connection.vendor == "postgresql" and not connection.in_atomic_block:
        connection.close()


def _from_worker(task: Task, wait: _Wait) -> Result | None:
    """None if no worker can deliver it."""
    renew_at = 0.0
    while True:
        if time.monotonic() >= renew_at:
            renew_at = time.monotonic() + store.RENEW_SECONDS
            # A worker cannot see the rows of a transaction that is still open.
            if connection.in_atomic_block or not live_workers().exists():
                return None
            try:
                store.want(task)
            except DatabaseError:
                return None
        wait.pause()
        if result := store.result(task):
            return None if result.status == NOT_STORED else result


def _made_here(task: Task, wait: _Wait, *, is_small: bool) -> Result:
    if is_small:
        return _kept(task, task.work().perform())
    lock, process = _own_processes[task.is_slow]
    while not lock.acquire(blocking=False):
        wait.pause()
    try:
        # The request before this one may have made the same.
        if (result := store.result(task)) and result.status != NOT_STORED:
            return result
        work = task.work()
        give_connection_back()
        if (result := process.perform(work, lambda: not has_client_left())) is None:
            raise ClientLeft
        return _kept(task, result)
    finally:
        lock.release()


def _kept(task: Task, result: Result) -> Result:
    with suppress(DatabaseError):  # On a full disk it is still sent.
        store.keep(task, result)
    return result


@contextmanager
def _place_to_wait(task: Task) -> Iterator[None]:
    run_id = task.run and task.run.id
    with _counting:
        if _waiting[run_id] >= (most := limits.RUN_WAITING_REQUESTS):
            raise TooOften(5, fact("error_waiting_for_run", most=most))
        if _waiting.total() >= (most := limits.WAITING_REQUESTS):
            raise TooOften(5, fact("error_waiting_on_server", most=most))
        _waiting[run_id] += 1
    try:
        yield
    finally:
        with _counting:
            _waiting[run_id] -= 1
            if not _waiting[run_id]:
                del _waiting[run_id]
