"""The check of the common points of two plane curves, over the algebraic closure of any exact field."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from bezout.categories import Field, UniqueFactorizationDomain
from bezout.curves.plane import Plane, plane_around
from bezout.errors import BadValue, NotSupported
from bezout.ideals import Ideal, decomposition, staircase
from bezout.polynomials import Ordering, Polynomial
from bezout.teaching.checks.verdicts import Mistake, Right, check_exact

FORMS = "A point is given as [a, b]. The points (X(t), Y(t)) for all roots t of P are given as [X, Y, P]."


class _Conjugates(NamedTuple):
    """The points (X(t), Y(t)) for the roots t of an irreducible P in k[t]."""

    k_t: Any
    X: Any
    Y: Any
    P: Any


def check_points(items: Iterable[Sequence[Polynomial]], f: Polynomial, g: Polynomial) -> Right:
    """The points lie on both curves, and each maximal ideal that holds f and g is that of some of them.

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
    given = [points for item in items for points in _conjugates(plane, item, f, g)]
    graded = plane.curve(f).ring.with_ordering(Ordering.simple("dp", 2))
    primes = decomposition.minimal_primes(Ideal.of(graded, (graded.adopt(plane.curve(h)) for h in (f, g))))
    met = [prime for prime in primes if any(_lies_on(points, prime.generators) for points in given)]
    if len(met) < len(primes):
        count = sum(staircase.count_standard_monomials(prime.leading_monomials(), 2) for prime in met)
        found = {0: "no point is given", 1: "this point is on both curves"}.get(count)
        raise Mistake(
            found or f"these {count} points are on both curves",
            ", but the curves have more in common",
            hint="Points whose coordinates lie in an extension of the field count too.",
        )
    return Right("Right: all common points.")


def _conjugates(plane: Plane, item: Sequence[Polynomial], *curves: Polynomial) -> Iterator[_Conjugates]:
    """The item's points for each irreducible factor of its P, once they are seen to be on the curves."""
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
        points = _Conjugates(k_t, *(ring.to_univariate(h, t) for h in (first, second, factor)))
        for curve in curves:
            if not _lies_on(points, [plane.curve(curve)]):
                where: list[str | Polynomial] = [" where ", ring.conventional(factor), " = 0"] if occurring else []
                raise Mistake("the point (", first, ", ", second, ")", *where, " is not on the curve ", curve, " = 0")
        yield points


def _lies_on(points: _Conjugates, curves: Iterable[Polynomial]) -> bool:
    """Whether each f(X, Y) is 0 modulo P, by Horner's rule in Y."""
    k_t, X, Y, P = points
    for f in curves:
        value, coefficients = k_t.zero, f.coefficients_in(1)
        for k in range(f.degree_in(1), -1, -1):
            c = k_t.from_terms((a[0], c) for a, c in coefficients.get(k, f.ring.zero).terms())
            value = k_t.remainder(value * Y + k_t.compose(c, X), P)
        if value:
            return False
    return True
