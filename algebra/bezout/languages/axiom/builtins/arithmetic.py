"""The operations of the categories up to rings, and division."""

from __future__ import annotations

from random import Random
from typing import Any

from flint import fmpz

from bezout.categories import (
    CancellationAbelianMonoid,
    E,
    Field,
    IntegralDomain,
    Monoid,
    Ring,
    SetCategory,
)
from bezout.errors import WrongType
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.inference import as_ring, join, with_inverses
from bezout.languages.axiom.values.sizes import check_power
from bezout.languages.axiom.values.types import Member, Type, Value


@builtin("+", "(D, D) -> D", "AbelianSemiGroup", example="x + 1/2")
def add(a: E, b: E) -> E:
    return a + b


@builtin("-", "(D, D) -> D", "AbelianGroup", example="2 - 3")
def subtract(a: E, b: E) -> E:
    return a - b


@builtin("-", "D -> D", "AbelianGroup")
def negate(a: E) -> E:
    return -a


@builtin("+", "D -> D", "AbelianSemiGroup")
def unchanged(a: E) -> E:
    return a


def _is_entry_and_matrix(*types: Type) -> bool:
    """Whether one is a square matrix of the shape that the entries of the other have."""
    return any(
        S.constructor is T.base.constructor is c.SquareMatrix
        and T.constructor in c.MATRICES
        and S.arguments[0] == T.base.arguments[0]
        and _depth(S) == _depth(T.base)
        for S, T in (types, types[::-1])
    )


def _depth(T: Type) -> int:
    return sum(level.constructor in c.MATRICES for level in T.tower())


@builtin("*", "(Value, Value) -> Value", when=_is_entry_and_matrix)
def scale_by_matrix(a: Value, b: Value) -> Value | Declined:
    """A square matrix multiplies each entry of a matrix of such matrices."""
    scalar, m = sorted((a, b), key=lambda factor: _depth(factor.type))
    if (R := join(scalar.type, m.type.base)) is None:
        return DECLINED
    s, scaled = convert(scalar, R).raw, convert(m, m.type.over(R))
    return Value(scaled.type, scaled.raw.map(lambda entry: s * entry if scalar is a else entry * s))


@builtin("*", "(D, D) -> D", "SemiGroup", example="(x + 1)*(x - 1)")
def multiply(a: E, b: E) -> E:
    return a * b


@builtin("^", "(D, NonNegativeInteger) -> D", "Monoid", example="(x + 1)^3")
def power(T: Type, a: E, n: int) -> Any:
    """The product of n factors a."""
    check_power(T, a, n)
    return T.domain.power(a, n)


@builtin("^", "(Value, Integer) -> Value")
def negative_power(run: Evaluator, a: Value, n: fmpz) -> Value | Declined:
    """With a negative exponent, a power of the inverse."""
    if n >= 0 or not c.is_ring(as_ring(a.type)):
        return DECLINED
    return run.builtin("^", run.builtin("/", c.integer(1), a), c.integer(-n))


@builtin("/", "(Value, Value) -> Value", example="(x^2 - 1)/(2*x + 2)")
def divide(a: Value, b: Value) -> Value | Declined:
    """In the least type in which the divisor has an inverse. Matrices and polynomials over a field stay such."""
    divisor = as_ring(b.type)
    T = join(as_ring(a.type), divisor)
    if T is None or not c.is_ring(T):
        return DECLINED
    if not isinstance(divisor.domain, IntegralDomain) or not isinstance(T.domain, IntegralDomain):
        lacking = T if isinstance(divisor.domain, IntegralDomain) else divisor
        remedy = "`recip` gives an inverse if there is one. The integers modulo a prime are the field PF(p)."
        raise WrongType(f"`/` does not apply to {a.type} and {b.type}: {lacking} does not have IntegralDomain.", remedy)
    T = with_inverses(T, divisor)
    return Value(T, T.domain.exact_quotient(convert(a, T).raw, convert(b, T).raw))


@builtin("inv", "D -> D", "Field", example="inv(3 :: PF 7)")
def inverse(D: Field[E], a: E) -> E:
    """The inverse."""
    return D.inverse(a)


@builtin("recip", 'D -> Union(D, "failed")', "Ring", example="recip(7 :: IntegerMod 60)")
def reciprocal(D: Ring[E], a: E) -> E | None:
    """The inverse, if there is one."""
    return D.reciprocal(a)


@builtin("subtractIfCan", '(D, D) -> Union(D, "failed")', "AbelianGroup")
@builtin("subtractIfCan", '(D, D) -> Union(D, "failed")', "CancellationAbelianMonoid", "subtractIfCan(3, 5)$NNI")
def subtract_if_can(D: CancellationAbelianMonoid[E], a: E, b: E) -> E | None:
    """The c with b + c = a, if there is one."""
    return D.try_subtract(a, b)


@builtin("zero?", "D -> Boolean", "AbelianMonoid", example="zero?(x - x)")
def is_zero(a: E) -> bool:
    """Whether it is 0."""
    return not a


@builtin("one?", "D -> Boolean", "Monoid", example="one?(x/x)")
def is_one(D: Monoid[E], a: E) -> bool:
    """Whether it is 1."""
    return a == D.one


@builtin("characteristic", "() -> NonNegativeInteger", "Ring", example="characteristic()$FF(3, 2)")
def characteristic(D: Ring[E]) -> fmpz | int:
    """The least n > 0 for which the sum of n ones is zero, or else 0."""
    return D.characteristic


@builtin("size", "() -> NonNegativeInteger", "Finite", example="size()$FF(3, 2)")
def size(D: SetCategory[Member]) -> int | None:
    """The number of elements."""
    return D.size


@builtin("index", "PositiveInteger -> D", "Finite", example="index(4)$FF(3, 2)")
def numbered(D: Any, i: int) -> Any:
    """The element with this number, from 1 to the size. Zero comes last."""
    return D.element(i % D.size)


@builtin("lookup", "D -> PositiveInteger", "Finite", example="lookup(3 :: PF 7)")
def number_of(D: SetCategory[Member], a: Member) -> int | None:
    """The inverse of `index`."""
    return D.index_of(a) or D.size


@builtin("enumerate", "() -> List D", "Finite", example="enumerate()$FF(2, 2)")
def all_elements(run: Evaluator, T: Type) -> Any:
    """All elements."""
    numbers = run.builtin("expand", Value(c.Segment(c.INTEGER), (1, T.domain.size, 1))).raw
    return (numbered(T.domain, int(i)) for i in numbers)


def _random_below(run: Evaluator, n: int) -> int:
    run.state.draws += 1
    return Random(run.state.draws).randrange(n)


@builtin("random", "PositiveInteger -> Integer", example="random(100)")
def random_integer(run: Evaluator, n: int) -> int:
    """An integer from 0 to n - 1. Each session draws the same ones."""
    return _random_below(run, n)


@builtin("random", "() -> D", "Finite")
def random_element(run: Evaluator, D: Any) -> Any:
    return D.element(_random_below(run, D.size))


def _on_both_sides(sign: str) -> None:
    @builtin(sign, "Values -> Value")
    def operate(run: Evaluator, *operands: Value) -> Value | Declined:
        """An equation takes part side by side."""
        if not any(a.type.constructor is c.Equation for a in operands):
            return DECLINED
        sides = (
            [Value(a.type.base, a.raw[i]) if a.type.constructor is c.Equation else a for a in operands] for i in (0, 1)
        )
        return run.builtin("=", *(run.builtin(sign, *side) for side in sides))


for _sign in "+-*/^":
    _on_both_sides(_sign)
