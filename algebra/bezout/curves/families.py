"""The values of the parameters at which two curves may meet otherwise than they do in general.

While the curves keep their degrees and stay coprime, their common points move continuously. So the answer changes only
if a coordinate gets a pole, or if two points come together, which they then do under every projection.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import Any

from bezout import progress
from bezout.curves.extensions import Extension
from bezout.curves.fields import parameter, sort_key, value_at
from bezout.curves.intersection import orbits_at_infinity, split_common_component
from bezout.curves.plane import Orbit, chart, factors, sheared
from bezout.curves.projection import good_projections
from bezout.domains import univariate_polynomials
from bezout.errors import NotSupported
from bezout.polynomials import Polynomial
from bezout.polynomials.parameters import RationalFunctions, rational_functions


class Specialisation:
    """The general zero of an irreducible polynomial q in the parameters: one of them is algebraic over the others."""

    def __init__(self, source: RationalFunctions, q: Polynomial) -> None:
        i = min(reversed(q.variables()), key=q.degree_in)
        name, others = source.names[i], source.names[:i] + source.names[i + 1 :]
        k = rational_functions(source.prime_field, others) if others else source.prime_field
        free, k_a = {x: parameter(k, x) for x in others}, univariate_polynomials(k, name)
        terms = ((e, value_at(source, source.embed(c), k, free)) for e, c in q.coefficients_in(i).items())
        extension = Extension(k_a, k_a.normal(k_a.from_terms(terms)))  # type: ignore[attr-defined]
        self._source = source
        self._values = {x: extension.embed(a) for x, a in free.items()} | {name: extension.root}
        self.field, self.condition = extension.field, source.embed(q)
        self.value = value_at(k, extension.root, source, {}) if extension.degree == 1 and not others else None

    def of(self, c: Any) -> Any:
        """The value of a coefficient."""
        return value_at(self._source, c, self.field, self._values)


def suspect_values(F: Polynomial, G: Polynomial) -> Iterator[Specialisation]:
    """Each irreducible condition under which the answer changes for these forms, and perhaps a few more."""
    field = F.ring.base
    assert isinstance(field, RationalFunctions)
    if field.characteristic and len(field.names) > 1:
        raise NotSupported(
            f"in characteristic {field.characteristic}, the special values of several parameters are not supported.",
            "Put numbers for all parameters but one.",
        )
    polynomials = {h for c in _suspects(field, F, G) if c for h in field.parts(c)}
    primes = {q for h in polynomials for q, _ in factors(field.polynomials, h) if not q.is_constant}
    found = [
        Specialisation(field, q) for q in sorted(primes, key=lambda q: (q.degree(), sort_key(field, field.embed(q))))
    ]
    found.sort(key=lambda s: (1, 0) if s.value is None else (0, sort_key(field.prime_field, s.of(s.value))))
    for n, values in enumerate(found, 1):
        progress.report(f"special values: condition {n} of {len(found)}")
        yield values


def _suspects(field: RationalFunctions, F: Polynomial, G: Polynomial) -> Iterator[Any]:
    """Rational functions, among whose zeros and poles the special values are."""
    for H in (F, G):
        yield field.content(c for _, c in H.terms())
        yield field.content(c for a, c in H.terms() if not a[2])
    _, F, G = split_common_component(F, G)
    f, g = chart(F, 2), chart(G, 2)

    def eliminant(orbits: list[Orbit]) -> Polynomial:
        return f.ring.product(f.ring.from_univariate(orbit.P, 0) for orbit in orbits)

    def collisions(S: Polynomial) -> Any:
        return field.one if S.is_constant else f.ring.resultant(S, S.derivative(0), 0).leading_coefficient

    (c, first), (d, second) = islice(good_projections(f, g), 2)
    yield c - d
    yield from (f.ring.resultant(sheared(f, -e), sheared(g, -e), 1).leading_coefficient for e in (c, d))
    yield field.embed(field.content(collisions(eliminant(orbits)) for orbits in (first, second)).numerator)
    slopes = eliminant([orbit for orbit in orbits_at_infinity(F, G) if orbit.X])
    yield from (field.content(c for _, c in slopes.terms()), collisions(slopes))
