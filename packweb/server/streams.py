"""The standard streams of a process that outlives whoever reads or writes them."""

import os
import sys
from contextlib import suppress


def prepare_streams() -> None:
    """Opens the null device for each stream that is closed, whose number the next file or socket would take."""
    for descriptor, name in enumerate(("stdin", "stdout", "stderr")):
        if getattr(sys, name) is None:
            discard(descriptor)
            setattr(sys, name, os.fdopen(descriptor, "w" if descriptor else "r", closefd=False))
    # On Windows a redirected stream has a narrow encoding, which the name of a user's folder may not fit.
    with suppress(AttributeError):
        sys.stdout.reconfigure(errors="backslashreplace")  # type: ignore[union-attr]


def discard(descriptor: int) -> None:
    """Points the descriptor at the null device."""
    null = os.open(os.devnull, os.O_RDWR)
    if null == descriptor:
        os.set_inheritable(null, True)
    else:
        os.dup2(null, descriptor)
        os.close(null)


def take_input() -> int:
    """Returns standard input as a descriptor that no child inherits, and leaves the null device in its place.

    On Windows a child hangs at its start if it inherits a pipe that another thread is reading (CPython issue 78961).
    """
    private = os.dup(0)
    discard(0)
    return private
