"""Factoring over number fields and finite fields: the reduction to separable polynomials."""

from __future__ import annotations

from collections.abc import Iterator
from math import comb
from typing import Any

from bezout import limits
from bezout.domains.extensions.flat import FlatRing
from bezout.domains.flint_support.contexts import FlintPolynomial
from bezout.domains.flint_support.guards import FACTORING_MODULUS
from bezout.polynomials.factoring.hensel import hensel_factors
from bezout.polynomials.factoring.modular import modular_factors
from bezout.polynomials.gcd.extensions import extension_gcd

Power = tuple[FlintPolynomial, int]

_SHORT_SERIES = 20_000
"""The terms of a power series up to which lifting takes a fraction of a second."""


def prime_powers(ring: FlatRing, f: FlintPolynomial) -> Iterator[Power]:
    """The monic prime factors of f != 0, with their exponents. One over the prime field is split there first."""
    monomial = ring.monomial_content(f)
    yield from ((x, int(e)) for x, e in zip(ring.x, monomial.degrees(), strict=False) if e)
    f = ring.monic(f / monomial)
    limits.check_degree(max(f.degrees()))
    for g, e in f.factor()[1] if ring.is_rational(f) and ring.field.characteristic < FACTORING_MODULUS else [(f, 1)]:
        yield from ((p, int(e) * k) for p, k in _prime_powers(ring, ring.monic(g)))


def _prime_powers(ring: FlatRing, f: FlintPolynomial) -> Iterator[Power]:
    """If ∂f/∂x != 0, then f/gcd(f, ∂f/∂x) is separable and primitive in x. If there is no such x, f is a p-th power."""
    while len(variables := ring.variables(f)) > 1:
        separable = [i for i in variables if f.derivative(i)]
        if not separable:
            yield from ((p, e * ring.field.characteristic) for p, e in _prime_powers(ring, _pth_root(ring, f)))
            return
        i = min(separable, key=lambda i: f.degrees()[i])
        repeated = extension_gcd(ring, f, f.derivative(i))
        for p in _separable_factors(ring, ring.quotient(f, repeated), i):
            e = 1
            while (rest := ring.quotient(repeated, p)) is not None:
                repeated, e = rest, e + 1
            yield p, e
        f = repeated
    for i in variables:
        line: Any = ring.line
        yield from ((ring.from_line(p, i), e) for p, e in line.factor(ring.to_line(f, i)).factors)


def _separable_factors(ring: FlatRing, f: FlintPolynomial, i: int) -> list[FlintPolynomial]:
    if f.degrees()[i] == 1:
        return [f]
    if len(ring.variables(f)) == 1:
        return [p for p, _ in _prime_powers(ring, f)]
    if not ring.field.size:
        return modular_factors(ring, f, i)
    return _by_norm(ring, f, i) if _has_small_norm(ring, f, i) else hensel_factors(ring, f, i)


def _has_small_norm(ring: FlatRing, f: FlintPolynomial, i: int) -> bool:
    """Lifting fills in every monomial up to the degree of f, whereas the norm of a sparse f is sparse."""
    if ring.is_rational(f) or ring.field.characteristic >= FACTORING_MODULUS:
        return False
    d, others = ring.field.degree, len(ring.variables(f)) - 1
    degree = max(int(sum(a) - a[i] - a[-1]) for a in f.monoms())
    dense = comb(degree + others, others) * int(f.degrees()[i]) * d
    return dense > max(_SHORT_SERIES, comb(ring.length(f) + d - 1, d))


def _by_norm(ring: FlatRing, f: FlintPolynomial, i: int) -> list[FlintPolynomial]:
    """A simple prime factor of the norm is the norm of one prime factor of f, which a gcd recovers (Trager 1976)."""
    norms = ring.modulus.resultant(f, ring.n).factor()[1]
    primes = []
    for k, (h, e) in enumerate(norms, 1):
        g = f if k == len(norms) else extension_gcd(ring, f, h)
        primes += [g] if e == 1 else hensel_factors(ring, g, i)
        f = ring.quotient(f, g)
    return primes


def _pth_root(ring: FlatRing, f: FlintPolynomial) -> FlintPolynomial:
    """In a field of q elements, c^(q/p) is the p-th root of c."""
    field, p = ring.field, ring.field.characteristic
    assert field.size
    return ring.from_simple_terms(
        (tuple(e // p for e in a), field.power(c, field.size // p)) for a, c in ring.simple_terms(f)
    )
