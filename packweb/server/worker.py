"""The worker process's start and end."""

import os
import sys
import threading
from typing import NoReturn

import django
from django.core.exceptions import ImproperlyConfigured
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

import engine
from packweb.server.signals import on_ending_signal


def work(*, supervised: bool) -> NoReturn:
    django.setup()
    from loads.runs import worker
    from loads.runs.tasks import shutting_down

    if supervised:
        threading.Thread(target=_set_when_input_closes, args=[shutting_down], daemon=True).start()
    else:
        _require_migrations()
    # From a thread, since a handler that interrupts a wait on the event could deadlock by setting it.
    on_ending_signal(lambda: threading.Thread(target=shutting_down.set).start())
    if not engine.is_compiled():
        print("Compiling the engine. Only a first start does this; runs wait the few minutes it takes.", flush=True)
    worker.work(on_ready=lambda: print("Ready to plan.", flush=True))
    # An ordinary exit would wait for a compiler that is still at work.
    os._exit(0)


def _set_when_input_closes(event: threading.Event) -> None:
    # Not through sys.stdin, whose lock a blocked thread would hold while the interpreter exits.
    while os.read(sys.stdin.fileno(), 1024):
        pass
    event.set()


def _require_migrations() -> None:
    executor = MigrationExecutor(connection)
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        raise ImproperlyConfigured("the database is not up to date. Run `manage.py migrate` or `packweb serve` first.")
