"""Monomials, as tuples of exponents."""

from __future__ import annotations

from collections.abc import Iterable
from operator import add, le, sub

Monomial = tuple[int, ...]


def product(a: Monomial, b: Monomial) -> Monomial:
    return tuple(map(add, a, b))


def quotient(a: Monomial, b: Monomial) -> Monomial:
    """a/b, where b divides a."""
    return tuple(map(sub, a, b))


def divides(b: Monomial, a: Monomial) -> bool:
    return all(map(le, b, a))


def lcm(a: Monomial, b: Monomial) -> Monomial:
    return tuple(map(max, a, b))


def are_coprime(a: Monomial, b: Monomial) -> bool:
    return not any(map(min, a, b))


def with_exponent(a: Monomial, i: int, exponent: int) -> Monomial:
    return (*a[:i], exponent, *a[i + 1 :])


def minimal(monomials: Iterable[Monomial]) -> list[Monomial]:
    """The minimal generators of the ideal that these generate."""
    kept: list[Monomial] = []
    for a in sorted(set(monomials), key=lambda a: (sum(a), a)):
        if not any(divides(b, a) for b in kept):
            kept.append(a)
    return kept
