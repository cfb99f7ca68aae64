"""Gröbner bases over K = k(α, β, ...) from those over k.

The parameters become further variables, smaller than all others. A basis over k is then one over K too.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from bezout.categories import CommutativeRing
from bezout.domains import QQ, ZZ
from bezout.groebner.buchberger.textbook import minimal_basis, reduced_basis
from bezout.polynomials import Block, Ordering, Polynomial, PolynomialRing, polynomial_ring
from bezout.polynomials.field_algorithms import OverParameters

Method = Callable[[PolynomialRing, list[Polynomial]], list[Polynomial]]
"""What finds the reduced basis over k."""


def parameters_in(polynomials: Sequence[Polynomial]) -> set[int]:
    """The numbers of the parameters that occur in the coefficients."""
    parts = (part.raw for f in polynomials for _, c in f.terms() for part in (c.numerator, c.denominator))
    return {i for part in parts for i, e in enumerate(part.degrees()) if e > 0}


def basis_with_parameters(ring: PolynomialRing, generators: Sequence[Polynomial], method: Method) -> list[Polynomial]:
    """The denominators are cleared first. Over K more leading terms divide each other, so the basis shrinks."""
    assert isinstance(ring, OverParameters)
    k, count = ring.base.prime_field, len(ring.base.names)
    wider = _widened(ring, k, count)
    flat = [wider.from_terms((a, k.one * d) for a, d in ring.flattened(f)[1].terms()) for f in generators]
    found = method(wider, flat)
    if k is QQ:  # The parameters' polynomials are over Z.
        integral = _widened(ring, ZZ, count)
        found = [integral.from_terms((a, d.numerator) for a, d in g.terms()) for g in found]
    return reduced_basis(ring, minimal_basis(ring, map(ring.gathered, found)))


def _widened(ring: PolynomialRing, k: CommutativeRing[Any], count: int) -> PolynomialRing:
    names = (*ring.names, *(f"<α{i}>" for i in range(count)))
    return polynomial_ring(k, names, Ordering((*ring.ordering.monomial_blocks, Block("dp", count))))
