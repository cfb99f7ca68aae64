"""Equality, order and equations."""

from __future__ import annotations

from collections.abc import Sequence

from flint import fmpz

from bezout.categories import AbelianGroup, E, Field, Monoid, OrderedAbelianGroup, OrderedSet
from bezout.errors import WrongType
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.expressions import Expressions
from bezout.languages.axiom.values.inference import as_ring, join
from bezout.languages.axiom.values.types import Member, Type, Value


def _common_type(a: Value, b: Value) -> Type | None:
    """Factored values are compared expanded, so that nothing is factored for it."""
    S, T = (as_ring(v.type) if v.type.constructor in (c.Factored, c.PartialFraction) else v.type for v in (a, b))
    return join(S, T)


def are_equal(a: Value, b: Value) -> bool:
    a, b = c.unwrapped(a), c.unwrapped(b)
    T = _common_type(a, b)
    if T is None:
        if any(v.type is c.STRING and v.raw == c.FAILED.raw for v in (a, b)):
            return False
        raise WrongType(f"values of the types {a.type} and {b.type} cannot be compared.")
    if any(level is c.ANY or level.constructor in (*c.FUNCTIONS, c.Working) for level in T.tower()):
        raise WrongType(f"values of type {T} cannot be compared: it does not have SetCategory.")
    return bool(convert(a, T).raw == convert(b, T).raw)


def _has_variable(T: Type, x: str) -> bool:
    return any(c.adjoins(U, x) or U.constructor is Expressions for U in T.tower())


@builtin("equation", "(Value, Value) -> Value", example="equation(x, 2)")
@builtin("=", "(Value, Value) -> Value", example="x^2 = 2")
def equation(a: Value, b: Value) -> Value:
    """An equation. Where a truth value is needed, it says whether the two sides are equal."""
    if a.type.constructor in c.SYMBOLIC and b.type.constructor is c.Segment:
        return Value(c.SegmentBinding(b.type.base), (a.raw, b.raw))
    T = _common_type(a, b)
    if T is None and a.type.constructor in c.SYMBOLIC and b.type.constructor is c.Matrix:
        return Value(c.Equation(c.ANY), [a, b])
    if T is None:
        return Value(c.BOOLEAN, are_equal(a, b))
    if T.constructor is c.Variables:
        T = c.SYMBOL
    elif a.type.constructor is c.Variable and c.is_ring(T) and not _has_variable(T, a.raw):
        T = c.Polynomial(T)  # The x of x = a stays a variable, even if a is a residue modulo a polynomial in x.
    return Value(c.Equation(T), [convert(a, T).raw, convert(b, T).raw])


@builtin("~=", "(Value, Value) -> Boolean", example="1 ~= 2")
def differ(a: Value, b: Value) -> bool:
    return not are_equal(a, b)


@builtin("test", "Boolean -> Boolean", example="test((x + 1)^2 = x^2 + 2*x + 1)")
def test(holds: bool) -> bool:
    """Whether the two sides of an equation are equal."""
    return holds


@builtin("lhs", "Equation D -> D", example="lhs(x^2 = 2)")
def left_side(sides: Sequence[Member]) -> Member:
    """The left side."""
    return sides[0]


@builtin("rhs", "Equation D -> D", example="rhs(x^2 = 2)")
def right_side(sides: Sequence[Member]) -> Member:
    """The right side."""
    return sides[1]


@builtin("swap", "Equation D -> Equation D", example="swap(x^2 = 2)")
def swapped(sides: Sequence[Member]) -> Sequence[Member]:
    """With its sides exchanged."""
    return sides[::-1]


@builtin("rightZero", "Equation D -> Equation D", "AbelianGroup", example="rightZero(x^2 = 2)")
def gathered_left(D: AbelianGroup[E], sides: Sequence[E]) -> Sequence[E]:
    """With the right side subtracted from both."""
    return [sides[0] - sides[1], D.zero]


@builtin("leftZero", "Equation D -> Equation D", "AbelianGroup", example="leftZero(x^2 = 2)")
def gathered_right(D: AbelianGroup[E], sides: Sequence[E]) -> Sequence[E]:
    """With the left side subtracted from both."""
    return [D.zero, sides[1] - sides[0]]


@builtin("inv", "Equation D -> Equation D", "Field")
def inverted(D: Field[E], sides: Sequence[E]) -> Sequence[E]:
    return [*map(D.inverse, sides)]


