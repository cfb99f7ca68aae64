"""The loop of Buchberger's algorithm (Buchberger 1965), for any way of reducing."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from bezout.groebner.buchberger.pairs import GENERATOR, Pair, Pairs, Priority, Skipped
from bezout.groebner.budget import DegreeBound
from bezout.polynomials import Monomial, Ordering
from bezout.progress import report

P = TypeVar("P")

_LAST = 1 << 256  # The priority of the pairs above a bound on the degree.


@dataclass(slots=True)
class Added(Generic[P]):
    """A polynomial joined the basis, and made some pairs needless. Elements are numbered from 0 as they join."""

    polynomial: P
    skipped: list[Skipped]


@dataclass(slots=True)
class Reduced(Generic[P]):
    """A pair's S-polynomial was divided by the basis."""

    pair: Pair
    s_polynomial: P
    remainder: P


class PartialBasis(ABC, Generic[P]):
    """A basis in the making, with its way of reducing. P is the form in which it holds a polynomial."""

    def __init__(self, ordering: Ordering) -> None:
        self.ordering = ordering
        self.elements: list[P] = []

    def priority(self, i: int, j: int, lcm: Monomial) -> Priority:
        """The normal strategy: the pair with the least lcm is treated first.

        Vectors go by degree first, or one component would be finished before the next is looked at.
        """
        key = self.ordering.key(lcm)
        return key if self.ordering.component is None else (sum(lcm), *key)

    def generator_priority(self, i: int) -> Priority:
        """When the i-th generator is taken in: by default before every pair, and in the given order."""
        return ()

    def admitted(self, f: P) -> P:
        """What joins the basis for the generator f."""
        return self.remainder(f)

    @abstractmethod
    def combination(self, pair: Pair) -> P:
        """The S-polynomial, or over Z whichever combination the pair stands for."""

    @abstractmethod
    def remainder(self, f: P) -> P:
        """A normal form of f with respect to the elements."""

    @abstractmethod
    def append(self, h: P, origin: Pair) -> tuple[Monomial, int]:
        """Add h != 0 to the elements. Return its leading monomial, and its leading coefficient up to a unit."""

    def updated(self, pairs: Pairs) -> None:
        """The pairs have taken in the last element. Elements that are no longer active are needless as divisors."""


def completion(
    basis: PartialBasis[P], generators: Sequence[P], criteria: bool = True, bound: DegreeBound | None = None
) -> Iterator[Added[P] | Reduced[P]]:
    """Yield the steps by which the basis grows until every pair reduces to zero. `criteria` may skip pairs."""

    def priority(i: int, j: int, lcm: Monomial) -> Priority:
        return (_LAST,) if bound and bound.is_exceeded_by(lcm) else basis.priority(i, j, lcm)

    pairs = Pairs(priority if bound else basis.priority, basis.ordering.component, criteria)
    for i in range(len(generators)):
        pairs.add_generator(i, basis.generator_priority(i))
    while pair := pairs.pop():
        if pair.kind == GENERATOR:
            h = basis.admitted(generators[pair.i])
        else:
            s = basis.combination(pair)
            h = basis.remainder(s)
            yield Reduced(pair, s, h)
        if h:
            skipped = pairs.update(*basis.append(h, pair))
            basis.updated(pairs)
            yield Added(basis.elements[-1], skipped)
            if pair.priority == (_LAST,):
                return


def complete(basis: PartialBasis[P], generators: Sequence[P], bound: DegreeBound | None = None) -> None:
    """Make the basis a standard basis of the generators, with reports of progress."""
    reduced = 0
    for step in completion(basis, generators, bound=bound):
        if isinstance(step, Reduced):
            reduced += 1
            report(f"degree {sum(step.pair.lcm)}: {reduced} pairs reduced, {len(basis.elements)} polynomials")
