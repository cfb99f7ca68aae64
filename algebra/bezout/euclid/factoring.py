"""Factoring in one variable over algebraic extensions, finite fields and rings of polynomials."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import count
from random import Random
from typing import Any

from bezout.euclid.recombination import recombined


def trager(ring: Any, f: Any, alpha: Any, k_x: Any, norm: Callable[[Any], Any]) -> list[Any]:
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


def kronecker(ring: Any, f: Any) -> list[Any]:
    """The irreducible factors of a primitive f in ring = R[x][y], each at least once.

    With x^d for y, where d exceeds the degree in x, a factor of f goes to a product of factors of the image in R[x].
    """
    if ring.degree(f) < 2:
        return [f] if ring.degree(f) else []
    if (slope := ring.derivative(f)) and ring.degree(repeated := ring.gcd(f, slope)) > 0:
        part = ring.exact_quotient(f, repeated)
        while ring.degree(common := ring.gcd(repeated, part)) > 0:
            repeated = ring.exact_quotient(repeated, common)
        return kronecker(ring, part) + kronecker(ring, repeated)
    R_x = ring.base
    d = 1 + max(R_x.degree(c) for _, c in ring.terms(f))
    image = R_x.from_terms((k * d + j, a) for k, c in ring.terms(f) for j, a in R_x.terms(c))

    def split(f: Any, pieces: Sequence[Any]) -> tuple[Any, Any] | None:
        g = ring.sum(ring.monomial(R_x.monomial(a, k % d), k // d) for k, a in R_x.terms(R_x.product(pieces)))
        rest = ring.try_divide(f, g)
        return None if rest is None else (g, rest)

    return list(recombined(f, [p for p, e in R_x.factor(image).factors for _ in range(e)], split))


def cantor_zassenhaus(ring: Any, f: Any) -> list[Any]:
    """The irreducible factors of a square-free f over a field of q elements (Cantor and Zassenhaus 1981).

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
