"""What a task process does: one piece of work after another, until its pipe closes."""

import os
import queue
import signal
import threading
import traceback
from contextlib import suppress
from multiprocessing.connection import Connection

from loads.background.functions import FAILED, Result, Work
from loads.processes import be_first_to_be_killed, lower_priority


def serve(pipe: Connection, is_slow: bool) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle.
    be_first_to_be_killed()
    if is_slow:
        lower_priority()
    waiting: queue.SimpleQueue[Work] = queue.SimpleQueue()
    threading.Thread(target=_follow_parent, args=(pipe, waiting), daemon=True).start()
    with suppress(OSError):
        while True:
            pipe.send(_result(waiting.get()))


def _result(work: Work) -> Result:
    try:
        return work.perform()
    except Exception:
        return Result(FAILED, traceback.format_exc().encode(errors="replace"))


def _follow_parent(pipe: Connection, waiting: "queue.SimpleQueue[Work]") -> None:
    with suppress(EOFError, OSError):
        while True:
            waiting.put(pipe.recv())
    os._exit(0)  # The parent has gone, and nothing else would end the work under way.
