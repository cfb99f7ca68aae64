"""The check of the common points of two plane curves, over the algebraic closure of any exact field."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from bezout.categories import Field, UniqueFactorizationDomain
from bezout.curves.plane import Plane, plane_around
from bezout.errors import BadValue, NotSupported
from bezout.ideals import Ideal, decomposition, operations, staircase
from bezout.polynomials import Ordering, Polynomial
from bezout.teaching.checks.marking import Marking
from bezout.teaching.checks.verdicts import Mistake, Right, check_exact

FORMS = "A point is given as [a, b]. The points (X(t), Y(t)) for all roots t of P are given as [X, Y, P]."
_EXTENSIONS = "Points whose coordinates lie in an extension of the field count too."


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
    plane, _, primes = _common_points(f, g)
    given = [points for item in items for points in _conjugates(plane, item, f, g)]
    met = [prime for prime in primes if any(_lies_on(points, prime.generators) for points in given)]
    if len(met) < len(primes):
        count = sum(map(_length, met))
        found = {0: "no point is given", 1: "this point is on both curves"}.get(count)
        raise Mistake(
            found or f"these {count} points are on both curves",
            ", but the curves have more in common",
            hint=_EXTENSIONS,
        )
    return Right("Right: all common points.")


def check_multiplicities(items: Iterable[tuple[Sequence[Polynomial], int]], f: Polynomial, g: Polynomial) -> Right:
    """All finite common points, as for `check_points`, each with its intersection multiplicity.

    Finding a set of conjugate points is one step, and its multiplicity is another.
    """
    plane, ideal, primes = _common_points(f, g)
    marking = Marking()
    met: set[int] = set()
    for n, (item, claimed) in enumerate(items, 1):
        try:
            given = list(_conjugates(plane, item, f, g))
        except Mistake as mistake:
            marking.fault(mistake)
            continue
        found = {k for k, prime in enumerate(primes) if any(_lies_on(points, prime.generators) for points in given)}
        if found & met:
            marking.fault(Mistake(f"item {n} repeats a point"))
        for k in sorted(found - met):
            marking.reward()
            # Saturation removes the component at these points, and conjugate points have the same multiplicity.
            right = (_length(ideal) - _length(operations.saturation(ideal, primes[k]))) // _length(primes[k])
            if claimed == right:
                marking.reward()
            else:
                hint = "The multiplicity is 1 exactly where both curves are smooth and their tangents differ."
                marking.fault(
                    Mistake(f"item {n} lies on both curves, but its multiplicity is not {claimed}", hint=hint)
                )
        met |= found
    if len(met) < len(primes):
        marking.unfinished("a common point is missing", hint=_EXTENSIONS)
    marking.conclude(lambda: 2 * len(primes))
    return Right("Right: all common points, with their multiplicities.")


def _common_points(f: Polynomial, g: Polynomial) -> tuple[Plane, Ideal, list[Ideal]]:
    """The plane of the curves, their ideal in it, and the maximal ideals above that."""
    ring: Any = f.ring
    check_exact(ring)
    if not (isinstance(ring.base, Field) and isinstance(ring, UniqueFactorizationDomain)):
        raise NotSupported("points cannot be checked over these coefficients.", "Work over a field.")
    plane = plane_around([f, g])
    if not ring.is_unit(ring.gcd(f, g)):
        raise BadValue("these curves have infinitely many common points, so no list of them is right.")
    graded = plane.curve(f).ring.with_ordering(Ordering.simple("dp", 2))
    ideal = Ideal.of(graded, (graded.adopt(plane.curve(h)) for h in (f, g))).basis()
    return plane, ideal, decomposition.minimal_primes(ideal)


def _length(ideal: Ideal) -> int:
    return staircase.count_standard_monomials(ideal.basis().leading_monomials(), 2)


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
                words = ("the point (", first, ", ", second, ")", *where, " is not on the curve ")
                raise Mistake(*words, curve, " = 0", hint=_slip(points, [plane.curve(h) for h in curves]))
        yield points


def _slip(points: _Conjugates, curves: Sequence[Polynomial]) -> str:
    k_t, X, Y, P = points
    if _lies_on(_Conjugates(k_t, Y, X, P), curves):
        return "Its coordinates may be swapped."
    is_near = any(_lies_on(_Conjugates(k_t, a, b, P), curves) for a, b in ((-X, Y), (X, -Y)))
    return "Look at the signs of its coordinates." * is_near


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
