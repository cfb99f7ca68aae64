"""Buchberger's algorithm, stopped at a degree."""

from __future__ import annotations

from collections.abc import Sequence

from bezout.categories import Field
from bezout.errors import NotSupported
from bezout.groebner.buchberger.completion import PartialBasis, complete
from bezout.groebner.buchberger.pairs import Pair, Priority
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.modules import Vector
from bezout.modules.flat import FreeModule
from bezout.polynomials import Monomial, monomials
from bezout.polynomials.polynomial import weighted_degree


class _Truncated(PartialBasis[Vector]):
    def __init__(self, m: Module, bound: int, weights: Sequence[int]) -> None:
        self.free, self.bound, self.weights = FreeModule(m.ring, m.rank), bound, weights
        super().__init__(self.free.flat_ring.ordering)
        self.shifts = m.shifts or (0,) * m.rank
        self.is_cut_short = False

    def _degree(self, i: int, j: int) -> int:
        (row, a, _), (_, b, _) = self.elements[i].lead, self.elements[j].lead
        return weighted_degree(monomials.lcm(a, b), self.weights) + self.shifts[row]

    def priority(self, i: int, j: int, lcm: Monomial) -> Priority:
        return (self._degree(i, j),)

    def combination(self, pair: Pair) -> Vector:
        ring = self.free.flat_ring
        if self._degree(pair.i, pair.j) > self.bound:
            self.is_cut_short = True
            return Vector(self.free.ring, {})
        f, g = (self.free.flat(self.elements[k]) for k in (pair.i, pair.j))
        u, v = (ring.monomial(monomials.quotient(pair.lcm, h.leading_monomial)) for h in (f, g))
        return self.free.vector(u * f - v * g)

    def remainder(self, f: Vector) -> Vector:
        ring, rank = self.free.ring, self.free.rank
        if not f:
            return f
        divisors = Module(ring, rank, tuple(self.elements))
        return QuotientRing(ring).normal_forms(Module(ring, rank, (f,)), divisors, ring.ordering.is_global).vectors[0]

    def append(self, h: Vector, origin: Pair) -> tuple[Monomial, int]:
        ring = self.free.ring
        factor = ring.constant(ring.base.reciprocal(h.lead[2]))
        self.elements.append(h.map(lambda f: f * factor, ring))
        return self.free.flat(h).leading_monomial, 1


def basis_to_degree(R: QuotientRing, m: Module, bound: int, weights: Sequence[int]) -> Module:
    """Generators of m of which each pair reduces to zero if its least common multiple has at most this degree.

    They are marked as a basis if no pair was left out.
    """
    if not isinstance(m.ring.base, Field):
        raise NotSupported("a bound on the degree is supported here only over a field.")
    basis = _Truncated(m, bound, weights)
    complete(basis, R.with_relations(m).nonzero().vectors)
    return Module(m.ring, m.rank, tuple(basis.elements), is_basis=not basis.is_cut_short, shifts=m.shifts)
