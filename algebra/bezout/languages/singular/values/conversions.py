"""The conversions that happen by themselves, in calls and in assignments."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import cache

from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.entries import as_matrix, as_module
from bezout.languages.singular.values.types import (
    RING_TYPES,
    TYPE_NAMES,
    BigInt,
    BigIntMat,
    BigIntVec,
    Captioned,
    IntMat,
    IntVec,
    List,
    Number,
    Resolution,
    Ring,
    SolutionRing,
    SparseMatrix,
    Value,
)
from bezout.linear import Matrix
from bezout.modules import Vector
from bezout.polynomials import Polynomial

Step = Callable[[State, Value], Value]


def _number(state: State, n: int | BigInt) -> Number:
    ring = (state.ring or state.basering()).algebra
    return Number(ring, ring.base.from_int(int(n)))


def _matrix(state: State, m: IntMat) -> Matrix[Polynomial]:
    ring = state.algebra()
    return Matrix.of(ring, ((ring.from_int(int(a)) for a in row) for row in m.matrix.rows))


_STEPS: dict[type, dict[type, Step]] = {
    int: {BigInt: lambda _, n: BigInt(n), Number: _number, IntVec: lambda _, n: IntVec([n])},
    BigInt: {Number: _number},
    Number: {Polynomial: lambda _, c: c.ring.constant(c.value)},
    Polynomial: {Ideal: lambda _, f: Ideal.of(f.ring, [f]), Vector: lambda _, f: Vector.of(f.ring, [f])},
    Vector: {Module: lambda _, v: as_module(v)},
    Ideal: {
        Matrix: lambda _, i: Matrix(i.ring, (i.generators,)),
        Module: lambda _, i: Module.of_ideal(replace(i, shift=None)),
    },
    Module: {
        Matrix: lambda _, m: as_matrix(m) if m.vectors and m.rank else Matrix(m.ring, ((),) * m.rank, len(m.vectors))
    },
    SparseMatrix: {Module: lambda _, m: m.widened(0)},
    Matrix: {Module: lambda _, m: Module.of_matrix(m.ring, m)},
    Resolution: {List: lambda _, r: r.as_list()},
    SolutionRing: {Ring: lambda _, ring: ring.settled()},
    Captioned: {str: lambda _, s: str(s)},
    BigIntVec: {IntVec: lambda _, v: IntVec(v.items)},
    IntVec: {IntMat: lambda _, v: IntMat.of([[n] for n in v.items])},
    IntMat: {Matrix: _matrix, BigIntMat: lambda _, m: BigIntMat(m.matrix)},
    BigIntMat: {Matrix: _matrix},
}


@cache
def route(source: type, target: type) -> tuple[Step, ...] | None:
    """The shortest sequence of steps from one type to the other, if there is one."""
    if source is target or (target is object and source is not tuple):
        return ()
    reached: dict[type, tuple[Step, ...]] = {source: ()}
    waiting = [source]
    for kind in waiting:
        for via, step in _STEPS.get(kind, {}).items():
            if via not in reached:
                reached[via] = (*reached[kind], step)
                waiting.append(via)
    return reached.get(target)


def follow(state: State, steps: tuple[Step, ...], value: Value) -> Value:
    for step in steps:
        value = step(state, value)
    return value


def converted(state: State, value: Value, target: type) -> Value:
    """The value as one of the target type, or None if it is not."""
    source: type = type(value)
    steps = route(source, target)
    if steps and state.ring is None and target in RING_TYPES:
        state.basering(f"`{TYPE_NAMES[target]}`")
    return None if steps is None else follow(state, steps, value)
