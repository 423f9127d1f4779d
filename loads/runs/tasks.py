"""The queue's one task: solve a run. The queue carries only the run's id, and may deliver it twice."""

import logging
import threading

from django.utils import timezone
from huey.contrib.djhuey import db_task

import engine
from loads.models import Run
from loads.models.run import WAITING, Status
from loads.runs.reporter import Reporter

logger = logging.getLogger(__name__)

# Set when the worker is to end: its runs then stop with their best plans, and it claims no more.
shutting_down = threading.Event()


def execute_run(run_id: str) -> None:
    if shutting_down.is_set() or not _claim(run_id):
        return
    with Reporter(run_id, shutting_down) as reporter:
        try:
            job = engine.parse_job(Run.objects.values_list("job", flat=True).get(id=run_id))
            reporter.finish(engine.solve(job, on_progress=reporter.note, cancelled=reporter.cancelled.is_set))
        except engine.JobError as error:
            reporter.fail(str(error))
        except Exception:
            logger.exception("Run %s failed", run_id)
            reporter.fail("Planning failed through a fault in Packweb. The server's log has the details.")


def _claim(run_id: str) -> bool:
    waiting = Run.objects.filter(id=run_id, status__in=WAITING)
    return waiting.update(status=Status.RUNNING, heartbeat_at=timezone.now()) == 1


solve_run = db_task(name="solve_run")(execute_run)
