"""Keeps one worker process alive beside the web process."""

import subprocess
import sys
import threading
import time
from collections.abc import Callable, Sequence

# -P keeps the current folder, which may hold an unrelated `engine`, off the import path.
WORKER_COMMAND = (sys.executable, "-P", "-m", "packweb", "worker", "--supervised")
MAX_EARLY_DEATHS = 3
EARLY_SECONDS = 600  # longer than compiling takes, so that a worker that dies of it is not restarted for ever
WATCH_SECONDS = 0.25
GRACE_SECONDS = 6


class Supervisor:
    """The worker ends when its standard input closes, which also happens if this process is killed outright."""

    def __init__(self, on_giving_up: Callable[[], None], command: Sequence[str] = WORKER_COMMAND) -> None:
        self.gave_up = False
        self._on_giving_up = on_giving_up
        self._command = command
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._supervise, name="supervisor")

    def start(self) -> None:
        self._thread.start()

    def stop(self) -> None:
        """Return once the worker has ended."""
        self._stopping.set()
        if self._thread.is_alive():
            self._thread.join()

    def _supervise(self) -> None:
        early_deaths = 0
        while True:
            started = time.monotonic()
            code = self._run_worker()
            # A service manager signals both processes, and the worker may be the quicker to end.
            if self._stopping.wait(WATCH_SECONDS):
                return
            early_deaths = early_deaths + 1 if time.monotonic() - started < EARLY_SECONDS else 0
            death = f"packweb: the worker ended with {f'signal {-code}' if code < 0 else f'exit code {code}'}"
            if early_deaths == MAX_EARLY_DEATHS:
                print(f"{death}. It keeps ending soon after its start, so Packweb stops.", file=sys.stderr)
                self.gave_up = True
                self._on_giving_up()
                return
            print(f"{death}. Starting another.", file=sys.stderr)

    def _run_worker(self) -> int:
        # In a session of its own, the worker is spared a Ctrl-C that would find it still importing.
        with subprocess.Popen(self._command, stdin=subprocess.PIPE, start_new_session=True) as worker:
            while worker.poll() is None and not self._stopping.wait(WATCH_SECONDS):
                pass
            try:
                worker.communicate(timeout=GRACE_SECONDS)
            except subprocess.TimeoutExpired:
                worker.kill()
        return worker.returncode
