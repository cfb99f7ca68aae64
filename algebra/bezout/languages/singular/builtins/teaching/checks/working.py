"""Checks of a student's working. Each finds the first wrong step, and gives credit for the rest."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from bezout.ideals import Ideal
from bezout.languages.singular.builtins.teaching.checks.results import verdict
from bezout.languages.singular.runtime.dispatch import builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.types import BigInt, Captioned, List, Number, Value
from bezout.polynomials import Polynomial

if TYPE_CHECKING:
    from bezout.teaching.checks.verdicts import Right


def _in_euclidean(state: State, data: list[Value], check: Callable[[Any, Callable[[Value], Any]], Right]) -> Captioned:
    """The check is given the ring that the data choose, and the function that reads a value in it."""
    from bezout.languages.singular.builtins.teaching.checks.steps import euclidean_reader

    return verdict(state, lambda: check(*euclidean_reader(state, *data)))


def _table(rows: Value, form: str, read: Callable[[Value], Any]) -> list[list[Any]]:
    from bezout.languages.singular.builtins.teaching.checks.steps import rows_of

    return [list(map(read, row)) for row in rows_of(rows, form)]


@builtin("checkEea", example="checkEea(list(list(21, 1, 0), list(15, 0, 1), list(6, 1, -1), list(3, -2, 3)), 21, 15);")
def eea(
    state: State,
    rows: Value,
    f: BigInt | Number | Polynomial,
    g: BigInt | Number | Polynomial,
    variant: str | None = None,
) -> Captioned:
    """Whether the rows list(r, s, t), from row 0 on, are a table of the extended Euclidean algorithm. The last row of 0
    may be left out. It may be traditional or monic, unless the variant is "traditional" or "monic"."""
    from bezout.teaching.checks.euclid import check_eea

    return _in_euclidean(
        state, [f, g], lambda D, read: check_eea(D, _table(rows, "r, s, t", read), read(f), read(g), variant)
    )


@builtin("checkQuotient", example="checkQuotient(3, 21, 126, 35); ring r = 0,x,dp; checkQuotient(x+1, 2, x2+1, x-1);")
def quotient(
    state: State, q: Value, r: Value, a: BigInt | Number | Polynomial, b: BigInt | Number | Polynomial
) -> Captioned:
    """Whether a = q*b + r is a division with remainder, of integers or of polynomials in one variable."""
    from bezout.teaching.checks.euclid import check_quotient

    return _in_euclidean(state, [a, b], lambda D, read: check_quotient(D, *map(read, (q, r, a, b))))


@builtin(
    "checkInverse", example="checkInverse(15, 7, 26); checkInverse(list(list(7, 0), list(3, 1), list(1, -2)), 5, 3, 7);"
)
def inverse(state: State, b: Value, a: BigInt | Number | Polynomial, m: BigInt | Number | Polynomial) -> Captioned:
    """Whether b is an inverse of a modulo m."""
    from bezout.teaching.checks.euclid import check_inverse

    return _in_euclidean(state, [a, m], lambda D, read: check_inverse(D, read(b), read(a), read(m)))


@builtin("checkInverse")
def inverse_with_rows(
    state: State, rows: Value, b: Value, a: BigInt | Number | Polynomial, m: BigInt | Number | Polynomial
) -> Captioned:
    """The working is checked too: the rows list(r, s) of Euclid's algorithm on m and a, with s*a = r modulo m."""
    from bezout.teaching.checks.euclid import check_inverse

    return _in_euclidean(
        state, [a, m], lambda D, read: check_inverse(D, read(b), read(a), read(m), _table(rows, "r, s", read))
    )


@builtin("checkRemainders", example="checkRemainders(list(126, 35, 21, 14, 7), 126, 35);")
def remainders(
    state: State,
    sequence: Value,
    f: BigInt | Number | Polynomial,
    g: BigInt | Number | Polynomial,
    kind: str | None = None,
) -> Captioned:
    """Whether the list is f, g and the remainders of Euclid's algorithm. A polynomial may be scaled by any constant,
    unless the kind is "euclidean", "pseudo", "primitive" or "subresultant"."""
    from bezout.languages.singular.builtins.teaching.checks.answers import items_of
    from bezout.teaching.checks.sequences import check_remainders

    def check(D: Any, read: Callable[[Value], Any]) -> Right:
        return check_remainders(D, list(map(read, items_of(sequence, "a list of remainders"))), read(f), read(g), kind)

    return _in_euclidean(state, [f, g], check)


@builtin("checkPseudoRemainder", example="ring r = 0,x,dp; checkPseudoRemainder(5, x2+1, 2x+1);")
def pseudo_remainder(state: State, r: Value, f: Polynomial, g: Polynomial) -> Captioned:
    """Whether r is the remainder of LC(g)^(deg f - deg g + 1) * f by g."""
    from bezout.teaching.checks.sequences import check_pseudo_remainder

    return _in_euclidean(state, [f, g], lambda D, read: check_pseudo_remainder(D, read(r), read(f), read(g)))


@builtin("checkDivision", example="ring r = 0,(x,y),lp; checkDivision(list(y, -1), 2, xy2+1, ideal(xy+1, y+1));")
def division(state: State, quotients: Value, r: Value, f: Polynomial, G: Ideal | List) -> Captioned:
    """Whether the list of quotients and the remainder r are a valid result of dividing f by G, in any order."""
    from bezout.languages.singular.builtins.teaching.checks.answers import as_polynomial
    from bezout.languages.singular.builtins.teaching.checks.steps import polynomials_of
    from bezout.teaching.checks.division import check_division

    return verdict(
        state,
        lambda: check_division(polynomials_of(state, quotients), as_polynomial(state, r), f, polynomials_of(state, G)),
    )


@builtin(
    "checkBuchberger",
    example="ring r = 0,(x,y),dp; checkBuchberger(list(list(1, 2, y2-x), list(2, 3, 0)), ideal(x2-y, xy-1));",
)
def buchberger(state: State, steps: Value, I: Ideal | List) -> Captioned:
    """Whether the steps list(i, j, remainder) are a run of Buchberger's algorithm on I. A remainder that is not 0 gets
    the next number. Pairs, divisors and scalars are free, and a pair may be left out if a criterion allows it."""
    from bezout.languages.singular.builtins.teaching.checks.steps import pair_steps, polynomials_of
    from bezout.teaching.checks.buchberger import check_buchberger

    return verdict(state, lambda: check_buchberger(state.algebra(), pair_steps(state, steps), polynomials_of(state, I)))


@builtin("checkMultiplicities", example="ring r = 0,(x,y),dp; checkMultiplicities(list(list(0, 0, 2)), y-x2, y);")
def multiplicities(state: State, points: Value, f: Polynomial, g: Polynomial) -> Captioned:
    """Whether these are all finite common points of two curves, with their intersection multiplicities. An item is
    list(a, b, m) for one point, or list(X, Y, P, m) for (X(t), Y(t)) at all roots t of P."""
    from bezout.languages.singular.builtins.teaching.checks.steps import counted_points
    from bezout.teaching.checks.points import check_multiplicities

    return verdict(state, lambda: check_multiplicities(counted_points(state, points), f, g))
