"""Hamilton's quaternions over a commutative ring."""

from __future__ import annotations

from collections.abc import Iterable
from random import Random
from typing import Any

from bezout.categories import CommutativeRing, Ring
from bezout.domains.construction import constructor
from bezout.domains.flint_support.values import hashable


class Quaternion:
    """a + b*i + c*j + d*k, with the `parts` a, b, c, d."""

    __slots__ = ("parts",)

    def __init__(self, parts: Iterable[Any]) -> None:
        self.parts = tuple(parts)

    def __bool__(self) -> bool:
        return any(self.parts)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Quaternion) and self.parts == other.parts

    def __hash__(self) -> int:
        return hash(hashable(self.parts))

    def __neg__(self) -> Quaternion:
        return Quaternion(-a for a in self.parts)

    def __add__(self, other: Quaternion) -> Quaternion:
        return Quaternion(a + b for a, b in zip(self.parts, other.parts, strict=True))

    def __sub__(self, other: Quaternion) -> Quaternion:
        return self + -other

    def __mul__(self, other: Quaternion) -> Quaternion:
        """By i^2 = j^2 = k^2 = i*j*k = -1."""
        (a, b, c, d), (w, x, y, z) = self.parts, other.parts
        real, i = a * w - b * x - c * y - d * z, a * x + b * w + c * z - d * y
        j, k = a * y - b * z + c * w + d * x, a * z + b * y - c * x + d * w
        return Quaternion((real, i, j, k))

    def conjugate(self) -> Quaternion:
        real, *others = self.parts
        return Quaternion((real, *(-a for a in others)))

    def norm(self) -> Any:
        """The sum of the four squares."""
        return (self * self.conjugate()).parts[0]


class Quaternions(Ring[Quaternion]):
    def __init__(self, base: CommutativeRing[Any]) -> None:
        self.base, self.characteristic = base, base.characteristic
        self.attributes = base.attributes & {"canonical"}
        self.zero, self.one = self.embed(base.zero), self.embed(base.one)

    def embed(self, r: Any) -> Quaternion:
        return Quaternion((r, *[self.base.zero] * 3))

    def scalars(self) -> list[Ring[Any]]:
        return [self, self.base]

    def from_int(self, n: int) -> Quaternion:
        return self.embed(self.base.from_int(n))

    def random(self, rng: Random) -> Quaternion:
        return Quaternion(self.base.random(rng) for _ in range(4))

    def footprint(self, a: Quaternion) -> int:
        return max(map(self.base.footprint, a.parts))

    def reciprocal(self, a: Quaternion) -> Quaternion | None:
        """The norm is multiplicative, so a has an inverse just if its norm has."""
        inverse = self.base.reciprocal(a.norm())
        return None if inverse is None else a.conjugate() * self.embed(inverse)


@constructor
def quaternions(base: CommutativeRing[Any]) -> Quaternions:
    return Quaternions(base)
