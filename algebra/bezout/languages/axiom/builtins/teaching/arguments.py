"""Bringing the arguments of a working into one domain."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from bezout.categories import EuclideanDomain
from bezout.errors import WrongType
from bezout.languages.axiom.runtime.mismatches import prime_field_remedy
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.inference import fractions_of, join, join_all, without_fractions
from bezout.languages.axiom.values.records import Working
from bezout.languages.axiom.values.rings import (
    declared_type,
    names_in,
    polynomials_in,
    without_denominators,
)
from bezout.languages.axiom.values.types import Type, Value
from bezout.teaching.record import Record


def single_polynomial(f: Value) -> Value:
    if f.type.constructor in c.COLLECTIONS:
        raise WrongType(f"one polynomial is needed here, and this is of type {f.type}.")
    return polynomials_in([f])[0]


def euclidean_type(name: str, values: Sequence[Value]) -> Type:
    """The common type if it is Euclidean. Polynomials in one variable are taken over the field of fractions."""
    T = join_all(value.type for value in values)
    if T is not None and T.constructor is c.Polynomial and len(names_in(values)) > 1:
        T = declared_type(values)
    if T is not None and T.constructor is c.Fraction and T.base.constructor in c.POLYNOMIALS:
        raise WrongType(f"`{name}` takes polynomials, and not rational functions.")
    if T is not None and T.constructor in c.POLYNOMIALS and "noZeroDivisors" in T.base.domain.attributes:
        names = c.adjoined(T) if T.constructor in c.UNIVARIATE else names_in(values) or ["x"]
        if len(names) == 1:
            K = fractions_of(T.base)
            return T.over(K) if T.constructor in c.UNIVARIATE else c.Univariate(names[0], K)
    if T is None or not isinstance(T.domain, EuclideanDomain):
        given = " and ".join(str(value.type) for value in values)
        raise WrongType(
            f"`{name}` does not apply to {given}" + (f": {T} does not have EuclideanDomain." if T else "."),
            (T and prime_field_remedy(T))
            or "It takes integers, Gaussian integers, or polynomials in one variable such as UP(x, FRAC POLY INT).",
        )
    return T


def euclidean_working(
    name: str, function: Callable[..., Record], values: Sequence[Value], *options: str | int | None
) -> Value:
    given = without_denominators(polynomials_in(values))
    if len(given) != len(values):
        raise WrongType(f"`{name}` does not apply to lists.")
    T = euclidean_type(name, given)
    return Working(name, function(T.domain, *(convert(a, T).raw for a in given), *options), T, T).value()


def numerator_and_denominator(name: str, f: Value, x: str | None) -> list[Value]:
    """Of f as a rational function of x, or else of its only variable."""
    f = single_polynomial(f)
    T = join(f.type, c.POLYNOMIAL)
    if x and T and names_in([f]) != [x]:
        f = convert(f, c.Fraction(c.Univariate(x, fractions_of(without_fractions(T)))))
    elif len(names_in([f])) > 1 and T is f.type:
        raise WrongType(f"`{name}` needs to know the variable.", f"Name it, as in {name}(f, x).")
    R = f.type.base if f.type.constructor is c.Fraction else f.type
    parts = f.type.domain.parts(f.raw) if R is not f.type else (f.raw, R.domain.one)
    return [Value(R, part) for part in parts]
