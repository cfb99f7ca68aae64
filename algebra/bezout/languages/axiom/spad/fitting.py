"""How well a value fits a type, and taking it there. Inside a domain, % and Rep may stand for each other."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum

from flint import fmpz

from bezout.categories import Factorization
from bezout.domains.supplied import Member
from bezout.errors import WrongType
from bezout.languages.axiom.spad.model import Context, OwnType, types_in
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import collection, convert, try_convert
from bezout.languages.axiom.values.inference import contains
from bezout.languages.axiom.values.types import Constant, Type, Value


class Digit(Value):
    """0 or 1 as it is written in a domain, where it may be the constant of any type."""

    __slots__ = ()


class Written(Value):
    """A list as it is written. It may be meant as a record, so its `items` keep their own types."""

    __slots__ = ("items",)

    def __init__(self, items: Sequence[Value]) -> None:
        together = collection([plain(item) for item in items])
        super().__init__(together.type, together.raw)
        self.items = items


DIGITS = (Digit(c.NNI, fmpz(0)), Digit(c.PI, fmpz(1)))


def plain(value: Value) -> Value:
    return value if type(value) is Value else Value(value.type, value.raw)


def wrapped(T: OwnType, content: Value) -> Value:
    return Value(T, Member(T.domain, plain(content)))


def opened(context: Context | None, value: Value) -> Value:
    """Inside its own domain, an element as a value of Rep."""
    if context and value.type is context.owner:
        content: Value = value.raw.content
        return content
    return value


class Cost(IntEnum):
    NONE = 0
    SLIGHT = 1
    REP = 2
    EMBEDDING = 3
    DOUBTFUL = 4
    """Only the value can tell whether it has an image."""


def cost(context: Context | None, S: Type, T: Type, kind: type = Value) -> Cost:
    """That of taking a value of S to T. `kind` is the class of the value."""
    if S is T or S is c.NONE:
        return Cost.NONE
    if S in c.INTEGERS and T in c.INTEGERS:
        return Cost.NONE if contains(T, S) else Cost.SLIGHT
    is_function = T.constructor is c.Mapping and S.constructor in (*c.FUNCTIONS, c.Variable)
    if is_function or (kind is Digit and isinstance(T, OwnType)) or (T is c.SYMBOL and S.constructor in c.SYMBOLIC):
        return Cost.SLIGHT
    if context and context.is_transparent and context.owner in (S, T) and (rep := context.rep):
        pair = (rep, T) if S is context.owner else (S, rep)
        if cost(None, *pair, kind) <= (Cost.REP if kind is Written else Cost.SLIGHT):
            return Cost.REP
    if S.constructor is c.Union:
        return max(Cost.SLIGHT, min(cost(context, c.branch_type(b), T) for b in S.arguments))
    if T.constructor is c.Union:
        return max(Cost.SLIGHT, min(cost(context, S, c.branch_type(b), kind) for b in T.arguments))
    if kind is Written and T.constructor in (c.Record, c.Vector):
        return Cost.REP
    if S.constructor is T.constructor and S.constructor in (*c.COLLECTIONS, c.Matrix):
        return Cost.REP if kind is Written and S.base is c.ANY else cost(context, S.base, T.base)
    return Cost.EMBEDDING if T is c.OUTPUT_FORM or contains(T, S) else Cost.DOUBTFUL


def fitted(context: Context | None, value: Value, T: Type) -> Value:
    S = value.type
    if S is T:
        return plain(value)
    if type(value) is Digit and isinstance(T, OwnType) and (constant := T.constant(str(value.raw))):
        return constant
    if T is c.VOID:
        return c.NOTHING
    if context is None and type(value) is not Written:
        return convert(value, T)
    if context and S is context.owner and (T is context.rep or (S not in types_in(T) and _loses(context, S, T))):
        return fitted(context, value.raw.content, T)
    if S is c.ANY or (S.constructor is c.Union and not (context and T is context.owner and S is context.rep)):
        return fitted(context, _held(value), T)
    if context and T is context.owner and (found := _as_element(context, value)):
        return found
    if T.constructor is c.Union:
        return _in_union(context, value, T)
    return _by_parts(context, value, T) or convert(plain(value), T)


def _loses(context: Context, S: Type, T: Type) -> bool:
    """Whether a value of % reaches T only as one of Rep."""
    return context.rep is not None and T is not c.OUTPUT_FORM and cost(None, context.rep, T) < cost(None, S, T)


def _held(value: Value) -> Value:
    if value.type is c.ANY:
        held: Value = value.raw
        return held
    return Value(c.branch_type(value.type.arguments[value.raw[0]]), value.raw[1])


def _as_element(context: Context, value: Value) -> Value | None:
    """Through Rep, unless the domain's own `coerce` is the nearer way."""
    T, rep, S = context.owner, context.rep, value.type
    if rep is None:
        return None
    is_near = cost(context, S, rep, type(value)) <= Cost.REP and (context.is_transparent or S not in c.INTEGERS)
    if not is_near and type(value) is not Digit and contains(T, S):
        return None
    return wrapped(T, fitted(context, value, rep))


