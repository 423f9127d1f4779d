"""Renews this worker's heartbeat every few seconds, and requeues the runs of workers that have gone silent."""

import logging
import math
import os
import socket
import time
from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings
from django.db import connection
from django.db.models.functions import Now

from loads.models import Run, Worker
from loads.models.run import Status
from loads.runs.queue import live_workers, recover_lost_runs
from loads.runs.slots import slots
from loads.runs.tasks import replace_lost_tasks

logger = logging.getLogger(__name__)

BEATS_PER_SILENCE = 10
BEATS_BEFORE_REQUEUING = 5


class Heartbeat:
    def __init__(self, slot_count: int) -> None:
        self.seconds: float = settings.SILENCE_SECONDS / BEATS_PER_SILENCE
        self._slot_count = slot_count
        self._row = Worker.objects.filter(id=slots.worker_id)
        self._last_beat = -math.inf
        self._steady_beats = 0

    def beat_while_warming(self, is_compiling: bool) -> None:
        with _surviving_outage_of("the database"):
            self._renew(ready=False)
            if is_compiling and not live_workers().filter(ready=True).exists():
                Run.objects.filter(status=Status.QUEUED).update(status=Status.COMPILING)

    def beat(self) -> None:
        with _surviving_outage_of("the database"):
            self._renew(ready=True)
            Run.objects.filter(status=Status.COMPILING).update(status=Status.QUEUED)
            # After an outage of the database every heartbeat is old. Live workers get time to renew theirs.
            is_steady = time.monotonic() - self._last_beat < self.seconds * BEATS_BEFORE_REQUEUING
            self._steady_beats = self._steady_beats + 1 if is_steady else 0
            self._last_beat = time.monotonic()
            if self._steady_beats >= BEATS_BEFORE_REQUEUING:
                recover_lost_runs()
            with _surviving_outage_of("the queue"):
                replace_lost_tasks()

    def beat_while_draining(self) -> None:
        with _surviving_outage_of("the database"):
            self._row.delete()
            slots.renew_heartbeats()

    def _renew(self, *, ready: bool) -> None:
        slots.renew_heartbeats()
        if not self._row.update(ready=ready, heartbeat_at=Now()):
            name = f"{socket.gethostname()} {os.getpid()}"
            Worker.objects.create(
                id=slots.worker_id, name=name, slots=self._slot_count, ready=ready, heartbeat_at=Now()
            )


@contextmanager
def _surviving_outage_of(what: str) -> Iterator[None]:
    try:
        yield
    except Exception as error:  # Huey passes on the errors of whichever store it has.
        logger.warning("Could not reach %s, and will try again: %r", what, error)
        connection.close()
