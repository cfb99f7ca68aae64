"""The operations of `lanes`, taught to Numba as LLVM's vector instructions."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from llvmlite import ir  # type: ignore[import-untyped]
from numba import types
from numba.extending import lower_builtin, models, register_model, type_callable

from bezout.native import lanes
from bezout.native.lanes import LANES

_WORD = ir.IntType(64)
_VECTOR = ir.VectorType(_WORD, LANES)
_HALVES = ir.VectorType(ir.IntType(32), LANES)
_FLOATS = ir.VectorType(ir.DoubleType(), LANES)


class _LanesType(types.Type):
    def __init__(self) -> None:
        super().__init__(name="Lanes")


_lanes = _LanesType()
register_model(_LanesType)(lambda manager, kind: models.PrimitiveModel(manager, kind, _VECTOR))


def _instruction(meaning: Callable[..., Any], result: Any) -> Callable[[Callable[..., Any]], None]:
    """The decorated function emits the code. It is given each table as its address, and each integer in 64 bits."""
    arity = meaning.__code__.co_argcount

    def register(emit: Callable[..., Any]) -> None:
        typers: dict[int, Any] = {1: lambda a: result, 2: lambda a, b: result, 3: lambda a, b, c: result}
        type_callable(meaning)(lambda context: typers[arity])

        def lower(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
            def operand(kind: Any, value: Any) -> Any:
                if isinstance(kind, types.Array):
                    entry = context.get_data_type(kind.dtype)
                    return entry, context.make_array(kind)(context, builder, value).data
                return value if kind == _lanes else context.cast(builder, value, kind, types.int64)

            emitted = emit(builder, *map(operand, signature.args, arguments))
            return context.get_dummy_value() if result == types.none else emitted

        lower_builtin(meaning, *[types.Any] * arity)(lower)

    return register


def _row(builder: Any, table: Any, i: Any) -> tuple[Any, Any]:
    """The type and the address of a row."""
    entry, data = table
    row = ir.VectorType(entry, LANES)
    return row, builder.bitcast(builder.gep(data, [builder.mul(i, _WORD(LANES))]), row.as_pointer())


def _broadcast(builder: Any, c: Any) -> Any:
    if isinstance(c.type, ir.VectorType):
        return c
    undefined = ir.VectorType(c.type, LANES)(ir.Undefined)
    first = builder.insert_element(undefined, c, _WORD(0))
    return builder.shuffle_vector(first, undefined, _HALVES(None))


def _lift(builder: Any, v: Any, m: Any) -> Any:
    return builder.select(builder.icmp_signed("<", v, v.type(None)), builder.add(v, _broadcast(builder, m)), v)


def _high_half(builder: Any, v: Any) -> Any:
    return builder.ashr(v, _VECTOR([32] * LANES))


_instruction(lanes.high_half, _lanes)(_high_half)
_instruction(lanes.spread, _lanes)(_broadcast)
_instruction(lanes.lifted, _lanes)(_lift)


@_instruction(lanes.load, _lanes)
def _load(builder: Any, table: Any, i: Any) -> Any:
    row, address = _row(builder, table, i)
    v = builder.load(address, align=4, typ=row)
    return v if row == _VECTOR else builder.zext(v, _VECTOR)


@_instruction(lanes.store, types.none)
def _store(builder: Any, table: Any, i: Any, v: Any) -> None:
    row, address = _row(builder, table, i)
    builder.store(v if row == _VECTOR else builder.trunc(v, row), address, align=4)


@_instruction(lanes.is_zero, types.boolean)
def _is_zero(builder: Any, v: Any) -> Any:
    bits = builder.bitcast(builder.icmp_signed("!=", v, _VECTOR(None)), ir.IntType(LANES))
    return builder.icmp_unsigned("==", bits, bits.type(0))


@_instruction(lanes.minus_product, _lanes)
def _minus_product(builder: Any, v: Any, factors: Any, c: Any) -> Any:
    """Masking tells LLVM that the cheap multiplication of 32 by 32 bits will do."""
    low = _VECTOR([2**32 - 1] * LANES)
    return builder.sub(v, builder.mul(builder.and_(factors, low), builder.and_(_broadcast(builder, c), low)))


@_instruction(lanes.residues, _lanes)
def _residues(builder: Any, v: Any, p: Any) -> Any:
    """The quotient in floating point, rounded, leaves a remainder between -p and p, which 32 bits suffice to find.

    Few processors convert vectors of 64-bit integers to floats and back. So the halves of v are converted, and the
    quotient is read from the low bits of its sum with a number whose last place is 1.
    """
    low = builder.trunc(v, _HALVES)
    high = builder.trunc(_high_half(builder, builder.add(v, _VECTOR([2**31] * LANES))), _HALVES)
    value = builder.fmul(builder.sitofp(high, _FLOATS), _FLOATS([2.0**32] * LANES))
    value = builder.fadd(value, builder.sitofp(low, _FLOATS))
    reciprocal = builder.fdiv(ir.DoubleType()(1), builder.sitofp(p, ir.DoubleType()))
    rounded = builder.fadd(builder.fmul(value, _broadcast(builder, reciprocal)), _FLOATS([1.5 * 2**52] * LANES))
    quotient = builder.trunc(builder.bitcast(rounded, _VECTOR), _HALVES)
    modulus = _broadcast(builder, builder.trunc(p, _HALVES.element))
    return builder.zext(_lift(builder, builder.sub(low, builder.mul(quotient, modulus)), modulus), _VECTOR)
