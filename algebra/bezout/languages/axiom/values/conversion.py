"""Taking a value from one type to another.

There is one rule for rings. Each constructor can take its values apart, into values of its base and the things that
it adjoins, and the value is put together again from those parts by the arithmetic of the target.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from functools import cache, lru_cache, partial
from typing import Any

from flint import fmpz

from bezout.categories import IntegralDomain, UniqueFactorizationDomain
from bezout.domains import IntegersModulo, ResidueRing
from bezout.domains.extensions.complexes import IMAGINARY_UNIT
from bezout.errors import DivisionByZero, WrongType
from bezout.languages.axiom.printing.formatting import abridged
from bezout.languages.axiom.printing.output_forms import output_form
from bezout.languages.axiom.runtime.evaluation import running
from bezout.languages.axiom.runtime.state import Function
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.constructors import INTEGER, INTEGERS, adjoined, adjoins, has_variables, is_ring
from bezout.languages.axiom.values.inference import as_ring, contains, join_all
from bezout.languages.axiom.values.shared import Text, frozen, shared
from bezout.languages.axiom.values.sizes import check_power
from bezout.languages.axiom.values.types import Constant, Field, Type, Value, asked
from bezout.layout.scripts import written_name
from bezout.linear import Matrix as RawMatrix
from bezout.polynomials.named_terms import NamedTerm, from_named_terms, named_terms, variables_in

Converter = Callable[[Any], Any]


class Inconvertible(Exception):
    """This value has no counterpart in that type."""


def convert(value: Value, T: Type) -> Value:
    if value.type is T:
        return value
    try:
        return Value(T, converter(value.type, T)(value.raw))
    except Inconvertible:
        is_decimal = "Float" in str(value.type) and "Float" not in str(T)
        remedy = "That type is exact. Write a decimal as a fraction, such as 3/2." * is_decimal
        raise WrongType(f"{abridged(value)} of type {value.type} cannot be converted to {T}.", remedy) from None


def try_convert(value: Value, T: Type) -> Value | None:
    try:
        return Value(T, converter(value.type, T)(value.raw))
    except Inconvertible:
        return None


def collection(values: Sequence[Value], kind: Any = c.List) -> Value:
    """These values in their common type, or else in Any."""
    if loses_ordering(dict.fromkeys(value.type for value in values)):
        values = in_chosen_ordering(values)
    member = join_all(value.type for value in values) or c.ANY
    T = kind(member)
    return Value(T, c.collected(T, [convert(value, member).raw for value in values]))


def loses_ordering(types: Collection[Type]) -> bool:
    """Whether a type with a monomial ordering meets Polynomial, which contains it but has another."""
    kinds = {T.constructor for T in types}
    return c.Polynomial in kinds and not kinds.isdisjoint(c.ORDERED_POLYNOMIALS)


def in_chosen_ordering(values: Sequence[Value]) -> list[Value]:
    """Beside a value of a type such as DMP([x, y], R), a Polynomial in just these variables takes that ordering."""
    chosen = next((value.type for value in values if value.type.constructor in c.ORDERED_POLYNOMIALS), None)

    def adapted(f: Value) -> Value:
        if chosen is None or f.type.constructor is not c.Polynomial or has_variables(f.type.base):
            return f
        return try_convert(f, chosen.over(f.type.base)) or f

    return list(map(adapted, values))


def as_ring_element(value: Value) -> Value:
    """In the ring in which it does its arithmetic, if there is one. That of a square matrix depends on its size."""
    value = c.unwrapped(value)
    if value.type.constructor is c.Matrix and value.raw.height == value.raw.width > 0:
        return Value(c.SquareMatrix(value.raw.height, value.type.base), frozen(value.raw))
    return convert(value, as_ring(value.type))


def same(a: Any) -> Any:
    return a


def _refuse(a: Any) -> Any:
    raise Inconvertible


@cache
def converter(S: Type, T: Type) -> Converter:
    """The function from raw values of S to those of T. It raises Inconvertible for those that have no image."""
    if S is T or (S in INTEGERS and T in INTEGERS and contains(T, S)):
        return same
    if T is c.VOID:
        return lambda a: None
    if T is c.ANY:
        return partial(Value, S)
    if T is c.OUTPUT_FORM:
        return lambda a: output_form(Value(S, a))
    if S is c.ANY or S.constructor is c.Union:
        return lambda a: _converted(c.unwrapped(Value(S, a)), T)
    if T.constructor is c.Union:
        return _into_union(S, T)
    if own := T.own_conversion(S, T) or S.own_conversion(S, T) or asked(lambda kind: kind.converter(S, T), S, T):
        return own
    if S.constructor is c.Factored:
        return lambda a: converter(S.base, T)(a.value)
    if S.constructor is c.PartialFraction:
        return lambda a: converter(c.Fraction(S.base), T)(a.total(c.Fraction(S.base).domain))
    if T.constructor is c.PartialFraction and isinstance(T.base.domain, UniqueFactorizationDomain):
        fraction = converter(S, c.Fraction(T.base))
        return lambda a: running().builtin("partialFraction", *_parts(T.base, fraction(a))).raw
    if T.constructor in c.SYMBOLIC:
        return partial(_to_symbol, S, T)
    if S.constructor in c.MONOGENIC[1:] and T is c.Vector(S.base):
        return lambda a: Chain(S.domain.written_coordinates(a))
    if T.constructor in c.MONOGENIC[1:] and S is c.Vector(T.base):
        return partial(_from_coordinates, T.domain)
    if S.constructor is c.Matrix and T.constructor in c.POLYNOMIALS and T.base.constructor is c.SquareMatrix:
        square = T.base.over(S.base)
        return lambda a: converter(square, T)(converter(S, square)(a))
    if structural := _between_structures(S, T):
        return structural
    if not (is_ring(S) or S in INTEGERS or S.constructor in c.SYMBOLIC):
        return _refuse
    if T in INTEGERS and T is not INTEGER:
        return lambda a: n if (n := converter(S, INTEGER)(a)) >= T.domain.least else _refuse(a)
    if T.constructor is c.SquareMatrix:
        way = _between_rings(S, T)
        return lambda a: shared(way(a))
    return _between_rings(S, T) if is_ring(T) else _refuse


def _parts(R: Type, a: Any) -> list[Value]:
    return [Value(R, part) for part in c.Fraction(R).domain.parts(a)]


def _from_coordinates(K: Any, v: Sequence[Any]) -> Any:
    return K.sum(K.embed(a) * b for a, b in zip(v, K.basis, strict=True)) if len(v) == K.degree else _refuse(v)


def _converted(value: Value, T: Type) -> Any:
    return converter(value.type, T)(value.raw)


def _first_of(ways: Sequence[Converter]) -> Converter:
    def attempt(a: Any) -> Any:
        for way in ways:
            try:
                return way(a)
            except Inconvertible:
                continue
        raise Inconvertible

    return ways[0] if len(ways) == 1 else attempt


def _into_union(S: Type, T: Type) -> Converter:
    def into(i: int, a: Any) -> Any:
        branch = T.arguments[i]
        if isinstance(branch, Constant):
            return (i, a) if S is c.STRING and a == branch.raw else _refuse(a)
        return i, converter(S, c.branch_type(branch))(a)

    types = [c.branch_type(branch) for branch in T.arguments]
    nearest_first = sorted(range(len(types)), key=lambda i: (types[i] is not S, not contains(types[i], S)))
    ways: list[Converter] = [partial(into, i) for i in nearest_first]
    if S.constructor is c.List and any(isinstance(branch, Field) for branch in T.arguments):  # [a] makes a tagged one.
        ways.append(lambda a: converter(S.base, T)(a[0]) if len(a) == 1 else _refuse(a))
    return _first_of(ways)


def _to_symbol(S: Type, T: Type, a: Any) -> str:
    if is_ring(S):
        names = list(variables_in(S.domain, a))
        if len(names) == 1 and a == generator(S, names[0]):
            return _to_symbol(c.SYMBOL, T, names[0])
    elif (S.constructor in c.SYMBOLIC or S is c.STRING) and (T is c.SYMBOL or a in adjoined(T)):
        return str(a)
    raise Inconvertible


def _between_structures(S: Type, T: Type) -> Converter | None:
    """Collections, records, matrices and equations are converted member by member."""
    source, target = S.constructor, T.constructor
    if source in c.FUNCTIONS and target is c.Mapping:
        return lambda function: replace(function, signature=T)
    if source is c.Variable and target is c.Mapping:
        return lambda name: Function(name, signature=T)
    if source is c.Equation and T is c.BOOLEAN:
        return lambda sides: bool(sides[0] == sides[1])
    if source is c.Working and T is c.BOOLEAN:
        return lambda working: _refuse(working) if (holds := working.record.verdict()) is None else holds
    if T is c.STRING and (source in c.SYMBOLIC or S in INTEGERS):
        return lambda a: Text(written_name(str(a)))
    if target is c.Record and source in (c.List, c.Tuple, c.Record):
        return partial(_to_record, S, T)
    if target in c.MATRICES and (source in c.MATRICES or source in c.COLLECTIONS):
        return partial(_to_matrix, S, T)
    if source in c.MATRICES and target is c.List:
        return lambda m: c.collected(T, map(converter(c.List(S.base), T.base), m.rows))
    if source in c.COLLECTIONS and target in c.COLLECTIONS:
        member = converter(S.base, T.base)
        return same if member is same and source is target else lambda a: c.collected(T, map(member, a))
    if source is target is c.Equation:
        return lambda sides: [converter(S.base, T.base)(side) for side in sides]
    if source in c.SEGMENTS and target in (source, c.OpenSegment):
        return lambda a: (*(end if end is None else converter(S.base, T.base)(end) for end in a[:2]), a[2])
    if S in INTEGERS and target in c.SEGMENTS:
        return lambda n: (end := converter(S, T.base)(n), end, 1)
    return None


def _to_record(S: Type, T: Type, members: Sequence[Any]) -> Chain:
    is_record = S.constructor is c.Record
    if len(members) != len(T.arguments) or (is_record and dict(S.arguments).keys() != dict(T.arguments).keys()):
        raise Inconvertible
    if is_record:
        given = {field.name: Value(field.type, a) for field, a in zip(S.arguments, members, strict=True)}
        return Chain(_converted(given[field.name], field.type) for field in T.arguments)
    return Chain(converter(S.base, field.type)(a) for field, a in zip(T.arguments, members, strict=True))


def _to_matrix(S: Type, T: Type, a: Any) -> Any:
    if S.constructor in c.MATRICES:
        entry, rows = converter(S.base, T.base), a.rows
    elif S.base.constructor in c.COLLECTIONS:
        entry, rows = converter(S.base.base, T.base), a
    else:
        entry, rows = converter(S.base, T.base), [[member] for member in a] if S.constructor is c.Vector else _refuse(a)
    sides = {len(row) for row in rows} | ({len(rows), T.arguments[0]} if T.constructor is c.SquareMatrix else set())
    if len(sides) > 1:
        raise Inconvertible
    return shared(RawMatrix.of(T.base.domain, (map(entry, row) for row in rows)))


def _between_rings(S: Type, T: Type) -> Converter:
    if S in INTEGERS:
        return fmpz if T is INTEGER else lambda n: T.domain.from_int(int(n))
    if S.constructor in c.SYMBOLIC:
        return lru_cache(maxsize=64)(partial(generator, T))
    if S is c.ALGEBRAIC and T.constructor is c.Complex:
        return partial(_algebraic_as_complex, T)

    def through_base(a: Any) -> Any:
        return T.domain.embed(frozen(converter(S, T.base)(a)))

    reassembled = partial(_reassembled, S, T)
    return reassembled if T.base is T or _captures(T, S) else _first_of([through_base, reassembled])


def _algebraic_as_complex(T: Type, a: Any) -> Any:
    """sqrt(-1) is %i."""
    if T.base is c.FLOAT and (ball := a.approximation()) is not None:
        return T.domain.complex(T.base.domain.from_ball(ball.real), T.base.domain.from_ball(ball.imag))
    return T.domain.complex(*map(converter(c.ALGEBRAIC, T.base), c.ALGEBRAIC.domain.parts(a)))


def _captures(T: Type, S: Type) -> bool:
    """Whether values of S may hold something that the outermost constructor of T adjoins."""
    if S is T.base and T.constructor not in (c.Univariate, *c.ORDERED_POLYNOMIALS):
        return False
    if T.constructor is c.Sparse and S.constructor in c.POLYNOMIALS:
        return not contains(T.base, S)
    levels = list(S.tower())
    if T.constructor is c.Polynomial and any(level.constructor is c.Polynomial for level in levels):
        return True
    if T.constructor is c.Univariate and S.constructor is c.Sparse:
        return not contains(T.base, S)
    return any(adjoins(level, x) for level in levels for x in adjoined(T)) or any(
        adjoins(T, x) for level in levels for x in adjoined(level)
    )


def generator(T: Type, name: str) -> Any:
    """The variable of this name, or %i, as a value of T. It belongs to the outermost constructor that adjoins it."""
    if T.constructor is c.Sparse and not has_variables(T.base) and name != IMAGINARY_UNIT:
        return T.domain.x
    if adjoins(T, name):
        return from_named_terms(T.domain, [(((name, 1),), T.base.domain.one)])
    if T.constructor is c.Extension and name == T.domain.polynomials.variable:
        return T.domain.generator
    return _refuse(name) if T.base is T else T.domain.embed(generator(T.base, name))


def _reassembled(S: Type, T: Type, a: Any) -> Any:
    kind, domain = S.constructor, S.domain
    if kind is c.Fraction:
        return _quotient(T, *map(converter(S.base, T), domain.parts(a)))
    if kind in c.POLYNOMIALS or kind is c.Complex:
        return _from_terms(S.base, T, _renamed(S, T, named_terms(domain, a)))
    if isinstance(domain, ResidueRing):
        if kind is c.Extension and T is S.arguments[1]:
            return a.representative
        if _are_nested_fields(S, T):
            from bezout.linear.field_bases import field_map

            return _refuse(a) if (image := field_map(domain, T.domain)(a)) is None else image
        constant, *others = domain.coordinates(a)
        return _refuse(a) if any(others) else converter(S.base, T)(constant)
    if kind is c.SquareMatrix and S.base.constructor in c.POLYNOMIALS and T.constructor in c.POLYNOMIALS:
        return _from_terms(S.over(S.base.base), T, _matrix_terms(S.base, a))
    if S is c.ALGEBRAIC:
        if not a.tower:
            return converter(S.base, T)(a.value)
        return T.domain.from_ball(a.approximation()) if T is c.FLOAT and a.is_known_real else _refuse(a)
    if S is c.FLOAT:
        return converter(c.RATIONAL, T)(domain.simplest_fraction(a))
    if isinstance(domain, IntegersModulo) and (T is INTEGER or T.domain.characteristic == domain.characteristic):
        return T.domain.from_int(int(a))
    raise Inconvertible


def _matrix_terms(P: Type, m: RawMatrix[Any]) -> list[NamedTerm]:
    """For each monomial in a matrix of polynomials, the matrix of its coefficients."""
    R, tables = P.base.domain, [[dict(named_terms(P.domain, f)) for f in row] for row in m.rows]
    monomials = dict.fromkeys(powers for row in tables for terms in row for powers in terms)
    return [(x, RawMatrix.of(R, ([terms.get(x, R.zero) for terms in row] for row in tables))) for x in monomials]


def _are_nested_fields(S: Type, T: Type) -> bool:
    """Whether they are finite fields over the same one, and one of them has a copy of the other."""
    if S.base is not T.base or not all(U.constructor in c.MONOGENIC[2:] for U in (S, T)):
        return False
    return not (S.domain.degree % T.domain.degree and T.domain.degree % S.domain.degree)


def _renamed(S: Type, T: Type, terms: list[NamedTerm]) -> list[NamedTerm]:
    """The variable without a name stands for that of any other polynomial in one variable."""
    names = {name for powers, _ in terms for name, _ in powers}
    if T.constructor is c.Sparse and S.constructor in c.POLYNOMIALS and len(names) > 1:
        raise Inconvertible
    if S.constructor in c.POLYNOMIALS and T.constructor in c.UNIVARIATE and c.Sparse in (S.constructor, T.constructor):
        return [(tuple((T.domain.variable, e) for _, e in powers), a) for powers, a in terms]
    return terms


def _quotient(T: Type, n: Any, d: Any) -> Any:
    if not d:
        raise DivisionByZero(f"the denominator is zero in {T}.")
    if isinstance(T.domain, IntegralDomain):
        quotient = T.domain.try_divide(n, d)
    else:
        quotient = None if (inverse := T.domain.reciprocal(d)) is None else n * inverse
    return _refuse(n) if quotient is None else quotient


def _from_terms(R: Type, T: Type, terms: list[NamedTerm]) -> Any:
    """The sum of terms with coefficients in R, as a value of T."""
    if T.constructor not in c.POLYNOMIALS or _captures(T, R):
        return evaluated(T, terms, converter(R, T), {})
    groups: dict[Any, list[NamedTerm]] = {}
    for powers, a in terms:  # Sorting the terms by T's own variables takes no arithmetic.
        own = tuple(power for power in powers if adjoins(T, power[0]))
        groups.setdefault(own, []).append((tuple(power for power in powers if power not in own), a))
    return from_named_terms(T.domain, [(own, _from_terms(R, T.base, rest)) for own, rest in groups.items()])


def evaluated(T: Type, terms: list[NamedTerm], coefficient: Converter, images: Mapping[str, Any]) -> Any:
    """The sum of the terms in T, where each variable stands for its image, or else for itself."""
    summands = []
    for powers, a in terms:
        summand = coefficient(a)
        for name, e in powers:
            if name in images:
                check_power(T, images[name], e)
            summand = summand * T.domain.power(images[name] if name in images else generator(T, name), e)
        summands.append(summand)
    return T.domain.sum(summands)


def substituted(S: Type, a: Any, T: Type, images: Mapping[str, Any]) -> Any:
    """A value of S converted to T, with values of T put for some of its variables."""
    if not has_variables(S):
        return converter(S, T)(a)
    if S.constructor is c.Factored:
        return substituted(S.base, a.value, T, images)
    if S.constructor is c.Fraction:
        return _quotient(T, *(substituted(S.base, part, T, images) for part in S.domain.parts(a)))
    if S.constructor not in (*c.POLYNOMIALS, c.Complex):
        raise Inconvertible
    return evaluated(T, named_terms(S.domain, a), lambda b: substituted(S.base, b, T, images), images)
