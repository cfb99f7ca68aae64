"""Reading a student's answer, in each form that is natural in this language. One of the wrong kind is a mistake."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from bezout.categories import Field
from bezout.domains.extensions.algebraic import AN
from bezout.errors import NotSupported, WrongType
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.languages.axiom.builtins.comparisons import are_equal
from bezout.languages.axiom.printing.formatting import abridged
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import convert, try_convert
from bezout.languages.axiom.values.inference import as_ring, fractions_of, join_all
from bezout.languages.axiom.values.rings import (
    common_ring,
    declared_type,
    names_in,
    ordered,
    plane_coordinates,
    polynomials_in,
    without_denominators,
)
from bezout.languages.axiom.values.types import Type, Value
from bezout.polynomials import Polynomial, polynomial_ring
from bezout.polynomials.named_terms import from_named_terms, named_terms, variables_in
from bezout.teaching.checks.divisibility import check_factors
from bezout.teaching.checks.ideals import check_basis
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
    if not _agree(answer, expected):
        raise Mistake(f"the answer is {abridged(answer)}, which is not the expected value")
    return EQUAL


def _agree(answer: Value, expected: Value) -> bool:
    """Lists, vectors, records and the rows of matrices are compared item by item. Any of them may stand for a set."""
    answer, expected = c.unwrapped(answer), c.unwrapped(expected)
    given, wanted = _sequence(answer), _sequence(expected)
    if given is not None and wanted is not None:
        if expected.type.constructor is c.Set:
            pairs = [[_agree(a, b) for b in wanted] for a in given]
            return all(map(any, pairs)) and all(any(row[j] for row in pairs) for j in range(len(wanted)))
        if answer.type.constructor is expected.type.constructor is c.Record:
            given = _sequence(try_convert(answer, expected.type) or answer) or []
        if answer.type.constructor is not c.Set:
            return len(given) == len(wanted) and all(map(_agree, given, wanted))
    if c.FLOAT in answer.type.tower() and c.FLOAT not in expected.type.tower():
        raise Mistake("an exact value is wanted, and this is a floating-point one")
    try:
        return are_equal(_read_beside(answer, expected), _read_beside(expected, answer))
    except WrongType:
        are_equal(expected, expected)  # If this fails too, the fault is the exercise's.
        raise Mistake(f"a value of type {expected.type} is wanted, and this is of type {answer.type}") from None


def _sequence(value: Value) -> list[Value] | None:
    T = value.type
    if T.constructor in c.MATRICES:
        return c.members(convert(value, c.List(c.List(T.base))))
    return c.members(value) if T.constructor in (*c.COLLECTIONS, c.Record) else None


def _read_beside(a: Value, b: Value) -> Value:
    """a as it is meant beside b: a truth value, a residue, or with a root as the variable that has its name."""
    if b.type is c.BOOLEAN:
        return try_convert(a, c.BOOLEAN) or a
    S, T = as_ring(a.type), as_ring(b.type)
    if not (c.is_ring(S) and c.is_ring(T)):
        return a
    if _has_residues(T) and not _has_residues(S) and S.domain.characteristic in (0, T.domain.characteristic):
        return try_convert(a, T) or a
    return _lifted(a, names_in([convert(b, T)]))


def _has_residues(T: Type) -> bool:
    return any(level.constructor is c.Extension for level in T.tower())


def in_domain_of(answers: Sequence[Value], data: Sequence[Value]) -> list[Any]:
    """A domain, and then all values in it. The exercise's data alone choose it."""
    given = without_denominators(polynomials_in(data))
    T = declared_type(given)
    if T is None or len(given) != len(data):
        raise WrongType("the exercise needs numbers or polynomials of a common type.")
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
    domain, *values = in_domain_of([p for p, _ in pairs], [f])
    if getattr(domain, "base", None) is AN:
        values = _over_number_field(_in_variables(domain, values))
        domain = values[0].ring
    *factors, product = values
    return check_factors(domain, zip(factors, (e for _, e in pairs), strict=True), product)


def _in_variables(domain: Any, polynomials: Sequence[Any]) -> list[Polynomial]:
    """In a ring of the engine that has just the variables that occur."""
    names = sorted({x for f in polynomials for x in variables_in(domain, f)}, reverse=True)
    ring = c.Distributed(tuple(names) or ("x",), c.ALGEBRAIC).domain
    return [from_named_terms(ring, named_terms(domain, f)) for f in polynomials]


def _power(item: Value) -> tuple[Value, int]:
    if c.is_ring(as_ring(item.type)):
        return item, 1
    parts = _items(item, "a factor")
    if item.type.constructor is c.Record and item.type.arguments[0].name == "flag":
        parts = parts[1:]
    if len(parts) != 2:
        raise Mistake("a factor with an exponent is given as [factor, exponent]")
    return parts[0], int(_in_type(parts[1], c.INTEGER))


def as_ideals(answer: Value, given: Value) -> tuple[QuotientRing, Module, Module]:
    members = [answer] if c.is_ring(as_ring(answer.type)) else _items(answer, "a list of generators")
    members = [polynomials_in([g])[0] if g.type.constructor is c.Equation else g for g in members]
    data = without_denominators(polynomials_in([given]))
    T = common_ring(data)
    is_integral = _is_declared_integral(data, T)
    T = T if is_integral else T.over(fractions_of(T.base))
    everything = [*(Value(T, _in_type(g, T)) for g in members), *data]
    _, ring, _ = ordered(everything)
    ring = ring.over(T.base)
    polynomials = [convert(g, ring).raw for g in everything]
    modules = (
        Module.of(ring.domain, ([g] for g in part), 1)
        for part in (polynomials[: len(members)], polynomials[len(members) :])
    )
    return QuotientRing(ring.domain), next(modules), next(modules)


