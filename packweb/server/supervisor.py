"""Keeps one worker process alive beside the web process."""

import subprocess
import sys
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import suppress

from packweb.server.announcements import announce

# -P keeps the current folder, which may hold an unrelated `engine`, off the import path.
WORKER_COMMAND = (sys.executable, "-P", "-m", "packweb", "worker", "--supervised")
MAX_EARLY_DEATHS = 3
EARLY_SECONDS = 600  # longer than compiling takes, so that a worker that dies of it is not restarted for ever
WATCH_SECONDS = 0.25
GRACE_SECONDS = 6


class Supervisor:
    """Steers the worker through its standard input, since Windows has no signal that a process can handle.

    Any input asks it to drain. The end of the input ends it, which also happens if this process is killed outright.
    """

    def __init__(self, on_giving_up: Callable[[], None], command: Sequence[str] = WORKER_COMMAND) -> None:
        self.gave_up = False
        self._on_giving_up = on_giving_up
        self._command = command
        self._draining = threading.Event()
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._supervise, name="supervisor")

    def start(self) -> None:
        self._thread.start()

    @property
    def is_running(self) -> bool:
        return self._thread.is_alive()

    def drain(self) -> None:
        """Ask the worker to end once its runs have, and start no other."""
        self._draining.set()

    def stop(self) -> None:
        """Return once the worker has ended."""
        self._stopping.set()
        self._draining.set()
        if self._thread.is_alive():
            self._thread.join()

    def _supervise(self) -> None:
        early_deaths = 0
        while True:
            started = time.monotonic()
            code = self._run_worker()
            # A service manager signals both processes, and the worker may be the quicker to end.
            if self._draining.wait(WATCH_SECONDS):
                return
            early_deaths = early_deaths + 1 if time.monotonic() - started < EARLY_SECONDS else 0
            death = f"packweb: the worker ended with {f'signal {-code}' if code < 0 else f'exit code {code}'}"
            if early_deaths == MAX_EARLY_DEATHS:
                announce(f"{death}. It keeps ending soon after its start, so Packweb stops.", is_trouble=True)
                self.gave_up = True
                self._on_giving_up()
                return
            announce(f"{death}. Starting another.", is_trouble=True)

    def _run_worker(self) -> int:
        # In a session or group of its own, the worker is spared a Ctrl-C that would find it still importing.
        own_group = getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0)
        with subprocess.Popen(
            self._command, bufsize=0, stdin=subprocess.PIPE, start_new_session=True, creationflags=own_group
        ) as worker:
            _wait_for_end(worker, unless=self._draining)
            if worker.stdin and not self._stopping.is_set():
                with suppress(OSError):  # It has ended already.
                    worker.stdin.write(b"drain\n")
                _wait_for_end(worker, unless=self._stopping)
            try:
                worker.communicate(timeout=GRACE_SECONDS)
            except subprocess.TimeoutExpired:
                worker.kill()
        return worker.returncode


def _wait_for_end(worker: "subprocess.Popen[bytes]", unless: threading.Event) -> None:
    while worker.poll() is None and not unless.wait(WATCH_SECONDS):
        pass
