"""Plane curves as the algorithms take them, and points as they find them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from bezout.categories import UniqueFactorizationDomain
from bezout.curves.fields import Coefficients, coefficients_for, symbols_of
from bezout.domains import univariate_polynomials
from bezout.errors import BadValue
from bezout.polynomials import Polynomial, PolynomialRing, polynomial_ring
from bezout.polynomials.parameters import lex_ring

Selection = Callable[[Any, int], bool]
"""Whether an irreducible factor of a resultant, which has the given exponent there, is of interest."""


@dataclass(frozen=True)
class Orbit:
    """The conjugate points (X(t)/D(t), Y(t)/D(t)), one for each root t of the irreducible P.

    X, Y and D are reduced modulo P. Over Q the common denominator D keeps the coefficients far shorter.
    """

    P: Any
    X: Any
    Y: Any
    D: Any
    multiplicity: int


@dataclass(frozen=True)
class Plane:
    """The variables with the indices x and y of a user's ring, as coordinates. With z, curves are given by forms.

    The algorithms take a curve in k[x, y] or as a form in k[x, y, z], where k is the field of the `coefficients`.
    """

    ring: PolynomialRing
    x: int
    y: int
    coefficients: Coefficients
    z: int | None = None
    former_parameters: tuple[str, ...] = ()

    @property
    def field(self) -> Any:
        return self.coefficients.field

    @property
    def k_t(self) -> Any:
        """The polynomials that describe conjugate points."""
        return univariate_polynomials(self.field, "x")

    @property
    def names(self) -> tuple[str, str]:
        return self.ring.names[self.x], self.ring.names[self.y]

    @property
    def projective_names(self) -> tuple[str, str, str]:
        return *self.names, self.unused_name("zw") if self.z is None else self.ring.names[self.z]

    def unused_name(self, letters: str) -> str:
        """The first of the letters that means nothing yet, or else the first with a number."""
        used = {*self.ring.names, *self.former_parameters, *symbols_of(self.ring.base), *symbols_of(self.field)}
        return next(name for name in (*letters, *(f"{letters[0]}{k}" for k in range(len(used)))) if name not in used)

    def curve(self, f: Polynomial) -> Polynomial:
        """f in k[x, y]. A form gets 1 for z."""
        into = self.coefficients.into
        return lex_ring(self.field, ("x", "y")).from_terms(((a[self.x], a[self.y]), into(c)) for a, c in f.terms())

    def form(self, f: Polynomial) -> Polynomial:
        """f in k[x, y, z], as a form of its own degree."""
        return homogenised(self.curve(f), f.degree())

    def restored(self, f: Polynomial) -> Polynomial:
        """A curve or a form, in the user's ring. If that has no z, a form gets 1 for it."""
        back, indices = self.coefficients.back, range(len(self.ring.names))
        places = [(dict(zip((self.x, self.y, self.z), a, strict=False)), c) for a, c in f.terms()]
        return self.ring.from_terms((tuple(a.get(i, 0) for i in indices), back(c)) for a, c in places)

    def in_x(self, h: Any) -> Polynomial:
        """An element of k[t] in the user's ring, with x for t."""
        return self.restored(lex_ring(self.field, ("x",)).from_univariate(h, 0))

    def minimal_polynomial(self, P: Any) -> Polynomial:
        """The multiple of an element of k[t] that people write, in the user's ring and with x for t."""
        if self.field is self.ring.base:
            return self.ring.conventional(self.in_x(P))
        ring = lex_ring(self.field, ("x",))
        return self.restored(ring.conventional(ring.from_univariate(P, 0)))

    def over(self, field: Any) -> Plane:
        """The same coordinates over a field in which the parameters have values."""
        ring = polynomial_ring(field, self.ring.names, self.ring.ordering)
        return Plane(ring, self.x, self.y, Coefficients(field, field), self.z, self.coefficients.parameters)


