"""Taking one term from a polynomial, and dividing by one: the steps of a division that is written by hand."""

from __future__ import annotations

from bezout.polynomials import monomials
from bezout.polynomials.polynomial import Polynomial


def quotient_by_term(f: Polynomial, t: Polynomial) -> Polynomial:
    """The sum of the terms of f that the term t divides, each divided by t. The coefficients form a field."""
    ring = f.ring
    if not ring.is_sparse:
        return Polynomial(ring, f.raw // t.raw)
    b, d = t.term(0)
    return ring.from_terms((monomials.quotient(a, b), c / d) for a, c in f.terms() if monomials.divides(b, a))
