"""Bezout's records, as values that a script can take apart."""

from __future__ import annotations

from typing import Any

from bezout.categories import Element, Ring, UnivariatePolynomials
from bezout.categories.quotients import QuotientField
from bezout.domains import ZZ
from bezout.errors import NotSupported, UnknownName, WrongType
from bezout.ideals import Ideal
from bezout.languages.singular.values.types import IntMat, List, Number, Value, Working, a_type, type_name
from bezout.linear import Matrix
from bezout.polynomials import Polynomial, PolynomialRing
from bezout.teaching.record import Basis, Grid, Part, Record


def member(value: Value, name: str) -> Value:
    if not isinstance(value, Working):
        raise WrongType(f"{a_type(type_name(value))} has no named parts.")
    parts = value.record.parts()
    if name not in parts:
        raise UnknownName(f"there is no part `{name}`.", f"The parts are {', '.join(parts)}.")
    return from_part(parts[name], value.ring)


def parts_of(working: Working) -> dict[str, Value]:
    return {name: from_part(part, working.ring) for name, part in working.record.parts().items()}


def from_part(part: Part, ring: PolynomialRing | None) -> Value:
    match part:
        case bool():
            return int(part)
        case Grid():
            return _matrix([from_part(row, ring).items for row in part], ring)
        case Basis() if ring:
            return Ideal.of(ring, (from_part(g, ring) for g in part), is_basis=True)
        case list():
            return List([from_part(item, ring) for item in part])
        case Record():
            return Working(part, ring)
        case Element():
            return _from_element(part, ring)
    return part


def _matrix(rows: list[list[Value]], ring: PolynomialRing | None) -> Value:
    return IntMat.of(rows) if ring is None else Matrix.of(ring, rows)


def _from_element(element: Element, ring: PolynomialRing | None) -> Value:
    domain = element.domain
    if domain is ZZ:
        return int(element.value)
    if ring and domain is ring:
        return element.value
    if ring and domain is ring.base:
        return Number(ring, element.value)
    if ring and isinstance(domain, UnivariatePolynomials):
        return _polynomial(domain, element.value, ring)
    if isinstance(domain, QuotientField):  # The language has no rational functions.
        return List([_from_element(Element(domain.base, part), ring) for part in domain.parts(element.value)])
    raise NotSupported("this part has no type in the Singular language.")


def _polynomial(domain: Ring[Any], f: Any, ring: PolynomialRing) -> Polynomial:
    """f is an integer, or a polynomial in one of the ring's variables over its coefficients or over such a domain."""
    if not isinstance(domain, UnivariatePolynomials):
        return ring.from_int(int(f))
    i = ring.names.index(domain.variable)
    if domain.base is ring.base:
        return ring.from_univariate(f, i)
    return ring.sum(_polynomial(domain.base, c, ring) * ring.power(ring.generators[i], k) for k, c in domain.terms(f))
