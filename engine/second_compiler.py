"""A second process that compiles kernels into the cache, so that a first start uses two cores."""

import os
import subprocess
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path

import psutil

from engine.kernel_cache import is_writable

SCRIPT = "from engine.warmup import warm_up_from_the_end; warm_up_from_the_end()"


@cache
def start() -> None:
    """It ends by itself once all is compiled, which may be after this process has ended."""
    has_affinity = hasattr(psutil.Process, "cpu_affinity")
    cores = len(psutil.Process().cpu_affinity()) if has_affinity else os.cpu_count() or 1
    if cores > 1 and is_writable():
        paths = filter(None, (str(Path(__file__).parent.parent), os.environ.get("PYTHONPATH")))
        environment, none = os.environ | {"PYTHONPATH": os.pathsep.join(paths)}, subprocess.DEVNULL
        with suppress(OSError):
            subprocess.Popen(
                [sys.executable, "-P", "-c", SCRIPT], stdin=none, stdout=none, stderr=none, env=environment
            )