def plane_of(
    function: str, curves: Sequence[Polynomial], coordinates: Sequence[int] | None = None, point: Sequence[Any] = ()
) -> Plane:
    """The plane of the curves, over a field that has their coefficients and the coordinates of the point.

    Forms in which three variables occur are curves of the projective plane, with the last of these for z.
    """
    ring = curves[0].ring
    coefficients = coefficients_for(function, ring.base, [*point, *(c for f in curves for _, c in f.terms())])
    occurring = sorted({i for f in curves for i in f.variables()})
    are_forms = all(map(is_form, curves))
    coordinates = coordinates or (occurring if len(occurring) == 3 and are_forms else None)
    if not coordinates or len(coordinates) == 2:
        plane = plane_around(curves, (coordinates[0], coordinates[1]) if coordinates else None)
        return replace(plane, coefficients=coefficients)
    if len(set(coordinates)) < 3:
        raise BadValue("the three coordinates must be different variables.")
    if not are_forms or not set(occurring) <= set(coordinates):
        names = ", ".join(ring.names[i] for i in coordinates)
        raise BadValue(f"a curve of the projective plane must be given by a homogeneous polynomial in {names}.")
    return Plane(ring, coordinates[0], coordinates[1], coefficients, coordinates[2])


def plane_around(curves: Sequence[Polynomial], coordinates: tuple[int, int] | None = None) -> Plane:
    """Unless they are given, the coordinates are the variables that occur, made up to two with the ring's first."""
    ring = curves[0].ring
    if len(ring.names) < 2:
        raise BadValue("plane curves need two variables, and the ring has only one.", "Work in a ring with two.")
    occurring = sorted({i for f in curves for i in f.variables()})
    x, y = coordinates or sorted(list(dict.fromkeys([*occurring, 0, 1]))[:2])
    if x == y:
        raise BadValue("the two coordinates must be different variables.")
    if others := set(occurring) - {x, y}:
        raise BadValue(
            f"plane curves in {ring.names[x]} and {ring.names[y]} cannot involve `{ring.names[min(others)]}`.",
            "Put a number for it, make it a parameter of the coefficients, or give forms in three variables.",
        )
    return Plane(ring, x, y, Coefficients(ring.base, ring.base))


def check_not_zero(curves: Sequence[Polynomial]) -> None:
    if not all(curves):
        raise BadValue(
            "the zero polynomial vanishes on the whole plane, and is not a curve.",
            "Write the curve p = q as the polynomial p - q, which must not cancel to 0.",
        )


def is_form(f: Polynomial) -> bool:
    return len({sum(a) for a, _ in f.terms()}) < 2


def homogenised(f: Polynomial, degree: int) -> Polynomial:
    return lex_ring(f.ring.base, ("x", "y", "z")).from_terms(((*a, degree - sum(a)), c) for a, c in f.terms())


def chart(F: Polynomial, i: int) -> Polynomial:
    """A form with 1 for the variable i. The other two, in their order, become x and y."""
    return lex_ring(F.ring.base, ("x", "y")).from_terms((a[:i] + a[i + 1 :], c) for a, c in F.terms())


def on_the_axis(f: Polynomial) -> Any:
    """f(x, 0), in k[x]."""
    return f.ring.univariate_ring(0).from_terms((i, c) for (i, j), c in f.terms() if not j)


def sheared(f: Polynomial, c: Any) -> Polynomial:
    """f(x + c*y, y)."""
    x, y = f.ring.generators
    return f.substitute({0: x + y.scaled(c)}) if c else f


def factors(ring: Any, f: Any) -> tuple[tuple[Any, int], ...]:
    assert isinstance(ring, UniqueFactorizationDomain)
    return ring.factor(f).factors


def coefficients_in_y(f: Polynomial) -> list[tuple[int, Any]]:
    """The pairs (k, c) with f = sum of c(x)*y^k, highest k first."""
    return [(k, f.ring.to_univariate(c, 0)) for k, c in sorted(f.coefficients_in(1).items(), reverse=True)]


def resultant_factors(f: Polynomial, g: Polynomial, wanted: Selection | None) -> list[tuple[Any, int]]:
    """The irreducible factors of Res_y(f, g) with their exponents: all, or those that are wanted."""
    ring = f.ring
    found = factors(ring.univariate_ring(0), ring.to_univariate(ring.resultant(f, g, 1), 0))
    return [(P, e) for P, e in found if wanted is None or wanted(P, e)]
