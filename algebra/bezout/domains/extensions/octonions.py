"""The octonions over a commutative ring."""

from __future__ import annotations

from collections.abc import Iterable
from random import Random
from typing import Any

from bezout.categories import CommutativeRing
from bezout.domains.construction import constructor
from bezout.domains.extensions.quaternions import Quaternion, Quaternions


class Octonion(Quaternion):
    """p + q*E, with the four `parts` of the quaternion p, and then those of q."""

    __slots__ = ()

    def __neg__(self) -> Octonion:
        return Octonion(super().__neg__().parts)

    def __add__(self, other: Quaternion) -> Octonion:
        return Octonion(super().__add__(other).parts)

    def __mul__(self, other: Quaternion) -> Octonion:
        """By the doubling of Cayley and Dickson."""
        p, q, r, s = (Quaternion(a.parts[i : i + 4]) for a in (self, other) for i in (0, 4))
        return Octonion((p * r - s.conjugate() * q).parts + (s * p + q * r.conjugate()).parts)

    def conjugate(self) -> Octonion:
        return Octonion(super().conjugate().parts)


class Octonions(Quaternions):
    """They have the operations of a ring, but their product is associative only for the sums and products of two."""

    def of(self, parts: Iterable[Any]) -> Octonion:
        return Octonion([*parts, *[self.base.zero] * 8][:8])

    def embed(self, r: Any) -> Octonion:
        return self.of([r])

    def random(self, rng: Random) -> Octonion:
        return Octonion(self.base.random(rng) for _ in range(8))


@constructor
def octonions(base: CommutativeRing[Any]) -> Octonions:
    return Octonions(base)
