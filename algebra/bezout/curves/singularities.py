"""The singular points of a plane curve over a perfect field, and their invariants.

Delta and the number of branches come from blowing up, which works in every characteristic.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from bezout import progress
from bezout.curves.extensions import Extension
from bezout.curves.intersection import affine_orbits, without_denominator
from bezout.curves.multiplicity import multiplicity_at_origin
from bezout.curves.plane import Orbit, chart, factors, on_the_axis
from bezout.curves.points import Point, order, tangent_cone, translated
from bezout.errors import BadValue
from bezout.polynomials import Polynomial

_LARGEST_FACTORED = 6
"""At more conjugate points than this, tangents of one multiplicity stay together in one equation."""


class Tangents(NamedTuple):
    """The lines on which a square-free form in the coordinates of a germ vanishes. Each has this multiplicity."""

    form: Polynomial
    multiplicity: int


@dataclass(frozen=True)
class Singularity:
    """Conjugate singular points. `orbit` has their multiplicity, and `exact` is the same without a denominator."""

    orbit: Orbit
    exact: Orbit
    point: Point
    germ: Polynomial
    delta: int
    branches: int

    def milnor_number(self) -> int | None:
        """I(f_x, f_y). In characteristic p it can be infinite, which is None, or exceed 2*delta - branches + 1."""
        return multiplicity_at_origin(self.germ.derivative(0), self.germ.derivative(1))

    def simple_type(self) -> tuple[str, int] | None:
        """The letter and the index of a simple singularity, by its resolution and so in any characteristic."""
        m, k = self.orbit.multiplicity, 2 * self.delta - self.branches + 1
        if m != 3:
            return ("A", k) if m == 2 else None
        if any(lines.multiplicity < 3 for lines in tangents(self.germ, self.point)):
            return "D", k
        return ("E", k) if k <= 8 else None


def reduced_components(F: Polynomial) -> list[Polynomial]:
    """The irreducible factors of a curve that must not have a repeated one."""
    found = factors(F.ring, F)
    if any(e > 1 for _, e in found):
        raise BadValue(
            "the curve is not reduced: its equation has a repeated factor, all of whose points are singular.",
            "Factor the equation, and take each factor once.",
        )
    return [H for H, _ in found]


def singularities(components: list[Polynomial]) -> list[Singularity]:
    """Those of the curve with these distinct irreducible forms as its components."""
    F = components[0].ring.product(components)
    k_t = F.ring.univariate_ring(0)
    found: list[Singularity] = []
    for orbit, at_infinity in _suspects(F, components):
        progress.report(f"singular points: {sum(s.point.extension.degree for s in found)} found")
        exact = orbit if at_infinity else without_denominator(k_t, orbit)
        point = Point.of_orbit(k_t, exact, at_infinity)
        germ = point.germ(F)
        if (m := order(germ)) > 1:
            found.append(Singularity(replace(orbit, multiplicity=m), exact, point, germ, *resolved(germ)))
    return found


def _suspects(F: Polynomial, components: list[Polynomial]) -> Iterator[tuple[Orbit, bool]]:
    """Points among which the singular ones are, and whether they lie at infinity.

    g vanishes at each finite singular point and on no component, whereas a derivative of f may do that.
    """
    f: Any = chart(F, 2)
    k_t = f.ring.univariate_ring(0)
    finite = [h for H in components if not (h := chart(H, 2)).is_constant]
    g = f.ring.sum(f.ring.exact_quotient(f, h) * (h.derivative(1) or h.derivative(0)) for h in finite)
    if finite:
        yield from ((orbit, False) for orbit in affine_orbits(f, g, lambda _, exponent: exponent > 1))
    far = chart(F, 0)
    for P, _ in factors(k_t, k_t.gcd_of(map(on_the_axis, (far, far.derivative(0), far.derivative(1))))):
        yield Orbit(P, k_t.one, k_t.remainder(k_t.x, P), k_t.one, 1), True
    yield Orbit(k_t.x, k_t.zero, k_t.one, k_t.one, 1), True


def resolved(f: Polynomial) -> tuple[int, int]:
    """Delta and the number of branches of a reduced curve at the origin.

    Delta is the sum of m(m - 1)/2 over the multiplicities of all infinitely near points (Fulton 1969). A simple tangent
    belongs to one smooth branch, so only the others are followed.
    """
    delta = branches = 0
    waiting = [(f, 1)]
    while waiting:
        f, conjugates = waiting.pop()
        m = order(f)
        delta += conjugates * m * (m - 1) // 2
        branches += conjugates * m
        if m == 1 or _is_node(f):
            continue
        K_t: Any = f.ring.univariate_ring(0)
        slopes = _slopes(f)
        for part, e in K_t.square_free(slopes).factors:
            for P, _ in factors(K_t, part) if e > 1 else ():
                slope = Extension(K_t, P)
                blown_up = f.ring.from_terms(((i + j - m, j), c) for (i, j), c in f.terms())
                waiting.append(
                    (translated(slope.extended(blown_up), slope.field.zero, slope.root), conjugates * slope.degree)
                )
                branches -= conjugates * slope.degree * e
        if (vertical := m - K_t.degree(slopes)) > 1:
            waiting.append((f.ring.from_terms(((i, i + j - m), c) for (i, j), c in f.terms()), conjugates))
            branches -= conjugates * vertical
    return delta, branches


def tangents(f: Polynomial, point: Point) -> list[Tangents]:
    """Those of the germ f of a curve at the point."""
    is_factored = point.extension.degree <= _LARGEST_FACTORED
    if not is_factored and _is_node(f):
        return [Tangents(tangent_cone(f), 1)]
    K_t: Any = f.ring.univariate_ring(0)
    slopes = _slopes(f)
    parts = (K_t.factor if is_factored else K_t.square_free)(slopes).factors
    found = [Tangents(f.ring.from_terms(((K_t.degree(P) - j, j), c) for j, c in K_t.terms(P)), e) for P, e in parts]
    vertical = order(f) - K_t.degree(slopes)
    return [Tangents(f.ring.generators[0], vertical)] * bool(vertical) + found


def _slopes(f: Polynomial) -> Any:
    """The tangent cone at (1, t)."""
    return f.ring.univariate_ring(0).from_terms((j, c) for (_, j), c in tangent_cone(f).terms())


def _is_node(f: Polynomial) -> bool:
    """The discriminant needs no division, which is dear in the field of many conjugate nodes."""
    K, terms = f.ring.base, dict(f.terms())
    a, b, c = (terms.get((2 - j, j), K.zero) for j in range(3))
    return order(f) == 2 and bool(b * b - K.from_int(4) * a * c)
