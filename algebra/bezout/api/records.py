"""Python's view of any worked computation."""

from __future__ import annotations

import numbers
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any

from bezout.api.arguments import whole
from bezout.api.ideals import Ideal
from bezout.api.matrices import Matrix
from bezout.api.polynomials import Ring, ring_among
from bezout.api.showing import Wrapper
from bezout.categories import Element, UnivariatePolynomials
from bezout.domains import QQ, ZZ
from bezout.domains.fractions import Fractions
from bezout.errors import BezoutError, WrongType
from bezout.polynomials.guards import only_variable
from bezout.polynomials.parameters import lex_ring
from bezout.teaching.record import Basis, Fields, Grid, Part, Record


class Working(Wrapper[Record]):
    """The steps of a computation. Its `parts` are also its attributes: `steps.euclid(36, 15).gcd` is 3.

    One that answers a question of yes or no can stand as a condition.
    """

    _ring: Ring | None

    @cached_property
    def parts(self) -> Mapping[str, Any]:
        """Numbers, polynomials, matrices, ideals, further workings, and tuples of these. None is a blank in a table."""
        return {_snake_case(name): _value(part, self._ring) for name, part in self._inner.parts().items()}

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name == "parts":
            raise AttributeError(name)
        if name not in self.parts:
            raise AttributeError(f"there is no part `{name}`. The parts are {', '.join(self.parts)}.")
        return self.parts[name]

    def __dir__(self) -> list[str]:
        return ["parts", *self.parts]

    def __repr__(self) -> str:
        """A line of a table comes in a tuple with the others, and so it takes one line."""
        if isinstance(self._inner, Fields):
            return f"Working({', '.join(f'{name}={part!r}' for name, part in self.parts.items())})"
        return super().__repr__()

    def __bool__(self) -> bool:
        if (verdict := self._inner.verdict()) is None:
            raise WrongType("this working is neither true nor false.", f"Its parts are {', '.join(self.parts)}.")
        return verdict


def working(record: Record, ring: Ring | None = None) -> Working:
    """The polynomials among its parts go back into the ring."""
    found = Working._of(record)
    found._ring = ring
    return found


def _snake_case(name: str) -> str:
    return re.sub(r"(?<=[a-z])[A-Z]", lambda capital: "_" + capital[0].lower(), name)


def _value(part: Part, ring: Ring | None) -> Any:
    match part:
        case Grid() if part and part[0]:
            return Matrix([_value(row, ring) for row in part])
        case Basis() if ring:
            return Ideal(*(_value(g, ring) for g in part), ring=ring)
        case list():
            return tuple(_value(item, ring) for item in part)
        case Record():
            return working(part, ring)
        case Element(Fractions(base=UnivariatePolynomials() as line), a):
            return tuple(element_value(line, f, ring) for f in (a.numerator, a.denominator))
        case Element(domain, a):
            return element_value(domain, a, ring)
    return part


def element_value(domain: Any, a: Any, ring: Ring | None = None) -> Any:
    """An int or a Fraction if the domain is Z or Q, and otherwise a Polynomial, in the ring if that has room for it."""
    if domain is ZZ or domain is QQ:
        return Ring._over(domain)._coefficient(a)
    if ring is not None:
        with suppress(BezoutError):
            return ring._value(ring._into.image(domain, a))
    own = ring_of_domain(domain)
    return own._value(own._into.image(domain, a))


def ring_of_domain(domain: Any) -> Ring:
    """Polynomials in one variable, and their quotients, become those of a ring of the API."""
    if isinstance(domain, UnivariatePolynomials):
        return Ring._over(lex_ring(domain.base, (domain.variable,)))
    return Ring._over(domain)


def in_euclidean_domain(values: Sequence[object], job: str) -> tuple[Ring | None, Any, list[Any]]:
    """The ring of the values, the Euclidean domain that they are meant in, and the values as its elements.

    That is Z for integers, the domain itself for constants of one such as the Gaussian integers, and otherwise k[x]
    for the one variable that occurs.
    """
    if all(isinstance(a, numbers.Integral) for a in values):
        return None, ZZ, [ZZ.from_int(whole(a, "this")) for a in values]
    ring = ring_among(values)
    algebra, given = ring._plain(job), list(map(ring._element, values))
    if not algebra.names:
        return ring, algebra.base, [f.leading_coefficient for f in given]
    i = only_variable(*given)
    return ring, algebra.univariate_ring(i), [algebra.to_univariate(f, i) for f in given]
