"""Gröbner bases over K = k[α]/(p) or k(α, β, ...) from those over k.

The generators of K become further variables, smaller than all others. A basis over k is then one over K too.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import groupby
from typing import Any

from bezout.domains import QQ
from bezout.domains.residues import Residue
from bezout.groebner.buchberger import minimal_basis, reduced_basis
from bezout.polynomials import Block, Monomial, Ordering, Polynomial, PolynomialRing, polynomial_ring
from bezout.polynomials.storage import Term

Method = Callable[[PolynomialRing, list[Polynomial]], list[Polynomial]]
"""What finds the reduced basis over k."""


def basis_over_extension(ring: PolynomialRing, generators: Sequence[Polynomial], method: Method) -> list[Polynomial]:
    """p joins the generators. Since K is a field, all other elements of the basis have leading terms without α."""
    K: Any = ring.base
    wider, k_alpha = _widened(ring, K.base, 1), K.polynomials

    def spread(terms: Iterable[tuple[Monomial, Any]]) -> Polynomial:
        return wider.from_terms(((*a, e), d) for a, c in terms for e, d in k_alpha.terms(c))

    def coefficient(terms: Iterable[Term]) -> Residue:
        return Residue(K, k_alpha.from_terms((e, d) for (e,), d in terms))

    relations = [spread([(u, K.modulus)]) for u in _units(ring, generators)]
    found = method(wider, relations + [spread((a, c.representative) for a, c in f.terms()) for f in generators])
    return [ring.tidy(_gathered(ring, g, coefficient)) for g in found if not g.leading_monomial[-1]]


def basis_with_parameters(ring: PolynomialRing, generators: Sequence[Polynomial], method: Method) -> list[Polynomial]:
    """The denominators are cleared first. Over K more leading terms divide each other, so the basis shrinks."""
    K: Any = ring.base
    k, wider = K.prime_field, _widened(ring, K.prime_field, len(K.names))

    def spread(f: Polynomial) -> Polynomial:
        return wider.from_terms((a + b, k.one * d) for a, c in ring.tidy(f).terms() for b, d in c.numerator.terms())

    def coefficient(terms: Iterable[Term]) -> Any:
        return K.embed(K.polynomials.from_terms((b, d.numerator if k is QQ else d) for b, d in terms))

    found = (_gathered(ring, g, coefficient) for g in method(wider, list(map(spread, generators))))
    return reduced_basis(ring, minimal_basis(ring, found))


def _widened(ring: PolynomialRing, k: Any, count: int) -> PolynomialRing:
    names = (*ring.names, *(f"<α{i}>" for i in range(count)))
    return polynomial_ring(k, names, Ordering((*ring.ordering.monomial_blocks, Block("dp", count))))


def _gathered(ring: PolynomialRing, g: Polynomial, coefficient: Callable[[Iterable[Term]], Any]) -> Polynomial:
    n = len(ring.names)
    groups = groupby(g.terms(), lambda term: term[0][:n])
    return ring.from_terms((a, coefficient((b[n:], d) for b, d in group)) for a, group in groups)


def _units(ring: PolynomialRing, generators: Sequence[Polynomial]) -> list[Monomial]:
    """1, or for flat vectors the unit vectors of the components that occur."""
    one, at = ring.unit_monomial, ring.ordering.component
    if at is None:
        return [one]
    return sorted({one[:at] + a[at : at + 2] + one[at + 2 :] for f in generators for a, _ in f.terms()})
