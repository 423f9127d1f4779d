"""Web processes and workers on temporary data, with SQLite or with PostgreSQL and Redis."""

import argparse
import sqlite3
import tempfile
import time
from contextlib import ExitStack, closing, suppress
from pathlib import Path
from typing import Any, Self

import psutil
import psycopg

from benchmarks.runner import Json
from tests.server import Packweb, Visitor
from tests.services import PostgreSQL, Redis

DATABASES = ("sqlite", "postgresql")


def add_database_flag(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--database", choices=DATABASES, default="sqlite", help="postgresql adds Redis")


def cartons(seconds: float) -> Json:
    """More odd cartons than their container holds, so that the search uses all of its time."""
    items = [
        {"id": f"I{n}", "length": 801 + 37 * n, "width": 717 - 13 * n, "height": 507 + 19 * n, "quantity": 12}
        for n in range(10)
    ]
    container = {"id": "C", "length": 5898, "width": 2352, "height": 2393, "count": 1}
    return {"containers": [container], "items": items, "options": {"time_limit": seconds}}


class Installation(ExitStack):
    command: type[Packweb] = Packweb

    def __init__(self, database: str, **variables: str) -> None:
        super().__init__()
        self.is_sqlite = database == "sqlite"
        self._variables = variables
        self.webs: list[Packweb] = []
        self.workers: list[Packweb] = []
        self._started: list[Packweb] = []
        self._visitors = 0

    def __enter__(self) -> Self:
        self.folder = Path(self.enter_context(tempfile.TemporaryDirectory(prefix="packweb-")))
        if not self.is_sqlite:
            with ExitStack() as services:
                self.postgresql, self.redis = services.enter_context(PostgreSQL()), services.enter_context(Redis())
                self._variables |= {"DATABASE_URL": self.postgresql.new_database(), "REDIS_URL": self.redis.url}
                self.push(services.pop_all())
        return self

    def packweb(self, *arguments: str) -> Packweb:
        self._started.append(self.enter_context(self.command(self.folder, *arguments, **self._variables)))
        return self._started[-1]

    def run(self, *arguments: str) -> float:
        """Runs a command to its end, and returns its seconds."""
        started = time.monotonic()
        command = self.packweb(*arguments)
        assert command.wait() == 0, command.output
        return time.monotonic() - started

    def new_web(self) -> Packweb:
        return self.packweb("serve", "--port", "0", "--no-worker")

    def new_worker(self, slots: int) -> Packweb:
        return self.packweb("worker", "--slots", str(slots))

    def start(self, webs: int, workers: int, slots: int = 2) -> None:
        self.webs += [self.new_web() for _ in range(webs)]
        for web in self.webs:
            web.wait_for_output("Packweb is at")
        self.workers += [self.new_worker(slots) for _ in range(workers)]
        for worker in self.workers:
            worker.wait_until_ready()

    def visitor(self) -> Visitor:
        self._visitors += 1
        return Visitor(self.webs[self._visitors % len(self.webs)].url)

    def user(self) -> Visitor:
        user = self.visitor()
        user.submit("/accounts/signup/", email=f"user{self._visitors}@example.test", password1="eleven pallets")
        return user

    def sql(self, statement: str) -> list[Any]:
        connection: Any
        if self.is_sqlite:
            connection = sqlite3.connect(self.folder / "data" / "packweb.sqlite3", timeout=60, isolation_level=None)
        else:
            connection = psycopg.connect(self._variables["DATABASE_URL"], autocommit=True)
        with closing(connection):
            cursor = connection.execute(statement)
            return list(cursor.fetchall()) if cursor.description else []

    @property
    def logs(self) -> str:
        return "".join(command.output for command in self._started)


def megabytes(commands: list[Packweb]) -> int:
    """Of these processes and all below them, with shared memory counted once."""
    total = 0
    for command in commands:
        parent = psutil.Process(command.process.pid)
        for process in (parent, *parent.children(recursive=True)):
            with suppress(psutil.NoSuchProcess):
                total += process.memory_full_info().pss
    return total // 2**20
