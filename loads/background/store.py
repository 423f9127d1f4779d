"""The tasks' rows, which are both their queue and the cache of their results. Times are the database's."""

import hashlib
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache
from importlib.metadata import version
from typing import Self

from django.db import IntegrityError, transaction
from django.db.models import Q, QuerySet
from django.db.models.functions import Now

from loads import limits
from loads.background.functions import REFUSED, Result, Work
from loads.models import BackgroundTask, Run, TaskContent
from loads.models.run import StoredPlan
from loads.runs.queue import silent

PENDING = 0
RENEW_SECONDS = 1.0  # how often a request says that it still waits, and a worker that it still works
ABANDONED_SECONDS = 4.0


@dataclass(frozen=True)
class Task:
    key: str
    function: str
    arguments_json: bytes
    run: Run | None
    is_slow: bool

    @classmethod
    def of(cls, function: str, arguments_json: bytes, run: Run | None = None, *, is_slow: bool = False) -> Self:
        # With the day, since a sheet prints it.
        circumstances = repr((_release(), date.today(), function, run and (run.id, run.plan_revision)))
        key = hashlib.sha256(circumstances.encode() + arguments_json).hexdigest()
        return cls(key, function, arguments_json, run, is_slow)

    def work(self) -> Work:
        if self.run is None:
            return Work(self.function, self.arguments_json, {}, None)
        text = StoredPlan.objects.filter(run=self.run).values_list("text", flat=True).first()
        return Work(self.function, self.arguments_json, self.run.job, text)


def result(task: Task) -> Result | None:
    finished = _row(task.key).exclude(status=PENDING).exclude(_old_failure())
    found = finished.values_list("status", "content__data").first()
    return found and Result(found[0], bytes(found[1]))


def want(task: Task) -> None:
    """Queues the task, or renews the wish for it. Without a renewal it is abandoned."""
    if not _row(task.key).exclude(_old_failure()).update(wanted_at=Now()):
        _insert(task, PENDING, task.arguments_json)


def keep(task: Task, made: Result) -> None:
    """Caches a result that no worker made."""
    _insert(task, made.status, made.data)
    _evict()


def claim_next(*, is_slow: bool) -> Task | None:
    waiting = _wanted().filter(Q(heartbeat_at=None) | silent(), is_slow=is_slow)
    while key := waiting.order_by("created_at").values_list("key", flat=True).first():
        if not waiting.filter(key=key).update(heartbeat_at=Now()):
            continue
        if row := _row(key).filter(status=PENDING).select_related("run", "content").first():
            return Task(key, row.function, bytes(row.content.data), row.run, is_slow)
    return None


def renew_claim(task: Task) -> bool:
    """Whether anyone still waits for the task."""
    return bool(_wanted().filter(key=task.key).update(heartbeat_at=Now()))


def release(task: Task) -> None:
    """Leaves the task to another worker, should it be wanted."""
    _row(task.key).filter(status=PENDING).update(heartbeat_at=None)


def finish(task: Task, made: Result) -> None:
    with transaction.atomic():
        if _row(task.key).filter(status=PENDING).update(status=made.status, size=len(made.data), heartbeat_at=Now()):
            TaskContent.objects.filter(task=task.key).update(data=made.data)
    _evict()


def clear_old_tasks() -> int:
    """Nothing deletes a check's result with its owner's data, so it goes sooner than a file of a run."""
    is_old = Q(wanted_at__lt=Now() - limits.FILES_KEPT_FOR)
    is_idle = Q(wanted_at__lt=Now() - limits.CHECKS_KEPT_FOR) & (Q(run=None) | Q(status=PENDING))
    return BackgroundTask.objects.filter(is_old | is_idle).delete()[1].get(BackgroundTask._meta.label, 0)


def _insert(task: Task, status: int, data: bytes) -> None:
    # Another request may have come first, or the run may have been deleted.
    with suppress(IntegrityError), transaction.atomic():
        _row(task.key).filter(_old_failure() | Q(status=PENDING) if status else _old_failure()).delete()
        row = BackgroundTask.objects.create(
            key=task.key,
            run=task.run,
            function=task.function,
            is_slow=task.is_slow,
            created_at=Now(),
            wanted_at=Now(),
            heartbeat_at=Now() if status else None,
            status=status,
            size=len(data),
        )
        TaskContent.objects.create(task=row, data=data)


def _evict() -> None:
    """Holds the cache to its limits. What a request waits for stays, and of the rest the latest."""
    idle = BackgroundTask.objects.exclude(_is_wanted()).order_by("-wanted_at")
    total, surplus = 0, []
    for count, (key, size) in enumerate(idle.values_list("key", "size"), 1):
        total += size
        if total > limits.CACHED_BYTES or count > limits.CACHED_RESULTS:
            surplus.append(key)
    if surplus:
        idle.filter(key__in=surplus).delete()


def _row(key: str) -> QuerySet[BackgroundTask]:
    return BackgroundTask.objects.filter(key=key)


def _wanted() -> QuerySet[BackgroundTask]:
    return BackgroundTask.objects.filter(_is_wanted(), status=PENDING)


def _is_wanted() -> Q:
    return Q(wanted_at__gt=Now() - timedelta(seconds=ABANDONED_SECONDS))


def _old_failure() -> Q:
    """A failure may be the machine's. It is told to those who waited, and a later request tries again."""
    return Q(status__gt=REFUSED) & silent()


@cache
def _release() -> str:
    return version("packweb")
