"""A child process that does work which may crash or overrun, and the pipe to it."""

import os
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import psutil

# Starting a process polls all others, and two threads that poll the same one can lose its exit code.
_bookkeeping = threading.Lock()


class ChildDied(Exception):  # noqa: N818
    pass


class CannotStart(Exception):  # noqa: N818
    """The machine's fault, not the work's."""


class Child:
    def __init__(self, context: Any, target: Callable[..., None], *arguments: Any) -> None:
        """Starts `target(pipe, *arguments)` in a process of this multiprocessing context. Raises CannotStart."""
        self._pipe, far_end = context.Pipe()
        self._process = context.Process(target=target, args=(far_end, *arguments), daemon=True)
        try:
            with _bookkeeping, far_end:
                self._process.start()
        except (OSError, EOFError) as error:
            self._pipe.close()
            raise CannotStart(repr(error)) from error

    @property
    def is_alive(self) -> bool:
        with _bookkeeping:
            return bool(self._process.is_alive())

    @property
    def resident_bytes(self) -> int:
        try:
            return psutil.Process(self._process.pid).memory_info().rss
        except psutil.NoSuchProcess:  # Quick work may be over already, with its answer in the pipe.
            return 0

    def send(self, message: object) -> None:
        with suppress(OSError):  # It has ended, as `receive` will tell.
            self._pipe.send(message)

    def receive(self, timeout: float | None) -> Any:
        """The next message, or None if there is none in time. Raises ChildDied."""
        try:
            return self._pipe.recv() if self._pipe.poll(timeout) else None
        except (EOFError, OSError) as error:
            with _bookkeeping:
                self._process.join(1)
                code = self._process.exitcode or 0
            raise ChildDied(f"signal {-code}" if code < 0 else f"exit code {code}") from error

    def close(self) -> None:
        """Kills the process unless it has ended."""
        self._pipe.close()
        with _bookkeeping:
            if self._process.is_alive():
                self._process.kill()
            self._process.join()
            self._process.close()


def be_first_to_be_killed() -> None:
    """Where Linux runs out of memory, it is to end this child and not its parent."""
    if sys.platform == "linux":
        with suppress(OSError):
            Path("/proc/self/oom_score_adj").write_text("1000")


def lower_priority() -> None:
    with suppress(OSError, psutil.Error):
        if sys.platform == "win32":
            psutil.Process().nice(psutil.BELOW_NORMAL_PRIORITY_CLASS)
        else:
            os.nice(5)
