"""Reading a student's answer, in each form that is natural in this language. One of the wrong kind is a mistake."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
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
from bezout.polynomials import Polynomial, PolynomialRing, polynomial_ring
from bezout.polynomials.named_terms import from_named_terms, named_terms, variables_in
from bezout.teaching.checks.divisibility import check_factors
from bezout.teaching.checks.ideals import check_basis
from bezout.teaching.checks.slips import as_hint, slip, slip_of_order
from bezout.teaching.checks.verdicts import EQUAL, Mistake, Right, check_exact, passes

_NUMBER_FIELDS = (c.ALGEBRAIC.constructor, *c.MONOGENIC)


def in_type(answer: Value, T: Type) -> Any:
    answer = c.unwrapped(answer)
    check_exact(answer.type.domain)
    S = as_ring(answer.type)
    is_natural = c.is_ring(S) and S.domain.characteristic in (0, T.domain.characteristic)  # 2 modulo 3 is not 2.
    found = try_convert(answer, T) if is_natural else None
    if found is None:
        raise Mistake(f"{abridged(answer)} is not a value of {T}")
    return found.raw


def items_of(answer: Value, wanted: str) -> list[Value]:
    answer = c.unwrapped(answer)
    if answer.type.constructor is c.Record:
        return c.members(answer)
    if answer.type.constructor not in c.COLLECTIONS:
        raise Mistake(f"{wanted} is wanted, and this is of type {answer.type}")
    return list(map(c.unwrapped, c.members(answer)))


def check_equal(answer: Value, expected: Value) -> Right:
    if not _agree(answer, expected):
        found = _slip(c.unwrapped(answer), c.unwrapped(expected))
        raise Mistake(f"the answer is {abridged(answer)}, which is not the expected value", hint=as_hint(found))
    return EQUAL


def _slip(answer: Value, expected: Value) -> str:
    given, wanted = _sequence(answer), _sequence(expected)
    if given is not None and wanted is not None:
        return slip_of_order(given, wanted, lambda a, b: passes(check_equal, a, b))
    T = join_all([as_ring(answer.type), as_ring(expected.type)])
    if T is None or not c.is_ring(T) or c.FLOAT in T.tower():
        return ""
    a, b = try_convert(answer, T), try_convert(expected, T)
    return slip(T.domain, a.raw, b.raw) if a and b else ""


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
    return [T.domain, *(in_type(answer, T) for answer in answers), *(convert(value, T).raw for value in given)]


def check_factor_list(answer: Value, f: Value) -> Right:
    T = answer.type
    if T.constructor is c.Factored:
        pairs = [(Value(T.base, p), e) for p, e in [(answer.raw.unit, 1), *answer.raw.factors]]
    else:
        pairs = [
            _power(item) for item in ([answer] if c.is_ring(as_ring(T)) else items_of(answer, "a list of factors"))
        ]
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
    parts = items_of(item, "a factor")
    if item.type.constructor is c.Record and item.type.arguments[0].name == "flag":
        parts = parts[1:]
    if len(parts) != 2:
        raise Mistake("a factor with an exponent is given as [factor, exponent]")
    return parts[0], int(in_type(parts[1], c.INTEGER))


def generators_of(answer: Value) -> list[Value]:
    members = [answer] if c.is_ring(as_ring(answer.type)) else items_of(answer, "a list of generators")
    return [polynomials_in([g])[0] if g.type.constructor is c.Equation else g for g in members]


def in_ring_of(
    answers: Sequence[Value], data: Sequence[Value]
) -> tuple[PolynomialRing, list[Polynomial], list[Polynomial]]:
    """A ring with an ordering, and the answers and the data in it. The data alone choose its coefficients."""
    data = without_denominators(data)
    T = common_ring(data)
    T = T if _is_declared_integral(data, T) else T.over(fractions_of(T.base))
    everything = [*(Value(T, in_type(g, T)) for g in answers), *data]
    ring = ordered(everything)[1].over(T.base)
    polynomials = [convert(g, ring).raw for g in everything]
    return ring.domain, polynomials[: len(answers)], polynomials[len(answers) :]


def as_ideals(answer: Value, given: Value) -> tuple[QuotientRing, Module, Module]:
    ring, G, I = in_ring_of(generators_of(answer), polynomials_in([given]))
    return QuotientRing(ring), Module.of(ring, zip(G), 1), Module.of(ring, zip(I), 1)


def check_basis_list(answer: Value, given: Value, variant: str | None = None) -> Right:
    R, G, I = as_ideals(answer, given)
    with naming_the_ordering(R.ring, [given]):
        return check_basis(R, G, I, variant)


@contextmanager
def naming_the_ordering(ring: PolynomialRing, data: Sequence[Value]) -> Iterator[None]:
    """A mistake names the ordering of Polynomial, which is not the one that most books start with."""
    try:
        yield
    except Mistake as mistake:
        if len(ring.names) > 1 and common_ring(polynomials_in(data)).constructor is c.Polynomial:
            ordering = f"The ordering of Polynomial is lexicographic, with {' > '.join(ring.names)}."
            mistake.hint = f"{mistake.hint} {ordering}".lstrip()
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


def point_items(answer: Value, parts: Sequence[str] = ("X", "Y", "P")) -> list[list[Value]]:
    """The entries of each item. Those of an item of `intersectCurves` are these parts."""
    if answer.type.constructor is c.Working and "points" in answer.raw.record.parts():
        answer = answer.raw.part("points")
    listed = items_of(answer, "a list of points")
    is_one_item = listed and all(c.is_ring(as_ring(a.type)) or a.type.constructor is c.Equation for a in listed)
    return [listed] if is_one_item else [_entries(item, parts) for item in listed]


def as_points(items: list[list[Value]], f: Value, g: Value) -> tuple[list[list[Any]], Any, Any]:
    """The items and the curves in one ring, over the field that the points' coordinates generate."""
    curves = polynomials_in([f, g])
    names = names_in(curves)
    coordinates = plane_coordinates(names)
    items = [_solved(item, coordinates) for item in items]
    K = fractions_of(common_ring(curves).base)
    if K is c.RATIONAL:
        items = [[_lifted(a, _parameters(item)) for a in item] for item in items]
    T = c.Polynomial(K)
    wider = (join_all([T, entry.type]) for item in items for entry in item if try_convert(entry, T) is None)
    T = next((W for W in wider if W and W.constructor is c.Polynomial and W.base.constructor in _NUMBER_FIELDS), T)
    items = [[Value(T, in_type(entry, T)) for entry in item] for item in items]
    given = [*(convert(h, T) for h in curves), *(entry for item in items for entry in item)]
    _, _, polynomials = ordered(given, [*coordinates, *names, *names_in(given)])
    a, b, *entries = _over_number_field(polynomials) if T.base is c.ALGEBRAIC else polynomials
    rest = iter(entries)
    return [[next(rest) for _ in item] for item in items], a, b


def _entries(item: Value, parts: Sequence[str]) -> list[Value]:
    if item.type.constructor is c.Working and set(parts) <= item.raw.record.parts().keys():
        return [item.raw.part(name) for name in parts]
    return items_of(item, "a list of points")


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
