"""The websocket that streams a run. It watches the row, so it needs no channel layer and any process can serve it."""

import asyncio
import json
import logging
import time

from channels.db import database_sync_to_async
from channels.generic.websocket import AsyncWebsocketConsumer
from django.core.exceptions import ValidationError

from loads.access import Caller, accessible
from loads.models import Run
from loads.models.run import Status
from loads.runs.lifecycle import fail_if_abandoned

logger = logging.getLogger(__name__)

FIRST_PLAN_POLL_SECONDS = 0.03
POLL_SECONDS = 0.15
# Of plans, before compression. A better plan that comes sooner waits or is passed over; the last never waits.
BYTES_PER_SECOND = 2_000_000

CLOSE_FINISHED = 1000
CLOSE_NOT_FOUND = 4404
CLOSE_SERVER_ERROR = 4500


class RunConsumer(AsyncWebsocketConsumer):
    _streaming: asyncio.Task[None] | None = None
    _sent_state: dict[str, object] | None = None
    _sent_plan_revision = 0
    _next_plan_at = 0.0

    async def connect(self) -> None:
        # A browser learns a close code only from a socket that was accepted.
        await self.accept()
        self._streaming = asyncio.create_task(self._stream())

    async def disconnect(self, code: int) -> None:
        if self._streaming is not None:
            self._streaming.cancel()

    async def _stream(self) -> None:
        try:
            await self._send_changes()
        except (Run.DoesNotExist, ValidationError):
            await self.close(CLOSE_NOT_FOUND)
        except Exception:
            logger.exception("Could not stream a run")
            await self.close(CLOSE_SERVER_ERROR)
        else:
            await self.close(CLOSE_FINISHED)

    async def _send_changes(self) -> None:
        while True:
            run, message = await database_sync_to_async(self._read_change)()
            if message is not None:
                await self.send(message)
            if run.finished:
                return
            plan_is_near = run.plan_revision == 0 and run.status != Status.COMPILING
            await asyncio.sleep(FIRST_PLAN_POLL_SECONDS if plan_is_near else POLL_SECONDS)

    def _read_change(self) -> tuple[Run, str | None]:
        """The run, and a message if it differs from what was last sent. The plan is read only when it is new."""
        runs = accessible(Run, Caller.of_browser(self.scope["user"], self.scope["session"]))
        run = runs.defer("job").get(id=self.scope["url_route"]["kwargs"]["run_id"])
        fail_if_abandoned(run)
        state: dict[str, object] = {"status": run.status, "progress": run.progress, "error": run.error or None}
        message = json.dumps(state, separators=(",", ":"))
        if run.plan_revision > self._sent_plan_revision and (run.finished or time.monotonic() >= self._next_plan_at):
            self._sent_plan_revision, plan = runs.values_list("plan_revision", "stored_plan__text").get(id=run.id)
            self._next_plan_at = time.monotonic() + len(plan) / BYTES_PER_SECOND
            message = f'{message[:-1]},"plan":{plan}}}'
        elif state == self._sent_state:
            return run, None
        self._sent_state = state
        return run, message
