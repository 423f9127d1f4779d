"""When a search has to stop: after so many seconds or so much effort, or on request."""

import math
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

HEARTBEAT_SECONDS = 0.1


class Budget:
    """Methods report effort and ask whether to go on; only this class looks at the clock."""

    def __init__(
        self, seconds: float, effort: int | None = None, cancelled: Callable[[], bool] | None = None, threads: int = 1
    ) -> None:
        self.threads = threads
        self._started = self._last_heartbeat = time.perf_counter()
        self._seconds = seconds if effort is None else math.inf
        self._effort_limit = math.inf if effort is None else effort
        self.is_cancelled = cancelled or (lambda: False)
        self._reserve, self._early_end = 0.0, math.inf
        self._stopped: str | None = None
        self.on_heartbeat: Callable[[], None] = lambda: None
        self._effort_to_stop_at = math.inf
        self.effort = 0
        self.trace: dict[str, object] = {}

    @property
    def elapsed(self) -> float:
        return time.perf_counter() - self._started

    @property
    def seconds_left(self) -> float | None:
        return None if self._seconds == math.inf else max(self._seconds - self.elapsed, 0.0)

    @property
    def effort_left(self) -> int:
        return int(min(max(self._effort_to_stop_at - self.effort, 0), sys.maxsize // 2))

    @property
    def share(self) -> float:
        return min(max(self.elapsed / self._seconds, self.effort / self._effort_limit), 1.0)

    @property
    def usable_share(self) -> float:
        """The share at which the search will be stopped."""
        return min(
            1 - self._reserve / self._seconds, self._early_end / self._seconds if self._early_end < math.inf else 1
        )

    @property
    def stopped(self) -> str | None:
        """Why the search must end, or None while it may go on."""
        if self._stopped is None:
            if self.is_cancelled():
                self._stopped = "cancelled"
            elif self.elapsed >= min(self._seconds - self._reserve, self._early_end):
                self._stopped = "time"
            elif self.effort >= self._effort_to_stop_at:
                self._stopped = "effort"
        return self._stopped

    @contextmanager
    def paused(self) -> Iterator[None]:
        began = time.perf_counter()
        yield
        self._started += time.perf_counter() - began

    def enforce_effort_limit(self) -> None:
        """Until this is called effort is only counted, so that a small limit cannot cut the first plan short."""
        self._effort_to_stop_at = self._effort_limit

    def reserve(self, seconds: float) -> None:
        """Keeps time back for finishing and checking the last plan."""
        self._reserve = min(max(self._reserve, seconds), self._seconds / 2)

    def extend(self, seconds: float) -> None:
        """Lets a search whose time is up go on for so many seconds from now."""
        self._seconds, self._reserve, self._early_end, self._stopped = self.elapsed + seconds, 0.0, math.inf, None

    def end_by(self, seconds: float) -> None:
        """Brings the end of a timed search forward, to so many seconds from its start."""
        if self._seconds != math.inf:
            self._early_end = min(self._early_end, seconds)

    def spend(self, effort: int = 0) -> bool:
        """Counts trial loads, and returns whether the search may go on."""
        self.effort += effort
        if time.perf_counter() - self._last_heartbeat >= HEARTBEAT_SECONDS:
            self._last_heartbeat = time.perf_counter()
            self.on_heartbeat()
        return self.stopped is None
