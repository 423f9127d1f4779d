"""The few lines that a server's processes say to whoever started them."""

import logging
import sys

from django.conf import settings


def announce(text: str, *, is_trouble: bool = False) -> None:
    """As a plain line, unless a program reads the log."""
    if settings.LOG_FORMAT == "json":
        logging.getLogger("packweb").log(logging.ERROR if is_trouble else logging.INFO, text)
    else:
        print(text, file=sys.stderr if is_trouble else sys.stdout, flush=True)
