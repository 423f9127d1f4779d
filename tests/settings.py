"""The product's settings, on a data folder that lasts as long as the test run."""

import atexit
import os
import shutil
import tempfile

os.environ["PACKWEB_DATA_DIR"] = tempfile.mkdtemp(prefix="packweb-tests-")
atexit.register(shutil.rmtree, os.environ["PACKWEB_DATA_DIR"], ignore_errors=True)

from packweb.settings import *  # noqa: F403
from packweb.settings import DATA_DIR, DATABASES

# A file, because a run's threads would lock each other out of a database in memory.
DATABASES["default"]["TEST"] = {"NAME": DATA_DIR / "test.sqlite3"}

# The real hasher is slow on purpose.
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
