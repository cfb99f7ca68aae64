"""Exercises that are checked mathematically. A right answer gives a tick, and a wrong one an error."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.values.types import Value
from bezout.languages.session import Shown
from bezout.layout import Notation, describe

if TYPE_CHECKING:
    from bezout.teaching.checks.verdicts import Right


def verdict(run: Evaluator, check: Callable[[], Right]) -> None:
    from bezout.layout.verdicts import mistakes_explained, tick

    with mistakes_explained(Notation()):
        right = check()
    run.output.show(Shown(tick(right), lambda notation: describe(right, notation), Notation()), last=False)


@builtin("checkEqual", "(Value, Value) -> Void", example="checkEqual((x + y)^2, x^2 + 2*x*y + y^2)")
def equal(run: Evaluator, answer: Value, expected: Value) -> None:
    """Whether the two are equal, whatever their types."""
    from bezout.languages.axiom.builtins.teaching.checks.answers import check_equal

    verdict(run, lambda: check_equal(answer, expected))


@builtin("checkGcd", "(Value, Value, Value) -> Void", example="checkGcd(2 - 2*x, x^2 - 1, x^3 - 1)")
def gcd(run: Evaluator, d: Value, f: Value, g: Value) -> None:
    """Whether d is a greatest common divisor of f and g. Any associate is. Polynomials are taken over a field."""
    from bezout.languages.axiom.builtins.teaching.checks.answers import in_domain_of
    from bezout.teaching.checks.divisibility import check_gcd

    verdict(run, lambda: check_gcd(*in_domain_of([d], [f, g])))


@builtin("checkBezout", "(Value, Value, Value, Value) -> Void", example="checkBezout(2, -7, 126, 35)")
def bezout(run: Evaluator, s: Value, t: Value, f: Value, g: Value) -> None:
    """Whether s*f + t*g is a greatest common divisor of f and g."""
    from bezout.languages.axiom.builtins.teaching.checks.answers import in_domain_of
    from bezout.teaching.checks.divisibility import check_bezout

    verdict(run, lambda: check_bezout(*in_domain_of([s, t], [f, g])))


@builtin("checkFactors", "(Value, Value) -> Void", example="checkFactors([1 - x, x + 1], x^2 - 1)")
def factors(run: Evaluator, answer: Value, f: Value) -> None:
    """Whether these are the irreducible factors of f: a list with repetitions, a list of pairs [factor, exponent],
    or what `factor` or `factors` gives. A unit may be left out, but not be wrong."""
    from bezout.languages.axiom.builtins.teaching.checks.answers import check_factor_list

    verdict(run, lambda: check_factor_list(answer, f))


@builtin("checkBasis", "(Value, Value, String) -> Void")
@builtin("checkBasis", "(Value, Value) -> Void", example="checkBasis([y - x^2, x^3 - 1], [y^2 - x, x*y - 1])")
def basis(run: Evaluator, G: Value, I: Value, variant: str | None = None) -> None:
    """Whether G is a Gröbner basis of I, under the ordering of the type of I. It need not be minimal or reduced,
    unless the variant is "minimal" or "reduced". The reduced basis is monic."""
    from bezout.languages.axiom.builtins.teaching.checks.answers import check_basis_list

    verdict(run, lambda: check_basis_list(G, I, variant))


@builtin("checkIdeal", "(Value, Value) -> Void", example="checkIdeal([x + y, x - y], [x, y])")
def ideal(run: Evaluator, J: Value, I: Value) -> None:
    """Whether the two lists generate the same ideal."""
    from bezout.languages.axiom.builtins.teaching.checks.answers import as_ideals
    from bezout.teaching.checks.ideals import check_ideal

    verdict(run, lambda: check_ideal(*as_ideals(J, I)))


@builtin(
    "checkPoints", "(Value, Value, Value) -> Void", example="checkPoints([[0, 0], [x, 1, x^2 - 1]], y - x^2, y^2 - y)"
)
def points(run: Evaluator, points: Value, f: Value, g: Value) -> None:
    """Whether these are all finite common points of two curves, over the algebraic closure. An item is [a, b] for
    one point, or [X, Y, P] for (X(t), Y(t)) at all roots t of P, as `common` gives them."""
    from bezout.languages.axiom.builtins.teaching.checks.answers import as_points, point_items
    from bezout.teaching.checks.points import check_points

    verdict(run, lambda: check_points(*as_points(point_items(points), f, g)))