def check_basis_list(answer: Value, given: Value) -> Right:
    """A mistake names the ordering of Polynomial, which is not the one that most books start with."""
    R, *modules = as_ideals(answer, given)
    try:
        return check_basis(R, *modules)
    except Mistake as mistake:
        if len(R.ring.names) > 1 and common_ring(polynomials_in([given])).constructor is c.Polynomial:
            mistake.hint = f"The ordering of Polynomial is lexicographic, with {' > '.join(R.ring.names)}."
        raise


def _is_declared_integral(data: Sequence[Value], T: Type) -> bool:
    """Whether the ideal is one of Z or Z[x]. Polynomials in several variables are over a field, as for `groebner`."""
    kinds = {g.type.constructor for g in data}
    are_numbers = bool(data) and not any(c.has_variables(g.type) for g in data)
    if isinstance(T.base.domain, Field) or not (are_numbers or not kinds.isdisjoint(c.UNIVARIATE)):
        return False
    if T.base is not c.INTEGER:
        remedy = "`checkGcd` checks the generator of a principal one." * (T.base is c.GAUSSIAN)
        raise NotSupported(f"ideals cannot be checked over {T.base}.", remedy)
    return True


def as_points(answer: Value, f: Value, g: Value) -> tuple[list[list[Any]], Any, Any]:
    """The items and the curves in one ring, over the field that the points' coordinates generate."""
    curves = polynomials_in([f, g])
    if answer.type.constructor is c.Working and "points" in answer.raw.record.parts():
        answer = answer.raw.part("points")
    listed = _items(answer, "a list of points")
    names = names_in(curves)
    coordinates = plane_coordinates(names)
    is_one_item = listed and all(c.is_ring(as_ring(a.type)) or a.type.constructor is c.Equation for a in listed)
    items = [_solved(item, coordinates) for item in ([listed] if is_one_item else map(_coordinates, listed))]
    K = fractions_of(common_ring(curves).base)
    if K is c.RATIONAL:
        items = [[_lifted(a, _parameters(item)) for a in item] for item in items]
    T = c.Polynomial(K)
    wider = (join_all([T, entry.type]) for item in items for entry in item if try_convert(entry, T) is None)
    T = next((W for W in wider if W and W.constructor is c.Polynomial and W.base.constructor in _NUMBER_FIELDS), T)
    items = [[Value(T, _in_type(entry, T)) for entry in item] for item in items]
    given = [*(convert(h, T) for h in curves), *(entry for item in items for entry in item)]
    _, _, polynomials = ordered(given, [*coordinates, *names, *names_in(given)])
    a, b, *entries = _over_number_field(polynomials) if T.base is c.ALGEBRAIC else polynomials
    rest = iter(entries)
    return [[next(rest) for _ in item] for item in items], a, b


def _coordinates(item: Value) -> list[Value]:
    if item.type.constructor is c.Working and {"X", "Y", "P"} <= item.raw.record.parts().keys():
        return [item.raw.part(name) for name in ("X", "Y", "P")]
    return _items(item, "a list of points")


def _parameters(item: Sequence[Value]) -> list[str]:
    """The variables of P in an item [X, Y, P]."""
    return names_in(polynomials_in(P for P in item[2:] if c.is_ring(as_ring(P.type))))


def _solved(item: list[Value], coordinates: Sequence[str]) -> list[Value]:
    """[a, b] for x = a and y = b, or [X, t, P] for x = X and P = 0 where t is y, as `solve` gives them."""
    if not item or any(entry.type.constructor is not c.Equation for entry in item):
        return item
    values, conditions = {x: c.symbol(x) for x in coordinates}, []
    for equation in item:
        left, right = c.members(equation)
        x = try_convert(left, c.SYMBOL)
        if x and x.raw in values and values[x.raw].type is c.Variable(x.raw):
            values[x.raw] = right
        else:
            conditions += polynomials_in([equation])
    return [*values.values(), *conditions]


def _over_number_field(polynomials: list[Polynomial]) -> list[Polynomial]:
    K, into, _ = AN.subfield(a for f in polynomials for _, a in f.terms())
    ring = polynomial_ring(K, polynomials[0].ring.names, polynomials[0].ring.ordering)
    return [ring.from_terms((m, into(a)) for m, a in f.terms()) for f in polynomials]


def _lifted(a: Value, names: Sequence[str]) -> Value:
    """With variables for its roots, if they all have such names. A student's `common` writes Y in the root named x."""
    if c.ALGEBRAIC not in a.type.tower() or (f := try_convert(a, c.Polynomial(c.ALGEBRAIC))) is None:
        return a
    terms = [
        ((*powers, *((root.name, k) for root, k in roots)), q, roots)
        for powers, number in named_terms(f.type.domain, f.raw)
        for roots, q in number.terms()
    ]
    if any(root.name not in names for _, _, roots in terms for root, _ in roots):
        return a
    T = c.Polynomial(c.RATIONAL)
    ring = T.domain
    return Value(T, ring.sum(ring.embed(q) * ring.product(ring.variable(*p) for p in powers) for powers, q, _ in terms))
