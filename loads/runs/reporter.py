"""The link between a solve and its run's row: progress, plans and a heartbeat go in, the stop flag comes out."""

import json
import logging
import threading
import time
from typing import Any, Self

from django.db import DatabaseError, connection, transaction
from django.db.models import F
from django.utils import timezone

import engine
from loads.models import Run
from loads.models.run import Status, StoredPlan, no_progress
from loads.synopsis import outcome_of

logger = logging.getLogger(__name__)

REPORT_SECONDS = 0.1
# Storing a huge plan is slow, so each report is followed by a rest this many times as long, up to the most.
REST_FACTOR = 4
MAX_REST_SECONDS = 2.0


class Reporter:
    """Writes from a thread of its own, so that the search never waits for the database nor the heartbeat for it."""

    def __init__(self, run_id: str, shutting_down: threading.Event) -> None:
        self.cancelled = threading.Event()
        self._shutting_down = shutting_down
        self._run_id = run_id
        self._row = Run.objects.filter(id=run_id, status=Status.RUNNING)
        self._progress: engine.Progress | None = None
        self._best_plan: engine.Plan | None = None
        self._stored_plan: engine.Plan | None = None
        self._closed = False
        self._wake = threading.Event()
        self._thread = threading.Thread(target=self._keep_reporting, name=f"reporter {run_id}", daemon=True)

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_exception: object) -> None:
        self._close()

    def note(self, progress: engine.Progress) -> None:
        self._progress = progress
        if progress.plan is not None:
            is_first = self._best_plan is None
            self._best_plan = progress.plan
            if is_first:
                self._wake.set()

    def finish(self, plan: engine.Plan) -> None:
        self._close()
        document: dict[str, Any] = plan.to_json()
        search = document["search"]
        progress = self._progress_json() | {"seconds": search["seconds"]}
        if search["stopped"] == "cancelled":
            self._write(status=Status.STOPPED, progress=progress, plan=document)
        else:
            self._write(status=Status.DONE, progress=progress | {"share": 1.0}, plan=document)

    def fail(self, error: str) -> None:
        """End the run as failed. The last plan stored stays: it passed the checker."""
        self._close()
        self._write(status=Status.FAILED, error=error)

    def _close(self) -> None:
        self._closed = True
        self._wake.set()
        self._thread.join()

    def _keep_reporting(self) -> None:
        try:
            while not self._closed:
                started = time.monotonic()
                try:
                    self._report()
                except DatabaseError as error:
                    logger.warning("Could not store a run's progress, and will try again: %s", error)
                rest = REST_FACTOR * (time.monotonic() - started)
                self._wake.wait(min(max(REPORT_SECONDS, rest), MAX_REST_SECONDS))
                self._wake.clear()
        finally:
            self.cancelled.set()  # Should this thread fail, nothing else could stop the search.
            connection.close()

    def _report(self) -> None:
        plan = self._best_plan
        if plan is None or plan is self._stored_plan:
            self._write(progress=self._progress_json())
        else:
            self._write(progress=self._progress_json(), plan=plan.to_json())
            self._stored_plan = plan
        # The row is also missing once its load is deleted, or a reader has given the run up.
        if self._shutting_down.is_set() or not self._row.filter(stop_requested=False).exists():
            self.cancelled.set()

    def _write(self, plan: dict[str, Any] | None = None, **fields: object) -> None:
        if plan is None:
            self._row.update(heartbeat_at=timezone.now(), **fields)
            return
        stored = StoredPlan(run_id=self._run_id, text=json.dumps(plan, separators=(",", ":")))
        if job := self._row.values_list("job", flat=True).first():
            fields["outcome"] = outcome_of(job, plan)
        with transaction.atomic():
            if self._row.update(heartbeat_at=timezone.now(), plan_revision=F("plan_revision") + 1, **fields):
                stored.save()

    def _progress_json(self) -> dict[str, object]:
        progress = self._progress
        if progress is None:
            return no_progress()
        return {"seconds": progress.seconds, "share": progress.share, "trace": progress.trace}
