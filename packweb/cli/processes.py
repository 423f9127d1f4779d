"""Processes that plan a batch's jobs. Threads would not do: the search is mostly Python between short kernels."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from ctypes import c_bool

from loads.start_method import may_fork

# A fork shares the engine that the parent has loaded.
START_METHOD = "fork" if may_fork() else "spawn"
MOST_ON_WINDOWS = 61

_abandoned = c_bool(False)


def usable_cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, MOST_ON_WINDOWS) if sys.platform == "win32" else cores


@contextmanager
def planning_processes(count: int) -> Iterator[ProcessPoolExecutor]:
    """A pool that ends with the block. Jobs under way learn of that through `is_abandoned`."""
    # Keeps each fork's collector from touching, and so copying, the engine's objects.
    gc.freeze()
    context = multiprocessing.get_context(START_METHOD)
    abandoned = context.RawValue(c_bool)
    pool = ProcessPoolExecutor(count, context, _follow_parent, (abandoned,))
    try:
        # The first task forks the processes, which has to happen before any other thread starts.
        pool.submit(os.getpid).result()
        yield pool
    finally:
        abandoned.value = True
        pool.shutdown(cancel_futures=True)


def is_abandoned() -> bool:
    """In a pool's process: whether the parent wants no more answers."""
    return _abandoned.value


def _follow_parent(abandoned: c_bool) -> None:
    """Ctrl-C is the parent's to handle; and if the parent is killed, nothing else would end this process."""
    global _abandoned
    _abandoned = abandoned
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
