"""Where compiled kernels are kept between runs.

Numba notices a change in a kernel's own file, but not in the file of a function that it calls. So the folder's
name is a hash of every file that holds compiled code, and of all else that makes Numba compile again.
"""

import hashlib
import os
import platform
import re
import shutil
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from importlib.metadata import version
from pathlib import Path

from platformdirs import user_cache_path

UNUSED_FOR_SECONDS = 30 * 24 * 3600
READY = "ready"


@cache
def cache_folder() -> Path:
    root = Path(os.environ.get("PACKWEB_CACHE_DIR") or user_cache_path("packweb", appauthor=False))
    folder = root / f"kernels-{_fingerprint()}"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        os.utime(folder)
    except OSError:
        # Without a writable cache the engine still runs, but compiles at each start.
        return Path(tempfile.mkdtemp(prefix="packweb-kernels-"))
    return folder


def is_compiled() -> bool:
    """Whether `warm_up` will find the kernels compiled, and so take under a second."""
    return (cache_folder() / READY).exists()


@contextmanager
def compiling() -> Iterator[None]:
    """Lets one process compile while the others wait for its kernels, where files can be locked."""
    with (cache_folder() / "lock").open("w") as lock:
        if sys.platform != "win32":
            import fcntl

            fcntl.flock(lock, fcntl.LOCK_EX)
        yield
        (cache_folder() / READY).touch()
    for folder in cache_folder().parent.glob("kernels-*"):
        if (folder / READY).exists() and time.time() - folder.stat().st_mtime > UNUSED_FOR_SECONDS:
            shutil.rmtree(folder, ignore_errors=True)


def _fingerprint() -> str:
    setting = (sys.version, platform.machine(), version("numba"), os.environ.get("NUMBA_BOUNDSCHECK"))
    digest = hashlib.sha256(repr(setting).encode())
    for path in sorted(Path(__file__).parent.rglob("*.py")):
        source = path.read_bytes()
        if re.search(rb"^from (engine\.compiled|numba)\b", source, re.MULTILINE):
            digest.update(f"{path} {path.stat().st_mtime}".encode() + source)
    return digest.hexdigest()[:16]
