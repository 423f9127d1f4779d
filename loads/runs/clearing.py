"""What is deleted on the workers' schedule."""

import logging
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.contrib.sessions.models import Session
from django.db.models import QuerySet
from django.utils import timezone

from loads import limits
from loads.background.store import clear_old_tasks
from loads.models import Load, Run, Workspace
from loads.models.run import UNFINISHED

logger = logging.getLogger(__name__)

# Django reads what it deletes, and SQLite admits no other writer meanwhile. So each transaction takes only a few.
BATCH = 10


def clear_old_records() -> None:
    now = timezone.now()
    trials = Run.objects.filter(load=None, created_at__lt=now - limits.TRIALS_KEPT_FOR).exclude(status__in=UNFINISHED)
    visitors = Workspace.objects.filter(owner=None, visited_at__lt=now - timedelta(days=settings.VISITOR_DAYS))
    cleared = {
        "trials": _delete(trials),
        "deleted_loads": _delete(Load.objects.filter(deleted_at__lt=now - limits.DELETED_LOADS_KEPT_FOR)),
        "visitors": _delete(visitors),
        "tasks": clear_old_tasks(),
        "sessions": Session.objects.filter(expire_date__lt=now).delete()[0],
    }
    if any(cleared.values()):
        logger.info("Cleared old records", extra=cleared)


def _delete(rows: QuerySet[Any]) -> int:
    count = 0
    while batch := list(rows.values_list("pk", flat=True)[:BATCH]):
        rows.filter(pk__in=batch).only("pk").delete()
        count += len(batch)
    return count
