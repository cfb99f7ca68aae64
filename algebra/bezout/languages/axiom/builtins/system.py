"""Errors, types and conversions."""

from __future__ import annotations

from dataclasses import dataclass
from zlib import crc32

from flint import fmpz

from bezout.categories import ATTRIBUTES
from bezout.categories.hierarchy import CATEGORIES
from bezout.domains.numbers.floats import is_inexact
from bezout.errors import BadValue, UnknownName, UserError, WrongType
from bezout.languages.axiom.printing.formatting import plain_text
from bezout.languages.axiom.runtime.dispatch import apply, builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.state import REMEMBERED
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.categories import Category, has
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import collection, convert, try_convert
from bezout.languages.axiom.values.shared import frozen
from bezout.languages.axiom.values.types import Type, Value
from bezout.layout import Notation
from bezout.layout.hierarchy import hierarchy
from bezout.layout.nodes import Node


@builtin("error", "Value -> Void", example='if 1 > 2 then error "the order is wrong"')
def error(message: Value) -> None:
    """Stop with this message."""
    T = message.type
    parts = [c.unwrapped(Value(T.base, a)) for a in message.raw] if T.constructor is c.List else [message]
    raise UserError(" ".join(map(plain_text, parts)))


@builtin("void", "() -> Void", example="void()")
def void() -> None:
    """No value."""


@builtin("%%", "Integer -> Value", example="6*7; 1 + 1; %%(-2)")
def earlier_result(run: Evaluator, n: fmpz) -> Value:
    """The result of the n-th statement since `)clear all`. A negative n counts back from this one."""
    if value := run.binding(f"%%({n if n >= 0 else run.state.step + 1 + n})", None).value:
        return value
    raise BadValue(f"there is no result %%({n}).", f"Those of the last {REMEMBERED} statements are kept.")


@builtin("typeOf", "Value -> Type", example="typeOf(x/2)")
def type_of(value: Value) -> Type:
    """The type of a value."""
    return value.type


@builtin("sample", "() -> Value", example="sample()$Fraction(INT)")
def sample(run: Evaluator, target: Type | None) -> Value:
    """Some value of the type that is wanted: 1, or an empty one."""
    if target is None:
        raise WrongType("`sample` needs to be told its type.", "Example: sample()$Integer")
    if target in (c.SYMBOL, c.BOOLEAN):
        return c.TRUE if target is c.BOOLEAN else Value(target, "aSymbol")
    return convert(c.integer(1) if hasattr(target.domain, "one") else apply(run, "empty", (), target), target)


def _is_canonical(T: Type) -> bool:
    return (
        _is_canonical(T.base)
        if T.constructor in c.SEQUENCES
        else has(T, Category("canonical")) and not is_inexact(T.domain)
    )


@builtin("hash", "Value -> SingleInteger", example='hash "oak"', when=_is_canonical)
def hashed(value: Value) -> fmpz:
    """A number that is the same for equal values of one type."""
    return fmpz(crc32(plain_text(value).encode(errors="replace")))


@builtin("copy", "Value -> Value")
def copied(value: Value) -> Value:
    return Value(value.type, Chain(value.raw) if value.type.constructor is c.Record else frozen(value.raw))


@builtin("coerce convert", "Value -> Value", example="convert(3 :: PF 7)@INT; coerce(2)@FRAC INT")
def coerce(target: Type | None, value: Value) -> Value:
    """In the type that `@` names."""
    if target is None:
        raise WrongType("nothing says to which type this is to be converted.", "Write value :: Type")
    return convert(value, target)


@builtin("construct", "Values -> Value", example="construct(1, 2)$Record(a: INT, b: INT)")
def construct(target: Type | None, *members: Value) -> Value:
    """A record from its fields, or a collection from a list."""
    is_record = target and target.constructor is c.Record
    return coerce(target, collection(members) if is_record or len(members) > 1 else members[0])


@builtin("retract", "Value -> Value", example="retract(6/3)")
def retract(target: Type | None, value: Value) -> Value:
    """As a value of the type that its own is built on, or of the type that `@` names."""
    return convert(value, target or value.type.base)


@builtin("retractIfCan", "Value -> Value", example='retractIfCan(6/4)@Union(Integer, "failed")')
def retract_if_can(target: Type | None, value: Value) -> Value:
    """The value in the type that `retract` would give it, or "failed" if it does not lie there."""
    T = target if target and target.constructor is c.Union else c.Union(value.type.base, c.FAILED)
    return try_convert(value, T) or convert(Value(c.STRING, c.FAILED.raw), T)


_ONLY_FOR_HAS = ("Group", "DifferentialRing", "PolynomialFactorizationExplicit")
"""Saved worksheets hold the lists of `.categories`, so these do not join them."""


@dataclass(frozen=True)
class Hierarchy:
    type: Type

    def layout(self, notation: Notation) -> Node:
        return hierarchy(str(self.type), self.type.domain, notation)

    def part(self, name: str) -> Value:
        if name not in ("categories", "attributes"):
            raise UnknownName(f"there is no part `{name}`.", "The parts are categories, attributes.")
        listed = [each for each in CATEGORIES if each not in _ONLY_FOR_HAS]
        found = map(Category, listed if name == "categories" else ATTRIBUTES)
        return collection([Value(c.CATEGORY, category) for category in found if has(self.type, category)])


@builtin("categories", "Type -> Value", example="categories(UP(x, INT))")
def categories(subject: Type) -> Value:
    """The hierarchy, with the categories of this type marked. Its parts are .categories and .attributes."""
    return Value(c.Working("categories"), Hierarchy(subject))
