"""Square-free parts of polynomials over a perfect field."""

from __future__ import annotations

from bezout.categories import E, GcdDomain, P, UnivariatePolynomials
from bezout.errors import NotSupported


def square_free_part(ring: UnivariatePolynomials[P, E], f: P) -> P:
    """The monic product of the distinct irreducible factors of f != 0."""
    assert isinstance(ring, GcdDomain)
    if ring.degree(f) == 0:
        return ring.one
    derivative = ring.derivative(f)
    if not derivative:
        return square_free_part(ring, _pth_root(ring, f))
    repeated = ring.gcd(f, derivative)
    part: P = ring.normal(ring.exact_quotient(f, repeated))
    if ring.characteristic:
        # f/gcd(f, f') misses the factors whose multiplicity is a multiple of p.
        part = ring.lcm(part, square_free_part(ring, repeated))
    return part


def _pth_root(ring: UnivariatePolynomials[P, E], f: P) -> P:
    """The g with g^p == f, where f' == 0. In a field of q elements, c^(q/p) is the p-th root of c."""
    p, q = ring.characteristic, ring.base.size
    if q is None:
        raise NotSupported("inseparable polynomials over an infinite field are not supported.")
    return ring.from_terms((k // p, ring.base.power(c, q // p)) for k, c in ring.terms(f))
