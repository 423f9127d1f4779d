"""The folder in which compiled kernels are kept between runs, and whether it holds all that this engine needs.

`kernel_files` reads and writes the kernels in it. This module needs no Numba.
"""

import hashlib
import os
import re
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import cache
from importlib.metadata import version
from pathlib import Path

from platformdirs import user_cache_path

UNUSED_FOR_SECONDS = 30 * 24 * 3600


@cache
def cache_folder() -> Path:
    """It may be read-only or missing. The engine then still runs, but compiles at each start what is not in it."""
    folder = Path(os.environ.get("PACKWEB_CACHE_DIR") or user_cache_path("packweb", appauthor=False)) / "kernels"
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
    return folder


@cache
def compiler_settings() -> str:
    """All besides the source that decides what machine code a kernel becomes."""
    from llvmlite.binding import get_host_cpu_features, get_host_cpu_name, get_process_triple

    variables = [os.environ.get(f"NUMBA_{name}") for name in ("BOUNDSCHECK", "OPT", "CPU_NAME", "CPU_FEATURES")]
    processor = (get_process_triple(), get_host_cpu_name(), get_host_cpu_features().flatten())
    return repr((sys.version_info[:2], version("numba"), processor, variables))


def is_compiled() -> bool:
    """Whether `warm_up` will find the kernels compiled, and so take under a second."""
    try:
        return all((cache_folder() / name).exists() for name in _manifest().read_text().split())
    except (OSError, ValueError):
        return False


@contextmanager
def compiling() -> Iterator[None]:
    """Lets one process compile while the others wait for its kernels, where files can be locked."""
    from engine.kernel_files import files_in_use

    with ExitStack() as stack:
        if sys.platform != "win32":
            import fcntl

            with suppress(OSError):
                fcntl.flock(stack.enter_context(_manifest().with_suffix(".lock").open("w")), fcntl.LOCK_EX)
        yield
        with suppress(OSError):
            _manifest().write_text("\n".join(sorted(files_in_use)))
            for path in cache_folder().iterdir():
                if time.time() - path.stat().st_mtime > UNUSED_FOR_SECONDS:
                    path.unlink()


@cache
def _manifest() -> Path:
    """Lists the kernel files that these sources need on this processor."""
    digest = hashlib.sha256(compiler_settings().encode())
    for path in sorted(Path(__file__).parent.rglob("*.py")):
        source = path.read_bytes()
        if re.search(rb"^from (engine\.compiled|numba)\b", source, re.MULTILINE):
            digest.update(source)
    return cache_folder() / f"{digest.hexdigest()[:16]}.manifest"