@builtin("rightOne", 'Equation D -> Union(Equation D, "failed")', "Monoid", example="rightOne(x = -1)")
def divided_by_right(D: Monoid[E], sides: Sequence[E]) -> Sequence[E] | None:
    """With both sides divided by the right one, if that has an inverse."""
    return None if (inverse := D.reciprocal(sides[1])) is None else [sides[0] * inverse, D.one]


@builtin("leftOne", 'Equation D -> Union(Equation D, "failed")', "Monoid", example="leftOne(-1 = x)")
def divided_by_left(D: Monoid[E], sides: Sequence[E]) -> Sequence[E] | None:
    """With both sides divided by the left one, if that has an inverse."""
    return (found := divided_by_right(D, sides[::-1])) and found[::-1]


@builtin("<", "(D, D) -> Boolean", "OrderedSet", example="1/3 < 1/2")
def less(D: OrderedSet[Member], a: Member, b: Member) -> bool:
    return D.less(a, b)


@builtin(">", "(D, D) -> Boolean", "OrderedSet", example="1/3 > 1/2")
def greater(D: OrderedSet[Member], a: Member, b: Member) -> bool:
    return D.less(b, a)


@builtin("<=", "(D, D) -> Boolean", "OrderedSet", example="1 <= 1")
def at_most(D: OrderedSet[Member], a: Member, b: Member) -> bool:
    return not D.less(b, a)


@builtin(">=", "(D, D) -> Boolean", "OrderedSet", example="1 >= 2")
def at_least(D: OrderedSet[Member], a: Member, b: Member) -> bool:
    return not D.less(a, b)


def _are_partly_ordered(*types: Type) -> bool:
    return all(T.constructor.name in ("Set", "Multiset", "PermutationGroup") for T in types)


def _reversed(sign: str, opposite: str) -> None:
    @builtin(sign, "(Value, Value) -> Value", when=_are_partly_ordered)
    def includes(run: Evaluator, a: Value, b: Value) -> Value:
        """Sets, multisets and groups are ordered by inclusion."""
        return run.builtin(opposite, b, a)


_reversed(">", "<")
_reversed(">=", "<=")


@builtin("max", "(D, D) -> D", "OrderedSet", example="max(1/2, 1/3)")
def maximum(D: OrderedSet[Member], a: Member, b: Member) -> Member:
    """The greater."""
    return b if D.less(a, b) else a


@builtin("min", "(D, D) -> D", "OrderedSet", example="min(1/2, 1/3)")
def minimum(D: OrderedSet[Member], a: Member, b: Member) -> Member:
    """The smaller."""
    return b if D.less(b, a) else a


@builtin("abs", "D -> D", "OrderedAbelianGroup", example="abs(-2/3)")
def absolute(D: OrderedAbelianGroup[E], a: E) -> E:
    """The absolute value."""
    return D.absolute(a)


@builtin("sign", "D -> Integer", "OrderedAbelianGroup", example="sign(-2/3)")
def sign(D: OrderedAbelianGroup[E], a: E) -> fmpz | int:
    """-1, 0 or 1."""
    return D.less(D.zero, a) - D.less(a, D.zero)


@builtin("positive?", "D -> Boolean", "OrderedAbelianGroup", example="positive?(2)")
def is_positive(D: OrderedAbelianGroup[E], a: E) -> bool:
    """Whether it is greater than 0."""
    return D.less(D.zero, a)


@builtin("negative?", "D -> Boolean", "OrderedAbelianGroup", example="negative?(2)")
def is_negative(D: OrderedAbelianGroup[E], a: E) -> bool:
    """Whether it is less than 0."""
    return D.less(a, D.zero)


@builtin("and", "(Boolean, Boolean) -> Boolean", example="reduce(and, [true, false])")
def both(a: bool, b: bool) -> bool:
    """Between two conditions, it looks at the second only if the first holds."""
    return a and b


@builtin("or", "(Boolean, Boolean) -> Boolean", example="1 < 2 or 2 < 1")
def either(a: bool, b: bool) -> bool:
    """Between two conditions, it looks at the second only if the first fails."""
    return a or b


@builtin("xor", "(Boolean, Boolean) -> Boolean", example="xor(true, false)")
def just_one(a: bool, b: bool) -> bool:
    """Whether exactly one holds."""
    return a != b


@builtin("implies", "(Boolean, Boolean) -> Boolean", example="implies(false, true)")
def implication(a: bool, b: bool) -> bool:
    """Whether the second holds if the first does."""
    return b or not a


@builtin("not", "Boolean -> Boolean", example="not prime?(91)")
def negation(a: bool) -> bool:
    """The opposite."""
    return not a
