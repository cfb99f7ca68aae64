"""Monomials, as tuples of exponents."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import accumulate
from operator import add, and_, le, or_, sub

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


def bounded_by(exponents: Sequence[int]) -> dict[int, int]:
    """For each exponent in ascending order, the integer whose bit k says that exponents[k] is no greater."""
    equal = dict.fromkeys(sorted(set(exponents)), 0)
    for k, e in enumerate(exponents):
        equal[e] |= 1 << k
    return dict(zip(equal, accumulate(equal.values(), or_), strict=True))


def minimal(monomials: Iterable[Monomial]) -> list[Monomial]:
    """The minimal generators of the ideal that these generate, by degree.

    A set of monomials is held as the bits of an integer. The divisors of a are those that it bounds in each variable.
    """
    given = sorted(sorted(set(monomials)), key=sum)
    divisors = [(1 << k) - 1 for k in range(len(given))]
    for exponents in zip(*given, strict=True):
        divisors = list(map(and_, divisors, map(bounded_by(exponents).__getitem__, exponents)))
    return [a for a, others in zip(given, divisors, strict=True) if not others]
