"""The web process: migrate, start the worker, and serve with Uvicorn until a signal comes."""

import gc
import os
import socket
import sys
import threading
import time
from collections.abc import Sequence
from typing import NoReturn

import uvicorn
from django.conf import settings
from django.db import connection
from django.urls import get_resolver

from loads import limits
from packweb.operations.schema import migrate
from packweb.server import address
from packweb.server.announcements import announce
from packweb.server.signals import on_ending_signal
from packweb.server.supervisor import WORKER_COMMAND, Supervisor

OPEN_FILES = 8192
WATCH_SECONDS = 0.05
# A ping queues behind a plan, which may be tens of megabytes on a slow line.
PONG_SECONDS = 120
# Longer than proxies keep an idle connection, so that none sends a request into one that is just closing.
KEEP_ALIVE_SECONDS = 75


def serve(host: str, port: int, worker_flags: Sequence[str] | None) -> NoReturn:
    """Without `worker_flags`, no worker is started."""
    migrate()
    _allow_many_connections()
    # An open connection keeps SQLite's index of its log in place, which a reader could not create on a full disk.
    if connection.vendor != "sqlite":
        connection.close()
    status = _WebProcess(worker_flags).run(host, address.listen(host, port))
    connection.close()
    # A normal exit would wait for the threads of the requests that were cut short.
    os._exit(status)


class _WebProcess:
    """Uvicorn runs in a thread, where it leaves the signals to this one."""

    def __init__(self, worker_flags: Sequence[str] | None) -> None:
        from packweb.asgi import application

        get_resolver().check()  # Imports every view now, so that the first request does not wait for it.
        gc.freeze()  # Spares each full collection the modules, which never go.
        self._has_worker = worker_flags is not None
        self._supervisor = Supervisor(lambda: self._end(at_once=True), [*WORKER_COMMAND, *(worker_flags or ())])
        self._deadline: float | None = None
        config = uvicorn.Config(
            application,
            http="h11",
            ws="websockets-sansio",
            ws_max_size=limits.SOCKET_MESSAGE_BYTES,
            ws_ping_timeout=PONG_SECONDS,
            timeout_keep_alive=KEEP_ALIVE_SECONDS,
            lifespan="off",
            proxy_headers=False,  # The settings say which proxies to believe.
            reset_contextvars=True,
            log_config=None,
            access_log=False,
            server_header=False,
        )
        self._server = uvicorn.Server(config)

    def run(self, host: str, listener: socket.socket) -> int:
        serving = threading.Thread(target=self._server.run, args=[[listener]], name="server", daemon=True)
        serving.start()
        on_ending_signal(self._end)
        if self._has_worker:
            self._supervisor.start()
        announce(f"Packweb is at {address.announcement(host, listener.getsockname()[1])}")
        announce(f"Its data is in {settings.DATA_PLACE}. Press Ctrl-C to end it.")
        while self._deadline is None and serving.is_alive():
            time.sleep(WATCH_SECONDS)
        has_failed = self._deadline is None or self._supervisor.gave_up
        self._drain(serving)
        self._supervisor.stop()
        return int(has_failed)

    def _end(self, at_once: bool) -> None:
        """A second signal ends the draining that the first began."""
        may_drain = not at_once and self._deadline is None
        self._deadline = time.monotonic() + (settings.DRAIN_SECONDS if may_drain else 0)

    def _drain(self, serving: threading.Thread) -> None:
        """Takes no new connection, and lets the requests and runs under way end."""
        self._server.should_exit = True
        self._supervisor.drain()
        while (serving.is_alive() or self._supervisor.is_running) and time.monotonic() < (self._deadline or 0):
            time.sleep(WATCH_SECONDS)


def _allow_many_connections() -> None:
    """The usual limit of 1,024 open files is less than the sockets and requests that one process takes."""
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        if 0 <= soft < OPEN_FILES:
            resource.setrlimit(resource.RLIMIT_NOFILE, (OPEN_FILES if hard < 0 else min(OPEN_FILES, hard), hard))
