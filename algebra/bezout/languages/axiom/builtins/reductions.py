"""Applying a function to the members of a collection."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cmp_to_key, reduce

from bezout.categories import OrderedSet
from bezout.errors import BadValue
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import collection, convert, try_convert
from bezout.languages.axiom.values.types import Member, Type, Value
from bezout.polynomials.named_terms import from_named_terms, named_terms

Function = Callable[..., Value]


@builtin("map", "(Function, Value) -> Value", example="map(i +-> i^2, [1, 2, 3])")
def mapped(run: Evaluator, f: Function, subject: Value) -> Value | Declined:
    """With the function applied to each member of a collection or a matrix, to each coefficient, or to both parts."""
    T = subject.type
    if T.constructor in c.COLLECTIONS:
        return collection([f(a) for a in c.members(subject)], T.constructor)
    if T.constructor in c.MATRICES:
        rows = [collection([f(Value(T.base, a)) for a in row]) for row in subject.raw.rows]
        return run.builtin("matrix", collection(rows))
    if T.constructor is c.Equation:
        return run.builtin("=", *map(f, c.members(subject)))
    if T.constructor is c.Fraction:
        parts = collection([f(Value(T.base, a)) for a in T.domain.parts(subject.raw)])
        if parts.type.base.constructor is c.Factored:
            return Value(c.Fraction(parts.type.base), c.Fraction(parts.type.base).domain.fraction(*parts.raw))
        return run.builtin("/", *c.members(parts))
    if T.constructor is c.Complex:
        return run.builtin("complex", *(f(Value(T.base, a)) for a in T.domain.coordinates(subject.raw)))
    if T.constructor not in c.POLYNOMIALS:
        return DECLINED
    terms = named_terms(T.domain, subject.raw)
    images = collection([f(Value(T.base, a)) for _, a in terms])
    U = T.over(images.type.base) if c.is_ring(images.type.base) else T
    coefficients = convert(images, c.List(U.base)).raw
    return Value(U, from_named_terms(U.domain, zip((m for m, _ in terms), coefficients, strict=True)))


@builtin("map", "(Function, Value, Value) -> Value")
def mapped_pairwise(f: Function, one: Value, other: Value) -> Value | Declined:
    if one.type.constructor not in c.COLLECTIONS or other.type.constructor not in c.COLLECTIONS:
        return DECLINED
    return collection([f(a, b) for a, b in zip(c.members(one), c.members(other), strict=False)], one.type.constructor)


@builtin("reduce", "(Function, Collection D) -> Value", example="reduce(+, [1, 2, 3])")
def folded(T: Type, f: Function, members: Sequence[Member]) -> Value:
    """The members combined from the left: f(f(a, b), c)."""
    if not members:
        raise BadValue("an empty list cannot be reduced.", "Give a value to start from: reduce(+, l, 0)")
    return reduce(f, [Value(T, a) for a in members])


@builtin("reduce", "(Function, Collection D, Value) -> Value")
def folded_from(T: Type, f: Function, members: Sequence[Member], start: Value) -> Value:
    return reduce(f, [Value(T, a) for a in members], start)


@builtin(
    "reduce", "(Value, Collection D, Value) -> Value", when=lambda f, *_: f.constructor in c.FUNCTIONS, special=True
)
def folded_into(run: Evaluator, T: Type, f: Value, members: Sequence[Member], start: Value) -> Value | Declined:
    """A function that is declared to take a member and then a value of another type gets them in that order."""
    first, second = f.raw.parameter_types(2) or (None, None)
    if not (first and second) or try_convert(start, first) or not try_convert(start, second):
        return DECLINED
    return reduce(lambda total, a: run.call_value(f, Value(T, a), total), members, start)


def _flags(T: Type, test: Function, members: Sequence[Member]) -> Iterator[bool]:
    return (convert(test(Value(T, a)), c.BOOLEAN).raw for a in members)


@builtin("select", "(Function, Collection D) -> Collection D", example="select(prime?, [i for i in 1..20])")
def select(T: Type, test: Function, members: Sequence[Member]) -> Iterable[Member]:
    """The members that pass the test."""
    return [a for a, passes in zip(members, _flags(T, test, members), strict=True) if passes]


@builtin("remove", "(Function, Collection D) -> Collection D", example="remove(odd?, [1, 2, 3])")
def remove(T: Type, test: Function, members: Sequence[Member]) -> Iterable[Member]:
    """Without the members that pass the test."""
    return [a for a, passes in zip(members, _flags(T, test, members), strict=True) if not passes]


@builtin("remove", "(D, Collection D) -> Collection D", "SetCategory")
def remove_value(a: Member, members: Sequence[Member]) -> Iterable[Member]:
    """Without those that equal this value."""
    return (b for b in members if b != a)


@builtin("any?", "(Function, Collection D) -> Boolean", example="any?(even?, [1, 2])")
def some(T: Type, test: Function, members: Sequence[Member]) -> bool:
    """Whether some member passes the test."""
    return any(_flags(T, test, members))


@builtin("every?", "(Function, Collection D) -> Boolean", example="every?(even?, [1, 2])")
def every(T: Type, test: Function, members: Sequence[Member]) -> bool:
    """Whether all members pass the test."""
    return all(_flags(T, test, members))


@builtin("count", "(Function, Collection D) -> NonNegativeInteger", example="count(prime?, [i for i in 1..100])")
def count(T: Type, test: Function, members: Sequence[Member]) -> int:
    """How many members pass the test, or equal the value."""
    return sum(_flags(T, test, members))


@builtin("count", "(D, Collection D) -> NonNegativeInteger", "SetCategory")
def count_value(a: Member, members: Sequence[Member]) -> int:
    return sum(b == a for b in members)


@builtin("position", "(Function, Collection D) -> Integer", example="position(5, [2, 3, 5])")
def position(T: Type, test: Function, members: Sequence[Member]) -> int:
    """The index of the first member that passes the test, or equals the value. It is 0 if there is none."""
    return next((i for i, passes in enumerate(_flags(T, test, members), 1) if passes), 0)


@builtin("position", "(D, Collection D) -> Integer", "SetCategory")
def position_of_value(a: Member, members: Sequence[Member]) -> int:
    return next((i for i, b in enumerate(members, 1) if b == a), 0)


@builtin("find", '(Function, Collection D) -> Union(D, "failed")', example="find(even?, [1, 2, 4])")
def find(T: Type, test: Function, members: Sequence[Member]) -> Member | None:
    """The first member that passes the test."""
    return members[i - 1] if (i := position(T, test, members)) else None


@builtin("sort", "Collection D -> Collection D", "OrderedSet", example="sort [3, 1, 2]")
def sort(D: OrderedSet[Member], members: Sequence[Member]) -> Iterable[Member]:
    """In increasing order."""
    return D.sorted(members)


@builtin("sort", "(Function, Collection D) -> Collection D")
def sort_by(T: Type, before: Function, members: Sequence[Member]) -> Iterable[Member]:
    """By a function that says whether its first argument comes before its second."""
    return sorted(members, key=cmp_to_key(lambda a, b: -convert(before(Value(T, a), Value(T, b)), c.BOOLEAN).raw))


@builtin("sorted?", "Collection D -> Boolean", "OrderedSet", example="sorted? [1, 2, 2]")
def is_sorted(D: OrderedSet[Member], members: Sequence[Member]) -> bool:
    """Whether no member is less than the one before it."""
    return D.sorted(members) == list(members)


def _extreme(D: OrderedSet[Member], members: Sequence[Member], index: int) -> Member:
    if not members:
        raise BadValue("the list is empty.")
    return D.sorted(members)[index]


@builtin("max", "Collection D -> D", "OrderedSet")
def greatest(D: OrderedSet[Member], members: Sequence[Member]) -> Member:
    return _extreme(D, members, -1)


@builtin("min", "Collection D -> D", "OrderedSet")
def least(D: OrderedSet[Member], members: Sequence[Member]) -> Member:
    return _extreme(D, members, 0)
