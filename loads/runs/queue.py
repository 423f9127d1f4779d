"""The waiting runs: their order, who claims the next, and what returns to them. The rows alone are the queue.

Times are the database's, since the clocks of several machines differ.
"""

import logging
import uuid
from collections import Counter
from dataclasses import dataclass
from datetime import timedelta
from functools import cached_property
from typing import TypedDict

from django.conf import settings
from django.db.models import Count, F, Max, Min, Q, QuerySet
from django.db.models.functions import Now

from loads.models import Run, Worker, Workspace
from loads.models.run import WAITING, Status
from loads.problems import ErrorText, error_text

logger = logging.getLogger(__name__)

VISITORS_IN_A_ROUND = 4  # One person can be any number of visitors.
MAX_DEATHS = 2


@dataclass(frozen=True)
class Claim:
    """One attempt's right to a run. A worker that was given up for dead finds its `row` empty, and changes nothing."""

    run_id: uuid.UUID
    attempt: int

    @property
    def row(self) -> QuerySet[Run]:
        return Run.objects.filter(id=self.run_id, attempts=self.attempt, status=Status.RUNNING)


class QueueState(TypedDict):
    place: int | None
    workers: int


class QueueView:
    """The queue at one moment, read only as far as it is asked about."""

    def state_of(self, run_id: uuid.UUID, status: str) -> QueueState | None:
        """None for a run that has ended, or is in the hands of a live worker."""
        if status in WAITING or (status == Status.RUNNING and run_id in self._silent):
            return {"place": self._places.get(run_id), "workers": self._workers}
        return None

    @cached_property
    def _places(self) -> dict[uuid.UUID, int]:
        return {run_id: place for place, run_id in enumerate(waiting_runs().values_list("id", flat=True), 1)}

    @cached_property
    def _silent(self) -> set[uuid.UUID]:
        return set(Run.objects.filter(silent(), status=Status.RUNNING).values_list("id", flat=True))

    @cached_property
    def _workers(self) -> int:
        return live_workers().count()


def silent() -> Q:
    """Selects the runs, or the workers, whose heartbeat has ceased."""
    return Q(heartbeat_at__lt=Now() - timedelta(seconds=settings.SILENCE_SECONDS))


def live_workers() -> QuerySet[Worker]:
    return Worker.objects.exclude(silent())


def waiting_runs() -> QuerySet[Run]:
    return Run.objects.filter(status__in=WAITING).order_by("turn", "created_at")


def next_turn(workspace: Workspace) -> int:
    """Workspaces take turns: a run joins the round after the present one, or after its workspace's last."""
    turns = waiting_runs().aggregate(present=Min("turn"), own=Max("turn", filter=Q(workspace=workspace)))
    turn = int(max(turns["present"] or 0, turns["own"] or 0)) + 1
    if workspace.owner_id is None:
        rounds = Counter(waiting_runs().filter(workspace__owner=None, turn__gte=turn).values_list("turn", flat=True))
        while rounds[turn] >= VISITORS_IN_A_ROUND:
            turn += 1
    return turn


def claim_next(worker_id: uuid.UUID) -> Claim | None:
    while first := waiting_runs().values_list("id", "attempts").first():
        run_id, attempts = first
        if Run.objects.filter(id=run_id, attempts=attempts, status__in=WAITING).update(
            status=Status.RUNNING, attempts=attempts + 1, worker_id=worker_id, heartbeat_at=Now()
        ):
            return Claim(run_id, attempts + 1)
    return None


def error_fields(error: str) -> dict[str, object]:
    """What a run's row holds of why it has failed."""
    return {"error": str(error), "error_fact": error.code.fact if isinstance(error, ErrorText) else None}


def requeue(runs: QuerySet[Run], deaths: float = 0) -> None:
    """Put running runs back at the head of the queue with their best plans, each blamed for so many deaths."""
    runs = runs.filter(status=Status.RUNNING)
    blame = F("deaths") + deaths
    error = error_fields(error_text("error_run_deaths"))
    runs.filter(deaths__gte=MAX_DEATHS - deaths).update(status=Status.FAILED, deaths=blame, **error)
    turn = waiting_runs().values_list("turn", flat=True).first() or 0
    # In this order, a stop that is asked for between the two updates is caught by the second, or finds the run waiting.
    runs.filter(stop_requested=False).update(status=Status.QUEUED, turn=turn, deaths=blame)
    runs.filter(stop_requested=True).update(status=Status.STOPPED)


def recover_lost_runs() -> None:
    """Requeue the runs of dead workers. Nothing tells which of a worker's runs killed it, so they share the blame."""
    # A worker renews all its heartbeats in one update, so its runs fall silent together.
    lost = Run.objects.filter(silent(), status=Status.RUNNING)
    for worker_id, count in lost.order_by().values_list("worker_id").annotate(Count("id")):
        logger.warning("Worker %s fell silent with %d runs under way", worker_id, count, extra={"worker": worker_id})
        requeue(lost.filter(worker_id=worker_id), deaths=1 / count)
    Worker.objects.filter(silent()).delete()
