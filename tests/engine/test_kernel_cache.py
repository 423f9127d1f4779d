"""The cache of compiled kernels, on one tiny kernel in a folder of its own."""

import os
import shutil
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pytest

from engine import kernel_cache, kernel_files
from engine.compiled import kernel
from engine.kernel_cache import cache_folder, compile_notice, compiling, is_compiled

NOBODY = 65534


def double(number):
    return 2 * number


def forget():
    """As a new process would begin."""
    for cached in (cache_folder, kernel_cache.compiler_settings, kernel_cache._manifest):
        cached.cache_clear()
    kernel_cache._verified.clear()


def start():
    """The notice, if there is one, and whether the kernel was then compiled."""
    forget()
    notice = None if is_compiled() else compile_notice()
    fresh = kernel(double)
    with compiling():
        assert fresh(21) == 42
    return notice, bool(fresh.stats.cache_misses)


@contextmanager
def read_only():
    cache_folder().chmod(0o555)
    is_root = os.geteuid() == 0
    if is_root:  # who may write anywhere
        os.seteuid(NOBODY)
    try:
        yield
    finally:
        if is_root:
            os.seteuid(0)
        cache_folder().chmod(0o755)


@pytest.fixture(autouse=True)
def filled_cache(monkeypatch):
    folder = Path(tempfile.mkdtemp())  # Not under pytest's folder, which no other user may enter.
    folder.chmod(0o755)
    monkeypatch.setenv("PACKWEB_CACHE_DIR", str(folder))
    monkeypatch.setattr(kernel_files, "files_in_use", set())
    notice, was_compiled = start()
    assert ("happens once" in notice, was_compiled) == (True, True)
    yield
    forget()
    shutil.rmtree(folder)


def test_a_second_start_compiles_nothing():
    assert start() == (None, False)


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-1], lambda data: data[:40] + b"?" + data[41:]]
)
@pytest.mark.parametrize("suffix", ["kernel", "index"])
def test_a_damaged_file_is_announced_and_made_again(suffix, damage):
    [path] = cache_folder().glob(f"*.{suffix}")
    path.write_bytes(damage(path.read_bytes()))

    notice, was_compiled = start()

    assert ("damaged" in notice, was_compiled) == (True, suffix == "kernel")
    assert start() == (None, False)


def test_a_read_only_cache_is_used():
    kernel_cache._verified.clear()
    fresh = kernel(double)
    with read_only():
        assert (is_compiled(), fresh(21), bool(fresh.stats.cache_misses)) == (True, 42, False)


def test_a_read_only_cache_that_lacks_a_kernel_is_named_and_stops_nothing():
    next(cache_folder().glob("*.kernel")).unlink()
    kernel_cache._verified.clear()
    with read_only():
        assert f"{cache_folder()} cannot be written" in compile_notice()
        with compiling():
            assert kernel(double)(21) == 42
        assert not is_compiled()


def test_another_processor_announces_its_own_kernels_and_leaves_the_others(monkeypatch):
    with monkeypatch.context() as elsewhere:
        elsewhere.setattr("llvmlite.binding.get_host_cpu_name", lambda: "another")
        notice, was_compiled = start()
        assert ("kind of processor" in notice, was_compiled) == (True, True)

    assert start() == (None, False)
