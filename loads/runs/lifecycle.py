"""What the web process does to a run: start it, stop it, and give it up when no worker vouches for it."""

from datetime import timedelta
from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

import engine
from loads.limits import RUNS_KEPT
from loads.models import Load, Run, Workspace
from loads.models.run import UNFINISHED, WAITING, Status
from loads.problems import refusal, under
from loads.runs.tasks import solve_run
from loads.synopsis import question_of

MAX_TIME_LIMIT = 300  # seconds; a run holds one of the worker's few threads for this long
ABANDONED_AFTER = timedelta(seconds=20)


def start_run(load: Load) -> Run:
    """Queue a run of the load's job in place of its earlier ones. Raises JobError, with fields under `job`."""
    return _start(Run(workspace_id=load.workspace_id, load=load, job=load.job, format_version=load.format_version))


def start_trial(workspace: Workspace, job: dict[str, Any]) -> Run:
    """Queue a run that belongs to no load. Raises JobError, with fields under `job`."""
    return _start(Run(workspace=workspace, job=job))


def _start(run: Run) -> Run:
    _validate(run.job)
    run.question = question_of(run.job)
    with transaction.atomic():
        make_way_for(run)
        run.save(force_insert=True)
        transaction.on_commit(lambda: solve_run(str(run.id)))
    return run


def make_way_for(run: Run) -> None:
    """Stop the earlier runs of its load, and drop the oldest. Hand edits count apart, so as to push out no search."""
    if run.load is not None:
        stop_runs(run.load.runs.all())
        alike = run.load.runs.filter(edited=run.edited)
        oldest = list(alike.order_by("-created_at").values_list("id", flat=True)[RUNS_KEPT - 1 :])
        alike.filter(id__in=oldest).exclude(status__in=UNFINISHED).only("id").delete()


def stop_runs(runs: QuerySet[Run]) -> None:
    """End waiting runs at once, and ask running ones to end with their best plan."""
    # In this order, a run that a worker claims between the two updates is caught by the second.
    runs.filter(status__in=WAITING).update(status=Status.STOPPED)
    runs.filter(status=Status.RUNNING).update(stop_requested=True)


def fail_if_abandoned(run: Run) -> None:
    """Fail a run whose heartbeat has ceased. Readers do this, because there may be no worker left to."""
    if run.finished or timezone.now() - run.heartbeat_at < ABANDONED_AFTER:
        return
    if run.status == Status.QUEUED:
        error = "No worker is running, so this load was not planned. Start `packweb worker` and plan again."
    else:
        error = "The worker ended before this run did. Plan again."
    Run.objects.filter(id=run.id, status=run.status, heartbeat_at=run.heartbeat_at).update(
        status=Status.FAILED, error=error
    )
    run.refresh_from_db(fields=["status", "error"])


def _validate(job: dict[str, Any]) -> None:
    with under("job"):
        engine.parse_job(job)
    if ((job.get("options") or {}).get("time_limit") or 0) > MAX_TIME_LIMIT:
        message = f"must be at most {MAX_TIME_LIMIT} seconds here; `packweb pack` allows more"
        raise refusal("job.options.time_limit", message)
