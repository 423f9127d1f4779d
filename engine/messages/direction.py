"""Keeps a name that is written from right to left from reordering the words and figures around it.

Without Unicode's isolates, "2 × A, 5 × B" with two Hebrew names shows the 5 beside the wrong one.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

# The blocks of Hebrew, Arabic and their kin.
RIGHT_TO_LEFT = re.compile("[\u0590-\u08ff\ufb1d-\ufdcf\ufdf0-\ufdff\ufe70-\ufefc]")
OPEN_LEFT_TO_RIGHT, OPEN_RIGHT_TO_LEFT, OPEN_EITHER, CLOSE = "\u2066\u2067\u2068\u2069"

_is_isolating = ContextVar("is_isolating", default=False)


@contextmanager
def isolating_names() -> Iterator[None]:
    """For text that is drawn. Elsewhere the invisible marks would get into cells and into programs' hands."""
    token = _is_isolating.set(True)
    try:
        yield
    finally:
        _is_isolating.reset(token)


def isolated(name: str) -> str:
    """For text that is set among other text. A sentence does this to its params by itself."""
    return f"{OPEN_EITHER}{name}{CLOSE}" if _is_isolating.get() and RIGHT_TO_LEFT.search(name) else name
