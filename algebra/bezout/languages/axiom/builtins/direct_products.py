"""Vectors whose length is part of their type."""

from __future__ import annotations

from collections.abc import Sequence

from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.values import constructors as c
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


@builtin("<", "(Value, Value) -> Boolean", when=lambda S, T: S is T and _is_direct(S) and S.base in c.INTEGERS)
def is_less(a: Value, b: Value) -> bool:
    key = c.ordering_of(a.type.domain).key
    return key(tuple(map(int, a.raw))) < key(tuple(map(int, b.raw)))


def _as_for_vectors(sign: str, signature: str) -> None:
    @builtin(sign, signature, when=_is_direct)
    def operate(run: Evaluator, *operands: Value) -> Value:
        T = next(a.type for a in operands if _is_direct(a.type))
        result = run.builtin(sign, *(convert(a, c.Vector(a.type.base)) if _is_direct(a.type) else a for a in operands))
        return convert(result, T.over(result.type.base))


for _sign in "+-*/":
    _as_for_vectors(_sign, "(Value, Value) -> Value")
_as_for_vectors("-", "Value -> Value")
