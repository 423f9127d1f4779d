"""Real `packweb` processes, and a visitor who talks to them over HTTP and websockets. Benchmarks use them too."""

import http.cookiejar
import ipaddress
import itertools
import json
import os
import re
import subprocess
import sys
import time
import urllib.request
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, Self, TypeVar
from urllib.parse import urlencode

from websockets.sync.client import ClientConnection, connect

# Only to end a test that hangs: long enough for a first compile on a slow, busy machine.
PATIENCE_SECONDS = 600

Result = TypeVar("Result")

_visitors = itertools.count(1)


def wait_for(condition: Callable[[], Result | None], what: str) -> Result:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (result := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.05)
    return result


def new_address() -> str:
    """For X-Forwarded-For, so that each visitor has rates of their own where PACKWEB_PROXIES is 1."""
    return str(ipaddress.ip_address("127.1.0.0") + next(_visitors))


def clean_environment() -> dict[str, str]:
    """This process's variables, less those that would lead Packweb to the developer's own installation."""
    kept = "CACHE_DIR|CHROMIUM|SCHEMA_EXAMPLES"
    setting = re.compile(f"DJANGO_SETTINGS_MODULE|DATABASE_URL|REDIS_URL|PACKWEB_(?!{kept}).*")
    return {name: value for name, value in os.environ.items() if not setting.fullmatch(name)}


class Packweb:
    """Runs a `packweb` command with its data and its log in `folder`."""

    launcher: Sequence[str] = (sys.executable, "-m", "packweb")

    def __init__(self, folder: Path, *arguments: str, **variables: str) -> None:
        defaults = {"PACKWEB_DATA_DIR": str(folder / "data"), "PACKWEB_DRAIN_SECONDS": "0", "PACKWEB_PROXIES": "1"}
        self._log = folder / f"{time.monotonic_ns()}.log"
        with self._log.open("w") as log:
            self.process = subprocess.Popen(
                [*self.launcher, *arguments],
                env=clean_environment() | defaults | variables,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=subprocess.STDOUT,
                start_new_session=True,
            )

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_exception: object) -> None:
        self.process.terminate()
        self.wait()

    @property
    def output(self) -> str:
        return self._log.read_text()

    @property
    def url(self) -> str:
        return self.wait_for_output(r"Packweb is at (http://\S+)/")[1]

    def wait_for_output(self, pattern: str) -> re.Match[str]:
        def found() -> re.Match[str] | None:
            ended = self.process.poll() is not None
            match = re.search(pattern, self.output, re.DOTALL)
            assert match or not ended, f"packweb ended without printing {pattern!r}:\n{self.output}"
            return match

        return wait_for(found, pattern)

    def wait_until_ready(self) -> None:
        self.wait_for_output("Ready to plan")

    def wait(self) -> int:
        return self.process.wait(PATIENCE_SECONDS)


class Visitor:
    """Does what the page does, with the cookies of one browser."""

    def __init__(self, url: str, home: str = "/") -> None:
        self.url = url
        self.headers = {"X-Forwarded-For": new_address()}
        self.jar = http.cookiejar.CookieJar()
        self._opener = urllib.request.OpenerDirector()  # Not `build_opener`, which would load TLS and honour a proxy.
        for handler in (
            urllib.request.HTTPHandler(),
            urllib.request.HTTPCookieProcessor(self.jar),
            urllib.request.HTTPRedirectHandler(),
            urllib.request.HTTPErrorProcessor(),
            urllib.request.HTTPDefaultErrorHandler(),
        ):
            self._opener.add_handler(handler)
        self.get(home)

    @property
    def cookies(self) -> str:
        return "; ".join(f"{cookie.name}={cookie.value}" for cookie in self.jar)

    def send(self, method: str, path: str, body: bytes | None = None, kind: str = "application/json") -> bytes:
        """Raises HTTPError on a refusal."""
        token = next((cookie.value or "" for cookie in self.jar if cookie.name == "csrftoken"), "")
        headers = self.headers | {"Content-Type": kind, "X-CSRFToken": token}
        request = urllib.request.Request(self.url + path, body, headers, method=method)
        with self._opener.open(request, timeout=PATIENCE_SECONDS) as response:
            return bytes(response.read())

    def get(self, path: str) -> bytes:
        return self.send("GET", path)

    def post(self, path: str, body: object) -> Any:
        return json.loads(self.send("POST", path, json.dumps(body).encode()))

    def submit(self, path: str, **fields: str) -> str:
        """Send a form, and return the page that it leads to."""
        return self.send("POST", path, urlencode(fields).encode(), "application/x-www-form-urlencoded").decode()

    def plan(self, job: object) -> str:
        """Save a load and start its run; return the run's id."""
        load = self.post("/api/v1/loads/", {"job": job})
        return str(self.post("/api/v1/runs/", {"load": load["id"]})["id"])

    def run(self, run_id: str) -> Any:
        return json.loads(self.get(f"/api/v1/runs/{run_id}/"))

    def watch(self, run_id: str, **options: Any) -> ClientConnection:
        return connect(
            f"{self.url.replace('http', 'ws', 1)}/ws/runs/{run_id}/",
            additional_headers=self.headers | {"Cookie": self.cookies, "Origin": self.url},
            max_size=None,
            open_timeout=PATIENCE_SECONDS,
            proxy=None,
            **options,
        )


def read_until(socket: ClientConnection, condition: Callable[[Any], object]) -> Any:
    """The first message that meets the condition."""
    while not condition(message := json.loads(socket.recv(PATIENCE_SECONDS))):
        pass
    return message
