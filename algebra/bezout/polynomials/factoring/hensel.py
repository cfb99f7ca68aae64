"""Factoring over a finite field, by lifting the factors in one variable (Musser 1975)."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import islice
from random import Random
from typing import Any

from bezout import progress
from bezout.domains.extensions.finite_fields import extension_by, first_irreducible
from bezout.domains.extensions.flat import FlatRing
from bezout.domains.extensions.residues import ExtensionField
from bezout.domains.flint_support.contexts import Exponents, FlintPolynomial
from bezout.domains.flint_support.guards import coefficients_in
from bezout.euclid.eea import extended_gcd
from bezout.euclid.recombination import recombined
from bezout.polynomials.gcd.extensions import extension_gcd, random_point

Point = dict[int, FlintPolynomial]

Series = list[FlintPolynomial]
"""A polynomial in x over the power series in the other variables, as its parts of degree 0, 1, 2, ... in those."""

Piece = tuple[Series, FlintPolynomial]
"""A lifted factor, with its share in a coefficient that is zero for a true factor."""

_POINTS, _GOOD_POINTS = 24, 3
"""How many points are tried before the field is enlarged, and among how many good ones the best is taken."""


def hensel_factors(ring: FlatRing, f: FlintPolynomial, i: int) -> list[FlintPolynomial]:
    """The monic prime factors of a monic f that is separable and primitive in x, the variable i."""
    good = list(islice(_good_points(ring, f, i), _GOOD_POINTS))
    if not good:
        return _through_larger_field(ring, f, i)
    point, pieces = min(good, key=lambda pair: len(pair[1]))
    if len(pieces) == 1:
        return [f]
    back = {j: -c for j, c in point.items()}
    return [ring.monic(ring.shifted(g, back)) for g in _factors_at_origin(ring, ring.shifted(f, point), i, pieces)]


def _good_points(ring: FlatRing, f: FlintPolynomial, i: int) -> Iterator[tuple[Point, list[Any]]]:
    """Values for the other variables at which f keeps its degree and stays square-free, with its factors there."""
    line: Any = ring.line
    rng, others = Random(0), [j for j in ring.variables(f) if j != i]
    for attempt in range(_POINTS):  # The origin comes first, because it keeps f sparse.
        point = random_point(ring, others, rng) if attempt else dict.fromkeys(others, ring.zero)
        u = ring.to_line(ring.at(f, point), i)
        if line.degree(u) == f.degrees()[i] and line.degree(line.gcd(u, line.derivative(u))) == 0:
            yield point, line.base.irreducible_factors(line, u)


def _through_larger_field(ring: FlatRing, f: FlintPolynomial, i: int) -> list[FlintPolynomial]:
    """A prime over K is a prime over the quadratic extension, or else the product of two conjugate ones."""
    K = ring.field
    L = extension_by(K, first_irreducible(K, 2), "b")
    assert isinstance(L, ExtensionField)
    assert K.size
    above, primes = FlatRing(L.simple_form, ring.n), []
    factors = hensel_factors(above, above.from_terms((a, L.embed(c)) for a, c in ring.simple_terms(f)), i)
    while factors:
        g = factors.pop()
        conjugate = above.from_simple_terms((a, above.field.power(c, K.size)) for a, c in above.simple_terms(g))
        if conjugate != g:
            factors.remove(conjugate)
            g = above.product(g, conjugate)
        primes.append(ring.from_simple_terms((a, L.coordinates(c)[0]) for a, c in above.terms(g)))
    return primes


def _factors_at_origin(ring: FlatRing, f: FlintPolynomial, i: int, pieces: list[Any]) -> Iterator[FlintPolynomial]:
    """For a factor g, lc(f)/lc(g)*g is lc(f) times some lifted pieces, and has at most the degree of f in the others.

    The series go one degree further, where most other products betray themselves. The second coefficient in x of a
    product of monic pieces is the sum of theirs, so it is looked at first (Abbott, Shoup and Zimmermann 2000).
    """
    whole = [*_series(ring, f, i), ring.zero]
    lead, lifted = _series(ring, ring.leading_in(f, i), i, len(whole)), []
    for count, u in enumerate(pieces[:-1]):
        progress.report(f"lifting factor {count + 1} of {len(pieces)}")
        factor, whole = _lifted(ring, whole, u, i)
        lifted.append(factor)
    lifted.append(_divided(ring, whole, lead))

    def excess(factor: Series) -> FlintPolynomial:
        second = ring.x[i] ** (factor[0].degrees()[i] - 1)
        return _product_part(ring, lead, [part // second % ring.x[i] for part in factor], len(lead) - 1)

    def split(f: FlintPolynomial, subset: Sequence[Piece]) -> tuple[FlintPolynomial, FlintPolynomial] | None:
        if sum(share for _, share in subset):
            return None
        product = lead
        for factor, _ in subset:
            product = [_product_part(ring, product, factor, k) for k in range(len(lead))]
        if product[-1]:
            return None
        g = _primitive_part(ring, sum(product, ring.zero), i)
        rest = ring.quotient(f, g)
        return None if rest is None else (g, rest)

    return recombined(f, [(factor, excess(factor)) for factor in lifted], split)


def _series(ring: FlatRing, f: FlintPolynomial, i: int, length: int = 0) -> Series:
    parts: dict[int, dict[Exponents, Any]] = {}
    for a, c in f.terms():
        parts.setdefault(int(sum(a) - a[i] - a[-1]), {})[a] = c
    return [ring.context.from_dict(parts.get(k, {})) for k in range(length or max(parts) + 1)]


def _product_part(ring: FlatRing, g: Sequence[FlintPolynomial], h: Sequence[FlintPolynomial], k: int) -> Any:
    """The part of degree k of g*h, where the parts that are not there count as zero."""
    return ring.reduced(sum((g[j] * h[k - j] for j in range(max(0, k - len(h) + 1), min(k + 1, len(g)))), ring.zero))


def _divided(ring: FlatRing, f: Series, unit: Series) -> Series:
    inverse = ring.constant(ring.field.inverse(ring.leading_coefficient(unit[0])))
    quotient: Series = []
    for k, part in enumerate(f):
        quotient.append(ring.product(part - _product_part(ring, quotient, unit, k), inverse))
    return quotient


def _lifted(ring: FlatRing, f: Series, u: Any, i: int) -> tuple[Series, Series]:
    """Hensel's lemma: g and h with f = g*h, where g is monic in x and starts with the monic factor u of f's start.

    In degree k, g_k*h_0 + h_k*g_0 must be what the lower parts leave of f_k. Modulo g_0 that determines g_k.
    """
    line = ring.line
    v = line.quotient(ring.to_line(f[0], i), u)
    inverse = ring.from_line(extended_gcd(line, line.remainder(v, u), u)[1], i)
    g, h = [ring.from_line(u, i)], [ring.from_line(v, i)]
    for k in range(1, len(f)):
        error = f[k] - _product_part(ring, g, h, k)
        g.append(ring.reduced(ring.product(ring.reduced(error % g[0]), inverse) % g[0]))
        h.append(ring.reduced((error - ring.product(g[k], h[0])) // g[0]))
    return g, h


def _primitive_part(ring: FlatRing, f: FlintPolynomial, i: int) -> FlintPolynomial:
    content = reduce(lambda c, d: extension_gcd(ring, c, d), sorted(coefficients_in(f, i), key=len), ring.zero)
    return ring.monic(ring.quotient(f, content))
