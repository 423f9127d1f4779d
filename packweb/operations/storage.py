"""Whether the database's disk takes more data."""

import sqlite3
import tempfile
from time import monotonic

from django.conf import settings
from django.db import connection

PROBE_BYTES = 256 * 2**10
POSTGRESQL_DISK_FULL = "53100"
# PostgreSQL's disk cannot be probed from here, so it counts as full for this long after it has refused a write.
REFUSAL_SECONDS = 60

_full_until = 0.0


def can_store() -> bool:
    if connection.vendor != "sqlite":
        return monotonic() >= _full_until
    try:
        with tempfile.TemporaryFile(dir=settings.DATA_DIR) as probe:
            probe.write(bytes(PROBE_BYTES))
    except OSError:
        return False
    return True


def is_for_lack_of_space(error: Exception) -> bool:
    """Of a database's error. Remembers a yes for `can_store`."""
    global _full_until
    if getattr(error.__cause__, "sqlstate", None) == POSTGRESQL_DISK_FULL:
        _full_until = monotonic() + REFUSAL_SECONDS
        return True
    if connection.vendor != "sqlite":
        return False
    return getattr(error.__cause__, "sqlite_errorcode", None) == sqlite3.SQLITE_FULL or not can_store()
