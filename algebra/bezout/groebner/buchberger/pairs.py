"""The critical pairs of Buchberger's algorithm, pruned by the criteria of Gebauer and Möller."""

from __future__ import annotations

from dataclasses import dataclass

from bezout.polynomials import Monomial, Ordering
from bezout.polynomials.monomials import are_coprime, divides, lcm


@dataclass(frozen=True, slots=True)
class Pair:
    """The basis elements i < j, with the lcm of their leading monomials."""

    i: int
    j: int
    lcm: Monomial


@dataclass(frozen=True, slots=True)
class Skipped:
    """A pair whose S-polynomial need not be formed.

    By the product criterion, if `via` is None: the leading monomials are coprime. Otherwise by the chain criterion:
    the leading monomial of element `via` divides the lcm, so the pairs (i, via) and (via, j) account for this one.
    """

    pair: Pair
    via: int | None = None


class Pairs:
    """The pairs that are still to be treated, and the elements whose leading monomials are minimal so far."""

    def __init__(self, ordering: Ordering, by_degree: bool = False) -> None:
        """`by_degree` suits vectors, whose orderings may put a whole component before any degree."""
        self._key = (lambda a: (sum(a), *ordering.key(a))) if by_degree else ordering.key
        self._component = ordering.component
        self._leads: list[Monomial] = []
        self._waiting: dict[Pair, tuple[int, ...]] = {}
        self.active: list[int] = []

    def __len__(self) -> int:
        return len(self._waiting)

    def pop(self) -> Pair:
        """The normal strategy: the pair with the least lcm."""
        pair = min(self._waiting, key=self._waiting.__getitem__)
        del self._waiting[pair]
        return pair

    def update(self, lead: Monomial) -> list[Skipped]:
        """Take in a new element with this leading monomial, and report the pairs that can be dropped."""
        leads, t = self._leads, len(self._leads)
        skipped = [
            Skipped(pair, via=t)
            for pair in self._waiting
            if divides(lead, pair.lcm) and pair.lcm not in (lcm(leads[pair.i], lead), lcm(leads[pair.j], lead))
        ]
        for dropped in skipped:
            del self._waiting[dropped.pair]

        # Only minimal lcms count among the new pairs. Of equal ones a coprime pair goes first, taking the rest along.
        at = self._component
        partners = [i for i in self.active if at is None or leads[i][at] == lead[at]]
        new = [(Pair(i, t, lcm(leads[i], lead)), are_coprime(leads[i], lead)) for i in partners]
        kept: list[Pair] = []
        for pair, coprime in sorted(new, key=lambda entry: (sum(entry[0].lcm), not entry[1])):
            smaller = next((other for other in kept if divides(other.lcm, pair.lcm)), None)
            if smaller is None:
                kept.append(pair)
            if coprime:
                skipped.append(Skipped(pair))
            elif smaller:
                skipped.append(Skipped(pair, via=smaller.i))
            else:
                self._waiting[pair] = self._key(pair.lcm)

        self.active = [i for i in self.active if not divides(lead, leads[i])] + [t]
        leads.append(lead)
        return skipped
