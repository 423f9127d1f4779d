"""The web process: migrate, start the worker, and serve with Daphne until a signal comes."""

import asyncio

import django
from daphne.endpoints import build_endpoint_description_strings
from daphne.server import Server, twisted_loop
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.db import DatabaseError
from django.urls import get_resolver

from packweb.server import address
from packweb.server.signals import on_ending_signal
from packweb.server.supervisor import Supervisor

# A socket closes right behind its last plan, which may be megabytes. The default of 1 s would cut that off.
CLOSING_SECONDS = 120


def serve(host: str, port: int) -> int:
    django.setup()
    _migrate()
    from packweb.asgi import application

    get_resolver().check()  # Imports every view now, so that the first request does not wait for it.

    def end() -> None:
        twisted_loop.call_soon_threadsafe(server.stop)

    def begin() -> None:
        on_ending_signal(end)
        server.ws_factory.setProtocolOptions(closeHandshakeTimeout=CLOSING_SECONDS)
        supervisor.start()
        print(f"Packweb is at {address.announcement(host, server.listening_addresses[0][1])}")
        print(f"Its data is in {settings.DATA_DIR}. Press Ctrl-C to end it.", flush=True)

    supervisor = Supervisor(on_giving_up=end)
    server = Server(
        application,
        endpoints=build_endpoint_description_strings(host=host, port=port),
        signal_handlers=False,
        websocket_max_message_size=settings.DAPHNE_WEBSOCKET_MAX_MESSAGE_SIZE,
        ready_callable=lambda: twisted_loop.call_soon(begin),
    )
    try:
        server.run()
    finally:
        on_ending_signal(lambda: None)
        supervisor.stop()
        _end_connections()
    if not server.listening_addresses:
        raise address.CannotListen(host, port, "another program took the port first.")
    return 1 if supervisor.gave_up else 0


def _end_connections() -> None:
    # Daphne can leave open sockets' tasks pending, and Python 3.11 may crash as it collects them at exit.
    if tasks := asyncio.all_tasks(twisted_loop):
        for task in tasks:
            task.cancel()
        twisted_loop.run_until_complete(asyncio.wait(tasks, timeout=2))


def _migrate() -> None:
    try:
        call_command("migrate", interactive=False, verbosity=0)
    except DatabaseError as error:
        raise ImproperlyConfigured(f"cannot use the database in {settings.DATA_DIR}: {error}") from error
