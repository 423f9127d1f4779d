"""A real `packweb serve` process, and a visitor who talks to it over HTTP and websockets."""

import http.cookiejar
import json
import os
import re
import subprocess
import sys
import time
import urllib.request

from websockets.sync.client import connect

# Only to end a test that hangs: long enough for a first compile on a slow, busy machine.
PATIENCE_SECONDS = 600


def wait_for(condition, what):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (result := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.05)
    return result


class Packweb:
    """Runs a `packweb` command with its data and its log in `folder`."""

    def __init__(self, folder, *arguments, **variables):
        environment = {
            name: value
            for name, value in os.environ.items()
            if name not in ("DJANGO_SETTINGS_MODULE", "PACKWEB_ALLOWED_HOSTS", "PACKWEB_DEBUG")
        }
        self._log = folder / f"{time.monotonic_ns()}.log"
        with self._log.open("w") as log:
            self.process = subprocess.Popen(
                [sys.executable, "-m", "packweb", *arguments],
                env=environment | {"PACKWEB_DATA_DIR": str(folder / "data")} | variables,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=subprocess.STDOUT,
                start_new_session=True,
            )

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self.process.terminate()
        self.wait()

    @property
    def output(self):
        return self._log.read_text()

    @property
    def url(self):
        return self.wait_for_output(r"Packweb is at (http://\S+)/")[1]

    def wait_for_output(self, pattern):
        def found():
            ended = self.process.poll() is not None
            match = re.search(pattern, self.output, re.DOTALL)
            assert match or not ended, f"packweb ended without printing {pattern!r}:\n{self.output}"
            return match

        return wait_for(found, pattern)

    def wait_until_ready(self):
        self.wait_for_output("Ready to plan")

    def wait(self):
        return self.process.wait(PATIENCE_SECONDS)


class Visitor:
    """Does what the page does, with the cookies of one browser."""

    def __init__(self, url):
        self.url = url
        self._jar = http.cookiejar.CookieJar()
        self._opener = urllib.request.build_opener(
            urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor(self._jar)
        )
        self.get("/")

    def get(self, path):
        with self._opener.open(self.url + path) as response:
            return response.read()

    def post(self, path, body):
        token = next(cookie.value for cookie in self._jar if cookie.name == "csrftoken")
        headers = {"Content-Type": "application/json", "X-CSRFToken": token}
        with self._opener.open(urllib.request.Request(self.url + path, json.dumps(body).encode(), headers)) as response:
            return json.load(response)

    def plan(self, job):
        """Save a load and start its run; return the run's id."""
        load = self.post("/api/v1/loads/", {"job": job})
        return self.post("/api/v1/runs/", {"load": load["id"]})["id"]

    def run(self, run_id):
        return json.loads(self.get(f"/api/v1/runs/{run_id}/"))

    def watch(self, run_id, **options):
        cookies = "; ".join(f"{cookie.name}={cookie.value}" for cookie in self._jar)
        return connect(
            f"{self.url.replace('http', 'ws', 1)}/ws/runs/{run_id}/",
            origin=self.url,
            additional_headers={"Cookie": cookies},
            max_size=None,
            proxy=None,
            **options,
        )


def read_until(socket, condition):
    """The first message that meets the condition."""
    while not condition(message := json.loads(socket.recv(PATIENCE_SECONDS))):
        pass
    return message
