"""Checks of partial fractions and of Hermite's reduction. The values lie in K, the fractions of k[x]."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from bezout.categories import Element, UniqueFactorizationDomain
from bezout.errors import NotSupported
from bezout.teaching.arguments import check_euclidean
from bezout.teaching.checks.verdicts import Mistake, Right


def check_partial_fractions(K: Any, terms: Sequence[Any], f: Any) -> Right:
    """The terms add up to f. Each is a polynomial, or a/p^k with deg a < deg p for a power of a prime of its own."""
    ring, seen = K.base, []
    check_euclidean(ring)
    if not isinstance(ring, UniqueFactorizationDomain):
        raise NotSupported("partial fractions cannot be checked here, because a denominator cannot be factored.")
    if (total := K.sum(terms)) != f:
        raise Mistake("the terms add up to ", Element(K, total), ", and not to ", Element(K, f))
    for term in terms:
        a, d = K.parts(term)
        primes = [p for p, _ in ring.factor(d).factors]
        if len(primes) > 1:
            raise Mistake("the denominator of ", Element(K, term), " has several prime factors")
        if primes and K.base.degree(a) >= K.base.degree(primes[0]):
            raise Mistake("the numerator of ", Element(K, term), " can still be divided by ", Element(ring, primes[0]))
        if primes and d in seen:
            raise Mistake("two terms have the denominator ", Element(ring, d))
        seen.append(d)
    return Right("Right: the partial fractions.")


def check_hermite(K: Any, g: Any, h: Any, f: Any) -> Right:
    """f == g' + h, where h is a proper fraction with a square-free denominator. That fixes g up to a constant."""
    ring, (a, b), (n, d) = K.base, K.parts(g), K.parts(h)
    check_euclidean(ring)
    if ring.characteristic:
        raise NotSupported("Hermite reduction needs characteristic 0.")
    slope = K.fraction(ring.derivative(a) * b - a * ring.derivative(b), b * b)
    if slope + h != f:
        hint = "Look at the sign of the rational part." * (h - slope == f)
        raise Mistake("g' + h is ", Element(K, slope + h), ", and not ", Element(K, f), hint=hint)
    if ring.degree(ring.gcd(d, ring.derivative(d))) > 0:
        raise Mistake("the denominator of h is not yet square-free")
    if ring.degree(n) >= ring.degree(d):
        raise Mistake("h still has a polynomial part, whose integral belongs to g")
    return Right("Right: Hermite's reduction.")
