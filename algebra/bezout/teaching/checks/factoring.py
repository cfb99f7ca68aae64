"""Checks of the steps on the way to the factors and the roots of a polynomial in one variable."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations
from typing import Any

from flint import fmpq

from bezout.categories import Element
from bezout.domains import QQ, ZZ
from bezout.domains.extensions.signs import has_sign, sign
from bezout.errors import BadValue, NotSupported
from bezout.euclid.square_free import square_free_decomposition
from bezout.teaching.arguments import check_euclidean
from bezout.teaching.checks.verdicts import Mistake, Right
from bezout.teaching.workings.sturm import sturm_steps


def check_square_free(ring: Any, powers: Sequence[tuple[Any, int]], f: Any) -> Right:
    """f is a constant times the product of the powers, whose bases are square-free and coprime."""
    check_euclidean(ring)
    if not f:
        raise BadValue("zero has no square-free factorisation.")
    if not all(g and e > 0 for g, e in powers):
        raise Mistake("no factor can be zero, and each exponent must be positive")
    powers = [(g, e) for g, e in powers if ring.degree(g) > 0]
    degree = sum(ring.degree(g) * e for g, e in powers)
    if degree != ring.degree(f):
        raise Mistake(f"the product has the degree {degree}, and not {ring.degree(f)}")
    for g, e in powers:
        if not ring.divides(ring.power(g, e), f):
            raise Mistake(Element(ring, g), f" to the power {e} does not divide ", Element(ring, f))
        if any(k > 1 for _, k in square_free_decomposition(ring, g).factors):
            raise Mistake(Element(ring, g), " is not square-free")
    for (g, _), (h, _) in combinations(powers, 2):
        if ring.degree(ring.gcd(g, h)) > 0:
            raise Mistake(Element(ring, g), " and ", Element(ring, h), " have a common factor")
    return Right("Right: a square-free factorisation.")


def check_lifting(ring: Any, g: Any, h: Any, f: Any, m: int) -> Right:
    """f == g*h modulo the integer m, where g and h have integer coefficients and share out the degree of f."""

    def is_multiple(u: Any, n: int) -> bool:
        return all((fmpq(c) / n).q == 1 for _, c in ring.terms(u))

    if ring.base not in (QQ, ZZ) or not is_multiple(f, 1):
        raise NotSupported("a lifting is checked only for a polynomial with integer coefficients.")
    if m < 2:
        raise BadValue(f"a modulus must be at least 2, and this one is {m}.")
    for u in (g, h):
        if not is_multiple(u, 1) or ring.degree(u) < 1:
            raise Mistake("a factor needs integer coefficients and a positive degree, and this is ", Element(ring, u))
    if ring.degree(g) + ring.degree(h) != ring.degree(f):
        raise Mistake(f"the degrees of the two factors must add up to {ring.degree(f)}")
    if not is_multiple(f - g * h, m):
        raise Mistake("f - gh = ", Element(ring, f - g * h), f" is not a multiple of {m}")
    return Right("Right: a factorisation modulo m.")


def check_isolation(ring: Any, intervals: Sequence[tuple[Any, Any]], f: Any) -> Right:
    """Each real root of f lies in one of the disjoint intervals (a, b], and has it to itself."""
    total = sturm_steps(ring, f).count
    for k, (a, b) in enumerate(intervals, 1):
        if max(ring.degree(a), ring.degree(b)) > 0 or not _is_less(ring, a, b):
            raise Mistake(f"interval {k} needs two numbers as its ends, the smaller one first")
        if (count := sturm_steps(ring, f, a, b).count) != 1:
            raise Mistake(f"interval {k} holds {'more than one' if count else 'no'} root")
    for (j, (a, b)), (k, (c, d)) in combinations(enumerate(intervals, 1), 2):
        if _is_less(ring, c, b) and _is_less(ring, a, d):
            raise Mistake(f"intervals {j} and {k} overlap")
    if len(intervals) < total:
        raise Mistake("a real root lies in none of the intervals")
    return Right("Right: the real roots are isolated.")


def _is_less(ring: Any, a: Any, b: Any) -> bool:
    c = ring.coefficient(b - a, 0)
    return has_sign(ring.base, c) and sign(ring.base, c) > 0
