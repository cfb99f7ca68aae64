"""Janet bases (Gerdt and Blinkov 1998)."""

from __future__ import annotations

from collections.abc import Iterator

from bezout import limits
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.polynomials import Monomial, monomials


def _prolongations(leads: list[Monomial]) -> Iterator[Monomial]:
    """The products with variables that are not multiplicative, if they have no Janet divisor.

    x_i is multiplicative for those with its highest power among the monomials that agree in the earlier variables.
    """
    highest: dict[Monomial, int] = {}
    for a in leads:
        for i, e in enumerate(a):
            highest[a[:i]] = max(highest.get(a[:i], 0), e)

    def has_divisor(b: Monomial) -> bool:
        start: Monomial = ()
        for e in b:
            if start not in highest:
                return False
            start = (*start, min(e, highest[start]))
        return start in leads

    products = (monomials.with_exponent(a, i, e + 1) for a in leads for i, e in enumerate(a) if e < highest[a[:i]])
    return (b for b in products if not has_divisor(b))


def janet_basis(R: QuotientRing, basis: Module) -> Module:
    """The minimal Janet basis, from the reduced Gröbner basis of an ideal over a field."""
    ring, key = R.ring, R.ring.ordering.key
    leads = [v.lead[1] for v in basis.vectors]
    while (missing := min(_prolongations(leads), key=key, default=None)) is not None:
        limits.check_entries(len(leads))
        leads.append(missing)
    heads = Module.of(ring, ([ring.monomial(a)] for a in sorted(leads, key=key)), 1)
    pairs = zip(heads.vectors, R.normal_forms(heads, basis).vectors, strict=True)
    return Module.of(ring, ([head.entry(0) - tail.entry(0)] for head, tail in pairs), 1)
