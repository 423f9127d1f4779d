"""Vectors for kernels: a row of numbers that the processor works on at once.

`lanes_at` reads 64 bytes of an array: 16 float32, or 8 whole numbers that compare as unsigned. Operators then act lane
by lane, a plain number stands for itself in every lane, and comparisons give masks. LLVM maps them to whatever
registers the processor has. All but `aligned` exist only in compiled code.
"""

import math
import operator
from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import lower_builtin, models, register_model, type_callable
from numpy.typing import DTypeLike, NDArray

LINE = 64  # bytes in a vector, and in a line of the processor's cache
FLOAT_LANES, WORD_LANES = LINE // 4, LINE // 8

Lanes: TypeAlias = Any
Code: TypeAlias = Any  # one of LLVM's values, or its builder


def aligned(shape: tuple[int, ...], dtype: DTypeLike) -> NDArray[Any]:
    """An array with cache lines of its own, so that no vector straddles two and no other thread writes to them."""
    size = math.prod(shape) * np.dtype(dtype).itemsize
    memory = np.empty(size + 3 * LINE, np.uint8)
    start = LINE + -memory.__array_interface__["data"][0] % LINE
    return memory[start : start + size].view(dtype).reshape(shape)


class _LanesType(types.Type):  # type: ignore[misc]
    def __init__(self, number: Any, count: int) -> None:
        self.number, self.count = number, count
        super().__init__(f"Lanes({number} x {count})")


@register_model(_LanesType)
class _LanesModel(models.PrimitiveModel):  # type: ignore[misc]
    def __init__(self, manager: Any, lanes: _LanesType) -> None:
        super().__init__(manager, lanes, ir.VectorType(manager.lookup(lanes.number).get_value_type(), lanes.count))


def lanes_at(row: NDArray[Any], first: int) -> Lanes:
    raise NotImplementedError


def fields_of(record: Any) -> Lanes:
    """The first eight fields, read as int64."""
    raise NotImplementedError


def put_lanes(row: NDArray[Any], first: int, lanes: Lanes) -> None:
    raise NotImplementedError


def minimum(one: Lanes, other: Lanes) -> Lanes:
    raise NotImplementedError


def maximum(one: Lanes, other: Lanes) -> Lanes:
    raise NotImplementedError


def where(mask: Lanes, chosen: Lanes, otherwise: Lanes) -> Lanes:
    raise NotImplementedError


def true_lanes(mask: Lanes) -> int:
    """A bit for each lane of the mask."""
    raise NotImplementedError


def highest(lanes: Lanes) -> float:
    raise NotImplementedError


def log2(lanes: Lanes) -> Lanes:
    """Within 0.008, and the same on every processor. Zero gives -127."""
    raise NotImplementedError


def _spread(context: Any, builder: Code, value: Code, given: Any, lanes: _LanesType) -> Code:
    """A number in every lane; a vector as it is."""
    if isinstance(given, _LanesType):
        return value
    empty, index = ir.Constant(context.get_value_type(lanes), None), ir.IntType(32)
    first = builder.insert_element(empty, context.cast(builder, value, given, lanes.number), index(0))
    return builder.shuffle_vector(first, empty, ir.Constant(ir.VectorType(index, lanes.count), None))


def _lane_by_lane(function: Callable[..., Any], write: Callable[[Code, Code, Code], Code], tests: bool = False) -> None:
    def vector_among(*operands: Any) -> Any:
        return next((operand for operand in operands if isinstance(operand, _LanesType)), None)

    def result_type(one: Any, other: Any) -> Any:
        lanes = vector_among(one, other)
        return _LanesType(types.boolean, lanes.count) if lanes is not None and tests else lanes

    def lower(context: Any, builder: Code, signature: Any, operands: list[Code]) -> Code:
        lanes = vector_among(*signature.args)
        one, other = (_spread(context, builder, *pair, lanes) for pair in zip(operands, signature.args, strict=True))
        return write(builder, one, other)

    type_callable(function)(lambda _: result_type)
    for kinds in ((_LanesType, _LanesType), (_LanesType, types.Number), (types.Number, _LanesType)):
        lower_builtin(function, *kinds)(lower)


def _comparing(symbol: str) -> Callable[[Code, Code, Code], Code]:
    def compare(builder: Code, one: Code, other: Code) -> Code:
        is_whole = isinstance(one.type.element, ir.IntType)
        return (builder.icmp_unsigned if is_whole else builder.fcmp_ordered)(symbol, one, other)

    return compare


def _picking(symbol: str) -> Callable[[Code, Code, Code], Code]:
    return lambda builder, one, other: builder.select(_comparing(symbol)(builder, one, other), one, other)


