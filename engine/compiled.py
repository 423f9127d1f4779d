"""The engine's ways of compiling a function, and the types that kernels work on.

A kernel cannot be interrupted, so each must return within some milliseconds or work in slices.
"""

from collections.abc import Callable
from typing import Any, TypeAlias, TypeVar, cast

import numpy as np
from numba import njit
from numpy.typing import NDArray

from engine.kernel_files import KernelFiles

Function = TypeVar("Function", bound=Callable[..., Any])
Ints: TypeAlias = NDArray[np.int64]
Floats: TypeAlias = NDArray[np.float64]
Flags: TypeAlias = NDArray[np.bool_]
Bits: TypeAlias = NDArray[np.uint64]
RoughFloats: TypeAlias = NDArray[np.float32]
# One row of a structured array. In a kernel it is a reference with its fields as attributes; outside, use ["name"].
Record: TypeAlias = Any
Records: TypeAlias = NDArray[Any]

# Without reference counts (`_nrt`), passing a tuple of arrays costs a tenth as much, but nothing can be allocated.
_FAST = {"_nrt": False, "error_model": "numpy", "fastmath": {"nnan", "nsz"}, "no_cfunc_wrapper": True}


def kernel(function: Function) -> Function:
    """Called from Python, or from other kernels. Allocates nothing."""
    return _cached(function, _FAST)


def allocating_kernel(function: Function) -> Function:
    """Called from Python, and free to make arrays and lists."""
    return _cached(function, {"error_model": "numpy", "no_cfunc_wrapper": True})


def inner(function: Function) -> Function:
    """Called from kernels only, which saves compiling its Python wrapper. Allocates nothing."""
    return cast("Function", njit(no_cpython_wrapper=True, **_FAST)(function))


def inlined(function: Function) -> Function:
    """An `inner` function of a hot loop, where copying the arguments would cost more than the work."""
    return cast("Function", njit(no_cpython_wrapper=True, forceinline=True, **_FAST)(function))


def expanded(function: Function) -> Function:
    """Written out wherever it is called, which alone lets it return records and views of arrays."""
    return cast("Function", njit(inline="always", **_FAST)(function))


def record_type(**fields: type) -> np.dtype[Any]:
    """The type of a record, from `name=int`, `name=float` or `name=bool`."""
    return np.dtype([(name, np.int64 if kind is int else kind) for name, kind in fields.items()], align=True)


def new_record(dtype: np.dtype[Any], **values: object) -> Record:
    # With a cache line to spare on each side, or threads that write to neighbouring records would slow each other.
    spare = 64 // dtype.itemsize + 1
    record = np.zeros(2 * spare + 1, dtype)[spare]
    for name, value in values.items():
        record[name] = value
    return record


def _cached(function: Function, options: dict[str, Any]) -> Function:
    dispatcher: Any = njit(nogil=True, **options)(function)
    dispatcher._cache = KernelFiles(dispatcher)
    return cast("Function", dispatcher)
