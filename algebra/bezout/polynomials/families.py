"""Well-known systems of polynomials, in the given variables of a ring."""

from __future__ import annotations

from itertools import combinations

from bezout.polynomials.polynomial import Polynomial


def cyclic(x: tuple[Polynomial, ...]) -> list[Polynomial]:
    """The equations of the cyclic n-roots."""
    ring, n = x[0].ring, len(x)
    sums = [ring.sum(ring.product((2 * x)[i : i + d]) for i in range(n)) for d in range(1, n)]
    return [*sums, ring.product(x) - ring.one]


def katsura(x: tuple[Polynomial, ...]) -> list[Polynomial]:
    """Katsura's equations, from a model of magnetism."""
    ring, u = x[0].ring, {sign * i: v for i, v in enumerate(x) for sign in (1, -1)}
    sums = [ring.sum(u[i] * u[m - i] for i in u if m - i in u) - u[m] for m in range(len(x) - 1)]
    return [ring.sum(u.values()) - ring.one, *sums]


def elementary_symmetric(x: tuple[Polynomial, ...]) -> list[Polynomial]:
    """The elementary symmetric polynomials, by increasing degree."""
    ring = x[0].ring
    return [ring.sum(map(ring.product, combinations(x, k))) for k in range(1, len(x) + 1)]
