"""The ring in which ideals and modules live: k[x], localised as its ordering says, modulo relations."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from bezout.categories import Field
from bezout.errors import NotSupported
from bezout.ideals import staircase, standard_bases
from bezout.ideals.arithmetic_dimension import arithmetic_dimension
from bezout.ideals.hilbert import HilbertSeries
from bezout.ideals.module import Module
from bezout.modules import Vector
from bezout.polynomials import Block, Monomial, Ordering, Polynomial, PolynomialRing, monomials


@dataclass(frozen=True)
class QuotientRing:
    """The `relations` are a standard basis. With `proof`, no basis rests on a probabilistic check."""

    ring: PolynomialRing
    relations: tuple[Polynomial, ...] = ()
    proof: bool = False

    def with_ordering(self, ordering: Ordering) -> QuotientRing:
        ring = self.ring.with_ordering(ordering)
        plain, relations = QuotientRing(ring, (), self.proof), tuple(map(ring.adopt, self.relations))
        if relations and ordering.monomial_blocks != self.ring.ordering.monomial_blocks:
            relations = plain.basis(Module.of(ring, ([f] for f in relations))).ideal.generators
        return replace(plain, relations=relations)

    @property
    def fast_block(self) -> Block:
        """A global ordering under which bases are cheap: the ring's weights if it has them, and otherwise dp."""
        first, *others = self.ring.ordering.monomial_blocks
        if not others and first.kind in ("wp", "Wp", "ws", "Ws") and min(first.weights) > 0:
            return Block("wp", first.size, first.weights)
        return Block("dp", len(self.ring.names))

    @property
    def weights(self) -> list[int]:
        """The degrees of the variables."""
        return list(self.fast_block.weights or [1] * len(self.ring.names))

    def grading(self, m: Module) -> tuple[int, ...] | None:
        """Degrees for the unit vectors that make m homogeneous, if there are any and the relations are homogeneous."""
        return self.with_relations(m).homogeneous_shifts(self.weights)

    def is_unit(self, f: Polynomial) -> bool:
        """Whether it leads with an invertible constant. A quotient ring may have further units."""
        return bool(f) and not any(f.leading_monomial) and self.ring.base.is_unit(f.leading_coefficient)

    def with_relations(self, m: Module) -> Module:
        """The preimage of m in the free module over the ring without relations."""
        if not self.relations:
            return m
        multiples = (Vector(self.ring, {i: f}) for i in range(m.rank) for f in self.relations if f)
        return Module(self.ring, m.rank, (*m.vectors, *multiples))

    def basis(self, m: Module) -> Module:
        """The standard basis. What merely repeats a relation is left out."""
        ring, given = self.ring, self.with_relations(m).nonzero()
        found = standard_bases.basis(given, self.proof) if given else ()
        if self.relations:
            repeated = {(f.leading_monomial, f.leading_coefficient) for f in self.relations}
            by_monomial = isinstance(ring.base, Field)
            found = tuple(
                v
                for v in found
                for _, a, c in [v.lead]
                if not any(monomials.divides(b, a) and (by_monomial or c == d) for b, d in repeated)
            )
        return Module(ring, m.rank, found, is_basis=True, shifts=m.shifts)

    def normal_forms(self, m: Module, basis: Module, tail: bool = True) -> Module:
        """The remainders of the generators of m. Under an ordering that is not global, they are so up to a unit."""
        ring, rank = self.ring, max(m.rank, basis.rank)
        divisors = tuple(filter(None, self.with_relations(basis.widened(rank)).vectors))
        return Module(
            ring, rank, standard_bases.remainders(m.vectors, Module(ring, rank, divisors, basis.is_basis), tail)
        )

    def eliminate(self, m: Module, variables: Sequence[int]) -> Module:
        """The part of m in which these variables do not occur. They are taken as global ones."""
        fast = self.ring.with_ordering(Ordering((self.fast_block, Block("C"))))
        return standard_bases.eliminated(self.with_relations(m).in_ring(fast), variables, self.proof).in_ring(self.ring)

    def leading_monomials(self, basis: Module) -> list[list[Monomial]]:
        """For each row, the generators of the leading ideal, with those of the relations."""
        if not isinstance(self.ring.base, Field):
            raise NotSupported(
                "counting the monomials outside an ideal is not supported over coefficients that are not a field."
            )
        return [[*leads, *(f.leading_monomial for f in self.relations)] for leads in basis.leading_monomials()]

    def dimension(self, basis: Module) -> int:
        """The Krull dimension of the cokernel, and -1 if that is zero."""
        ring, n = self.ring, len(self.ring.names)
        if isinstance(ring.base, Field) or not ring.ordering.is_global:
            return max((staircase.dimension(leads, n) for leads in self.leading_monomials(basis)), default=-1)
        terms = [v.lead for v in self.with_relations(basis).vectors if v]
        rows = ([(a, int(c)) for k, a, c in terms if k == i] for i in range(basis.rank))
        return max((arithmetic_dimension(leads, n, ring.characteristic) for leads in rows), default=-1)

    def series(self, basis: Module, weights: Sequence[int] | None = None) -> HilbertSeries:
        """The Hilbert series of the cokernel of the leading terms."""
        weights = weights or [1] * len(self.ring.names)
        shifts = basis.shifts or (basis.rank > 1 and basis.homogeneous_shifts(weights)) or (0,) * basis.rank
        components = list(zip(shifts, self.leading_monomials(basis), strict=True))
        return HilbertSeries.of(components, weights, is_local=not self.ring.ordering.is_global)
