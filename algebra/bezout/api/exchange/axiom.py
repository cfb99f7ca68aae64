"""Python's values as those of the Axiom language, and back."""

from __future__ import annotations

import numbers
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from flint import fmpq

from bezout import api, linear
from bezout.api.arguments import is_sympy, kind_of
from bezout.api.polynomials import ring_among
from bezout.api.records import element_value, ring_of_domain, working
from bezout.api.towers import carried
from bezout.domains import QQ, ZZ, IntegersModulo, ResidueRing
from bezout.domains.extensions.algebraic import AN
from bezout.domains.extensions.complexes import Complexes
from bezout.domains.fractions import Fractions
from bezout.domains.numbers.floats import ComplexFloats, Floats
from bezout.domains.numbers.modular import PrimeField
from bezout.errors import BadValue, NotSupported, UnknownName
from bezout.languages.axiom.printing.formatting import modulus_text
from bezout.languages.axiom.runtime.state import UNBOUND, Binding, State
from bezout.languages.axiom.syntax.tokens import KEYWORDS
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import collection, convert
from bezout.languages.axiom.values.types import CONSTRUCTORS, Constant, Type, Value
from bezout.polynomials import PolynomialRing
from bezout.polynomials.named_terms import variables_in

_ORDERED = {"lp": c.Distributed, "dp": c.Homogeneous}


def define(state: State, name: str, value: object) -> None:
    """A name that has been declared keeps its type."""
    if "_" in name or name in KEYWORDS or name in CONSTRUCTORS:
        raise BadValue("the Axiom language has no such names.", "One has no underscore, and is not that of a type.")
    found, declared = _value(value), state.bindings.get(name, UNBOUND).declared
    state.bind(
        name, Binding(declared, convert(found, declared)) if isinstance(declared, Type) else Binding(None, found)
    )


def _type(domain: Any) -> Type:
    if simple := {ZZ: c.INTEGER, QQ: c.RATIONAL, AN: c.ALGEBRAIC}.get(domain):
        return simple
    match domain:
        case IntegersModulo():
            return (c.PrimeField if isinstance(domain, PrimeField) else c.IntegerMod)(domain.characteristic)
        case Floats():
            return c.Complex(c.FLOAT) if isinstance(domain, ComplexFloats) else c.FLOAT
        case Complexes():
            return c.Complex(_type(domain.base))
        case ResidueRing():
            line = c.Univariate(domain.polynomials.variable, _type(domain.base))
            modulus = Value(line, carried(domain.polynomials, domain.modulus, line.domain))
            return c.Extension(line.base, line, Constant(modulus_text(modulus), modulus.raw))
        case Fractions():
            return c.Fraction(_type(domain.base))
        case PolynomialRing(names=()):
            return _type(domain.base)
        case PolynomialRing() if [block.kind for block in domain.ordering.monomial_blocks] in (["lp"], ["dp"]):
            return _ORDERED[domain.ordering.monomial_blocks[0].kind](domain.names, _type(domain.base))
    raise NotSupported("the Axiom language has only the orderings lex and degrevlex.")


def _value(value: Any) -> Value:
    match value:
        case bool():
            return Value(c.BOOLEAN, value)
        case str():
            return Value(c.STRING, str(value))
        case numbers.Integral():
            return c.integer(int(value))
        case numbers.Rational():
            return Value(c.RATIONAL, fmpq(int(value.numerator), int(value.denominator)))
        case float() | Decimal() | complex():
            return _value((api.CC if isinstance(value, complex) else api.RR)(20)(value))
        case list() | tuple() | api.Ideal() | api.Module() | api.GroebnerBasis():
            return collection(list(map(_value, value)))
        case api.Ring():
            return Value(c.TYPE, _type(value._plain("a type")))
        case api.Polynomial():
            algebra = value.ring._plain("a polynomial of the Axiom language")
            T = _type(algebra)
            return Value(T, carried(algebra, value._inner, T.domain))
        case api.Matrix():
            T = _value(value[0, 0]).type
            return Value(c.Matrix(T), linear.Matrix.of(T.domain, ([_value(a).raw for a in row] for row in value.rows)))
    if not is_sympy(value):
        raise NotSupported(f"the Axiom language has no form for {kind_of(value)}.")
    if value.is_Matrix:
        return _value(api.Matrix(value))
    return convert(_value(ring_among([value], api.QQ)(value)), c.Polynomial(c.RATIONAL))