def _in_union(context: Context | None, value: Value, T: Type) -> Value:
    if value.type is c.STRING and (constant := Constant(f'"{value.raw}"', value.raw)) in T.arguments:
        return Value(T, (T.arguments.index(constant), value.raw))
    branches = [(i, c.branch_type(b)) for i, b in enumerate(T.arguments) if not isinstance(b, Constant)]
    is_tagged = isinstance(value, Written) and len(value.items) == 1 and not isinstance(T.arguments[0], Type | Constant)
    given = [*value.items, value] if is_tagged and isinstance(value, Written) else [value]
    ways = [(cost(context, a.type, U, type(a)), k, i, U) for k, a in enumerate(given) for i, U in branches]
    for _, k, i, U in sorted(ways, key=lambda way: way[:3]):
        if found := try_fit(context, given[k], U):
            return Value(T, (i, found.raw))
    return convert(plain(value), T)


def _by_parts(context: Context | None, value: Value, T: Type) -> Value | None:
    S = value.type
    is_record = S.constructor is T.constructor is c.Record and dict(S.arguments).keys() == dict(T.arguments).keys()
    if T.constructor is c.Record and (isinstance(value, Written) or is_record):
        items = value.items if isinstance(value, Written) else c.members(value)
        if len(items) != len(T.arguments):
            raise WrongType(f"{T} has {len(T.arguments)} fields, and this has {len(items)}.")
        fields = T.arguments if isinstance(value, Written) else S.arguments
        named = {field.name: item for field, item in zip(fields, items, strict=True)}
        return Value(T, Chain([fitted(context, named[field.name], field.type).raw for field in T.arguments]))
    if S.constructor in c.COLLECTIONS and T.constructor in c.COLLECTIONS:
        if isinstance(value, Written) or (context and context.owner in (*types_in(S), *types_in(T))):
            items = value.items if isinstance(value, Written) else c.members(value)
            return Value(T, c.collected(T, [fitted(context, item, T.base).raw for item in items]))
    elif S.constructor is T.constructor is c.Sparse and context and context.owner in (S.base, T.base):
        return Value(T, T.domain.mapped(S.domain, value.raw, lambda a: fitted(context, Value(S.base, a), T.base).raw))
    elif S.constructor is T.constructor is c.Factored:
        unit, *primes = (
            fitted(context, Value(S.base, a), T.base).raw for a in (value.raw.unit, *(p for p, _ in value.raw.factors))
        )
        powers = zip(primes, (e for _, e in value.raw.factors), strict=True)
        return Value(T, T.domain.product_of(Factorization(unit, tuple(powers))))
    return None


def try_fit(context: Context | None, value: Value, T: Type) -> Value | None:
    """An error with a place comes from the user's own code, and is passed on."""
    if context is None and type(value) is Value:
        return try_convert(value, T)
    try:
        return fitted(context, value, T)
    except WrongType as error:
        if error.place:
            raise
        return None
