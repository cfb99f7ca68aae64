"""The domains whose elements are matrices."""

from __future__ import annotations

from random import Random
from typing import Any

from bezout.categories import Ring
from bezout.domains.containers.aggregates import Lists
from bezout.linear.matrix import Matrix


class Matrices(Lists[Any]):
    """Matrices of all shapes at once, which therefore are not a ring."""

    base: Ring[Any]

    def random(self, rng: Random) -> Any:
        return Matrix.of(self.base, ([self.base.random(rng) for _ in range(2)] for _ in range(2)))


class SquareMatrices(Ring[Matrix[Any]]):
    """The n x n matrices, a ring that is not commutative."""

    def __init__(self, n: int, base: Ring[Any]) -> None:
        self.n, self.base, self.characteristic = n, base, base.characteristic
        self.zero, self.one = self.from_int(0), self.from_int(1)

    def scalars(self) -> list[Ring[Any]]:
        return [self, self.base]

    def embed(self, r: Any) -> Matrix[Any]:
        return Matrix.diagonal(self.base, r, self.n, self.n)

    def from_int(self, n: int) -> Matrix[Any]:
        return self.embed(self.base.from_int(n))

    def random(self, rng: Random) -> Matrix[Any]:
        return Matrix.of(self.base, ([self.base.random(rng) for _ in range(self.n)] for _ in range(self.n)))

    def footprint(self, a: Matrix[Any]) -> int:
        return max(map(self.base.footprint, a.entries))

    def reciprocal(self, a: Matrix[Any]) -> Matrix[Any] | None:
        return a.inverse()
