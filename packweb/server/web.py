"""The web process: migrate, start the worker, and serve with Daphne until a signal comes."""

import asyncio
import gc
import sys
import time
from collections.abc import Sequence
from typing import Any

from daphne.endpoints import build_endpoint_description_strings
from daphne.server import Server, twisted_loop
from django.conf import settings
from django.db import connection
from django.urls import get_resolver

from loads import limits
from packweb.operations.schema import migrate
from packweb.server import address, requests
from packweb.server.announcements import announce
from packweb.server.protocols import apply_limits
from packweb.server.signals import on_ending_signal
from packweb.server.supervisor import WORKER_COMMAND, Supervisor

BACKLOG = 1024  # connections not yet accepted; beyond Twisted's 50, a crowd that reconnects would wait seconds
OPEN_FILES = 8192
WATCH_SECONDS = 0.05


def serve(host: str, port: int, worker_flags: Sequence[str] | None) -> int:
    """Without `worker_flags`, no worker is started."""
    migrate()
    _allow_many_connections()
    # An open connection keeps SQLite's index of its log in place, which a reader could not create on a full disk.
    if connection.vendor != "sqlite":
        connection.close()
    try:
        return _WebProcess(host, port, worker_flags).run()
    finally:
        connection.close()


class _Server(Server):  # type: ignore[misc]
    """Keeps the listening port, since Daphne can only stop as a whole and draining has to stop listening first."""

    def listen_success(self, port: Any) -> None:
        super().listen_success(port)
        self.port = port


class _WebProcess:
    def __init__(self, host: str, port: int, worker_flags: Sequence[str] | None) -> None:
        from packweb.asgi import application

        get_resolver().check()  # Imports every view now, so that the first request does not wait for it.
        gc.freeze()  # Keeps the loaded modules, which are never freed, out of each full garbage collection.
        self._host, self._port, self._has_worker = host, port, worker_flags is not None
        self._supervisor = Supervisor(lambda: self._end(at_once=True), [*WORKER_COMMAND, *(worker_flags or ())])
        self._is_draining = False
        [endpoint] = build_endpoint_description_strings(host=host, port=port)
        self._server = _Server(
            application,
            endpoints=[f"{endpoint}:backlog={BACKLOG}"],
            signal_handlers=False,
            websocket_max_message_size=limits.SOCKET_MESSAGE_BYTES,
            ready_callable=self._prepare,
        )

    def run(self) -> int:
        try:
            self._server.run()
        finally:
            on_ending_signal(lambda _at_once: None)
            self._supervisor.stop()
            _end_connections()
        if not self._server.listening_addresses:
            raise address.CannotListen(self._host, self._port, "another program took the port first.")
        return 1 if self._supervisor.gave_up else 0

    def _prepare(self) -> None:
        apply_limits(self._server)
        twisted_loop.call_soon(self._begin)

    def _begin(self) -> None:
        on_ending_signal(self._end)
        if self._has_worker:
            self._supervisor.start()
        announce(f"Packweb is at {address.announcement(self._host, self._server.listening_addresses[0][1])}")
        announce(f"Its data is in {settings.DATA_PLACE}. Press Ctrl-C to end it.")

    def _end(self, at_once: bool) -> None:
        twisted_loop.call_soon_threadsafe(self._stop if at_once or self._is_draining else self._drain)
        self._is_draining = True

    def _drain(self) -> None:
        """Takes no new connection, and lets the requests and runs under way end."""
        self._server.port.stopListening()
        self._supervisor.drain()
        self._stop_when_idle(time.monotonic() + settings.DRAIN_SECONDS)

    def _stop_when_idle(self, deadline: float) -> None:
        if (requests.under_way or self._supervisor.is_running) and time.monotonic() < deadline:
            twisted_loop.call_later(WATCH_SECONDS, self._stop_when_idle, deadline)
        else:
            twisted_loop.call_later(WATCH_SECONDS, self._stop)  # The last answer is still to be sent.

    def _stop(self) -> None:
        requests.abandon_all()
        self._server.stop()


def _allow_many_connections() -> None:
    """The usual limit of 1,024 open files is less than the sockets and requests that one process takes."""
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        if 0 <= soft < OPEN_FILES:
            resource.setrlimit(resource.RLIMIT_NOFILE, (OPEN_FILES if hard < 0 else min(OPEN_FILES, hard), hard))


def _end_connections() -> None:
    # Daphne can leave open sockets' tasks pending, and Python 3.11 may crash as it collects them at exit.
    if tasks := asyncio.all_tasks(twisted_loop):
        for task in tasks:
            task.cancel()
        twisted_loop.run_until_complete(asyncio.wait(tasks, timeout=2))
