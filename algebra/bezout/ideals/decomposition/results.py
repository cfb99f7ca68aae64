"""The records that decomposition returns, and the order in which they come."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from bezout.domains import QQ, IntegersModulo
from bezout.ideals.ideal import Ideal
from bezout.ideals.operations import dimension, in_ring
from bezout.polynomials import PolynomialRing


@dataclass(frozen=True, slots=True)
class Component:
    """A primary ideal and its radical."""

    primary: Ideal
    prime: Ideal


def rank(basis: Ideal) -> tuple[Any, ...]:
    """Ideals come by decreasing dimension, then by their reduced bases.

    Bases are compared element by element from the smallest, and elements term by term from the leading one: first the
    monomials, then the coefficients, as numbers in Q, as residues 0, ..., p - 1, and otherwise by their text.
    """
    ring = basis.ring

    def coefficient(c: Any) -> Any:
        return c if ring.base is QQ else int(c) if isinstance(ring.base, IntegersModulo) else repr(c)

    return -dimension(basis), [[(ring.ordering.key(a), coefficient(c)) for a, c in g.terms()] for g in basis.generators]


def delivered(ring: PolynomialRing, ideals: Iterable[Ideal]) -> list[Ideal]:
    return sorted((in_ring(ring, ideal) for ideal in ideals), key=rank)
