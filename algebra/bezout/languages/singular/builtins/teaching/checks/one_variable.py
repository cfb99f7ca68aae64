"""Checks of square-free factors, liftings, real roots and rational functions."""

from __future__ import annotations

from typing import TYPE_CHECKING

from bezout.languages.singular.builtins.teaching.checks.results import verdict
from bezout.languages.singular.runtime.dispatch import builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.types import BigInt, Captioned, Value
from bezout.polynomials import Polynomial

if TYPE_CHECKING:
    pass


@builtin("checkSquareFree", example="ring r = 0,x,dp; checkSquareFree(list(list(x2-1, 1), list(x, 2)), x4-x2);")
def square_free(state: State, answer: Value, f: Polynomial) -> Captioned:
    """Whether the pairs list(factor, exponent) make up f, but for a constant, with square-free and coprime factors."""
    from bezout.languages.singular.builtins.teaching.checks.answers import as_integer
    from bezout.languages.singular.builtins.teaching.checks.univariate_answers import Line, pairs
    from bezout.teaching.checks.factoring import check_square_free

    line = Line(state, f)
    return verdict(
        state,
        lambda: check_square_free(
            line.ring,
            [(line.polynomial(g), int(as_integer(state, e))) for g, e in pairs(answer, "list(factor, exponent)")],
            line.polynomial(f),
        ),
    )


@builtin("checkLifting", example="ring r = 0,x,dp; checkLifting(x-7, x+7, x2+1, 25);")
def lifting(state: State, g: Value, h: Value, f: Polynomial, m: BigInt) -> Captioned:
    """Whether f = g*h modulo m, where g and h have integer coefficients and degrees that add up to that of f."""
    from bezout.languages.singular.builtins.teaching.checks.univariate_answers import Line
    from bezout.teaching.checks.factoring import check_lifting

    line = Line(state, f)
    read = line.polynomial
    return verdict(state, lambda: check_lifting(line.ring, read(g), read(h), read(f), int(m)))


@builtin("checkIsolation", example="ring r = 0,x,dp; checkIsolation(list(list(-2, 0), list(1, 3/2)), x2-2);")
def isolation(state: State, answer: Value, f: Polynomial) -> Captioned:
    """Whether the pairs list(a, b) are disjoint intervals (a, b], one for each real root of f."""
    from bezout.languages.singular.builtins.teaching.checks.univariate_answers import Line, pairs
    from bezout.teaching.checks.factoring import check_isolation

    line = Line(state, f)
    read = line.polynomial
    return verdict(
        state, lambda: check_isolation(line.ring, [(read(a), read(b)) for a, b in pairs(answer, "list(a, b)")], read(f))
    )


@builtin(
    "checkPartialFractions",
    example="ring r = 0,x,dp; checkPartialFractions(list(list(1, x), list(-1, x+1)), 1, x2+x);",
)
def partial_fractions(state: State, terms: Value, n: Polynomial, d: Polynomial) -> Captioned:
    """Whether these are the partial fractions of n/d. A term is a polynomial or list(numerator, denominator)."""
    from bezout.languages.singular.builtins.teaching.checks.answers import items_of
    from bezout.languages.singular.builtins.teaching.checks.univariate_answers import Line
    from bezout.teaching.checks.rational_functions import check_partial_fractions

    line = Line(state, n, d)
    f = line.fractions.fraction(line.polynomial(n), line.polynomial(d))
    return verdict(
        state,
        lambda: check_partial_fractions(line.fractions, [*map(line.fraction, items_of(terms, "a list of terms"))], f),
    )


@builtin("checkHermite", example="ring r = 0,x,dp; checkHermite(list(-1, x), list(1, x), x+1, x2);")
def hermite(state: State, g: Value, h: Value, n: Polynomial, d: Polynomial) -> Captioned:
    """Whether n/d = g' + h, where h is proper and has a square-free denominator.

    Each of g and h is a polynomial or list(numerator, denominator).
    """
    from bezout.languages.singular.builtins.teaching.checks.univariate_answers import Line
    from bezout.teaching.checks.rational_functions import check_hermite

    line = Line(state, n, d)
    f = line.fractions.fraction(line.polynomial(n), line.polynomial(d))
    return verdict(state, lambda: check_hermite(line.fractions, line.fraction(g), line.fraction(h), f))
