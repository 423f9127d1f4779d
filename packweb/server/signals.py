"""The signals that end a process."""

import signal
from collections.abc import Callable


def on_ending_signal(action: Callable[[bool], object]) -> None:
    """Call `action(at_once)` in place of any earlier one. Ctrl-C means at once; SIGTERM leaves time to drain."""
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda number, _frame: action(number == signal.SIGINT))
