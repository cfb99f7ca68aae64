"""The branches of a curve at the origin, by Newton's polygon, with no more roots than they need (Duval 1989)."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import pairwise
from typing import Any, NamedTuple

from bezout import progress
from bezout.curves.extensions import Extension, mapped, with_one_parameter
from bezout.curves.fields import sort_key
from bezout.curves.plane import factors
from bezout.curves.points import translated
from bezout.domains import univariate_polynomials
from bezout.errors import NotSupported
from bezout.polynomials import Polynomial


class Edge(NamedTuple):
    """A side of the Newton polygon, from its upper end to its lower one, with the terms of the curve on it."""

    start: tuple[int, ...]
    end: tuple[int, ...]
    terms: Polynomial

    @property
    def exponent(self) -> Fraction:
        """The branches of this side begin with y = c * x^exponent."""
        return Fraction(self.end[0] - self.start[0], self.start[1] - self.end[1])


@dataclass(frozen=True)
class Branch:
    """x = scale * T^ramification, and y = the sum of c*T^k over the `terms` (k, c). There is one for each conjugate.

    The next term has the exponent `error`. If that is None, the series has ended.
    """

    extension: Extension
    scale: Any
    ramification: int = 1
    terms: tuple[tuple[int, Any], ...] = ()
    error: int | None = None


def newton_polygon(f: Polynomial) -> list[Edge]:
    """The bounded sides of the convex hull of the exponents of f and of all that lie above them or to their right."""
    hull: list[tuple[int, ...]] = []
    for i, j in sorted(a for a, _ in f.terms()):
        if hull and j >= hull[-1][1]:
            continue
        while len(hull) > 1 and _turn(hull[-2], hull[-1], (i, j)) <= 0:
            hull.pop()
        hull.append((i, j))
    return [Edge(a, b, f.ring.from_terms(t for t in f.terms() if not _turn(a, b, t[0]))) for a, b in pairwise(hull)]


def _turn(a: tuple[int, ...], b: tuple[int, ...], c: tuple[int, ...]) -> int:
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def branches(f: Polynomial, length: int) -> Iterator[Branch]:
    """All but the line x = 0, for a reduced f. Each has `length` terms, or as many as tell it from the others."""
    k, k_t = f.ring.base, f.ring.univariate_ring(0)
    waiting = [(f, Branch(Extension(k_t, k_t.x), k.one), k.one, False)]
    while waiting:
        # The curve's own y is the branch so far plus weight * T^last * y, and f is its equation in T and this y.
        f, branch, weight, is_apart = waiting.pop()
        last = branch.terms[-1][0] if branch.terms else 0
        progress.report(f"branches: term {len(branch.terms) + 1}")
        if all(j for (_, j), _ in f.terms()):
            yield branch
        following: list[tuple[Polynomial, Branch, Any, bool]] = []
        for edge in newton_polygon(f):
            if is_apart and len(branch.terms) >= length:
                yield replace(branch, error=last + edge.exponent.numerator)
            else:
                following += _next_terms(f, branch, weight, edge)
        waiting += reversed(following)


def _next_terms(
    f: Polynomial, branch: Branch, weight: Any, edge: Edge
) -> Iterator[tuple[Polynomial, Branch, Any, bool]]:
    """For each root z of the side's polynomial, put a*x^q for x and x^m*(b + y) for y, where b^q == z * a^m."""
    m, q = edge.exponent.as_integer_ratio()
    K_z, p = f.ring.univariate_ring(0), f.ring.characteristic
    if p and q % p == 0:
        raise NotSupported(
            f"a branch is wildly ramified: its exponents would have denominators that the characteristic {p} divides, "
            "and Newton's method fails for those.",
            "`singularPoints` gives the number of branches and delta. Exchanging the coordinates may help.",
        )
    side = K_z.from_terms(((j - edge.end[1]) // q, c) for (_, j), c in edge.terms.terms())
    for P, exponent in factors(K_z, side):
        extension, embed, z = _adjoined(branch.extension, Extension(K_z, P))
        K = extension.field
        a, b = _scales(K, z, m, q)
        lowest = q * edge.end[0] + m * edge.end[1]
        g = mapped(f, K, embed)
        g = g.ring.from_terms(((q * i + m * j - lowest, j), c * K.power(a, i)) for (i, j), c in g.terms())
        last = branch.terms[-1][0] if branch.terms else 0
        w = embed(weight) * K.power(a, last)
        terms = (*((k * q, embed(c) * K.power(a, k)) for k, c in branch.terms), (last * q + m, w * b))
        scale = embed(branch.scale) * K.power(a, branch.ramification)
        yield translated(g, K.zero, b), Branch(extension, scale, branch.ramification * q, terms), w, exponent == 1


def _adjoined(lower: Extension, upper: Extension) -> tuple[Extension, Any, Any]:
    """One extension in place of two, the map from the lower one into it, and the root of the upper one."""
    if upper.degree == 1:
        return lower, lambda c: c, upper.root
    orbit = with_one_parameter(lower, upper)
    both = Extension(lower.polynomials, orbit.P)
    return (
        both,
        lambda c: both.at_root(lower.polynomials.compose(lower.representative(c), orbit.X)),
        both.at_root(orbit.Y),
    )


def _scales(K: Any, z: Any, m: int, q: int) -> tuple[Any, Any]:
    """a and b in K with b^q == z * a^m. If z has a q-th root there, a is 1."""
    if q == 1:
        return K.one, z
    K_t = univariate_polynomials(K, "x")
    linear = [P for P, _ in factors(K_t, K_t.monomial(K.one, q) - K_t.constant(z)) if K_t.degree(P) == 1]
    if linear:
        return K.one, max((-K_t.coefficient(P, 0) for P in linear), key=lambda b: (b == K.one, sort_key(K, b)))
    v = -pow(m, -1, q) % q
    return K.power(z, v), K.power(z, (1 + v * m) // q)
