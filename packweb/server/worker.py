"""The worker process's start and end."""

import os
import sys
import threading
from collections.abc import Callable

from django.core.exceptions import ImproperlyConfigured

import engine
from loads.runs import solver, worker
from loads.runs.slots import slots
from packweb.operations.schema import require_migrations
from packweb.server.announcements import announce
from packweb.server.signals import on_ending_signal


def work(*, slot_count: int, cores: int, supervised: bool) -> int:
    def end(at_once: bool) -> None:
        if at_once or slots.draining.is_set():
            slots.leaving.set()
        slots.draining.set()

    if supervised:
        threading.Thread(target=_when_input_closes, args=[lambda: end(at_once=True)], daemon=True).start()
    else:
        require_migrations()
    # From a thread, since a handler that interrupts a wait on the event could deadlock by setting it.
    on_ending_signal(lambda at_once: threading.Thread(target=end, args=[at_once]).start())
    if not engine.is_compiled():
        announce("Compiling the engine. Only a first start does this; runs wait the few minutes it takes.")
    os.environ["PYTHONSAFEPATH"] = "1"  # The current folder may hold an unrelated `engine`.
    solver.start_loading("packweb.cli")  # multiprocessing runs the `packweb` script's imports in every solver.
    slots.cores = min(cores, slot_count)
    try:
        worker.work(slot_count, on_ready=lambda: announce("Ready to plan."))
    except (solver.CannotFork, solver.SolverDied) as error:
        raise ImproperlyConfigured(f"cannot load the engine: {error}") from error
    return 0


def _when_input_closes(action: Callable[[], None]) -> None:
    # Not through sys.stdin, whose lock a blocked thread would hold while the interpreter exits.
    while os.read(sys.stdin.fileno(), 1024):
        pass
    action()
