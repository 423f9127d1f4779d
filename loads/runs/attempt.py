"""One attempt at a claimed run: its solver's reports go into the row, and the row's stop flag comes out."""

import logging
import threading
from collections.abc import Callable
from dataclasses import replace
from time import monotonic
from typing import Any, TypeVar

from django.conf import settings
from django.db import InterfaceError, OperationalError, connection, transaction
from django.db.models import F

import engine
from loads import limits
from loads.models.run import StoredPlan
from loads.problems import ErrorText, error_text
from loads.processes import CannotStart, ChildDied
from loads.runs import search
from loads.runs.queue import Claim, error_fields, requeue
from loads.runs.search import REPORT_SECONDS, Report
from loads.runs.solver import Solver

logger = logging.getLogger(__name__)

RETRY_SECONDS = 0.5

Result = TypeVar("Result")


class Attempt:
    def __init__(self, claim: Claim, threads: int, leaving: threading.Event) -> None:
        """Once `leaving` is set, the run goes back to the queue."""
        self._claim, self._threads, self._leaving = claim, threads, leaving
        self._log = logging.LoggerAdapter(logger, {"run": claim.run_id, "attempt": claim.attempt})

    def carry_out(self) -> None:
        start = self._with_retries(lambda: self._claim.row.values_list("job", "stored_plan__text").first())
        if start is None:
            return
        job, kept_plan = start
        deaths = 0
        try:
            with Solver(search.solve, job, kept_plan, self._threads) as solver:
                last = self._follow(solver, _time_limit(job))
        except CannotStart:
            self._with_retries(lambda: requeue(self._claim.row))
            raise
        except ChildDied as death:
            self._log.error("The solver of run %s died: %s", self._claim.run_id, death)
            last, deaths = None, 1
        if last is None:
            self._with_retries(lambda: requeue(self._claim.row, deaths))
            return
        if last.details:
            self._log.error("Run %s failed: %s", self._claim.run_id, last.details)
        if self._with_retries(lambda: self._store(last)):
            self._log.info("Run %s ended as %s", self._claim.run_id, last.ending)

    def _follow(self, solver: Solver, seconds: float) -> Report | None:
        """Returns the report that ends the run, or None if this attempt is not to end it."""
        deadline = monotonic() + seconds + limits.OVERRUN_SECONDS
        is_stopping = False
        unstored = Report()
        while True:
            wait = REPORT_SECONDS
            while not unstored.ending and (report := solver.report(wait)):
                unstored, wait = replace(report, plan=report.plan or unstored.plan), 0
            if unstored.ending:
                return unstored
            if overrun := _overrun(solver, deadline):
                self._log.warning("Run %s overran: %s", self._claim.run_id, overrun)
                return (
                    replace(unstored, ending="stopped")
                    if is_stopping
                    else replace(unstored, ending="failed", error=overrun)
                )
            try:
                self._store(unstored)
                unstored = Report()
                stop_requested = self._claim.row.values_list("stop_requested", flat=True).first()
            except (OperationalError, InterfaceError) as error:
                self._wait_for_database(error)
                stop_requested = False
            # The row is missing once the run is deleted, or has been given to another worker.
            if stop_requested is None or self._leaving.is_set():
                return None
            if stop_requested and not is_stopping:
                solver.stop()
                is_stopping, deadline = True, min(deadline, monotonic() + limits.OVERRUN_SECONDS)

    def _store(self, report: Report) -> bool:
        """Whether the row took it. Storing an ending twice changes nothing."""
        fields: dict[str, Any] = {"progress": report.progress} if report.progress else {}
        if report.ending:
            fields |= {"status": report.ending, **error_fields(report.error)}
        if report.plan is None:
            return bool(fields and self._claim.row.update(**fields))
        with transaction.atomic():
            if not self._claim.row.update(plan_revision=F("plan_revision") + 1, outcome=report.plan.outcome, **fields):
                return False
            StoredPlan(run_id=self._claim.run_id, text=report.plan.text).save()
        return True

    def _with_retries(self, query: Callable[[], Result]) -> Result | None:
        """Retries until the database is back. A worker that is leaving gives up, and another requeues its run."""
        while True:
            try:
                return query()
            except (OperationalError, InterfaceError) as error:
                self._wait_for_database(error)
                if self._leaving.is_set():
                    return None

    def _wait_for_database(self, error: Exception) -> None:
        self._log.warning("Could not reach the database, and will try again: %s", error)
        connection.close()
        self._leaving.wait(RETRY_SECONDS)


def _time_limit(job: object) -> float:
    try:
        return engine.parse_job(job).most_seconds
    except engine.JobError:
        return 0  # The solver says why.


def _overrun(solver: Solver, deadline: float) -> ErrorText | None:
    if monotonic() > deadline:
        return error_text("error_run_too_slow", seconds=limits.OVERRUN_SECONDS)
    if solver.bytes_used > settings.RUN_MEMORY_MB * 2**20:
        return error_text("error_run_too_large", megabytes=settings.RUN_MEMORY_MB)
    return None
