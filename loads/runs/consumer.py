"""The websocket that streams a run. It watches the row, so it needs no channel layer and any process can serve it."""

import asyncio
import json
import logging
import time
import uuid
from collections import Counter

from channels.db import database_sync_to_async
from channels.generic.websocket import AsyncWebsocketConsumer
from django.core.exceptions import ValidationError
from django.db import InterfaceError, OperationalError
from django.db.models import QuerySet

from loads import limits
from loads.access import Caller, accessible
from loads.models import Run
from loads.problems import error_text
from loads.runs.readings import Reading, next_reading, read

logger = logging.getLogger(__name__)

# Of plans, before compression. A better plan that comes sooner waits or is passed over; the last never waits.
BYTES_PER_SECOND = 2_000_000
# This often, access is checked anew and the state is sent even if unchanged, to show that the connection is alive.
REPEAT_SECONDS = 4.0

CLOSE_FINISHED = 1000
CLOSE_NOT_FOUND = 4404
CLOSE_TOO_MANY = 4429
CLOSE_SERVER_ERROR = 4500

open_sockets: Counter[str | None] = Counter()  # of this process, by session


class RunConsumer(AsyncWebsocketConsumer):
    _streaming: asyncio.Task[None] | None = None
    _sent_state: dict[str, object] | None = None
    _sent_plan_revision = 0
    _next_plan_at = 0.0

    async def connect(self) -> None:
        # A browser learns a close code only from a socket that was accepted.
        await self.accept()
        self._streaming = asyncio.create_task(self._stream(self.scope["session"].session_key))

    async def disconnect(self, code: int) -> None:
        if self._streaming is not None:
            self._streaming.cancel()

    async def _stream(self, session: str | None) -> None:
        if reason := _refusal(session):
            await self.send(json.dumps({"refused": reason}), close=CLOSE_TOO_MANY)  # type: ignore[arg-type]
            return
        open_sockets[session] += 1
        try:
            await self._send_changes()
        except (Run.DoesNotExist, ValidationError):
            await self.close(CLOSE_NOT_FOUND)
        except Exception as error:
            is_outage = isinstance(error, OperationalError | InterfaceError)
            logger.error("Could not stream a run: %s", error, exc_info=not is_outage)
            await self.close(CLOSE_SERVER_ERROR)
        else:
            await self.close(CLOSE_FINISHED)
        finally:
            open_sockets[session] -= 1
            if not open_sockets[session]:
                del open_sockets[session]

    async def _send_changes(self) -> None:
        run_id, reading = await database_sync_to_async(self._first_reading)()
        repeat_at = time.monotonic() + REPEAT_SECONDS
        while reading is not None:
            await self._send_change(reading)
            if reading.finished:
                return
            reading = await next_reading(run_id)
            if time.monotonic() >= repeat_at:
                await database_sync_to_async(self._run_id)()
                self._sent_state, repeat_at = None, time.monotonic() + REPEAT_SECONDS
        raise Run.DoesNotExist

    async def _send_change(self, reading: Reading) -> None:
        """Sends what differs from the last message. The plan is read only when it is new."""
        state = {"status": reading.status, "progress": reading.progress, "error": reading.error, "queue": reading.queue}
        state |= {"error_fact": reading.error_fact} if reading.error_fact else {}
        is_plan_due = reading.finished or time.monotonic() >= self._next_plan_at
        if reading.plan_revision > self._sent_plan_revision and is_plan_due:
            self._sent_plan_revision, plan = await database_sync_to_async(self._plan)()
            self._next_plan_at = time.monotonic() + len(plan) / BYTES_PER_SECOND
            await self.send(f'{json.dumps(state, separators=(",", ":"))[:-1]},"plan":{plan}}}')
        elif state != self._sent_state:
            await self.send(json.dumps(state, separators=(",", ":")))
        self._sent_state = state

    def _row(self) -> QuerySet[Run]:
        caller = Caller.of_browser(self.scope["user"], self.scope["session"])
        return accessible(Run, caller).filter(id=self.scope["url_route"]["kwargs"]["run_id"])

    def _run_id(self) -> uuid.UUID:
        return self._row().values_list("id", flat=True).get()

    def _first_reading(self) -> tuple[uuid.UUID, Reading | None]:
        run_id = self._run_id()
        return run_id, read([run_id]).get(run_id)

    def _plan(self) -> tuple[int, str]:
        return self._row().values_list("plan_revision", "stored_plan__text").get()


def _refusal(session: str | None) -> str | None:
    if open_sockets[session] >= limits.SESSION_SOCKETS:
        return error_text("error_browser_sockets", most=limits.SESSION_SOCKETS)
    if open_sockets.total() >= limits.SOCKETS:
        return error_text("error_server_sockets", most=limits.SOCKETS)
    return None
