"""The ring R/(m) for any Euclidean domain R, if it is finite, from elements that generate it."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Generic

from bezout import limits
from bezout.categories import E, EuclideanDomain

Table = tuple[tuple[int, ...], ...]


class ResidueClasses(Generic[E]):
    """The classes are numbered from that of 0. Each is found as an earlier one plus an additive generator.

    Congruent elements may leave different remainders, so each search for a class takes divisions. Only sums and
    products with the generators are searched for. The others follow by associativity and distributivity.
    """

    def __init__(self, domain: EuclideanDomain[E], m: E, generators: Iterable[E], most: int) -> None:
        self._domain, self._m, self._most = domain, m, most
        self.residues = [domain.zero]
        self._steps: list[tuple[int, int]] = []
        """For each class after 0, the earlier class and the generator whose sum it is."""
        self._generators: list[E] = []
        waiting = [domain.one, *generators]
        for g in waiting:
            if self._found(g) is None:
                self._adjoin(g)
                waiting += [g * h for h in self._generators]

    def _found(self, a: E) -> int | None:
        R, r = self._domain, self._domain.remainder(a, self._m)
        if r in self.residues:
            return self.residues.index(r)
        return next((i for i, b in enumerate(self.residues) if not R.remainder(r - b, self._m)), None)

    def _adjoin(self, g: E) -> None:
        """Add cosets of the group so far, until a multiple of g lies in it."""
        R, size, k = self._domain, len(self.residues), len(self._generators)
        old = list(self.residues)
        self._generators.append(g)
        while all(R.remainder(self.residues[-size] + g - b, self._m) for b in old):
            limits.check(len(self.residues) + size, self._most, "elements in a table of operations")
            coset = range(len(self.residues) - size, len(self.residues))
            self.residues += [R.remainder(self.residues[i] + g, self._m) for i in coset]
            self._steps += [(i, k) for i in coset]

    def tables(self) -> tuple[Table, Table]:
        """Those of the sums and of the products."""
        plus = [[self._found(a + g) or 0 for a in self.residues] for g in self._generators]
        times = [[self._found(a * g) or 0 for a in self.residues] for g in self._generators]
        sums, products = [tuple(range(len(self.residues)))], [(0,) * len(self.residues)]
        for i, k in self._steps:
            sums.append(tuple(plus[k][s] for s in sums[i]))
        for i, k in self._steps:
            products.append(tuple(sums[p][q] for p, q in zip(products[i], times[k], strict=True)))
        return tuple(sums), tuple(products)
