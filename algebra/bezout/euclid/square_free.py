"""Square-free parts and decompositions of polynomials, in any characteristic."""

from __future__ import annotations

from typing import Any

from bezout import limits
from bezout.categories import E, Factorization, GcdDomain, P, UniqueFactorizationDomain, UnivariatePolynomials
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


def split_content(ring: Any, f: Any) -> tuple[Any, Any]:
    """The gcd of the coefficients of f != 0, and the primitive polynomial that is left of f."""
    content = ring.base.gcd_of(c for _, c in ring.terms(f))
    return content, ring.exact_quotient(f, ring.constant(content))


def square_free_decomposition(ring: Any, f: Any) -> Factorization[Any]:
    """f as a product of powers of coprime square-free factors, in R[x] for a unique factorization domain R."""
    if not f:
        return Factorization(f, ())
    content, primitive = split_content(ring, f)
    constants = [(ring.constant(c), e) for c, e in ring.base.square_free(content).factors]
    factors = (*constants, *sorted(_musser(ring, ring.normal(primitive)), key=lambda factor: factor[1]))
    return Factorization(ring.exact_quotient(f, ring.product(ring.power(g, e) for g, e in factors)), factors)


def _musser(ring: Any, f: Any) -> list[tuple[Any, int]]:
    """In round e, w is the product of the primes whose multiplicity is at least e and no multiple of p."""
    c = ring.gcd(f, ring.derivative(f))
    w, e, factors = ring.exact_quotient(f, c), 1, []
    while ring.degree(w) > 0:
        if e == limits.PATIENCE:
            limits.check_degree(ring.degree(c) // ring.degree(w))
        y = ring.gcd(w, c)
        if ring.degree(y) < ring.degree(w):
            factors.append((ring.normal(ring.exact_quotient(w, y)), e))
        w, c, e = y, ring.exact_quotient(c, y), e + 1
    if ring.degree(c) == 0:
        return factors
    # What is left has the derivative 0. Over a finite field it is a p-th power; elsewhere, as x^p - y shows, it need
    # not be, and gcds cannot tell.
    if ring.base.size:
        return factors + [(g, k * ring.characteristic) for g, k in _musser(ring, _pth_root(ring, c))]
    if not isinstance(ring, UniqueFactorizationDomain):
        raise NotSupported("inseparable polynomials over this field are not supported.")
    return factors + list(ring.factor(c).factors)


def _pth_root(ring: UnivariatePolynomials[P, E], f: P) -> P:
    """The g with g^p == f, where f' == 0. In a field of q elements, c^(q/p) is the p-th root of c."""
    p, q = ring.characteristic, ring.base.size
    if q is None:
        raise NotSupported("inseparable polynomials over an infinite field are not supported.")
    return ring.from_terms((k // p, ring.base.power(c, q // p)) for k, c in ring.terms(f))
