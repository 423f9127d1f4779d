"""A real PostgreSQL and a real Redis, each in a temporary folder and reached only through a socket in it."""

import os
import shutil
import signal
import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Self
from urllib.parse import quote

import psycopg
import redis

from tests.server import PATIENCE_SECONDS, wait_for


class Service:
    def __init__(self) -> None:
        # Not under pytest's folder, which no other user may enter and whose path is too long for a socket.
        self.folder = Path(tempfile.mkdtemp(prefix="packweb-"))
        self._identity: dict[str, Any] = {}

    def __enter__(self) -> Self:
        self.start()
        return self

    def __exit__(self, *_exception: object) -> None:
        self.crash()
        shutil.rmtree(self.folder, ignore_errors=True)

    def start(self) -> None:
        with (self.folder / "log").open("a") as log:
            self._process = subprocess.Popen(self._command(), cwd=self.folder, stdout=log, stderr=log, **self._identity)
        wait_for(self._is_up, type(self).__name__)

    def crash(self) -> None:
        """End it with no chance to save anything."""
        self._process.send_signal(signal.SIGQUIT if isinstance(self, PostgreSQL) else signal.SIGKILL)
        self._process.wait(PATIENCE_SECONDS)

    def _is_up(self) -> bool:
        assert self._process.poll() is None, (self.folder / "log").read_text()
        try:
            self._greet()
        except (psycopg.OperationalError, redis.ConnectionError):
            return False
        return True

    def _command(self) -> Sequence[str | Path]:
        raise NotImplementedError

    def _greet(self) -> None:
        raise NotImplementedError


class PostgreSQL(Service):
    def __init__(self) -> None:
        super().__init__()
        if os.getuid() == 0:  # PostgreSQL refuses to run as root.
            self._identity = {"user": "nobody", "group": "nogroup", "extra_groups": []}
            shutil.chown(self.folder, "nobody")
        self._databases = 0
        initdb: list[str | Path] = [_program("initdb"), "--no-sync", "--no-locale", "-EUTF8", "-Upackweb", "-Atrust"]
        subprocess.run([*initdb, "data"], cwd=self.folder, check=True, stdout=subprocess.DEVNULL, **self._identity)

    def new_database(self) -> str:
        """The URL of an empty database."""
        self._databases += 1
        with psycopg.connect(self._url("postgres"), autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE packweb{self._databases}")
        return self._url(f"packweb{self._databases}")

    def _url(self, database: str) -> str:
        return f"postgresql://packweb@{quote(str(self.folder), safe='')}/{database}"

    def _command(self) -> Sequence[str | Path]:
        # fsync guards against the machine's crash, not the server's.
        return [_program("postgres"), "-D", "data", "-k", self.folder, "--listen_addresses=", "--fsync=off"]

    def _greet(self) -> None:
        psycopg.connect(self._url("postgres")).close()


class Redis(Service):
    """Keeps nothing on disk, so each restart loses the whole queue."""

    @property
    def url(self) -> str:
        return f"unix://{self.folder}/socket"

    def _command(self) -> Sequence[str | Path]:
        return [_program("redis-server"), "--port", "0", "--unixsocket", self.folder / "socket", "--save", ""]

    def _greet(self) -> None:
        with redis.Redis.from_url(self.url) as client:
            client.ping()


def _program(name: str) -> Path:
    # Debian keeps PostgreSQL's server off the PATH.
    found = shutil.which(name) or max(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"), default=None)
    assert found, f"{name} is missing. On Debian: apt-get install postgresql redis-server"
    return Path(found)
