"""Huey's tasks. A task only wakes a worker, which picks its run from the rows: a lost or doubled one does no harm."""

import logging

from huey import crontab
from huey.contrib.djhuey import HUEY, db_periodic_task, db_task

from loads.runs import clearing
from loads.runs.queue import waiting_runs
from loads.runs.slots import slots

logger = logging.getLogger(__name__)


solve_next_run = db_task(name="solve_next_run")(slots.solve_next_run)
clear_old_records = db_periodic_task(crontab(minute="*/10"), name="clear_old_records")(clearing.clear_old_records)


def wake_worker() -> None:
    """A run is accepted even if this fails."""
    try:
        solve_next_run()
    except Exception as error:  # Huey passes on the errors of whichever store it has.
        logger.warning("Could not reach the queue; the run starts once it is back: %s", error)


def replace_lost_tasks() -> None:
    """Huey loses a task when Redis restarts, or when a worker takes it and dies before it claims a run."""
    if waiting := waiting_runs().count():
        for _ in range(waiting - HUEY.pending_count()):
            solve_next_run()
