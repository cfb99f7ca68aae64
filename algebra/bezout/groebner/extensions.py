"""Gröbner bases over K = k[α]/(p) from those over k.

Make α one more variable, smaller than all others, and add p to the generators. Since K is a field, each element of the
reduced basis over k, other than p, has a leading term that is free of α. Read over K, these are the reduced basis.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import groupby
from typing import Any

from bezout.domains.residues import Residue
from bezout.polynomials import Block, Monomial, Ordering, Polynomial, PolynomialRing, polynomial_ring


def basis_over_extension(
    ring: PolynomialRing,
    generators: Sequence[Polynomial],
    basis_over_k: Callable[[PolynomialRing, list[Polynomial]], list[Polynomial]],
) -> list[Polynomial]:
    K: Any = ring.base
    wider = polynomial_ring(K.base, (*ring.names, "<α>"), Ordering((*ring.ordering.monomial_blocks, Block("lp", 1))))
    k_alpha = K.polynomials

    def spread(f: Polynomial) -> Polynomial:
        return wider.from_terms(((*a, e), d) for a, c in f.terms() for e, d in k_alpha.terms(c.representative))

    def gathered(g: Polynomial) -> Polynomial:
        groups = groupby(g.terms(), lambda term: term[0][:-1])
        return ring.from_terms((a, Residue(K, k_alpha.from_terms((b[-1], d) for b, d in group))) for a, group in groups)

    relations = [wider.from_terms(((*u, e), d) for e, d in k_alpha.terms(K.modulus)) for u in _units(ring, generators)]
    found = basis_over_k(wider, [*relations, *map(spread, generators)])
    return [ring.tidy(gathered(g)) for g in found if not g.leading_monomial[-1]]


def _units(ring: PolynomialRing, generators: Sequence[Polynomial]) -> list[Monomial]:
    """1, or for flat vectors the unit vectors of the components that occur."""
    one, at = ring.unit_monomial, ring.ordering.component
    if at is None:
        return [one]
    return sorted({one[:at] + a[at : at + 2] + one[at + 2 :] for f in generators for a, _ in f.terms()})
