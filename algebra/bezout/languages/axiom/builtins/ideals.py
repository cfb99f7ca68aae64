"""Ideals of polynomials over a field, and the residues modulo one."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import reduce
from string import ascii_uppercase
from typing import TYPE_CHECKING, Any

from bezout.categories.sets import power_by_squaring
from bezout.errors import BadValue, NotSupported
from bezout.languages.axiom.printing.layouts import layout
from bezout.languages.axiom.runtime.dispatch import F, builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import Converter, collection, convert, converter
from bezout.languages.axiom.values.inference import contains, fractions_of
from bezout.languages.axiom.values.polynomial_types import Package, SuchThat, check_description, described
from bezout.languages.axiom.values.rings import common_ring, names_in, polynomials_in
from bezout.languages.axiom.values.shared import shared
from bezout.languages.axiom.values.types import Constructor, Field, Member, Type, Value
from bezout.linear import Matrix
from bezout.polynomials.named_terms import from_named_terms, named_terms

if TYPE_CHECKING:
    from bezout.ideals.named import Generated
    from bezout.layout import Notation
    from bezout.layout.nodes import Node


def _engine() -> Any:
    from bezout.ideals import named

    return named


class _Ideals(Constructor):
    def __call__(self, *arguments: Any) -> Type:
        check_description(self, arguments)
        return super().__call__(*arguments)

    def converter(self, S: Type, T: Type) -> Converter | None:
        if T.constructor is self and S.constructor is c.List:
            return lambda members: T.domain.of(map(converter(S.base, T.arguments[3]), members))
        if T.constructor is c.List:
            return lambda a: Chain(map(converter(S.arguments[3], T.base), a.generators))
        if S.constructor is T.constructor:
            return lambda a: T.domain.of(map(converter(S.arguments[3], T.arguments[3]), a.generators))
        return None

    def layout(self, T: Type, a: Any, notation: Notation) -> Node:
        return layout(c.List(P := T.arguments[3]), a.generators or [P.domain.zero], notation)

    def as_input(self, value: Value, typed: Callable[[Value], str]) -> str:
        return typed(generators(value))


class _Residues(Constructor):
    def __call__(self, *arguments: Any) -> Type:
        check_description(self, arguments)
        return super().__call__(*arguments)

    def contains(self, T: Type, S: Type) -> bool | None:
        return contains(T.arguments[3], S) or None if T.constructor is self else None

    def converter(self, S: Type, T: Type) -> Converter | None:
        if T.constructor is self and S.constructor is not self and c.has_variables(S):
            return lambda f: T.domain.reduce(converter(S, T.arguments[3])(f))
        return None

    def layout(self, T: Type, a: Any, notation: Notation) -> Node:
        return layout(T.arguments[3], a.representative, notation)


Ideals = _Ideals(
    "PolynomialIdeal IDEAL",
    "Field type type type",
    lambda K, E, V, P: _engine().ideals_of(P),
    "The ideals of a type of polynomials, which is given after its coefficients, exponents and variables.",
)
Residues = _Residues(
    "ResidueRing RESRING",
    "Field type type type polynomials",
    lambda K, E, V, P, given: _engine().cosets(P, given.raw),
    "Polynomials modulo a list of them. The first four arguments are those of PolynomialIdeal.",
)
Package("IdealDecompositionPackage IDECOMP", "variables", doc="`radical` and `primaryDecomp`, which need no package.")

_I = "I := ideal([x^2, x*y] :: List DMP([x, y], FRAC INT)); "


def _of_ideals(names: str, signature: str, example: str = "") -> Callable[[F], F]:
    """Declare a function whose first argument is an ideal. It is found after any `$`."""
    return builtin(names, signature, example=example and _I + example, when=lambda T, *_: T.constructor is Ideals)


def _ideal(value: Value, like: Value) -> Generated:
    """An ideal of the same ring. A polynomial stands for the ideal that it generates."""
    if value.type.constructor is not Ideals and value.type.constructor is not c.List:
        value = collection([value])
    found: Generated = convert(value, like.type).raw
    return found


@builtin("ideal", "List D -> Value", example="ideal [x^2 - 1, x*y]")
def ideal(target: Type | None, T: Type, members: Sequence[Member]) -> Value:
    """The ideal that these polynomials generate, over the fractions of their coefficients."""
    given = polynomials_in(Value(T, a) for a in members)
    P = common_ring(given or ([Value(T, T.domain.zero)] if c.is_ring(T) else []))
    J = Ideals(*described(P.over(fractions_of(P.base))))
    J = target if target and target.constructor is Ideals else J
    return Value(J, J.domain.of(convert(f, J.arguments[3]).raw for f in given))


@builtin("ideal", "Value -> Value", when=lambda T: T.constructor is c.List)
def ideal_of_type(target: Type | None, members: Value) -> Value | Declined:
    return convert(members, target) if target and target.constructor is Ideals else DECLINED


@builtin("groebnerIdeal", "List D -> Value", example="groebnerIdeal [x^2 - 1, y]")
def ideal_by_basis(T: Type, members: Sequence[Member]) -> Value:
    """The `ideal`, by its Gröbner basis."""
    return by_basis(ideal(None, T, members))


@_of_ideals("groebner", "Value -> Value")
def by_basis(a: Value) -> Value:
    """The same ideal, generated by its reduced Gröbner basis."""
    return Value(a.type, a.raw.basis())


@_of_ideals("groebner?", "Value -> Boolean", "groebner? I")
def is_by_basis(a: Value) -> Any:
    """Whether the generators of an ideal were computed as a Gröbner basis."""
    return a.raw.is_basis


@_of_ideals("generators", "Value -> Value", "generators I")
def generators(a: Value) -> Value:
    """The generators of an ideal, as a list."""
    return Value(c.List(a.type.arguments[3]), Chain(a.raw.generators))


@_of_ideals("+", "(Value, Value) -> Value")
def add(a: Value, b: Value) -> Value:
    """The sum of two ideals."""
    return Value(a.type, a.raw + convert(b, a.type).raw)


@_of_ideals("*", "(Value, Value) -> Value")
def multiply(a: Value, b: Value) -> Value:
    """The product of two ideals."""
    return Value(a.type, a.raw * _ideal(b, a))


@_of_ideals("^", "(Value, NonNegativeInteger) -> Value")
def power(a: Value, n: int) -> Value:
    one = a.type.domain.of([a.raw.ring.one], True)
    return Value(a.type, power_by_squaring(a.raw, n, one, lambda f, g: f * g, None))


def _declare(name: str, operation: str, doc: str, example: str) -> None:
    def combine(a: Value, b: Value) -> Value:
        from bezout.ideals import operations

        return Value(a.type, a.raw.combined(getattr(operations, operation), _ideal(b, a)))

    combine.__doc__ = doc
    _of_ideals(name, "(Value, Value) -> Value", example)(combine)


_declare("intersect", "intersection", "The polynomials that lie in both ideals.", "")
_declare(
    "quotient", "quotient", "All f whose products with an ideal or a polynomial lie in the first.", "quotient(I, y)"
)
_declare("saturate", "saturation", "The `quotient` by ever higher powers.", "saturate(I, y)")


@builtin("intersect", "List D -> Value", when=lambda T: T.base.constructor is Ideals)
def intersect_all(run: Evaluator, T: Type, members: Sequence[Member]) -> Value:
    if not members:
        return Value(T, T.domain.of([T.domain.ring.one], True))
    return reduce(lambda a, b: run.builtin("intersect", a, b), (Value(T, a) for a in members))


@_of_ideals("in?", "(Value, Value) -> Boolean", "in?(I^2, I)")
def is_inside(a: Value, b: Value) -> Any:
    """Whether the first ideal lies in the second."""
    return a.raw.lies_in(convert(b, a.type).raw)


@builtin(
    "element?", "(Value, Value) -> Boolean", example=_I + "element?(x, I)", when=lambda S, T: T.constructor is Ideals
)
def is_member(f: Value, a: Value) -> Any:
    """Whether a polynomial lies in an ideal."""
    return _ideal(f, a).lies_in(a.raw)


@builtin(
    "inRadical?",
    "(Value, Value) -> Boolean",
    example=_I + "inRadical?(x, I)",
    when=lambda S, T: T.constructor is Ideals,
)
def is_in_radical(run: Evaluator, f: Value, a: Value) -> Any:
    """Whether a power of a polynomial lies in an ideal."""
    return is_whole(run.builtin("saturate", a, f))


@_of_ideals("one?", "Value -> Boolean")
def is_whole(a: Value) -> Any:
    return a.type.domain.of([a.raw.ring.one]).lies_in(a.raw)


@_of_ideals("zero?", "Value -> Boolean")
def is_zero(a: Value) -> bool:
    return not a.raw.generators


@_of_ideals("leadingIdeal", "Value -> Value", "leadingIdeal I")
def leading_ideal(run: Evaluator, a: Value) -> Value:
    """The ideal of the leading monomials of all its members."""
    terms = (named_terms(a.raw.ring, g)[:1] for g in a.raw.basis().generators)
    return Value(a.type, a.type.domain.of((from_named_terms(a.raw.ring, lead) for lead in terms), True))


@_of_ideals("dimension", "Value -> Integer", "dimension I")
@_of_ideals("dimension", "(Value, List Symbol) -> Integer")
def dimension(a: Value, names: Sequence[str] | None = None) -> Any:
    """That of the zeros, or -1 if there are none. If variables are named, the others are parameters."""
    _check_variables(a, names or ())
    return a.raw.dimension(names)


@_of_ideals("zeroDim?", "Value -> Boolean", "zeroDim? I")
@_of_ideals("zeroDim?", "(Value, List Symbol) -> Boolean")
def is_finite(a: Value, names: Sequence[str] | None = None) -> Any:
    """Whether the `dimension` is 0."""
    return dimension(a, names) == 0


@_of_ideals("radical", "Value -> Value", "radical I")
def radical(a: Value) -> Value:
    """All polynomials with a power in the ideal."""
    from bezout.ideals import decomposition

    return Value(a.type, a.raw.combined(decomposition.radical))


@_of_ideals("primaryDecomp", "Value -> Value", "primaryDecomp I")
def primary_components(a: Value) -> Value:
    """Primary ideals whose intersection is the ideal, by increasing dimension."""
    from bezout.ideals.decomposition import primary_decomposition

    parts = primary_decomposition(*a.raw.beside())
    return Value(c.List(a.type), Chain(a.raw.result(part.primary) for part in reversed(parts)))


@_of_ideals("prime?", "Value -> Boolean")
def is_prime(a: Value) -> Any:
    return len(primary_components(a).raw) == 1 and radical(a).raw == a.raw


@_of_ideals("zeroDimPrime?", "Value -> Boolean", "zeroDimPrime? I")
def is_maximal(a: Value) -> Any:
    """Whether an ideal is prime, and of dimension 0."""
    return is_finite(a) and is_prime(a)


@_of_ideals("zeroDimPrimary?", "Value -> Boolean", "zeroDimPrimary? I")
def is_primary_to_maximal(a: Value) -> Any:
    """Whether an ideal is primary, and of dimension 0."""
    return is_finite(a) and len(primary_components(a).raw) == 1


def _check_variables(a: Value, names: Sequence[str]) -> None:
    if absent := [x for x in names if not c.adjoins(a.type.arguments[3], x)]:
        raise BadValue(f"{absent[0]} is not a variable of {a.type.arguments[3]}.")


@_of_ideals(
    "contract", "(Value, List Symbol) -> Value", "contract(I + ideal([x - y] :: List DMP([x, y], FRAC INT)), [y])"
)
def contraction(a: Value, names: Sequence[str]) -> Value:
    """The ideal of the members that have only these variables. The others are eliminated."""
    _check_variables(a, names)
    return Value(a.type, a.raw.contracted(names))


@_of_ideals("generalPosition", "(Value, List Symbol) -> Value", "generalPosition(ideal [x^2 - 1, y^2 - 1], [x, y])")
def in_general_position(a: Value, names: Sequence[str]) -> Value:
    """With mval*x put for the variables x, so that the last one tells the finitely many zeros apart."""
    m = Matrix.of(a.type.base.domain, a.raw.general_position(names))
    M, J = c.Matrix(a.type.base), a.type
    T = c.Record(Field("mval", M), Field("invval", M), Field("genIdeal", J))
    return Value(T, Chain([shared(m), shared(m.inverse()), a.raw.transformed(names, m.rows)]))


@builtin("relationsIdeal", "List D -> Value", example="relationsIdeal [x^2, x*y, y^2]")
def relations(run: Evaluator, T: Type, members: Sequence[Member]) -> Value:
    """The algebraic relations between these polynomials, which are called %A, %B, ..."""
    given = polynomials_in(Value(T, a) for a in members)
    P, names = c.Polynomial(fractions_of(common_ring(given).base)), [f"%{x}" for x in ascii_uppercase[: len(given)]]
    if len(names) < len(given) or any(x <= names[-1] for x in names_in(given)):
        raise NotSupported("relations are found between at most 26 polynomials, whose variables begin with letters.")
    sides = [[P.domain.variable(x), convert(f, P).raw] for x, f in zip(names, given, strict=True)]
    order = Value(c.List(c.SYMBOL), Chain([*names_in(given), *names]))
    basis = run.builtin("lexGroebner", Value(c.List(P), Chain(a - f for a, f in sides)), order).raw
    found = Chain(g for g in basis if set(g.variables()) <= set(names))
    return Value(SuchThat(c.List(P), c.List(c.Equation(P))), (found, Chain(sides)))


@builtin("lift", "Value -> Value", when=lambda T: T.constructor is Residues)
def normal_form(a: Value) -> Value:
    return Value(a.type.arguments[3], a.raw.representative)


@builtin("reduce", "Value -> Value")
def coset_of(target: Type | None, f: Value) -> Value | Declined:
    return convert(f, target) if target and target.constructor is Residues else DECLINED
