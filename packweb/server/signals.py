"""The signals that end a process."""

import signal
from collections.abc import Callable


def on_ending_signal(action: Callable[[], object]) -> None:
    """Call `action` on Ctrl-C and on SIGTERM, in place of any earlier one."""
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda _number, _frame: action())
