"""What the web process does to a run: start it, stop it, and give it up when no worker vouches for it."""

from datetime import timedelta

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

import engine
from loads.models import Load, Run
from loads.models.run import UNFINISHED, WAITING, Status
from loads.runs.tasks import solve_run

MAX_TIME_LIMIT = 300  # seconds; a run holds one of the worker's few threads for this long
ABANDONED_AFTER = timedelta(seconds=20)
RUNS_KEPT = 10  # of each load


def start_run(load: Load) -> Run:
    """Queue a run of the load's job in place of its earlier ones. Raises JobError, with fields under `job`."""
    _validate(load)
    with transaction.atomic():
        stop_runs(load.runs.all())
        run = Run.objects.create(load=load, job=load.job, format_version=load.format_version)
        latest = list(load.runs.order_by("-created_at").values_list("id", flat=True)[:RUNS_KEPT])
        load.runs.exclude(id__in=latest).exclude(status__in=UNFINISHED).only("id").delete()
        transaction.on_commit(lambda: solve_run(str(run.id)))
    return run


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


def _validate(load: Load) -> None:
    try:
        engine.parse_job(load.job)
    except engine.JobError as error:
        problems = [engine.Problem(f"job.{p.field}" if p.field else "job", p.message) for p in error.problems]
        raise engine.JobError(problems) from error
    if ((load.job.get("options") or {}).get("time_limit") or 0) > MAX_TIME_LIMIT:
        message = f"must be at most {MAX_TIME_LIMIT} seconds here; `packweb pack` allows more"
        raise engine.JobError([engine.Problem("job.options.time_limit", message)])
