"""What the web process does to a run: start it and stop it."""

from typing import Any

from django.db import transaction
from django.db.models import Case, Count, Q, QuerySet, Value, When
from rest_framework.exceptions import Throttled

import engine
from loads import limits
from loads.models import Load, Run, Workspace
from loads.models.run import UNFINISHED, Status
from loads.problems import error_text, refusal, under
from loads.runs.queue import next_turn
from loads.runs.tasks import wake_worker
from loads.synopsis import question_of


def start_run(load: Load) -> Run:
    """Queue a run of the load's job in place of its earlier ones. Raises JobError, with fields under `job`."""
    return _start(Run(workspace=load.workspace, load=load, job=load.job, format_version=load.format_version))


def start_trial(workspace: Workspace, job: dict[str, Any]) -> Run:
    """Queue a run that belongs to no load. Raises JobError, with fields under `job`."""
    return _start(Run(workspace=workspace, job=job))


def _start(run: Run) -> Run:
    _validate(run.job)
    run.question = question_of(run.job)
    with transaction.atomic():
        stop_and_prune_earlier_runs(run)
        _require_room(run.workspace)
        run.turn = next_turn(run.workspace)
        run.save(force_insert=True)
        transaction.on_commit(wake_worker)
    return run


def stop_and_prune_earlier_runs(run: Run) -> None:
    """Stop the earlier runs of its load, and drop the oldest, those without a plan first.

    Hand edits count apart, so as to push out no search.
    """
    if run.load is not None:
        stop_runs(run.load.runs.all())
        alike = run.load.runs.filter(edited=run.edited)
        by_worth = alike.order_by(Case(When(plan_revision=0, then=1), default=0), "-created_at")
        if oldest := list(by_worth.values_list("id", flat=True)[limits.RUNS_KEPT - 1 :]):
            alike.filter(id__in=oldest).exclude(status__in=UNFINISHED).only("id").delete()


def stop_runs(runs: QuerySet[Run]) -> None:
    """End waiting runs at once, and ask running ones to end with their best plan."""
    # One update, so that no worker can claim or requeue a run between the two cases.
    is_running = Q(status=Status.RUNNING)
    runs.filter(status__in=UNFINISHED).update(
        status=Case(When(is_running, then=Value(Status.RUNNING)), default=Value(Status.STOPPED)),
        stop_requested=Case(When(is_running, then=True), default=False),
    )


def _validate(job: dict[str, Any]) -> None:
    with under("job"):
        seconds = engine.parse_job(job).options.time_limit
    if seconds > limits.RUN_SECONDS:
        raise refusal("job.options.time_limit", error_text("error_time_limit", most=limits.RUN_SECONDS))


def _require_room(workspace: Workspace) -> None:
    most = limits.WORKSPACE_RUNS_IN_FLIGHT if workspace.owner_id else limits.VISITOR_RUNS_IN_FLIGHT
    in_flight = Run.objects.filter(status__in=UNFINISHED)
    counts = in_flight.aggregate(
        all=Count("id"),
        own=Count("id", filter=Q(workspace=workspace)),
        visitors=Count("id", filter=Q(workspace__owner=None)),
    )
    if counts["own"] >= most:
        raise Throttled(detail=error_text("error_workspace_runs", most=most))
    if workspace.owner_id is None and counts["visitors"] >= (most := limits.ALL_VISITORS_RUNS_IN_FLIGHT):
        raise Throttled(detail=error_text("error_visitors_runs", most=most))
    if counts["all"] >= limits.RUNS_IN_FLIGHT:
        raise Throttled(detail=error_text("error_all_runs", most=limits.RUNS_IN_FLIGHT))
