"""Schreyer's resolution: the reductions of the S-vectors of a Gröbner basis are a Gröbner basis of its syzygies.

The frame of leading terms comes first (La Scala and Stillman 1998), and terms that must cancel are never formed
(Eröcal, Motsak, Schreyer and Steenpaß 2016).
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cache
from heapq import heapify, heappop, heappush
from itertools import groupby
from operator import mul
from typing import NamedTuple

from flint import fmpz_mat

from bezout import limits, progress
from bezout.homology.graded.terms import NUMBER, Bundles, Packing, Terms
from bezout.ideals.module import Module
from bezout.polynomials import Monomial, monomials
from bezout.polynomials.polynomial import weighted_degree


class Grade(NamedTuple):
    """A degree, and that in the finest grading that the module has. Vectors of different grades share no term."""

    degree: int
    finest: int


@dataclass(slots=True)
class Generator:
    """Its image is `lead` plus `tail`, and `lead` is the monomial times the generator `parent` of the level below."""

    term: int
    grade: Grade
    parent: int = 0
    monomial: Monomial = ()
    lead: int = 0
    tail: Terms = field(default_factory=list)


Level = list[Generator]


def by_grade(level: Level) -> list[list[int]]:
    """The numbers of the generators, in groups of one grade, by increasing degree."""
    numbers = sorted(range(len(level)), key=lambda j: level[j].grade)
    return [list(group) for _, group in groupby(numbers, lambda j: level[j].grade)]


class Schreyer:
    """For a Gröbner basis that is homogeneous under positive weights and these shifts.

    `levels` holds the generators of F(0) to at most F(length). Their leading terms are a matter of monomials alone, and
    are found at once; the tails are found by `complete`.
    """

    def __init__(self, basis: Module, weights: Sequence[int], shifts: Sequence[int], length: int) -> None:
        self._basis, self._weights = basis, weights
        self._leads = [v.lead for v in basis.vectors]
        lcm = [max(exponents) for exponents in zip(*(lead.monomial for lead in self._leads), strict=True)]
        self.packing = Packing(basis.ring, weighted_degree(tuple(lcm), weights) + max(shifts) - min(shifts))
        self.bundles = Bundles(basis.ring)
        self._finest = _finest_grading(basis)
        n, units = len(weights), map(self.packing.unit_vector, range(basis.rank))
        self.levels = [[Generator(e, Grade(shifts[i], self._finest[n + i])) for i, e in enumerate(units)]]
        self.levels.append(self._first_level(self.levels[0]))
        while len(self.levels) <= length and (following := self._syzygies(self.levels[-1])):
            self.levels.append(following)
        self._completed = 1

    def complete(self, k: int) -> None:
        """Find the tails up to those of F(k)."""
        while self._completed < k:
            self._complete_level(*self.levels[self._completed : self._completed + 2])
            self._completed += 1

    def _ordered(self, parent: int, a: Monomial) -> tuple[int, int, int]:
        """By degree and then downwards, the syzygies of a generic module have few and linear leading terms."""
        return parent, weighted_degree(a, self._weights), -self.packing.monomial(a)

    def _level(self, below: Level, leads: list[tuple[int, Monomial]]) -> Level:
        limits.check_entries(len(leads))
        level = []
        for j, (i, a) in enumerate(leads):
            lead, (degree, finest) = below[i].term + self.packing.monomial(a), below[i].grade
            grade = Grade(degree + weighted_degree(a, self._weights), finest + sum(map(mul, a, self._finest)))
            level.append(Generator(lead - i + j, grade, i, a, lead))
        return level

    def _first_level(self, free: Level) -> Level:
        given = sorted(zip(self._leads, self._basis.vectors, strict=True), key=lambda e: self._ordered(*e[0][:2]))
        level, base = self._level(free, [lead[:2] for lead, _ in given]), self._basis.ring.base
        for g, (lead, v) in zip(level, given, strict=True):
            inverse = base.reciprocal(lead.coefficient)
            terms = (
                (free[i].term + self.packing.monomial(a), c) for i, f in v.components.items() for a, c in f.terms()
            )
            g.tail = [(term, c * inverse) for term, c in terms if term != g.lead]
        return level

    def _syzygies(self, level: Level) -> Level:
        siblings: dict[int, list[Monomial]] = {}
        leads: list[tuple[int, Monomial]] = []

        @cache  # The same few families recur all over a resolution.
        def colon(earlier: tuple[Monomial, ...], b: Monomial) -> list[Monomial]:
            quotients = {monomials.quotient(monomials.lcm(a, b), b) for a in earlier}
            return sorted(monomials.minimal(quotients), key=lambda a: self._ordered(0, a))

        for j, g in enumerate(level):
            earlier = siblings.setdefault(g.parent, [])
            leads += [(j, a) for a in colon(tuple(earlier), g.monomial)]
            earlier.append(g.monomial)
        return self._level(level, leads)

    def _complete_level(self, level: Level, following: Level) -> None:
        progress.report(f"resolution: {len(following)} syzygies of {len(level)} generators")
        candidates: dict[int, list[tuple[int, int]]] = {}
        for j, g in enumerate(level):
            candidates.setdefault(g.parent, []).append((j, g.lead))

        @cache
        def divisor(term: int) -> int | None:
            return self.packing.first_divisor(candidates.get(term & NUMBER, ()), term)

        for numbers in by_grade(following):
            self._find_tails([following[j] for j in numbers], level, divisor)

    def _find_tails(self, syzygies: Level, level: Level, divisor: Callable[[int], int | None]) -> None:
        """Divide the images of the leading terms. They reduce to zero, so a term with no divisor is sure to cancel."""
        one, scaled = self._basis.ring.base.one, self.bundles.scaled
        images = []
        for s in syzygies:
            g = level[s.parent]
            m = s.lead - g.term
            images.append([(t + m, -c) for t, c in ((g.lead, one), *g.tail) if divisor(t + m) is not None])
        rest, quotients = self.bundles.bundle(images), {}
        waiting = [-term for term in rest]
        heapify(waiting)
        while waiting:
            term = -heappop(waiting)
            if v := rest.pop(term):
                j = divisor(term)
                assert j is not None
                g = level[j]
                m = term - g.lead
                quotients[g.term + m], v = v, -v
                for t, c in g.tail:
                    t += m
                    if t in rest:
                        rest[t] += scaled(v, c)
                    elif divisor(t) is not None:
                        rest[t] = scaled(v, c)
                        heappush(waiting, -t)
        for s, tail in zip(syzygies, self.bundles.apart(quotients, len(syzygies)), strict=True):
            s.tail = tail


def _finest_grading(m: Module) -> list[int]:
    """Degrees for the variables and then the unit vectors: all gradings that m has, side by side in one integer."""
    size, differences = len(m.ring.names) + m.rank, set()
    for v in m.vectors:
        first, *others = (
            (*a, *(int(k == i) for k in range(m.rank))) for i, f in v.components.items() for a, _ in f.terms()
        )
        differences |= {tuple(d - e for d, e in zip(other, first, strict=True)) for other in others}
    D = fmpz_mat([[0] * size, *map(list, differences)])
    gradings, count = (D.transpose() * D).nullspace()
    return [sum(int(gradings[i, k]) << 32 * k for k in range(count)) for i in range(size)]
