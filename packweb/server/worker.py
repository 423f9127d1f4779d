"""The worker process's start and end."""

import os
import threading

from django.core.exceptions import ImproperlyConfigured

import engine
from engine.kernel_cache import compile_notice
from loads.processes import CannotStart, ChildDied
from loads.runs import solver, worker
from loads.runs.slots import slots
from packweb.operations.schema import require_migrations
from packweb.server.announcements import announce
from packweb.server.signals import on_ending_signal
from packweb.server.streams import take_input


def work(*, slot_count: int, cores: int, supervised: bool) -> int:
    def end(at_once: bool) -> None:
        if at_once or slots.draining.is_set():
            slots.leaving.set()
        slots.draining.set()

    if supervised:
        threading.Thread(target=_obey_supervisor, args=[take_input()], daemon=True).start()
    else:
        require_migrations()
    # From a thread, since a handler that interrupts a wait on the event could deadlock by setting it.
    on_ending_signal(lambda at_once: threading.Thread(target=end, args=[at_once]).start())
    if not engine.is_compiled():
        announce(f"{compile_notice()} Runs wait until then.")
    os.environ["PYTHONSAFEPATH"] = "1"  # The current folder may hold an unrelated `engine`.
    solver.start_loading("packweb.cli")  # multiprocessing runs the `packweb` script's imports in every solver.
    slots.cores = min(cores, slot_count)
    try:
        worker.work(slot_count, on_ready=lambda: announce("Ready to plan."))
    except (CannotStart, ChildDied) as error:
        raise ImproperlyConfigured(f"cannot load the engine: {error}") from error
    return 0


def _obey_supervisor(commands: int) -> None:
    while os.read(commands, 1024):
        slots.draining.set()
    slots.leaving.set()
    slots.draining.set()
