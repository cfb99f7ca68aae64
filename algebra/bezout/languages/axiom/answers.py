"""Reading a student's answer, in each form that is natural in this language. One of the wrong kind is a mistake."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from bezout.domains.algebraic import AN
from bezout.errors import WrongType
from bezout.ideals.ambient import Ambient
from bezout.ideals.module import Module
from bezout.languages.axiom import constructors as c
from bezout.languages.axiom.builtins.comparisons import are_equal
from bezout.languages.axiom.conversion import convert, try_convert
from bezout.languages.axiom.formatting import abridged
from bezout.languages.axiom.inference import as_ring, fractions_of, join_all
from bezout.languages.axiom.rings import common_ring, names_in, ordered, plane_coordinates, polynomials_in
from bezout.languages.axiom.types import Type, Value
from bezout.polynomials import Polynomial, polynomial_ring
from bezout.polynomials.named_terms import named_terms
from bezout.teaching.checks.divisibility import check_factors
from bezout.teaching.checks.verdicts import EQUAL, Mistake, Right, check_exact

_NUMBER_FIELDS = (c.ALGEBRAIC.constructor, *c.MONOGENIC)


def _in_type(answer: Value, T: Type) -> Any:
    answer = c.unwrapped(answer)
    check_exact(answer.type.domain)
    S = as_ring(answer.type)
    is_natural = c.is_ring(S) and S.domain.characteristic in (0, T.domain.characteristic)  # 2 modulo 3 is not 2.
    found = try_convert(answer, T) if is_natural else None
    if found is None:
        raise Mistake(f"{abridged(answer)} is not a value of {T}")
    return found.raw


def _items(answer: Value, wanted: str) -> list[Value]:
    answer = c.unwrapped(answer)
    if answer.type.constructor is c.Record:
        return c.members(answer)
    if answer.type.constructor not in c.COLLECTIONS:
        raise Mistake(f"{wanted} is wanted, and this is of type {answer.type}")
    return list(map(c.unwrapped, c.members(answer)))


def check_equal(answer: Value, expected: Value) -> Right:
    if c.FLOAT in answer.type.tower() and c.FLOAT not in expected.type.tower():
        raise Mistake("an exact value is wanted, and this is a floating-point one")
    try:
        holds = are_equal(answer, expected)
    except WrongType:
        are_equal(expected, expected)  # If this fails too, the fault is the exercise's.
        raise Mistake(f"a value of type {expected.type} is wanted, and this is of type {answer.type}") from None
    if not holds:
        raise Mistake(f"the answer is {abridged(answer)}, which is not the expected value")
    return EQUAL


def in_domain_of(answers: Sequence[Value], data: Sequence[Value]) -> list[Any]:
    """A domain, and then all values in it. The exercise's data alone choose it."""
    given = polynomials_in(data)
    T = join_all(value.type for value in given)
    if T is None or len(given) != len(data):
        raise WrongType("the exercise needs numbers or polynomials of a common type.")
    declared = (value.type for value in given if value.type.constructor in (*c.UNIVARIATE, *c.ORDERED_POLYNOMIALS))
    T = next((D for D in declared if all(try_convert(value, D) for value in given)), T)
    if T.constructor is c.Polynomial:
        names, K = names_in(given), fractions_of(T.base)
        T = c.Univariate(names[0], K) if len(names) == 1 else T.over(K)
    return [T.domain, *(_in_type(answer, T) for answer in answers), *(convert(value, T).raw for value in given)]


def check_factor_list(answer: Value, f: Value) -> Right:
    T = answer.type
    if T.constructor is c.Factored:
        pairs = [(Value(T.base, p), e) for p, e in [(answer.raw.unit, 1), *answer.raw.factors]]
    else:
        pairs = [_power(item) for item in ([answer] if c.is_ring(as_ring(T)) else _items(answer, "a list of factors"))]
    domain, *factors, product = in_domain_of([p for p, _ in pairs], [f])
    return check_factors(domain, zip(factors, (e for _, e in pairs), strict=True), product)


