"""Factoring square-free polynomials over extensions of fields."""

from __future__ import annotations

from collections.abc import Callable
from itertools import count
from random import Random
from typing import Any


def trager(ring: Any, f: Any, alpha: Any, k_x: Any, norm: Callable[[Any], Any]) -> list[Any]:
    """The irreducible factors of a square-free f in ring = k(alpha)[x], in characteristic 0.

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


def cantor_zassenhaus(ring: Any, f: Any) -> list[Any]:
    """The irreducible factors of a square-free f over a field of q elements.

    x^(q^d) - x is the product of all irreducibles whose degree divides d.
    """
    factors, h, d = [], ring.x, 0
    while ring.degree(f) > 0:
        h, d = _power_modulo(ring, h, ring.base.size, f), d + 1
        g = ring.gcd(f, h - ring.x)
        factors += _equal_degree(ring, g, d, Random(d))
        f = ring.quotient(f, g)
    return factors


def _equal_degree(ring: Any, f: Any, d: int, rng: Random) -> list[Any]:
    """Split a product of irreducibles of degree d, by a polynomial that vanishes modulo about half of them."""
    n, order = ring.degree(f), ring.base.size**d
    if n <= d:
        return [f] if n else []
    while True:
        a = ring.from_terms((k, ring.base.element(rng.randrange(ring.base.size))) for k in range(n))
        if order % 2:
            b = _power_modulo(ring, a, order // 2, f) - ring.one
        else:
            b = ring.sum(_power_modulo(ring, a, 2**k, f) for k in range(order.bit_length() - 1))
        g = ring.gcd(f, b)
        if 0 < ring.degree(g) < n:
            return _equal_degree(ring, g, d, rng) + _equal_degree(ring, ring.quotient(f, g), d, rng)


def _power_modulo(ring: Any, a: Any, n: int, f: Any) -> Any:
    result = ring.one
    for bit in bin(n)[2:]:
        result = ring.remainder(result * result * a if bit == "1" else result * result, f)
    return result
