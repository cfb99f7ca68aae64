"""A point on a smooth conic: in the conic's own field if one can be found, and else in a quadratic extension."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import Any, Literal

from flint import fmpq, fmpz

from bezout.curves.extensions import Extension
from bezout.curves.fields import small_elements, sort_key
from bezout.curves.plane import factors
from bezout.curves.points import Point
from bezout.domains import QQ, ZZ
from bezout.euclid.numbers import combined_congruence
from bezout.polynomials import Polynomial

Finding = Literal["search", "Legendre", "none exists", "none found"]

_LINES = 9
"""In each direction, so many lines are searched over an infinite field."""


def point_on_conic(F: Polynomial) -> tuple[Point, Finding]:
    """Over a finite field the search succeeds, and over Q Legendre's method decides. Elsewhere one may be missed."""
    k = F.ring.base
    quadratic = []
    for point in _on_simple_lines(F):
        if point.extension.degree == 1:
            return point, "search"
        quadratic.append(point)
    if k is not QQ:
        return quadratic[0], "none found"
    if found := _rational_point(F):
        k_t = F.ring.univariate_ring(0)
        return Point.of(Extension(k_t, k_t.x), found), "Legendre"
    return quadratic[0], "none exists"


def _on_simple_lines(F: Polynomial) -> Iterator[Point]:
    """The points on the lines y = c and x = c for simple c, and then those at infinity."""
    k, k_t = F.ring.base, F.ring.univariate_ring(0)

    def on_line(*line: Any) -> list[Point]:
        values = (k_t.constant(c) * k_t.product(map(k_t.power, line, a)) for a, c in F.terms())
        roots = [Extension(k_t, P) for P, _ in factors(k_t, k_t.sum(values))]
        roots.sort(key=lambda root: sort_key(root.field, root.root))
        return [Point.of(root, list(map(root.at_root, line))) for root in roots]

    for c in map(k_t.constant, islice(small_elements(k), None if k.size else _LINES)):
        yield from on_line(k_t.x, c, k_t.one)
        yield from on_line(c, k_t.x, k_t.one)
    yield from on_line(k_t.one, k_t.x, k_t.zero)
    if (0, 2, 0) not in dict(F.terms()):
        yield Point(Extension(k_t, k_t.x), (k.zero, k.one, k.zero))


def _rational_point(F: Polynomial) -> tuple[fmpq, fmpq, fmpq] | None:
    """For a conic without rational points at infinity. Completing squares gives w^2 == a*u^2 + b*z^2."""
    terms = dict(F.terms())
    xx, xy, xz, yy, yz, zz = (terms.get((i, j, 2 - i - j), fmpq()) for i in (2, 1, 0) for j in range(2 - i, -1, -1))
    a, mixed = xy**2 - 4 * xx * yy, xy * xz - 2 * xx * yz
    b = xz**2 - 4 * xx * zz - mixed**2 / a
    (A, r), (B, s) = _without_squares(a.p * a.q), _without_squares(b.p * b.q)
    found = legendre(A, B)
    if found is None:
        return None
    u, z, w = fmpq(found[0] * a.q, r), fmpq(found[1] * b.q, s), found[2]
    y = u - mixed * z / a
    return (w - xy * y - xz * z) / (2 * xx), y, z


def legendre(a: fmpz, b: fmpz) -> tuple[fmpz, fmpz, fmpz] | None:
    """Integers, not all zero, with a*x^2 + b*y^2 == z^2 for square-free a and b, or None if there are none.

    b must be a norm from Q(sqrt(a)). If r^2 - a == b*c*k^2, it is one exactly when the smaller c is.
    """
    if abs(a) > abs(b):
        found = legendre(b, a)
        return found and (found[1], found[0], found[2])
    if 1 in (a, b):
        return fmpz(int(a == 1)), fmpz(int(a != 1)), fmpz(1)
    if a < 0 and b < 0:
        return None
    r, modulus = fmpz(0), fmpz(1)
    for p, _ in ZZ.factor(b).factors:
        if p > 2 and a.jacobi(p) < 0:
            return None
        r, modulus = combined_congruence(ZZ, (r, modulus), (a % p if p == 2 else (a % p).sqrtmod(p), p))
    r = min(r % modulus, -r % modulus)
    c, k = _without_squares((r * r - a) // b)
    if (found := legendre(a, c)) is None:
        return None
    x, y, z = found
    return z + r * x, c * k * y, r * z + a * x


def _without_squares(n: fmpz) -> tuple[fmpz, fmpz]:
    """The square-free c, and k, with n == c*k^2."""
    k = ZZ.product(p ** (e // 2) for p, e in ZZ.factor(n).factors)
    return n // k**2, k
