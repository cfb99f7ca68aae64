"""Factoring over a field of algebraic numbers that the caller chooses."""

from __future__ import annotations

from collections.abc import Iterable

from bezout.categories import Factorization, UniqueFactorizationDomain
from bezout.domains.extensions.algebraic import AN, Algebraic
from bezout.polynomials.any_variables import NamedPolynomial, polynomials_over


def factored_over(f: NamedPolynomial, numbers: Iterable[Algebraic]) -> Factorization[NamedPolynomial]:
    """The factorization over the field of all the roots that f and these numbers mention."""
    K, into, back = AN.subfield([*numbers, *(a for _, a in f.terms())])
    ring = polynomials_over(K)
    assert isinstance(ring, UniqueFactorizationDomain)
    found = ring.factor(ring.from_terms((m, into(a)) for m, a in f.terms()))

    def lifted(g: NamedPolynomial) -> NamedPolynomial:
        return polynomials_over(AN).from_terms((m, back(a)) for m, a in g.terms())

    return Factorization(lifted(found.unit), tuple((lifted(p), e) for p, e in found.factors))
