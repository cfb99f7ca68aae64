"""The gcd over number fields and finite fields."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from operator import mul
from random import Random
from typing import Any

from bezout import limits
from bezout.domains.extensions.flat import FlatRing
from bezout.domains.extensions.modular import modular_gcd
from bezout.domains.flint_support import guards
from bezout.domains.flint_support.contexts import FlintPolynomial
from bezout.polynomials.gcd.recursive import recursive_gcd
from bezout.polynomials.orderings import Ordering
from bezout.polynomials.ring import polynomial_ring

_CURVES = 12
"""How many are tried. Over a field of q elements, about one in q is unlucky."""


def extension_gcd(ring: FlatRing, f: FlintPolynomial, g: FlintPolynomial) -> FlintPolynomial:
    """The monic gcd."""
    if not f or not g:
        return ring.monic(f or g)
    if not ring.variables(f) or not ring.variables(g):
        return ring.one
    if ring.is_rational(f) and ring.is_rational(g):  # A gcd does not change when the field grows.
        return ring.monic(guards.gcd(f, g))
    if max(f.degrees() + g.degrees()) > limits.DEGREE:
        return _by_remainders(ring, f, g)
    if not ring.field.size:
        return modular_gcd(ring, f, g)
    a, b = ring.monomial_content(f), ring.monomial_content(g)
    return a.gcd(b) * _over_finite_field(ring, f / a, g / b)


def random_point(ring: FlatRing, variables: Sequence[int], rng: Random) -> dict[int, FlintPolynomial]:
    """A value in a finite field for each of these variables."""
    return {i: ring.constant(ring.field.element(rng.randrange(ring.field.size or 1))) for i in variables}


def _over_finite_field(ring: FlatRing, f: FlintPolynomial, g: FlintPolynomial) -> FlintPolynomial:
    """Kronecker's substitution x_i = c_i + t^(s_i), with steps s_i that keep the monomials of the gcd apart.

    The image of the gcd divides the gcd of the images, so a common divisor that has this as its image is the gcd. The
    two differ only if the curve meets the common zeros of the cofactors, which have codimension 2.
    For the substitution, see (von zur Gathen and Gerhard 2013, section 8.4).
    """
    rng, variables = Random(0), sorted({*ring.variables(f), *ring.variables(g)})
    line = ring.line
    for attempt in range(_CURVES):
        bounds = {i: _degree_bound(ring, f, g, i, rng) for i in variables}
        if not any(bounds.values()):
            return ring.one
        order = sorted(variables, key=lambda i: bounds[i])
        radices = [bounds[i] + 1 + attempt // 4 for i in order]
        steps = dict(zip(order, accumulate(radices, mul, initial=1), strict=False))
        if any(sum(h.degrees()[i] * s for i, s in steps.items()) > limits.DEGREE for h in (f, g)):
            break
        meets_origin = all(any(h.monomial(len(h) - 1)[:-1]) for h in (f, g))
        point = random_point(ring, variables, rng) if attempt or meets_origin else {}
        image = line.gcd(*(_on_curve(ring, ring.shifted(h, point), steps) for h in (f, g)))
        digits = [(steps.get(i, 1), radices[order.index(i)] if i in steps else 1) for i in range(ring.n)]
        if line.degree(image) >= steps[order[-1]] * radices[-1]:
            continue
        h = ring.from_simple_terms((tuple(k // s % radix for s, radix in digits), c) for k, c in line.terms(image))
        h = ring.monic(ring.shifted(h, {i: -c for i, c in point.items()}))
        if all(ring.quotient(multiple, h) is not None for multiple in (f, g)):
            return h
    return _by_remainders(ring, f, g)


def _by_remainders(ring: FlatRing, f: FlintPolynomial, g: FlintPolynomial) -> FlintPolynomial:
    """The last resort, which needs no room for the terms that are zero."""
    sparse = polynomial_ring(ring.field, tuple(map(str, range(ring.n))), Ordering.simple("lp", ring.n))
    found = recursive_gcd(*(sparse.from_terms(ring.simple_terms(h)) for h in (f, g)))
    return ring.monic(ring.from_simple_terms(found.terms()))


def _degree_bound(ring: FlatRing, f: FlintPolynomial, g: FlintPolynomial, i: int, rng: Random) -> int:
    """A bound on the degree of the gcd in the variable i, from values for the others that keep that of f or of g."""
    m, n = int(f.degrees()[i]), int(g.degrees()[i])
    for _ in range(3 if m and n else 0):
        point = random_point(ring, [j for j in range(ring.n) if j != i], rng)
        u, v = ring.at(f, point), ring.at(g, point)
        if u.degrees()[i] == m or v.degrees()[i] == n:
            line = ring.line
            return min(m, n, int(line.degree(line.gcd(ring.to_line(u, i), ring.to_line(v, i)))))
    return min(m, n)


def _on_curve(ring: FlatRing, f: FlintPolynomial, steps: dict[int, int]) -> Any:
    """f with t^steps[i] for the variable i, as an element of the ring's `line`."""
    t = ring.x[0]
    return ring.to_line(f.compose(*(t ** steps.get(i, 0) for i in range(ring.n)), ring.alpha), 0)
