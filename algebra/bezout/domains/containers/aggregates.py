"""Domains whose elements are collections of other elements."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import groupby
from random import Random
from typing import Any

from bezout.categories import OrderedSet, SetCategory
from bezout.categories.sets import T
from bezout.domains.construction import constructor


class Atoms(OrderedSet[T]):
    """Truth values, strings or symbols: values with an order and nothing else."""

    attributes = frozenset({"canonical"})

    def __init__(self, samples: tuple[T, ...]) -> None:
        self.samples = samples

    def random(self, rng: Random) -> T:
        return rng.choice(self.samples)


class _AllAtoms(Atoms[T]):
    """They are numbered from 1, and the last has the number 0."""

    def __init__(self, members: tuple[T, ...]) -> None:
        super().__init__(members)
        self.size = len(members)

    def element(self, index: int) -> T:
        return self.samples[index - 1]

    def index_of(self, a: T) -> int:
        return (self.samples.index(a) + 1) % len(self.samples)


class Lists(SetCategory[list[T]]):
    def __init__(self, base: SetCategory[T]) -> None:
        self.base = base

    def random(self, rng: Random) -> list[T]:
        return [self.base.random(rng) for _ in range(rng.randint(0, 3))]


class _OrderedLists(Lists[T], OrderedSet[list[T]]):
    base: OrderedSet[T]

    def less(self, a: list[T], b: list[T]) -> bool:
        """As in a dictionary."""
        return next((self.base.less(u, v) for u, v in zip(a, b, strict=False) if u != v), len(a) < len(b))


class FiniteSet(list[T]):
    """Distinct members, in an order that does not count."""

    def __eq__(self, other: object) -> bool:
        return isinstance(other, FiniteSet) and len(self) == len(other) and all(a in other for a in self)

    def __ne__(self, other: object) -> bool:
        return not self == other


class Sets(Lists[T]):
    def of(self, members: Iterable[T]) -> FiniteSet[T]:
        """In increasing order, if there is an order."""
        base, found = self.base, FiniteSet[T]()
        if isinstance(base, OrderedSet):
            return FiniteSet(a for a, _ in groupby(base.sorted(members)))
        for a in members:
            if a not in found:
                found.append(a)
        return found

    def random(self, rng: Random) -> FiniteSet[T]:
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


@constructor
def atoms(*samples: T) -> Atoms[T]:
    return Atoms(samples)


@constructor
def finite_set(*members: T) -> Atoms[T]:
    return _AllAtoms(members)


@constructor
def lists_of(base: SetCategory[T]) -> Lists[T]:
    return _OrderedLists(base) if isinstance(base, OrderedSet) else Lists(base)


@constructor
def aggregate(kind: type, *arguments: object) -> SetCategory[Any]:
    """Sets, Products, Unions, Matrices or SquareMatrices, of these arguments."""
    domain: SetCategory[Any] = kind(*arguments)
    return domain
