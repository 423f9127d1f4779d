"""Keeps the secrets that addresses hold out of the log."""

import logging
import re
from typing import TextIO

# Share links, invitations, password resets and confirmations. In a query, a path's slashes are escaped.
_SECRET = re.compile(r"((?:/|%2F)(?:s|shared|invitations|key|confirm-email)(?:/|%2F))(?:[\w:-]|%3A)+", re.IGNORECASE)


class RedactingHandler(logging.StreamHandler[TextIO]):
    """Works on the finished line, since Django names a failed request's path in the message and in extra fields."""

    def format(self, record: logging.LogRecord) -> str:
        return _SECRET.sub(r"\1[secret]", super().format(record))

    def handleError(self, record: logging.LogRecord) -> None:  # noqa: N802
        """A line that cannot be written is dropped. The default would print its arguments, secrets included."""
