"""Domains whose elements are collections of other elements."""

from __future__ import annotations

from collections.abc import Iterable
from random import Random
from typing import Any

from bezout.categories import Factorization, IntegralDomain, OrderedSet, Ring, SetCategory, UniqueFactorizationDomain
from bezout.domains.construction import constructor
from bezout.domains.matrices import Matrix


class Atoms(OrderedSet[Any]):
    """Truth values, strings or symbols: values with an order and nothing else."""

    attributes = frozenset({"canonical"})

    def __init__(self, samples: tuple[Any, ...]) -> None:
        self._samples = samples

    def random(self, rng: Random) -> Any:
        return rng.choice(self._samples)


class Lists(SetCategory[list[Any]]):
    def __init__(self, base: SetCategory[Any]) -> None:
        self.base = base

    def random(self, rng: Random) -> list[Any]:
        return [self.base.random(rng) for _ in range(rng.randint(0, 3))]


class _OrderedLists(Lists, OrderedSet[list[Any]]):
    base: OrderedSet[Any]

    def less(self, a: Any, b: Any) -> bool:
        """As in a dictionary."""
        return next((self.base.less(u, v) for u, v in zip(a, b, strict=False) if u != v), len(a) < len(b))


class FiniteSet(list[Any]):
    """Distinct members, in an order that does not count."""

    def __eq__(self, other: object) -> bool:
        return isinstance(other, FiniteSet) and len(self) == len(other) and all(a in other for a in self)

    def __ne__(self, other: object) -> bool:
        return not self == other


class Sets(Lists):
    def of(self, members: Iterable[Any]) -> FiniteSet:
        """In increasing order, if there is an order."""
        found = FiniteSet()
        for a in members:
            if a not in found:
                below = sum(self.base.less(b, a) for b in found) if isinstance(self.base, OrderedSet) else len(found)
                found.insert(below, a)
        return found

    def random(self, rng: Random) -> FiniteSet:
        return self.of(super().random(rng))


class Products(SetCategory[list[Any]]):
    """One element of each domain: a record, or the two sides of an equation."""

    def __init__(self, domains: tuple[SetCategory[Any], ...]) -> None:
        self.domains = domains

    def random(self, rng: Random) -> Any:
        return [domain.random(rng) for domain in self.domains]


class Unions(Products):
    """An element of one of the domains, as the pair (number of the branch, element)."""

    def random(self, rng: Random) -> Any:
        return rng.choice(list(enumerate(super().random(rng))))


class Matrices(Lists):
    """Of all shapes at once, and therefore not a ring."""

    base: Ring[Any]

    def random(self, rng: Random) -> Any:
        return Matrix.of(self.base, ([self.base.random(rng) for _ in range(2)] for _ in range(2)))


class SquareMatrices(Ring[Matrix[Any]]):
    """The ring that is not commutative."""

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

    def reciprocal(self, a: Matrix[Any]) -> Matrix[Any] | None:
        return a.inverse()


class Factored(SetCategory[Factorization[Any]]):
    """Elements of an integral domain, kept as products."""

    def __init__(self, base: IntegralDomain[Any]) -> None:
        self.base = base

    def expand(self, a: Factorization[Any]) -> Any:
        return a.unit * self.base.product(self.base.power(p, e) for p, e in a.factors)

    def of(self, a: Any) -> Factorization[Any]:
        """Factored as far as the base can."""
        if isinstance(self.base, UniqueFactorizationDomain):
            return self.base.factor(a)
        if not a or self.base.is_unit(a):
            return Factorization(a, ())
        return Factorization(self.base.leading_unit(a), ((self.base.normal(a), 1),))

    def random(self, rng: Random) -> Factorization[Any]:
        return self.of(self.base.random(rng))


@constructor
def atoms(*samples: Any) -> Atoms:
    return Atoms(samples)


@constructor
def lists_of(base: SetCategory[Any]) -> Lists:
    return _OrderedLists(base) if isinstance(base, OrderedSet) else Lists(base)


@constructor
def aggregate(kind: type, *arguments: Any) -> SetCategory[Any]:
    """Sets, Products, Unions, Matrices, SquareMatrices or Factored, of these arguments."""
    domain: SetCategory[Any] = kind(*arguments)
    return domain
