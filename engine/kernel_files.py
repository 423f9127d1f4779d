"""One file for each compiled kernel, named by a hash of all that its machine code depends on.

Numba's own cache goes by a kernel's path, and misses a change in the file of a function that it calls. Here a
reinstall compiles nothing, an edit compiles only the kernels that it reaches, and a damaged file is compiled again.
"""

import hashlib
import inspect
import os
import pickle
import sys
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from types import CodeType, FunctionType, ModuleType
from typing import IO, Any

import numpy as np
from numba import types
from numba.core.caching import NullCache
from numba.core.compiler import CompileResult
from numba.core.dispatcher import Dispatcher
from numba.core.runtime import rtsys
from numba.core.serialize import dumps

from engine.kernel_cache import cache_folder, compiler_settings, lock, read_checked, write_checked

files_in_use: set[str] = set()


class KernelFiles(NullCache):  # type: ignore[misc]
    """Takes the place of Numba's cache in one kernel's dispatcher."""

    def __init__(self, kernel: Any) -> None:
        self._kernel = kernel
        self._lock: IO[str] | None = None  # held from a miss until the kernel is saved

    def load_overload(self, signature: Any, context: Any) -> Any:
        # Numba's own cache also loads all that the compiler needs, which takes half a second and is of no use here.
        rtsys.initialize(context)
        path = self._path(signature)
        if (payload := read_checked(path)) is None:
            self._unlock()
            self._lock = lock(path)
            if (payload := read_checked(path)) is None:
                return None
            self._unlock()
        with suppress(OSError):
            os.utime(path)
        files_in_use.add(path.name)
        return CompileResult._rebuild(context, *pickle.loads(payload))

    def save_overload(self, signature: Any, compiled: Any) -> None:
        if compiled.library.has_dynamic_globals:
            raise TypeError(f"{self._kernel.__name__} holds a pointer or a large array, and so cannot be kept")
        path, payload = self._path(signature), dumps(compiled._reduce())
        files_in_use.add(path.name)
        write_checked(path, payload)
        self._unlock()

    def _unlock(self) -> None:
        if self._lock:
            self._lock.close()
        self._lock = None

    def _path(self, signature: Any) -> Path:
        key = _digest(compiler_settings(), content_key(self._kernel), *map(_type_key, signature))
        return cache_folder() / f"{self._kernel.__name__}-{key[:24]}.kernel"


@cache
def content_key(kernel: Any) -> str:
    """Changes with the kernel's code, and with each function, constant and type that it names, at any depth."""
    function = kernel.py_func
    codes = list(_nested(function.__code__))
    names = sorted({name for code in codes for name in code.co_names})
    named = [function.__globals__[name] for name in names if name in function.__globals__]
    modules = [value for value in named if isinstance(value, ModuleType) and _is_ours(value.__name__)]
    named += [getattr(module, name) for module in modules for name in names if hasattr(module, name)]
    named += [cell.cell_contents for cell in function.__closure__ or ()]
    options = {name: sorted(value) if isinstance(value, set) else value for name, value in kernel.targetoptions.items()}
    return _digest(
        function.__module__,
        function.__qualname__,
        sorted(options.items()),
        function.__defaults__,
        *((code.co_code, code.co_names, code.co_varnames, _constants(code, function.__doc__)) for code in codes),
        *(_value_key(value) for value in named if value is not kernel),
    )


def _nested(code: CodeType) -> Iterator[CodeType]:
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _nested(constant)


def _constants(code: CodeType, docstring: str | None) -> list[object]:
    return [each for each in code.co_consts if not isinstance(each, CodeType) and each is not docstring]


def _value_key(value: Any) -> object:
    if isinstance(value, Dispatcher):
        return content_key(value)
    if isinstance(value, ModuleType):
        return value.__name__
    if isinstance(value, np.ndarray):
        return value.dtype, value.shape, value.tobytes()
    if isinstance(value, type):
        return value.__module__, value.__qualname__, getattr(value, "_fields", None)
    if isinstance(value, FunctionType):
        # A plain function reaches a kernel only through code elsewhere in its module that tells Numba what it means.
        return value.__qualname__, _source_key(value.__module__)
    return value


@cache
def _source_key(module: str) -> str:
    return _digest(inspect.getsource(sys.modules[module])) if _is_ours(module) else module


def _type_key(kind: Any) -> object:
    if isinstance(kind, types.BaseNamedTuple):
        return _value_key(kind.instance_class), [_type_key(member) for member in kind]
    return [_type_key(member) for member in kind] if isinstance(kind, types.BaseTuple) else str(kind)


def _is_ours(module: str) -> bool:
    return module.startswith("engine.")


def _digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()
