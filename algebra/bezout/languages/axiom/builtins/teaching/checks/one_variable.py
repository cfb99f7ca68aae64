"""Checks of square-free factors, liftings, real roots and rational functions."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from flint import fmpz

from bezout.errors import WrongType
from bezout.languages.axiom.builtins.teaching.arguments import (
    euclidean_type,
    numerator_and_denominator,
    single_polynomial,
)
from bezout.languages.axiom.builtins.teaching.checks.results import verdict
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.rings import without_denominators
from bezout.languages.axiom.values.types import Type, Value

if TYPE_CHECKING:
    from bezout.teaching.checks.verdicts import Right


def _line(name: str, *data: Value) -> Type:
    """k[x] for the variable of the exercise's data."""
    T = euclidean_type(name, without_denominators(list(map(single_polynomial, data))))
    if T.constructor not in c.UNIVARIATE:
        raise WrongType(f"`{name}` needs a polynomial in one variable, and this is of type {T}.")
    return T


def _pairs(answer: Value, form: str, first: Type, second: Type) -> list[tuple[Any, Any]]:
    from bezout.languages.axiom.builtins.teaching.checks.answers import in_type, items_of
    from bezout.teaching.checks.verdicts import Mistake

    found = [items_of(item, form) for item in items_of(answer, f"a list of items {form}")]
    if any(len(pair) != 2 for pair in found):
        raise Mistake(f"each item must have the form {form}")
    return [(in_type(a, first), in_type(b, second)) for a, b in found]


@builtin("checkSquareFree", "(Value, Value) -> Void", example="checkSquareFree([[x^2 - 1, 1], [x, 2]], x^4 - x^2)")
def square_free(run: Evaluator, answer: Value, f: Value) -> None:
    """Whether the pairs [factor, exponent] make up f, but for a constant, with square-free and coprime factors."""
    from bezout.teaching.checks.factoring import check_square_free

    T = _line("checkSquareFree", f)

    def check() -> Right:
        powers = [(g, int(e)) for g, e in _pairs(answer, "[factor, exponent]", T, c.INTEGER)]
        return check_square_free(T.domain, powers, convert(f, T).raw)

    verdict(run, check)


@builtin("checkLifting", "(Value, Value, Value, Integer) -> Void", example="checkLifting(x - 7, x + 7, x^2 + 1, 25)")
def lifting(run: Evaluator, g: Value, h: Value, f: Value, m: fmpz) -> None:
    """Whether f = g*h modulo m, where g and h have integer coefficients and degrees that add up to that of f."""
    from bezout.languages.axiom.builtins.teaching.checks.answers import in_type
    from bezout.teaching.checks.factoring import check_lifting

    T = _line("checkLifting", f)
    verdict(run, lambda: check_lifting(T.domain, in_type(g, T), in_type(h, T), convert(f, T).raw, int(m)))


@builtin("checkIsolation", "(Value, Value) -> Void", example="checkIsolation([[-2, 0], [1, 3/2]], x^2 - 2)")
def isolation(run: Evaluator, answer: Value, f: Value) -> None:
    """Whether the pairs [a, b] are disjoint intervals (a, b], one for each real root of f."""
    from bezout.teaching.checks.factoring import check_isolation

    T = _line("checkIsolation", f)
    verdict(run, lambda: check_isolation(T.domain, _pairs(answer, "[a, b]", T, T), convert(f, T).raw))


@builtin(
    "checkPartialFractions",
    "(Value, Value, Symbol) -> Void",
    example="checkPartialFractions([1/x, -1/(x + 1)], 1/(x^2 + x), x)",
)
def partial_fractions(run: Evaluator, terms: Value, f: Value, x: str) -> None:
    """Whether the list has the partial fractions of the rational function f of x, and its polynomial part."""
    from bezout.languages.axiom.builtins.teaching.checks.answers import in_type, items_of
    from bezout.teaching.checks.rational_functions import check_partial_fractions

    K = c.Fraction(_line("checkPartialFractions", *numerator_and_denominator("checkPartialFractions", f, x)))

    def check() -> Right:
        given = [in_type(term, K) for term in items_of(terms, "a list of terms")]
        return check_partial_fractions(K.domain, given, convert(f, K).raw)

    verdict(run, check)


@builtin("checkHermite", "(Value, Value, Value, Symbol) -> Void", example="checkHermite(-1/x, 1/x, (x + 1)/x^2, x)")
def hermite(run: Evaluator, g: Value, h: Value, f: Value, x: str) -> None:
    """Whether f = D(g, x) + h, where h is a proper fraction with a square-free denominator."""
    from bezout.languages.axiom.builtins.teaching.checks.answers import in_type
    from bezout.teaching.checks.rational_functions import check_hermite

    K = c.Fraction(_line("checkHermite", *numerator_and_denominator("checkHermite", f, x)))
    verdict(run, lambda: check_hermite(K.domain, in_type(g, K), in_type(h, K), convert(f, K).raw))