for _function, _write in (
    (operator.add, ir.IRBuilder.fadd),
    (operator.iadd, ir.IRBuilder.fadd),
    (operator.sub, ir.IRBuilder.fsub),
    (operator.mul, ir.IRBuilder.fmul),
    (operator.truediv, ir.IRBuilder.fdiv),
    (operator.and_, ir.IRBuilder.and_),
    (operator.iand, ir.IRBuilder.and_),
    (minimum, _picking("<")),
    (maximum, _picking(">")),
):
    _lane_by_lane(_function, _write)
for _name, _symbol in {"le": "<=", "ge": ">=", "gt": ">", "eq": "==", "ne": "!="}.items():
    _lane_by_lane(getattr(operator, _name), _comparing(_symbol), tests=True)

type_callable(lanes_at)(lambda _: lambda row, first: _LanesType(row.dtype, 8 * LINE // row.dtype.bitwidth))
type_callable(fields_of)(lambda _: lambda record: _LanesType(types.int64, WORD_LANES))
type_callable(put_lanes)(lambda _: lambda row, first, lanes: types.none)
type_callable(where)(lambda _: lambda mask, chosen, otherwise: chosen)
type_callable(true_lanes)(lambda _: lambda mask: types.int64)
type_callable(highest)(lambda _: lambda lanes: lanes.number)
type_callable(log2)(lambda _: lambda lanes: lanes)


def _address(context: Any, builder: Code, signature: Any, operands: list[Code], vector: Any) -> Code:
    row = context.make_array(signature.args[0])(context, builder, operands[0])
    first = context.cast(builder, operands[1], signature.args[1], types.intp)
    return builder.bitcast(builder.gep(row.data, [first]), vector.as_pointer())


@lower_builtin(lanes_at, types.Array, types.Integer)  # type: ignore[untyped-decorator]
def _lanes_at(context: Any, builder: Code, signature: Any, operands: list[Code]) -> Code:
    vector = context.get_value_type(signature.return_type)
    return builder.load(_address(context, builder, signature, operands, vector), align=4, typ=vector)


@lower_builtin(fields_of, types.Record)  # type: ignore[untyped-decorator]
def _fields_of(context: Any, builder: Code, signature: Any, operands: list[Code]) -> Code:
    vector = context.get_value_type(signature.return_type)
    return builder.load(builder.bitcast(operands[0], vector.as_pointer()), align=8, typ=vector)


@lower_builtin(put_lanes, types.Array, types.Integer, _LanesType)  # type: ignore[untyped-decorator]
def _put_lanes(context: Any, builder: Code, signature: Any, operands: list[Code]) -> Code:
    builder.store(operands[2], _address(context, builder, signature, operands, operands[2].type), align=4)
    return context.get_dummy_value()


@lower_builtin(where, _LanesType, _LanesType, types.Any)  # type: ignore[untyped-decorator]
def _where(context: Any, builder: Code, signature: Any, operands: list[Code]) -> Code:
    otherwise = _spread(context, builder, operands[2], signature.args[2], signature.return_type)
    return builder.select(operands[0], operands[1], otherwise)


@lower_builtin(true_lanes, _LanesType)  # type: ignore[untyped-decorator]
def _true_lanes(context: Any, builder: Code, signature: Any, operands: list[Code]) -> Code:
    return builder.zext(builder.bitcast(operands[0], ir.IntType(signature.args[0].count)), ir.IntType(64))


@lower_builtin(highest, _LanesType)  # type: ignore[untyped-decorator]
def _highest(context: Any, builder: Code, signature: Any, operands: list[Code]) -> Code:
    reduction = ir.FunctionType(ir.FloatType(), [operands[0].type])
    name = f"llvm.vector.reduce.fmax.v{FLOAT_LANES}f32"
    return builder.call(cgutils.get_or_insert_function(builder.module, reduction, name), operands, fastmath=("nnan",))


@lower_builtin(log2, _LanesType)  # type: ignore[untyped-decorator]
def _log2(context: Any, builder: Code, signature: Any, operands: list[Code]) -> Code:
    """A float's bits, read as a whole number, are nearly its logarithm. A parabola over the fraction mends the rest."""
    floats, wholes = operands[0].type, ir.VectorType(ir.IntType(32), FLOAT_LANES)
    bits, unit = builder.bitcast(operands[0], wholes), floats(2.0**-23)
    rough = builder.fmul(builder.sitofp(builder.sub(bits, wholes(127 << 23)), floats), unit)
    fraction = builder.fmul(builder.sitofp(builder.and_(bits, wholes(2**23 - 1)), floats), unit)
    parabola = builder.fmul(fraction, builder.fsub(floats(1.0), fraction))
    return builder.fadd(rough, builder.fmul(parabola, floats(0.3466)))
