"""Checks of a student's working. Each finds the first wrong step, and gives credit for the rest."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from bezout.languages.axiom.builtins.teaching.arguments import single_polynomial
from bezout.languages.axiom.builtins.teaching.checks.results import verdict
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.values.rings import polynomials_in
from bezout.languages.axiom.values.types import Value

if TYPE_CHECKING:
    from bezout.teaching.checks.verdicts import Right

_THREE, _FOUR = "(Value, Value, Value) -> Void", "(Value, Value, Value, Value) -> Void"


def _in_euclidean(run: Evaluator, name: str, data: list[Value], check: Callable[[Any, Any, list[Any]], Right]) -> None:
    """The check is given the domain that the data choose, the function that reads a value in it, and the data."""
    from bezout.languages.axiom.builtins.teaching.checks.steps import euclidean_reader

    verdict(run, lambda: check(*euclidean_reader(name, data)))


def _table(rows: Value, form: str, read: Callable[[Value], Any]) -> list[list[Any]]:
    from bezout.languages.axiom.builtins.teaching.checks.steps import rows_of

    return [list(map(read, row)) for row in rows_of(rows, form)]


@builtin("checkEea", "(Value, Value, Value, String) -> Void")
@builtin("checkEea", _THREE, example="checkEea([[21, 1, 0], [15, 0, 1], [6, 1, -1], [3, -2, 3]], 21, 15)")
def eea(run: Evaluator, rows: Value, f: Value, g: Value, variant: str | None = None) -> None:
    """Whether the rows [r, s, t], from row 0 on, are a table of the extended Euclidean algorithm. The last row of 0 may
    be left out. It may be traditional or monic, unless the variant is "traditional" or "monic"."""
    from bezout.teaching.checks.euclid import check_eea

    _in_euclidean(
        run,
        "checkEea",
        [f, g],
        lambda D, read, data: check_eea(D, _table(rows, "r, s, t", read), data[0], data[1], variant),
    )


@builtin("checkQuotient", _FOUR, example="checkQuotient(4, 9 - 4*%i, 97, 22 + %i)")
def quotient(run: Evaluator, q: Value, r: Value, a: Value, b: Value) -> None:
    """Whether a = q*b + r is a division with remainder in a Euclidean domain."""
    from bezout.teaching.checks.euclid import check_quotient

    _in_euclidean(run, "checkQuotient", [a, b], lambda D, read, data: check_quotient(D, read(q), read(r), *data))


@builtin("checkInverse", _THREE, example="checkInverse(15, 7, 26)")
def inverse(run: Evaluator, b: Value, a: Value, m: Value) -> None:
    """Whether b is an inverse of a modulo m."""
    from bezout.teaching.checks.euclid import check_inverse

    _in_euclidean(run, "checkInverse", [a, m], lambda D, read, data: check_inverse(D, read(b), *data))


@builtin("checkInverse", _FOUR)
def inverse_with_rows(run: Evaluator, rows: Value, b: Value, a: Value, m: Value) -> None:
    """The working is checked too: the rows [r, s] of Euclid's algorithm on m and a, with s*a = r modulo m."""
    from bezout.teaching.checks.euclid import check_inverse

    def check(D: Any, read: Callable[[Value], Any], data: list[Any]) -> Right:
        return check_inverse(D, read(b), data[0], data[1], _table(rows, "r, s", read))

    _in_euclidean(run, "checkInverse", [a, m], check)


@builtin("checkRemainders", "(Value, Value, Value, String) -> Void")
@builtin("checkRemainders", _THREE, example="checkRemainders([126, 35, 21, 14, 7], 126, 35)")
def remainders(run: Evaluator, sequence: Value, f: Value, g: Value, kind: str | None = None) -> None:
    """Whether the list is f, g and the remainders of Euclid's algorithm. A polynomial may be scaled by any constant,
    unless the kind is "euclidean", "pseudo", "primitive" or "subresultant"."""
    from bezout.languages.axiom.builtins.teaching.checks.answers import items_of
    from bezout.teaching.checks.sequences import check_remainders

    def check(D: Any, read: Callable[[Value], Any], data: list[Any]) -> Right:
        return check_remainders(D, list(map(read, items_of(sequence, "a list of remainders"))), data[0], data[1], kind)

    _in_euclidean(run, "checkRemainders", [f, g], check)


@builtin("checkPseudoRemainder", _THREE, example="checkPseudoRemainder(5, x^2 + 1, 2*x + 1)")
def pseudo_remainder(run: Evaluator, r: Value, f: Value, g: Value) -> None:
    """Whether r is the remainder of LC(g)^(deg f - deg g + 1) * f by g."""
    from bezout.teaching.checks.sequences import check_pseudo_remainder

    _in_euclidean(run, "checkPseudoRemainder", [f, g], lambda D, read, data: check_pseudo_remainder(D, read(r), *data))


@builtin("checkDivision", _FOUR, example="checkDivision([y, -1], 2, x*y^2 + 1, [x*y + 1, y + 1])")
def division(run: Evaluator, quotients: Value, r: Value, f: Value, G: Value) -> None:
    """Whether the list of quotients and the remainder r are a valid result of dividing f by G, in any order."""
    from bezout.languages.axiom.builtins.teaching.checks.answers import in_ring_of, items_of, naming_the_ordering
    from bezout.teaching.checks.division import check_division

    def check() -> Right:
        data = polynomials_in([single_polynomial(f), G])
        ring, (rest, *found), (h, *divisors) = in_ring_of([r, *items_of(quotients, "a list of quotients")], data)
        with naming_the_ordering(ring, data):
            return check_division(found, rest, h, divisors)

    verdict(run, check)


@builtin(
    "checkBuchberger",
    "(Value, Value) -> Void",
    example="checkBuchberger([[1, 2, x^2 - y], [2, 3, 0]], [y^2 - x, x*y - 1] :: List HDMP([x, y], INT))",
)
def buchberger(run: Evaluator, steps: Value, I: Value) -> None:
    """Whether the steps [i, j, remainder] are a run of Buchberger's algorithm on I. A remainder that is not 0 gets the
    next number. Pairs, divisors and scalars are free, and a pair may be left out if a criterion allows it."""
    from bezout.languages.axiom.builtins.teaching.checks.answers import in_ring_of, naming_the_ordering
    from bezout.languages.axiom.builtins.teaching.checks.steps import pair_steps
    from bezout.teaching.checks.buchberger import check_buchberger

    def check() -> Right:
        data = polynomials_in([I])
        pairs = pair_steps(steps, len(data))
        ring, found, generators = in_ring_of([h for _, _, h in pairs], data)
        with naming_the_ordering(ring, data):
            return check_buchberger(ring, [(i, j, h) for (i, j, _), h in zip(pairs, found, strict=True)], generators)

    verdict(run, check)


@builtin("checkMultiplicities", _THREE, example="checkMultiplicities([[0, 0, 2]], y - x^2, y)")
def multiplicities(run: Evaluator, points: Value, f: Value, g: Value) -> None:
    """Whether these are all finite common points of two curves, with their intersection multiplicities. An item is
    [a, b, m] for one point, or [X, Y, P, m] for (X(t), Y(t)) at all roots t of P."""
    from bezout.languages.axiom.builtins.teaching.checks.steps import check_counted_points

    verdict(run, lambda: check_counted_points(points, f, g))
