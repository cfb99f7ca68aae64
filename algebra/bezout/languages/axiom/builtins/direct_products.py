"""Vectors whose length is part of their type."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from operator import ge, gt, le, lt, mul
from typing import Any

from flint import fmpz

from bezout import limits
from bezout.categories import SemiGroup
from bezout.errors import WrongType
from bezout.languages.axiom.builtins.delegation import delegate
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.elements import position
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.polynomial_types import DIRECT_PRODUCTS, Lexicographic
from bezout.languages.axiom.values.types import Member, Type, Value


def _is_direct(*types: Type) -> bool:
    return any(T.constructor in DIRECT_PRODUCTS for T in types)


@builtin("directProduct", "Vector D -> Value", "SetCategory", example="directProduct [1, 2]")
def direct_product(target: Type | None, T: Type, entries: Sequence[Member]) -> Value:
    """A vector whose length is part of its type."""
    U = target if target and _is_direct(target) else Lexicographic(len(entries), T)
    return convert(Value(c.Vector(T), entries), U)


def _comparison(name: str, compare: Callable[..., Any]) -> None:
    @builtin(name, "(Value, Value) -> Value", when=lambda S, T: S is T and _is_direct(S) and S.base in c.INTEGERS)
    def compared(a: Value, b: Value) -> Value:
        left, right = (c.ordering_of(a.type.domain).key(tuple(map(int, v.raw))) for v in (a, b))
        if name in ("max", "min"):
            return b if compare(left, right) else a
        return Value(c.BOOLEAN, compare(left, right))


for _name, _compare in {"<": lt, "<=": le, ">": gt, ">=": ge, "max": lt, "min": gt}.items():
    _comparison(_name, _compare)


@builtin("unitVector", "PositiveInteger -> Value", example="unitVector(2)$DirectProduct(3, INT)")
def unit_vector(target: Type | None, i: int) -> Value:
    """The vector that has 1 at this index, and 0 at the others."""
    if not (target and _is_direct(target)):
        raise WrongType("`unitVector` needs to be told its type.", "Example: unitVector(2)$DirectProduct(3, INT)")
    limits.check_entries(n := target.arguments[0])
    return convert(Value(c.Vector(c.NNI), [fmpz(k == position(i, n)) for k in range(n)]), target)


@builtin(
    "*",
    "(Value, Value) -> Value",
    when=lambda S, T: S is T and _is_direct(S) and isinstance(S.base.domain, SemiGroup),
    special=True,
)
def product(u: Value, v: Value) -> Value:
    """Two of a DirectProduct are multiplied entry by entry."""
    return Value(u.type, Chain(map(mul, u.raw, v.raw)))


delegate("dot map zero?", DIRECT_PRODUCTS, lambda T: c.Vector(T.base))


def _as_for_vectors(sign: str, signature: str) -> None:
    @builtin(sign, signature, when=_is_direct)
    def operate(run: Evaluator, *operands: Value) -> Value:
        T = next(a.type for a in operands if _is_direct(a.type))
        result = run.builtin(sign, *(convert(a, c.Vector(a.type.base)) if _is_direct(a.type) else a for a in operands))
        return convert(result, T.over(result.type.base))


for _sign in "+-*/":
    _as_for_vectors(_sign, "(Value, Value) -> Value")
_as_for_vectors("-", "Value -> Value")
