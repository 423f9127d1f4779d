"""The folder in which compiled kernels are kept between runs, and whether it holds all that this engine needs.

`kernel_files` reads and writes the kernels in it. This module needs no Numba.
"""

import hashlib
import os
import re
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import IO

from platformdirs import user_cache_path

UNUSED_FOR_SECONDS = 30 * 24 * 3600
CHECKSUM_BYTES = hashlib.sha256().digest_size

# Each solve asks `is_compiled`, and one reading of the files is enough for a process.
_verified: set[Path] = set()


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
    """Whether `warm_up` will find the kernels compiled and whole, and so take under a second."""
    manifest = _manifest()
    if manifest not in _verified:
        names = read_checked(manifest)
        if names is None or any(read_checked(manifest.with_name(name)) is None for name in names.decode().split()):
            return False
        _verified.add(manifest)
    return True


def is_writable() -> bool:
    try:
        with tempfile.TemporaryFile(dir=cache_folder()):
            return True
    except OSError:
        return False


def compile_notice() -> str:
    """What to tell a user who is about to wait for the compiler."""
    if not is_writable():
        return (
            f"Compiling the engine, which takes a few minutes. {cache_folder()} cannot be written, so every start "
            "does this: set PACKWEB_CACHE_DIR to a folder that can."
        )
    if _manifest().exists():
        return "Compiling the engine again, since a part of its cache is damaged or missing."
    return "Compiling the engine, which takes a few minutes. This happens once for each release and kind of processor."


def read_checked(path: Path) -> bytes | None:
    """What `write_checked` wrote, or None if the file is missing or damaged."""
    try:
        stored = path.read_bytes()
    except OSError:
        return None
    checksum, payload = stored[:CHECKSUM_BYTES], stored[CHECKSUM_BYTES:]
    return payload if hashlib.sha256(payload).digest() == checksum else None


def write_checked(path: Path, payload: bytes) -> None:
    """Writes the file whole, with a checksum, or does nothing if the folder does not take it."""
    with suppress(OSError), tempfile.TemporaryDirectory(dir=path.parent) as folder:
        draft = Path(folder, path.name)
        draft.write_bytes(hashlib.sha256(payload).digest() + payload)
        draft.replace(path)


def lock(path: Path) -> IO[str] | None:
    """Waits while another process holds the kernel file's lock, where files can be locked. Closing gives it up."""
    if sys.platform != "win32":
        import fcntl

        with suppress(OSError):
            file = path.with_suffix(".lock").open("w")
            fcntl.flock(file, fcntl.LOCK_EX)
            return file
    return None


@contextmanager
def compiling() -> Iterator[None]:
    """For a block that uses every kernel. Afterwards `is_compiled` is true, and old files are gone."""
    from engine.kernel_files import files_in_use

    yield
    write_checked(_manifest(), "\n".join(sorted(files_in_use)).encode())
    for path in cache_folder().glob("*.*"):
        with suppress(OSError):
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
    return cache_folder() / f"{digest.hexdigest()[:16]}.index"
