"""== != < <= > >=, each giving 1 or 0."""

from __future__ import annotations

import operator as python
from collections.abc import Callable
from itertools import zip_longest
from typing import Any

from bezout.errors import WrongType
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.runtime.dispatch import operator
from bezout.languages.singular.values.entries import as_matrix, as_module
from bezout.languages.singular.values.types import BigInt, BigIntMat, IntMat, IntVec, Number, Ring
from bezout.linear import Matrix
from bezout.modules import Vector
from bezout.polynomials import Polynomial

_RELATIONS = {"==": python.eq, "!=": python.ne, "<": python.lt, "<=": python.le, ">": python.gt, ">=": python.ge}


def _order(f: Polynomial, g: Polynomial) -> tuple[Any, Any]:
    """Two keys that compare as f and g do: by leading monomial, then by the sign of the coefficients' difference.

    Under every ordering, zero is less than all that is not constant.
    """
    ring = f.ring
    if not (f and g) and not (f.is_constant and g.is_constant):
        return bool(f), bool(g)
    a, b = (ring.ordering.key(h.leading_monomial if h else ring.unit_monomial) for h in (f, g))
    difference = f.leading_coefficient - g.leading_coefficient
    sign = 1 if kind_of(ring.base).is_positive(difference) else -1 if difference else 0
    return (a, sign), (b, 0)


def _declare(sign: str, holds: Callable[[Any, Any], bool]) -> None:
    is_equation = sign in ("==", "!=")

    @operator(sign)
    def integers(a: int | BigInt, b: int | BigInt) -> int:
        return int(holds(a, b))

    @operator(sign)
    def strings(a: str, b: str) -> int:
        return int(holds(a, b))

    @operator(sign)
    def numbers(a: Number, b: Number) -> int:
        return int(holds(a.value, b.value) if is_equation else holds(*kind_of(a.ring.base).compared(a.value, b.value)))

    @operator(sign)
    def polynomials(f: Polynomial, g: Polynomial) -> int:
        return int(holds(f, g) if is_equation else holds(*_order(f, g)))

    @operator(sign)
    def vectors(v: IntVec, w: IntVec | int) -> int:
        """Lexicographically, padded with zeros. An integer stands for the vector that has it everywhere."""
        other = w.items if isinstance(w, IntVec) else [w] * len(v.items)
        return int(holds(*next(((a, b) for a, b in zip_longest(v.items, other, fillvalue=0) if a != b), (0, 0))))

    if not is_equation:
        return

    @operator(sign)
    def integer_matrices(a: IntMat | BigIntMat, b: IntMat | BigIntMat) -> int:
        return int(holds(a.matrix, b.matrix))

    @operator(sign)
    def ideals(i: Ideal, j: Ideal) -> int:
        raise WrongType(
            f"`{sign}` does not apply to ideals, since different generators can give one ideal.",
            f"Compare their reduced bases: matrix(std(I)) {sign} matrix(std(J))",
        )

    @operator(sign)
    def generators(m: Ideal, f: Polynomial) -> int:
        """It must have this one generator."""
        return int(holds(m.generators, (f,)))

    @operator(sign)
    def generators_from_left(f: Polynomial, m: Ideal) -> int:
        return generators(m, f)

    @operator(sign)
    def columns(m: Module, v: Vector) -> int:
        return int(holds(list(m.vectors), [v]))

    @operator(sign)
    def columns_from_left(v: Vector, m: Module) -> int:
        return columns(m, v)

    @operator(sign)
    def matrices(a: Matrix[Polynomial], b: Matrix[Polynomial]) -> int:
        return int(holds(a, b))

    @operator(sign)
    def one_column(a: Matrix[Polynomial], v: Vector) -> int:
        """For a matrix, unlike a module, the number of rows counts."""
        return matrices(a, as_matrix(as_module(v)))

    @operator(sign)
    def one_column_from_left(v: Vector, a: Matrix[Polynomial]) -> int:
        return one_column(a, v)

    @operator(sign)
    def rings(r: Ring, s: Ring) -> int:
        return int(holds(r.algebra, s.algebra))


for _sign, _holds in _RELATIONS.items():
    _declare(_sign, _holds)
