"""The gcd over any gcd domain, one variable at a time."""

from __future__ import annotations

from typing import Any

from bezout.domains import univariate_polynomials
from bezout.polynomials.polynomial import Polynomial


def recursive_gcd(f: Polynomial, g: Polynomial) -> Polynomial:
    """A gcd, up to a unit. f and g are read as polynomials in one variable, with the others in their coefficients."""
    ring: Any = f.ring
    if not f or not g:
        return f or g
    if f.is_constant or g.is_constant:
        return f.ring.constant(ring.base.gcd_of(c for h in (f, g) for _, c in h.terms()))
    i, *others = sorted({*f.variables(), *g.variables()}, key=ring.names.__getitem__, reverse=True)
    if not others:
        return f.ring.from_univariate(ring.univariate_ring(i).gcd(*(ring.to_univariate(h, i) for h in (f, g))), i)
    nested: Any = univariate_polynomials(ring, ring.names[i])
    found = nested.gcd(*(nested.from_terms(h.coefficients_in(i).items()) for h in (f, g)))
    return f.ring.sum(c * ring.generators[i] ** k for k, c in nested.terms(found))
