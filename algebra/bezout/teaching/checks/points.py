"""The check of the common points of two plane curves, over the algebraic closure of any exact field."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from bezout.categories import Field, UniqueFactorizationDomain
from bezout.curves.intersection import affine_orbits
from bezout.curves.plane import Plane, plane_around
from bezout.errors import BadValue, NotSupported
from bezout.groebner import groebner_basis
from bezout.ideals import Ideal, decomposition, staircase
from bezout.polynomials import Ordering, Polynomial, polynomial_ring
from bezout.polynomials.storage import flint_knows
from bezout.teaching.checks.verdicts import Mistake, Right, check_exact

FORMS = "A point is given as [a, b]. The points (X(t), Y(t)) for all roots t of P are given as [X, Y, P]."


def check_points(items: Iterable[Sequence[Polynomial]], f: Polynomial, g: Polynomial) -> Right:
    """The points lie on both curves, and are as many as the curves have in common in the affine plane.

    An item is as FORMS says. One that starts with the second variable itself has its coordinates the other way round,
    as `common(f, g, y, x)` gives it. Neither the order nor a repetition matters.
    """
    ring: Any = f.ring
    check_exact(ring)
    if not (isinstance(ring.base, Field) and isinstance(ring, UniqueFactorizationDomain)):
        raise NotSupported("points cannot be checked over these coefficients.", "Work over a field.")
    plane = plane_around([f, g])
    if not ring.is_unit(ring.gcd(f, g)):
        raise BadValue("these curves have infinitely many common points, so no list of them is right.")
    orbits = {_ideal_of(plane, *orbit) for item in items for orbit in _orbits(plane, item, f, g)}
    given = sum(map(_count, orbits))
    if given < _count_common(plane.curve(f), plane.curve(g)):
        found = {0: "no point is given", 1: "this point is on both curves"}.get(given)
        raise Mistake(
            found or f"these {given} points are on both curves",
            ", but the curves have more in common",
            hint="Points whose coordinates lie in an extension of the field count too.",
        )
    return Right("Right: all common points.")


def _orbits(plane: Plane, item: Sequence[Polynomial], *curves: Polynomial) -> Iterator[tuple[Any, Any, Any]]:
    """X, Y and P in k[t] for each irreducible factor P of the item's, once its points are seen to be on the curves."""
    ring: Any = plane.ring
    occurring = {i for h in item for i in h.variables()}
    if len(item) not in (2, 3) or len(occurring) > len(item) - 2 or (len(item) == 3 and item[2].is_constant):
        entries: list[str | Polynomial] = [piece for h in item for piece in (", ", h)]
        raise Mistake("[", *entries[1:], "] does not describe points", hint=FORMS)
    t = min(occurring, default=plane.x)
    first, second, roots = [*item, ring.generators[t]][:3]
    if first == ring.generators[plane.y]:
        first, second = second, first
    k_t = ring.univariate_ring(t)
    for factor, _ in ring.factor(roots).factors:
        X, Y, P = (ring.to_univariate(h, t) for h in (first, second, factor))
        for curve in curves:
            if _value(k_t, plane.curve(curve), X, Y, P):
                where: list[str | Polynomial] = [" where ", ring.tidy(factor), " = 0"] if occurring else []
                raise Mistake("the point (", first, ", ", second, ")", *where, " is not on the curve ", curve, " = 0")
        yield k_t.terms(k_t.remainder(X, P)), k_t.terms(k_t.remainder(Y, P)), k_t.terms(P)


def _value(k_t: Any, f: Polynomial, X: Any, Y: Any, P: Any) -> Any:
    """f(X, Y) modulo P."""
    powers = [[k_t.one], [k_t.one]]
    for i, h in enumerate((X, Y)):
        for _ in range(f.degree_in(i)):
            powers[i].append(k_t.remainder(powers[i][-1] * h, P))
    return k_t.remainder(k_t.sum(k_t.constant(c) * powers[0][i] * powers[1][j] for (i, j), c in f.terms()), P)


def _ideal_of(plane: Plane, *orbit: list[tuple[int, Any]]) -> tuple[Polynomial, ...]:
    """The reduced basis of the points' maximal ideal. It is the same however they are parametrised."""
    ring = polynomial_ring(plane.ring.base, ("t", "y", "x"), Ordering.simple("lp", 3))
    X, Y, P = (ring.from_terms(((k, 0, 0), c) for k, c in terms) for terms in orbit)
    t, y, x = ring.generators
    if t == X:  # This is the basis already, and it may have very long coefficients.
        return ring.tidy(P.substitute({0: x})), ring.tidy(y - Y.substitute({0: x}))
    return tuple(h for h in groebner_basis(ring, [x - X, y - Y, P], proof=True) if not h.leading_monomial[0])


def _count(basis: Sequence[Polynomial]) -> int:
    """The number of zeros of a radical ideal in the last two variables."""
    return staircase.count_standard_monomials([h.leading_monomial[-2:] for h in basis], 2)


def _count_common(f: Polynomial, g: Polynomial) -> int:
    if f.is_constant or g.is_constant:
        return 0
    if flint_knows(f.ring.base):
        return sum(int(orbit.P.degree()) for orbit in affine_orbits(f, g))
    return _count(decomposition.radical(Ideal.of(f.ring, [f, g])).generators)
