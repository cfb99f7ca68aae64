"""Division by a single term, which needs no ordering and no remainder."""

from __future__ import annotations

from bezout.polynomials import monomials
from bezout.polynomials.polynomial import Polynomial


def quotient_by_term(f: Polynomial, t: Polynomial) -> Polynomial:
    """The sum of the terms of f that the term t divides, each divided by t. The coefficients form a field."""
    ring = f.ring
    if not ring.is_sparse:
        return Polynomial(ring, f.raw // t.raw)
    b, d = t.term(0)
    terms = [(monomials.quotient(a, b), c) for a, c in f.terms() if monomials.divides(b, a)]
    return ring.from_terms(terms).scaled(ring.base.reciprocal(d)) if terms else ring.zero
