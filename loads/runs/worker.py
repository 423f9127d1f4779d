"""The worker process: warm the engine, then solve queued runs on Huey's threads."""

import logging
import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait

from django.db import DatabaseError
from django.utils import timezone
from huey.consumer import Consumer
from huey.contrib.djhuey import HUEY

import engine
from loads.models import Run
from loads.models.run import WAITING, Status
from loads.runs.tasks import shutting_down, solve_run

logger = logging.getLogger(__name__)

# The kernels release the GIL, so threads use that many cores. Two at least, so that one long run never blocks all.
THREADS = min(max(os.cpu_count() or 1, 2), 8)
QUEUE_POLL_SECONDS = 0.04
COMPILING_PULSE_SECONDS = 0.2
PULSE_SECONDS = 2.0
SHUTDOWN_SECONDS = 4.0


class _Consumer(Consumer):  # type: ignore[misc]
    def _set_signal_handlers(self) -> None:
        """Signals stay with the caller of `work`, which must also handle them while the engine compiles."""


def work(on_ready: Callable[[], None]) -> None:
    """Work until `shutting_down` is set. The compiler cannot be interrupted, so its thread may outlive this call."""
    if not _warm_up():
        return
    requeue_waiting_runs()
    consumer = _Consumer(
        HUEY,
        workers=THREADS,
        periodic=False,
        initial_delay=QUEUE_POLL_SECONDS,
        max_delay=QUEUE_POLL_SECONDS,
        shutdown_timeout=SHUTDOWN_SECONDS,
    )
    consumer.start()
    on_ready()
    while not shutting_down.wait(PULSE_SECONDS):
        vouch_for_waiting_runs(Status.QUEUED)
    consumer.stop(graceful=True)


def requeue_waiting_runs() -> None:
    """Queue every waiting run again: Huey loses a task that a worker took but did not live to claim."""
    vouch_for_waiting_runs(Status.QUEUED)
    for run_id in Run.objects.filter(status__in=WAITING).order_by("created_at").values_list("id", flat=True):
        solve_run(str(run_id))


def vouch_for_waiting_runs(status: Status) -> None:
    """Show that a worker lives, and what the runs are waiting for."""
    try:
        Run.objects.filter(status__in=WAITING).update(status=status, heartbeat_at=timezone.now())
    except DatabaseError as error:
        logger.warning("Could not reach the database, and will try again: %s", error)


def _warm_up() -> bool:
    """Compile the engine or load its cache. False if the worker is to end first."""
    status = Status.QUEUED if engine.is_compiled() else Status.COMPILING
    warming = ThreadPoolExecutor(thread_name_prefix="compiler").submit(engine.warm_up)
    while not warming.done():
        if shutting_down.is_set():
            return False
        vouch_for_waiting_runs(status)
        wait([warming], timeout=COMPILING_PULSE_SECONDS)
    warming.result()
    return True
