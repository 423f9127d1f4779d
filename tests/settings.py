"""The product's settings, on a data folder that lasts as long as the test run.

With PACKWEB_TEST_SERVICES=1, on a PostgreSQL and a Redis that do.
"""

import atexit
import os
import tempfile
from contextlib import ExitStack

from tests.server import clean_environment

_wants_services = os.environ.get("PACKWEB_TEST_SERVICES") == "1"
for _name in os.environ.keys() - clean_environment().keys() - {"DJANGO_SETTINGS_MODULE"}:
    del os.environ[_name]

_temporary = ExitStack()
atexit.register(_temporary.close)
os.environ["PACKWEB_DATA_DIR"] = _temporary.enter_context(tempfile.TemporaryDirectory(prefix="packweb-tests-"))
if _wants_services:
    from tests.services import PostgreSQL, Redis

    os.environ["DATABASE_URL"] = _temporary.enter_context(PostgreSQL()).new_database()
    os.environ["REDIS_URL"] = _temporary.enter_context(Redis()).url

from packweb.settings import *  # noqa: F403
from packweb.settings import DATA_DIR, DATABASES

if not _wants_services:
    # A file, because a run's threads would lock each other out of a database in memory.
    DATABASES["default"]["TEST"] = {"NAME": DATA_DIR / "test.sqlite3"}

# The real hasher is slow on purpose.
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
