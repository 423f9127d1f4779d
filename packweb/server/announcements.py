"""The few lines that a server's processes say to whoever started them."""

import logging
import sys

from django.conf import settings

from packweb.server.streams import discard


def announce(text: str, *, is_trouble: bool = False) -> None:
    """As a plain line, unless a program reads the log. The server goes on if nobody reads either."""
    if settings.LOG_FORMAT == "json":
        logging.getLogger("packweb").log(logging.ERROR if is_trouble else logging.INFO, text)
        return
    stream = sys.stderr if is_trouble else sys.stdout
    try:
        print(text, file=stream, flush=True)
    except OSError:
        # The line stays in the stream's buffer, where it would fail each later flush, as at the start of a solver.
        discard(stream.fileno())
