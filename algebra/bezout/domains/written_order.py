"""The order in which factors are written. It is total in every ring, and need not respect the arithmetic."""

from __future__ import annotations

from typing import Any

from bezout.categories import OrderedSet, UnivariatePolynomials
from bezout.categories.quotients import QuotientField
from bezout.domains.extensions.algebraic import AlgebraicNumbers
from bezout.domains.extensions.complexes import Complexes
from bezout.domains.extensions.residues import ResidueRing
from bezout.domains.numbers.modular import IntegersModulo
from bezout.domains.numbers.rationals import QQ
from bezout.domains.supplied import Supplied


def compare(domain: Any, a: Any, b: Any) -> int:
    """-1, 0 or 1. Polynomials are compared at the highest term in which they differ: x-1 < x < x+1 < 2*x < x^2."""
    if a == b:
        return 0
    if isinstance(domain, OrderedSet):
        return -1 if domain.less(a, b) else 1
    if isinstance(domain, Supplied):
        return -1 if (len(repr(a)), repr(a)) < (len(repr(b)), repr(b)) else 1
    if hasattr(domain, "product_of"):  # A factored element counts as its value.
        return compare(domain.base, a.value, b.value)
    if hasattr(a, "as_kernel"):  # An expression counts as the quotient that it is written as.
        return compare(a.quotient.field, a.quotient, b.quotient)
    if isinstance(domain, IntegersModulo):
        return -1 if int(a) < int(b) else 1
    base, left, right = _coefficients(domain, a, b)
    differences = (compare(base, left.get(k, base.zero), right.get(k, base.zero)) for k in sorted(left | right)[::-1])
    return next(filter(None, differences), 0)


def _coefficients(domain: Any, *elements: Any) -> list[Any]:
    """The ring of the coefficients, and for each element a table of them under keys that can be sorted."""
    if isinstance(domain, AlgebraicNumbers):
        return [
            QQ,
            *({tuple((r.rank[1:], e) for r, e in powers[::-1]): c for powers, c in a.terms()} for a in elements),
        ]
    if isinstance(domain, QuotientField):
        tables = [dict(enumerate(reversed(domain.parts(a)))) for a in elements]
    elif isinstance(domain, ResidueRing):
        step = -1 if isinstance(domain, Complexes) else 1
        tables = [dict(enumerate(domain.coordinates(a)[::step])) for a in elements]
    elif isinstance(domain, UnivariatePolynomials):
        tables = [dict(domain.terms(a)) for a in elements]
    else:
        tables = [dict(a.terms()) for a in elements]
    return [domain.base, *tables]
