"""Continued fractions b0 + a1/(b1 + a2/(b2 + ...)), as in (Khinchin 1964)."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Generic, NamedTuple

from flint import fmpq, fmpz

from bezout.categories import E, EuclideanDomain, OrderedRing


def partial_quotients(domain: EuclideanDomain[E], n: E, d: E) -> Iterator[E]:
    """b0, b1, ... of n/d if all a are 1: the quotients of Euclid's algorithm, rounded down if there is an order."""
    while d:
        q, r = domain.divide(n, d)
        if isinstance(domain, OrderedRing) and domain.less(r * d, domain.zero):
            q, r = q - domain.one, r + d
        yield q
        n, d = d, r


class Convergent(NamedTuple, Generic[E]):
    """p/q, and the convergent before it."""

    p: E
    q: E
    p_before: E
    q_before: E

    def following(self, a: E, b: E) -> Convergent[E]:
        return Convergent(b * self.p + a * self.p_before, b * self.q + a * self.q_before, self.p, self.q)


def shared_quotients(numbers: Sequence[fmpq]) -> list[fmpz]:
    """The partial quotients with which all real numbers between the least and the greatest of these begin."""
    low, high, found = min(numbers), max(numbers), list[fmpz]()
    while (q := low.floor()) == high.floor():
        if low == q:
            return [*found, q] if low == high else found
        found.append(q)
        low, high = 1 / (high - q), 1 / (low - q)
    return found
