"""Preimages under ring maps, and questions about subalgebras. All go through the graph of the map."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

from bezout.errors import NotSupported
from bezout.ideals import staircase
from bezout.ideals.ideal import Ideal
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.polynomials import Block, Ordering, Polynomial, PolynomialRing, polynomial_ring
from bezout.polynomials.maps import renaming


class Graph:
    """The ideal (y_i - f_i) + J in k[x, y], for the map k[y] -> k[x]/J, under an ordering that eliminates the x."""

    def __init__(
        self,
        source: PolynomialRing,
        target: QuotientRing,
        images: Sequence[Polynomial],
        ideal: Sequence[Polynomial] = (),
    ) -> None:
        if source.base is not target.ring.base:
            raise NotSupported("preimages between rings with different coefficients are not supported.")
        n, m = len(target.ring.names), len(source.names)
        ring = polynomial_ring(
            source.base, tuple(f"v{i}" for i in range(n + m)), Ordering((Block("dp", n), Block("dp", m)))
        )
        self._n, self._quotient_ring = n, QuotientRing(ring, (), target.proof)
        self._up, self._down = renaming(ring, range(n)), renaming(source, [*[None] * n, *range(m)])
        self._source = source
        self._generators = [y - self._up(f) for y, f in zip(ring.generators[n:], images, strict=True)]
        self._generators += map(self._up, [*ideal, *target.relations])

    @cached_property
    def _basis(self) -> Module:
        return self._quotient_ring.basis(Module.of_ideal(Ideal.of(self._quotient_ring.ring, self._generators)))

    def _is_in_source(self, f: Polynomial) -> bool:
        return not f or not any(f.leading_monomial[: self._n])

    def kernel(self) -> Ideal:
        return Ideal.of(self._source, map(self._down, filter(self._is_in_source, self._basis.ideal.generators)))

    def remainder(self, f: Polynomial) -> Polynomial:
        """The normal form in k[x, y]."""
        [(found,)] = self._quotient_ring.normal_forms(
            Module.of(self._quotient_ring.ring, [[self._up(f)]]), self._basis
        ).columns
        return found

    def preimage_of(self, f: Polynomial) -> Polynomial | None:
        """A polynomial that is mapped to f, if there is one."""
        remainder = self.remainder(f)
        return self._down(remainder) if self._is_in_source(remainder) else None

    def is_finite(self) -> bool:
        """Whether each x is integral over the image: a power of it is a leading term."""
        base, n = self._source.base, self._n
        terms = (g.term(0) for g in self._basis.ideal.generators if g)
        leads = [a[:n] for a, c in terms if base.is_unit(c) and not any(a[n:])]
        return staircase.is_finite(leads, self._n)
