"""The categories of rings and modules."""

from __future__ import annotations

from abc import abstractmethod
from typing import Any

from bezout.categories.sets import AbelianGroup, E, Monoid, OrderedAbelianGroup, SemiGroup


class Rng(AbelianGroup[E], SemiGroup[E]):
    """An abelian group under +, a semigroup under *, with * distributing over +. It need not have a 1."""


class LeftModule(AbelianGroup[E]):
    """An abelian group on which rings of scalars act: (r*s)*a == r*(s*a), and the action distributes over +."""

    @abstractmethod
    def scalars(self) -> list[Ring[Any]]:
        """The rings over which this is a module."""

    @abstractmethod
    def scale(self, ring: Ring[Any], r: Any, a: E) -> E:
        """r*a, for r in one of the rings of scalars."""


class Module(LeftModule[E]):
    """A module on both sides, with r*a == a*r."""


class Ring(Rng[E], Monoid[E], LeftModule[E]):
    """A rng with a 1. It is a module over itself, and over the ring that it is built on."""

    characteristic: int

    @abstractmethod
    def from_int(self, n: int) -> E:
        """The sum of n ones."""

    def scalars(self) -> list[Ring[Any]]:
        return [self]

    def embed(self, r: Any) -> E:
        """r*1, for r in the ring that this one is built on."""
        raise NotImplementedError

    def scale(self, ring: Ring[Any], r: Any, a: E) -> E:
        factor: E = r if ring is self else self.embed(r)
        return factor * a


class OrderedRing(Ring[E], OrderedAbelianGroup[E]):
    """A product of positive elements is positive."""


class EntireRing(Ring[E]):
    """A ring without zero divisors."""


class CommutativeRing(Ring[E], Module[E]):
    """A ring in which a*b == b*a."""


class DifferentialRing(Ring[E]):
    """A ring with a derivation: D(a + b) == D(a) + D(b), and D(a*b) == D(a)*b + a*D(b)."""

    @abstractmethod
    def derivative(self, a: E) -> E: ...
