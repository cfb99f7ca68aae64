"""The genus of a curve, from the singular points of a plane model.

For a curve with s components over the algebraic closure, the formula gives the sum of their genera, less s - 1.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count, islice
from math import gcd
from random import Random
from typing import Any

from bezout.curves.extensions import Extension, mapped
from bezout.curves.fields import check_perfect, coefficients_for, small_elements
from bezout.curves.plane import chart, coefficients_in_y, factors, homogenised, is_form, plane_of
from bezout.curves.singularities import Singularity, singularities
from bezout.domains import univariate_polynomials
from bezout.domains.extensions.finite_fields import first_irreducible
from bezout.errors import BadValue
from bezout.ideals import Ideal, decomposition
from bezout.ideals.hilbert import HilbertSeries
from bezout.ideals.operations import graded
from bezout.ideals.quotient_ring import QuotientRing
from bezout.ideals.ring_maps import Graph
from bezout.polynomials import Ordering, Polynomial, polynomial_ring

_ATTEMPTS = 8
"""So many projections are tried over a finite field before it is enlarged."""


def genus_formula(degree: int, singular: list[Singularity]) -> int:
    return (degree - 1) * (degree - 2) // 2 - sum(s.point.extension.degree * s.delta for s in singular)


def plane_genus(H: Polynomial) -> int:
    """That of an irreducible form."""
    return genus_formula(H.degree(), singularities([H]))


def absolute_components(H: Polynomial, genus: int) -> int:
    """Into how many components an irreducible form falls over the algebraic closure.

    They are conjugate, so their number divides the degree and genus - 1, and they meet in at least d - 1 points. One
    is defined over the field of any smooth point, and over a finite field all are over the extension of that degree.
    """
    d, f = H.degree(), chart(H, 2)
    bound = gcd(d, genus - 1)
    if bound == 1 or (d - 1) * (d - 2) // 2 - genus < d - 1:
        return 1
    if f.degree_in(1) < 1:
        return d
    k: Any = f.ring.base
    extension = Extension(f.ring.univariate_ring(0), first_irreducible(k, bound) if k.size else next(_smooth_points(f)))
    h = extension.extended(f)
    return d // min(int(p.degree()) for p, _ in factors(h.ring, h))


def _smooth_points(f: Polynomial) -> Iterator[Any]:
    """The minimal polynomials of the y of some smooth points whose x lies in the infinite field."""
    k_t = f.ring.univariate_ring(0)
    for c in small_elements(f.ring.base):
        fibre = k_t.from_terms((j, k_t.evaluate(a, c)) for j, a in coefficients_in_y(f))
        yield from (P for P, e in factors(k_t, fibre) if e == 1)


def genus_of_ideal(ideal: Ideal) -> int:
    """That of the reduced curve of an ideal of dimension 1, or of a homogeneous one of dimension 2.

    One equation in two variables is a plane curve, whatever other variables the ring has.
    """
    given = [f for f in ideal.generators if f]
    coefficients = coefficients_for("genus", ideal.ring.base, [c for f in given for _, c in f.terms()])
    check_perfect("genus", coefficients.field)
    if len(given) == 1 and len(ideal.ring.names) > 1 and len(given[0].variables()) in (1, 2):
        F = plane_of("genus", given).form(given[0])
        return 1 + sum(plane_genus(H) - 1 for H, _ in factors(F.ring, F))
    ring = polynomial_ring(coefficients.field, ideal.ring.names, ideal.ring.ordering)
    given = [mapped(f, coefficients.field, coefficients.into) for f in given]
    primes = [graded(prime) for prime in decomposition.minimal_primes(Ideal.of(ring, given))]
    dimensions = {_series(prime).dimension for prime in primes}
    is_cone = all(is_form(f) for prime in primes for f in prime.generators)
    if dimensions != {1} and not (dimensions == {2} and is_cone):
        found = " and ".join(map(str, sorted(dimensions)))
        raise BadValue(
            f"this is not a curve: its components have dimension {found}." if primes else "this curve is empty.",
            "`genus` takes an ideal of dimension 1, or a homogeneous ideal of dimension 2.",
        )
    return 1 + sum(plane_genus(H) - 1 for prime in primes for H in _plane_model(prime))


def _series(ideal: Ideal) -> HilbertSeries:
    return HilbertSeries.of([(0, ideal.leading_monomials())], [1] * len(ideal.ring.names))


def _plane_model(prime: Ideal) -> list[Polynomial]:
    """The components of the image under a linear projection. It is birational if the degree is kept."""
    series, rng, equations = _series(prime), Random(0), list(prime.generators)
    ring: Any = prime.ring
    for attempt in count(1):
        if ring.base.size and attempt % _ATTEMPTS == 0:
            larger = Extension(univariate_polynomials(ring.base, "x"), first_irreducible(ring.base, 2))
            equations, ring = list(map(larger.extended, equations)), larger.extended(ring.one).ring
        numbers = list(islice(small_elements(ring.base), 2 * attempt + 1))
        u, v, w = (ring.sum(x * ring.constant(rng.choice(numbers)) for x in ring.generators) for _ in range(3))
        plane = polynomial_ring(ring.base, ("x", "y"), Ordering.simple("dp", 2))
        section = [w - ring.one] * (series.dimension == 2)
        f, *others = Graph(plane, QuotientRing(ring), [u, v], equations + section).kernel().generators or [plane.zero]
        if not others and f.degree() == series.multiplicity:
            break
    F = homogenised(f, f.degree())
    return [H for H, _ in factors(F.ring, F)]
