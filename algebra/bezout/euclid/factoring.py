"""Factoring in one variable over algebraic extensions, finite fields and rings of polynomials."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import count
from typing import Any

from bezout.categories import E, P, PolynomialsOverGcdDomain
from bezout.euclid.recombination import recombined


def trager(ring: PolynomialsOverGcdDomain[P, E], f: P, alpha: E, k_x: Any, norm: Callable[[P], Any]) -> list[P]:
    """The irreducible factors of a square-free f in ring = k(alpha)[x], in characteristic 0 (Trager 1976).

    For all but finitely many s, the norm of f(x - s*alpha) is square-free. Its factors in k[x] are then the norms of
    the factors sought, which gcds recover.
    """
    if ring.degree(f) == 1:
        return [f]
    for s in count():
        shift = ring.constant(ring.base.from_int(s) * alpha)
        g = ring.compose(f, ring.x - shift)
        n = norm(g)
        if k_x.degree(k_x.gcd(n, k_x.derivative(n))) == 0:
            break
    norms = [ring.mapped(k_x, p, ring.base.embed) for p, _ in k_x.factor(n).factors]
    return [f] if len(norms) == 1 else [ring.compose(ring.gcd(g, p), ring.x + shift) for p in norms]


def kronecker(ring: PolynomialsOverGcdDomain[P, E], f: P) -> list[P]:
    """The irreducible factors of a primitive f in ring = R[x][y], each at least once (Kronecker 1882).

    With x^d for y, where d exceeds the degree in x, a factor of f goes to a product of factors of the image in R[x].
    """
    if ring.degree(f) < 2:
        return [f] if ring.degree(f) else []
    if (slope := ring.derivative(f)) and ring.degree(repeated := ring.gcd(f, slope)) > 0:
        part = ring.exact_quotient(f, repeated)
        while ring.degree(common := ring.gcd(repeated, part)) > 0:
            repeated = ring.exact_quotient(repeated, common)
        return kronecker(ring, part) + kronecker(ring, repeated)
    R_x: Any = ring.base
    d = 1 + max(R_x.degree(c) for _, c in ring.terms(f))
    image = R_x.from_terms((k * d + j, a) for k, c in ring.terms(f) for j, a in R_x.terms(c))

    def split(f: P, pieces: Sequence[E]) -> tuple[P, P] | None:
        g = ring.sum(ring.monomial(R_x.monomial(a, k % d), k // d) for k, a in R_x.terms(R_x.product(pieces)))
        rest = ring.try_divide(f, g)
        return None if rest is None else (g, rest)

    return list(recombined(f, [p for p, e in R_x.factor(image).factors for _ in range(e)], split))
