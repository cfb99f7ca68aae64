"""Bezout's records, as values that a script can take apart."""

from __future__ import annotations

from bezout.categories import Element, UnivariatePolynomials
from bezout.domains import ZZ
from bezout.errors import NotSupported, UnknownName, WrongType
from bezout.ideals import Ideal
from bezout.languages.singular.values.types import IntMat, List, Number, Value, Working, a_type, type_name
from bezout.linear import Matrix
from bezout.polynomials import PolynomialRing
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
    if ring and isinstance(domain, UnivariatePolynomials) and domain.base is ring.base:
        return ring.from_univariate(element.value, ring.names.index(domain.variable))
    raise NotSupported("this part has no type in the Singular language.")
