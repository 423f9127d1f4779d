"""The worker's life: warm the engine, solve runs on Huey's threads, do background tasks beside them, and drain."""

import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait

from django.conf import settings
from huey.consumer import Consumer
from huey.contrib.djhuey import HUEY

import engine
from loads.background import worker as tasks
from loads.runs import solver
from loads.runs.heartbeat import Heartbeat
from loads.runs.slots import slots

QUEUE_POLL_SECONDS = 0.04  # of SQLite; Redis wakes a worker by itself
QUEUE_RETRY_SECONDS = 1.0
WATCH_SECONDS = 0.2
LEAVING_SECONDS = 4.0


class _Consumer(Consumer):  # type: ignore[misc]
    def _set_signal_handlers(self) -> None:
        """Signals stay with the caller of `work`, which must also handle them while the engine compiles."""


def work(slot_count: int, on_ready: Callable[[], None]) -> None:
    """Work until `slots.draining` is set. Raises CannotStart or ChildDied if the engine cannot be loaded."""
    heartbeat = Heartbeat(slot_count)
    tasks.start(slots.draining)
    try:
        if _wait_for_engine(ThreadPoolExecutor(1).submit(solver.warm_up), heartbeat):
            heartbeat.beat()
            consumer = _start_consumer(slot_count)
            on_ready()
            while not slots.draining.wait(heartbeat.seconds):
                heartbeat.beat()
            consumer.stop_flag.set()
        _drain(heartbeat)
    finally:
        solver.end_all()


def _wait_for_engine(warming: Future[None], heartbeat: Heartbeat) -> bool:
    """False if the worker is to end first."""
    is_compiling = not engine.is_compiled()
    while not slots.draining.is_set():
        if warming.done():
            warming.result()
            return True
        heartbeat.beat_while_warming(is_compiling)
        wait([warming], timeout=WATCH_SECONDS)
    return False


def _start_consumer(slot_count: int) -> Consumer:
    delay = QUEUE_RETRY_SECONDS if HUEY.storage.blocking else QUEUE_POLL_SECONDS
    consumer = _Consumer(HUEY, workers=slot_count, initial_delay=delay, max_delay=delay)
    consumer.start()
    return consumer


def _drain(heartbeat: Heartbeat) -> None:
    """Lets the runs under way end, for a while, and gives the rest back to the queue."""
    drain_deadline = time.monotonic() + settings.DRAIN_SECONDS
    heartbeat.beat_while_draining()
    while slots.busy and time.monotonic() < drain_deadline and not slots.leaving.wait(WATCH_SECONDS):
        heartbeat.beat_while_draining()
    slots.leaving.set()
    deadline = time.monotonic() + LEAVING_SECONDS
    while slots.busy and time.monotonic() < deadline:
        time.sleep(WATCH_SECONDS / 10)
