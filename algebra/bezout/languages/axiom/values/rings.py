"""Carrying polynomials into a ring of the engine that has a field below it and a monomial ordering, and back."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from bezout.categories import Field
from bezout.errors import WrongType
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import convert, in_chosen_ordering, try_convert
from bezout.languages.axiom.values.inference import as_ring, fractions_of, join_all, without_fractions
from bezout.languages.axiom.values.types import Type, Value
from bezout.polynomials.named_terms import variables_in


def polynomials_in(values: Iterable[Value]) -> list[Value]:
    """Lists are opened, and an equation stands for the difference of its sides."""
    found = []
    for value in map(c.unwrapped, values):
        T = value.type
        if T.constructor in c.COLLECTIONS:
            found += polynomials_in(Value(T.base, a) for a in value.raw)
        elif T.constructor is c.Equation:
            left, right = polynomials_in(Value(T.base, side) for side in value.raw)
            found.append(Value(left.type, left.raw - right.raw))
        elif c.is_ring(as_ring(T)):
            found.append(convert(value, as_ring(T)))
        else:
            raise WrongType(f"a polynomial is needed here, and this is of type {T}.")
    return found


def without_denominators(values: Sequence[Value]) -> list[Value]:
    """If all are quotients that came out even, such as 12/2 or (x^3 - 1)/(x - 1), the numbers or polynomials.

    Division leaves its result in a field, where every gcd is 1, and that is not where the question was asked.
    """
    T = join_all(value.type for value in values)
    if T is None or not c.is_ring(T) or not isinstance(T.domain, Field):
        return list(values)
    R = without_fractions(T)
    R = R.over(fractions_of(R.base)) if R.constructor in c.POLYNOMIALS else R
    found = [plain for value in values if (plain := try_convert(value, R))]
    return found if len(found) == len(values) else list(values)


def declared_type(values: Sequence[Value]) -> Type | None:
    """Their common type, unless one has a type with named variables in which the others lie too."""
    T = join_all(value.type for value in values)
    declared = (value.type for value in values if value.type.constructor in (*c.UNIVARIATE, *c.ORDERED_POLYNOMIALS))
    return T and next((D for D in declared if all(try_convert(value, D) for value in values)), T)


def common_ring(values: Sequence[Value]) -> Type:
    """The type of polynomials in several variables that has them all. An ordering that one of them has is kept."""
    values = in_chosen_ordering(values)
    T = join_all(value.type for value in values)
    if T is not None and T.constructor is c.Univariate and T.base.constructor is c.Fraction and c.has_variables(T.base):
        return c.Distributed(c.adjoined(T), T.base)
    if T is None or T.constructor not in (c.Polynomial, *c.ORDERED_POLYNOMIALS):
        T = join_all([c.POLYNOMIAL, *(value.type for value in values)])
    if T is not None and T.constructor is c.Fraction and T.base.constructor is c.Polynomial:
        T = T.base.over(fractions_of(T.base.base))
    if T is None or T.constructor not in c.POLYNOMIALS or T.constructor in c.UNIVARIATE:
        raise WrongType("these values are not polynomials over one ring.")
    return T


def names_in(values: Iterable[Value]) -> list[str]:
    """In the order of the alphabet."""
    return sorted({x for value in values for x in variables_in(value.type.domain, value.raw)})


def plane_coordinates(names: Sequence[str]) -> list[str]:
    """The first two of a curve's variables, made up with x and y if it has fewer, in the order of the alphabet."""
    return sorted(list(dict.fromkeys([*names, "x", "y"]))[:2])


def ordered(values: Sequence[Value], names: Sequence[str] | None = None) -> tuple[Type, Type, list[Any]]:
    """The user's type over a field, a type with an ordering, and the values in the latter.

    Unless their type has an ordering, it is lexicographic: by these names, or else with later letters first.
    """
    T = common_ring(values)
    T = T.over(fractions_of(T.base))
    ring = T
    if T.constructor is c.Polynomial:
        names = names_in(values)[::-1] if names is None else names
        ring = c.Distributed(tuple(dict.fromkeys(names)) or ("x",), T.base)
    return T, ring, [convert(value, ring).raw for value in values]
