"""The state of every run that this process's sockets watch, read in one query however many they are."""

import asyncio
import logging
import time
import uuid
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from weakref import WeakKeyDictionary

from channels.db import database_sync_to_async
from django.db import InterfaceError, OperationalError

from loads.models import Run
from loads.models.run import UNFINISHED, Status
from loads.runs.queue import QueueState, QueueView

logger = logging.getLogger(__name__)

FIRST_PLAN_POLL_SECONDS = 0.03
POLL_SECONDS = 0.15
# On a busy server each poll is followed by a rest this many times as long, up to the most.
REST_FACTOR = 15
MAX_REST_SECONDS = 1.0


@dataclass(frozen=True)
class Reading:
    status: str
    progress: object
    error: str | None
    queue: QueueState | None
    plan_revision: int
    error_fact: object = None

    @property
    def finished(self) -> bool:
        return self.status not in UNFINISHED

    @property
    def first_plan_is_near(self) -> bool:
        is_next = self.status == Status.QUEUED and self.queue and self.queue["place"] == 1 and self.queue["workers"]
        return self.plan_revision == 0 and (self.status == Status.RUNNING or bool(is_next))


def read(run_ids: Collection[uuid.UUID]) -> dict[uuid.UUID, Reading]:
    queue = QueueView()
    rows = Run.objects.filter(id__in=run_ids).values_list(
        "id", "status", "progress", "error", "plan_revision", "error_fact"
    )
    return {
        run_id: Reading(status, progress, error or None, queue.state_of(run_id, status), plan_revision, error_fact)
        for run_id, status, progress, error, plan_revision, error_fact in rows
    }


async def next_reading(run_id: uuid.UUID) -> Reading | None:
    """Waits for the next poll. None if the run has been deleted."""
    return await _pollers.setdefault(asyncio.get_running_loop(), _Poller()).join(run_id)


class _Poller:
    def __init__(self) -> None:
        self._waiters: defaultdict[uuid.UUID, list[asyncio.Future[Reading | None]]] = defaultdict(list)
        self._reading: asyncio.Task[None] | None = None

    def join(self, run_id: uuid.UUID) -> asyncio.Future[Reading | None]:
        self._waiters[run_id].append(waiter := asyncio.get_running_loop().create_future())
        if self._reading is None or self._reading.done():
            self._reading = asyncio.create_task(self._keep_reading())
        return waiter

    async def _keep_reading(self) -> None:
        await asyncio.sleep(FIRST_PLAN_POLL_SECONDS)
        while self._waiters:
            started, run_ids = time.monotonic(), list(self._waiters)
            try:
                readings = await database_sync_to_async(read)(run_ids)
            except (OperationalError, InterfaceError) as error:
                logger.warning("Could not reach the database, and will try again: %s", error)
                await asyncio.sleep(MAX_REST_SECONDS)
                continue
            for run_id in run_ids:
                for waiter in self._waiters.pop(run_id):
                    if not waiter.cancelled():
                        waiter.set_result(readings.get(run_id))
            is_near = any(reading.first_plan_is_near for reading in readings.values())
            rest = min(REST_FACTOR * (time.monotonic() - started), MAX_REST_SECONDS)
            await asyncio.sleep(max(FIRST_PLAN_POLL_SECONDS if is_near else POLL_SECONDS, rest))


_pollers: WeakKeyDictionary[asyncio.AbstractEventLoop, _Poller] = WeakKeyDictionary()
