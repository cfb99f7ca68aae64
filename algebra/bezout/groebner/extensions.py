"""Gröbner bases over K = k[α]/(p) or k(α, β, ...) from those over k.

The generators of K become further variables, smaller than all others. A basis over k is then one over K too.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import groupby
from typing import Any

from bezout.domains import QQ, ZZ
from bezout.domains.extensions.residues import Residue
from bezout.groebner.buchberger.textbook import minimal_basis, reduced_basis
from bezout.polynomials import Block, Monomial, Ordering, Polynomial, PolynomialRing, polynomial_ring
from bezout.polynomials.field_algorithms import OverParameters

Method = Callable[[PolynomialRing, list[Polynomial]], list[Polynomial]]
"""What finds the reduced basis over k."""


def basis_over_extension(ring: PolynomialRing, generators: Sequence[Polynomial], method: Method) -> list[Polynomial]:
    """p joins the generators. Since K is a field, all other elements of the basis have leading terms without α."""
    K: Any = ring.base
    wider, k_alpha = _widened(ring, K.base, 1), K.polynomials

    def spread(terms: Iterable[tuple[Monomial, Any]]) -> Polynomial:
        return wider.from_terms(((*a, e), d) for a, c in terms for e, d in k_alpha.terms(c))

    def gathered(g: Polynomial) -> Polynomial:
        groups = groupby(g.terms(), lambda term: term[0][:-1])
        return ring.from_terms((a, Residue(K, k_alpha.from_terms((b[-1], d) for b, d in group))) for a, group in groups)

    relations = [spread([(u, K.modulus)]) for u in _units(ring, generators)]
    found = method(wider, relations + [spread((a, c.representative) for a, c in f.terms()) for f in generators])
    return [ring.tidy(gathered(g)) for g in found if not g.leading_monomial[-1]]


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


def _widened(ring: PolynomialRing, k: Any, count: int) -> PolynomialRing:
    names = (*ring.names, *(f"<α{i}>" for i in range(count)))
    return polynomial_ring(k, names, Ordering((*ring.ordering.monomial_blocks, Block("dp", count))))


def _units(ring: PolynomialRing, generators: Sequence[Polynomial]) -> list[Monomial]:
    """1, or for flat vectors the unit vectors of the components that occur."""
    one, at = ring.unit_monomial, ring.ordering.component
    if at is None:
        return [one]
    return sorted({one[:at] + a[at : at + 2] + one[at + 2 :] for f in generators for a, _ in f.terms()})