def _power(item: Value) -> tuple[Value, int]:
    if c.is_ring(as_ring(item.type)):
        return item, 1
    parts = _items(item, "a factor")
    if len(parts) != 2:
        raise Mistake("a factor with an exponent is given as [factor, exponent]")
    return parts[0], int(_in_type(parts[1], c.INTEGER))


def as_ideals(answer: Value, given: Value) -> tuple[Ambient, Module, Module]:
    members = [answer] if c.is_ring(as_ring(answer.type)) else _items(answer, "a list of generators")
    data = polynomials_in([given])
    T = common_ring(data)
    T = T.over(fractions_of(T.base))
    _, ring, polynomials = ordered([*(Value(T, _in_type(g, T)) for g in members), *data])
    modules = (
        Module.of(ring.domain, ([g] for g in part), 1)
        for part in (polynomials[: len(members)], polynomials[len(members) :])
    )
    return Ambient(ring.domain), next(modules), next(modules)


def as_points(answer: Value, f: Value, g: Value) -> tuple[list[list[Any]], Any, Any]:
    """The items and the curves in one ring, over the field that the points' coordinates generate."""
    curves = polynomials_in([f, g])
    if answer.type.constructor is c.Working and "points" in answer.raw.record.parts():
        answer = answer.raw.part("points")
    listed = _items(answer, "a list of points")
    is_one_item = listed and all(c.is_ring(as_ring(entry.type)) for entry in listed)
    items = [listed] if is_one_item else list(map(_coordinates, listed))
    K = fractions_of(common_ring(curves).base)
    if K is c.RATIONAL:
        items = [list(map(_lifted, item)) if len(item) == 3 else item for item in items]
    T = c.Polynomial(K)
    wider = (join_all([T, entry.type]) for item in items for entry in item if try_convert(entry, T) is None)
    T = next((W for W in wider if W and W.constructor is c.Polynomial and W.base.constructor in _NUMBER_FIELDS), T)
    items = [[Value(T, _in_type(entry, T)) for entry in item] for item in items]
    names = names_in(curves)
    coordinates = plane_coordinates(names)
    given = [*(convert(h, T) for h in curves), *(entry for item in items for entry in item)]
    _, _, polynomials = ordered(given, [*coordinates, *names, *names_in(given)])
    a, b, *entries = _over_number_field(polynomials) if T.base is c.ALGEBRAIC else polynomials
    rest = iter(entries)
    return [[next(rest) for _ in item] for item in items], a, b


def _coordinates(item: Value) -> list[Value]:
    if item.type.constructor is c.Working and {"X", "Y", "P"} <= item.raw.record.parts().keys():
        return [item.raw.part(name) for name in ("X", "Y", "P")]
    return _items(item, "a list of points")


def _over_number_field(polynomials: list[Polynomial]) -> list[Polynomial]:
    K, into, _ = AN.subfield(a for f in polynomials for _, a in f.terms())
    ring = polynomial_ring(K, polynomials[0].ring.names, polynomials[0].ring.ordering)
    return [ring.from_terms((m, into(a)) for m, a in f.terms()) for f in polynomials]


def _lifted(a: Value) -> Value:
    """A student's `common` writes Y in the root that is named x. Here that root becomes the variable x."""
    if c.ALGEBRAIC not in a.type.tower() or (f := try_convert(a, c.Polynomial(c.ALGEBRAIC))) is None:
        return a
    T = c.Polynomial(c.RATIONAL)
    ring = T.domain
    terms = (
        ring.embed(q) * ring.product(ring.variable(x, e) for x, e in (*powers, *((root.name, k) for root, k in roots)))
        for powers, number in named_terms(f.type.domain, f.raw)
        for roots, q in number.terms()
    )
    return Value(T, ring.sum(terms))