def fetch(state: State, name: str, others: Sequence[str]) -> object:
    """Values of the type Polynomial have no ring of their own. Those that are fetched together get the same."""
    values = {x: value for x in others if (value := state.bindings.get(x, UNBOUND).value)}
    if name not in values:
        raise UnknownName("it has no value.")
    return _python_value(values[name], sorted({x for value in values.values() for x in _free_variables(value)}))


def _entries(value: Value) -> list[Value] | None:
    T = value.type
    if T.constructor in c.MATRICES:
        return [Value(T.base, a) for a in value.raw.entries]
    if T.constructor is c.Factored:
        return [Value(T.base, a) for a in (value.raw.unit, *(power[0] for power in value.raw.factors))]
    return c.members(value) if T.constructor in (*c.COLLECTIONS, c.Record, c.Equation) else None


def _free_variables(value: Value) -> set[str]:
    value = c.unwrapped(value)
    if (entries := _entries(value)) is not None:
        return {x for entry in entries for x in _free_variables(entry)}
    if value.type.constructor in c.SYMBOLIC:
        return {value.raw}
    is_free = any(T.constructor is c.Polynomial for T in value.type.tower())
    return variables_in(value.type.domain, value.raw) if is_free else set()


def _python_value(value: Value, names: list[str]) -> object:
    value = c.unwrapped(value)
    T, a = value.type, value.raw
    if (entries := _entries(value)) is not None:
        items: list[Any] = [_python_value(entry, names) for entry in entries]
        if T.constructor in c.MATRICES:
            return api.Matrix(items[i * a.width : (i + 1) * a.width] for i in range(a.height))
        if T.constructor is c.Factored:
            return items[0], [(p, int(power[1])) for p, power in zip(items[1:], a.factors, strict=True)]
        if T.constructor is c.Record:
            return {field.name: item for field, item in zip(T.arguments, items, strict=True)}
        return tuple(items) if T.constructor is c.Equation else items
    if T in (c.BOOLEAN, c.STRING):
        return str(a) if T is c.STRING else a
    if T in c.INTEGERS:
        return int(a)
    if T.constructor is c.Working:
        return working(a.record)
    if T.constructor in c.SYMBOLIC:
        return _python_value(convert(value, c.POLYNOMIAL), names)
    if T is c.TYPE and c.is_ring(a) and not any(level.constructor is c.Polynomial for level in a.tower()):
        return ring_of_domain(a.domain)
    if not c.is_ring(T):
        raise NotSupported(f"Python has no form for a value of the type {T}.")
    return element_value(T.domain, a) if c.Polynomial not in (L.constructor for L in T.tower()) else _free(value, names)


def _free(value: Value, names: list[str]) -> api.Polynomial:
    """A Polynomial(R) in the ring of these names, or a quotient of two with the names as parameters."""
    T = value.type
    level = T.base if T.constructor is c.Fraction else T
    if level.constructor is not c.Polynomial or c.has_variables(level.base):
        raise NotSupported(f"Python has no form for a value of the type {T}.", "Convert it to a Polynomial first.")
    ground = api.QQ if level.base is c.INTEGER else api.Ring._over(level.base.domain)
    ring = (
        api.Ring(names, coefficients=ground)
        if level is T and names
        else ground.with_parameters(names)
        if names
        else ground
    )
    return ring._value(ring._into.image(T.domain, value.raw))
