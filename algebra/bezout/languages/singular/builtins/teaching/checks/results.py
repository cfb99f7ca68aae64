"""Exercises that are checked mathematically. A right answer gives a tick, and a wrong one an error."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.printing.texts import notation
from bezout.languages.singular.runtime.dispatch import builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.entries import as_module
from bezout.languages.singular.values.types import BigInt, Captioned, List, Number, Value
from bezout.polynomials import Polynomial

if TYPE_CHECKING:
    from bezout.teaching.checks.verdicts import Right


def verdict(state: State, check: Callable[[], Right]) -> Captioned:
    from bezout.layout.verdicts import mistakes_explained, tick

    with mistakes_explained(notation(state)):
        right = check()
    return Captioned.of(tick(right), right)


@builtin("checkEqual", example="ring r = 0,(x,y),dp; checkEqual((x+y)^2, x2+2xy+y2);")
def equal(state: State, answer: Value, expected: Value) -> Captioned:
    """Whether the two are equal, whatever their types: ideals and modules as sets, and lists item by item."""
    from bezout.languages.singular.builtins.teaching.checks.answers import check_equal

    return verdict(state, lambda: check_equal(state, answer, expected))


@builtin("checkGcd", example="checkGcd(-7, 126, 35); ring r = 0,x,dp; checkGcd(2-2x, x2-1, x3-1);")
def gcd(state: State, d: Value, f: BigInt | Number | Polynomial, g: BigInt | Number | Polynomial) -> Captioned:
    """Whether d is a greatest common divisor of f and g. Any associate is."""
    from bezout.languages.singular.builtins.teaching.checks.answers import in_domain_of
    from bezout.teaching.checks.divisibility import check_gcd

    return verdict(state, lambda: check_gcd(*in_domain_of(state, [d], [f, g])))


@builtin("checkBezout", example="checkBezout(2, -7, 126, 35); checkBezout(-3, 11, 126, 35);")
def bezout(
    state: State, s: Value, t: Value, f: BigInt | Number | Polynomial, g: BigInt | Number | Polynomial
) -> Captioned:
    """Whether s*f + t*g is a greatest common divisor of f and g."""
    from bezout.languages.singular.builtins.teaching.checks.answers import in_domain_of
    from bezout.teaching.checks.divisibility import check_bezout

    return verdict(state, lambda: check_bezout(*in_domain_of(state, [s, t], [f, g])))


@builtin(
    "checkFactors", example="checkFactors(list(2, 2, 3), 12); ring r = 0,x,dp; checkFactors(list(1-x, x+1), x2-1);"
)
def factors(state: State, answer: Value, f: BigInt | Number | Polynomial) -> Captioned:
    """Whether these are the irreducible factors of f: a list or an ideal with repetitions, a list of pairs
    list(factor, exponent), or what `factorize` or `primefactors` gives. A unit may be left out, but not be wrong."""
    from bezout.languages.singular.builtins.teaching.checks.answers import check_factor_list

    return verdict(state, lambda: check_factor_list(state, answer, f))


@builtin("checkBasis", example="ring r = 0,(x,y),lp; checkBasis(ideal(x-y2, y3-1), ideal(x2-y, xy-1));")
def basis(state: State, G: Value, I: Ideal | Module, variant: str | None = None) -> Captioned:
    """Whether G is a standard basis of I under the basering's ordering. It need not be minimal or reduced, unless the
    variant is "minimal" or "reduced". The reduced basis is monic."""
    from bezout.languages.singular.builtins.teaching.checks.answers import generated
    from bezout.teaching.checks.ideals import check_basis

    return verdict(state, lambda: check_basis(state.quotient_ring(), generated(state, G), as_module(I), variant))


@builtin("checkIdeal", example="ring r = 0,(x,y),dp; checkIdeal(ideal(x+y, x-y), ideal(x, y));")
def ideal(state: State, J: Value, I: Ideal | Module) -> Captioned:
    """Whether J generates the same ideal or module as I."""
    from bezout.languages.singular.builtins.teaching.checks.answers import generated
    from bezout.teaching.checks.ideals import check_ideal

    return verdict(state, lambda: check_ideal(state.quotient_ring(), generated(state, J), as_module(I)))


@builtin("checkPoints", example="ring r = 0,(x,y),dp; checkPoints(list(list(0,0), list(x,1,x2-1)), y-x2, y2-y);")
def points(state: State, points: Value, f: Polynomial, g: Polynomial) -> Captioned:
    """Whether these are all finite common points of two curves, over the algebraic closure. An item is list(a, b) for
    one point, or list(X, Y, P) for (X(t), Y(t)) at all roots t of P, as `common` gives them."""
    from bezout.languages.singular.builtins.teaching.checks.answers import check_no_relations, point_items
    from bezout.languages.singular.builtins.teaching.checks.steps import polynomials_of
    from bezout.teaching.checks.points import check_points

    check_no_relations(state)
    return verdict(state, lambda: check_points([polynomials_of(state, List(p)) for p in point_items(points)], f, g))
