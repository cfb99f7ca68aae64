"""A value as it would be typed, so that it can be copied back into a cell."""

from __future__ import annotations

import re
from collections.abc import Container, Iterable
from functools import cache

from bezout.languages.axiom.printing.layouts import layout, one_line
from bezout.languages.axiom.syntax.tokens import KEYWORDS
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.types import CONSTRUCTORS, Constructor, Type, Value
from bezout.layout import Notation
from bezout.layout.nodes import Node
from bezout.layout.scripts import is_scripted, scripts_of

_NOTATION = Notation(is_input=True)
_EVIDENT = (*c.INTEGERS, c.FLOAT, c.STRING, c.BOOLEAN, c.POLYNOMIAL, c.TYPE, c.CATEGORY, c.List(c.NONE))
_EVIDENT_WITH_BAR = (c.RATIONAL, c.Polynomial(c.RATIONAL))
_EVIDENT_CONSTRUCTORS = (c.Variable, c.Segment, c.OpenSegment, c.SegmentBinding, c.Tuple, c.PartialFraction)
_WITHOUT_INPUT = (*c.FUNCTIONS, c.Working, c.Exponents, *(T.constructor for T in (c.RULE, c.OUTPUT_FORM, c.VOID)))


class _NoInput(Exception):
    """No expression has the value, as none has a worked table."""


def input_text(value: Value, taken: Container[str], printed: Node) -> str | None:
    """A variable whose name is `taken` gets a quote, so that it is not replaced by what the name stands for.

    `printed` is the layout of the value's text. It saves making another, unless it leaves out digits or roots.
    """
    is_complete = not any(
        level in (c.FLOAT, c.ALGEBRAIC) or type(level.constructor) is not Constructor for level in value.type.tower()
    )
    try:
        text = _typed(value, taken, printed if is_complete else None)
    except _NoInput:
        return None
    return None if "\n" in text else text  # A string cannot be typed with a line break in it.


def formula_text(value: Value, taken: Container[str]) -> str | None:
    """The input without its type, in which a variable that is not `taken` can stand for any value."""
    try:
        return _untyped(value, taken)
    except _NoInput:
        return None


def _typed(value: Value, taken: Container[str], printed: Node | None = None) -> str:
    T, text = value.type, _untyped(value, taken, printed)
    is_evident = T in _EVIDENT or T.constructor in _EVIDENT_CONSTRUCTORS or (T in _EVIDENT_WITH_BAR and "/" in text)
    is_evident &= T.constructor not in c.SEGMENTS or type(T.base.constructor) is Constructor
    is_evident |= T is c.ALGEBRAIC and bool(value.raw.tower)
    return text if is_evident else f"({text})::{_type(T, taken)}"


def _type(T: Type, taken: Container[str]) -> str:
    """Its name, but with a modulus in it written as input too."""
    texts = [_type(argument, taken) if isinstance(argument, Type) else argument for argument in T.arguments]
    if any(map(is_scripted, c.adjoined(T))):
        raise _NoInput
    if T.constructor is c.Extension or "polynomial" in T.constructor.parameters:
        ring = T.arguments[1] if T.constructor is c.Extension else c.Sparse(T.base)
        texts[-1] = _untyped(Value(ring, T.arguments[-1].raw), taken)
    listed = ",".join(f"[{','.join(text)}]" if type(text) is tuple else str(text) for text in texts)
    return f"{T.constructor.name}({listed})" if texts else str(T)


def _untyped(value: Value, taken: Container[str], printed: Node | None = None) -> str:
    """An expression that can be converted to the value."""
    T, kind = value.type, value.type.constructor

    def listed(values: Iterable[Value]) -> str:
        return ", ".join(_untyped(member, taken) for member in values)

    own = kind.as_input(value, lambda part: _typed(part, taken))
    if kind in _WITHOUT_INPUT or own == "" or any(level.constructor.name not in CONSTRUCTORS for level in T.tower()):
        raise _NoInput
    if any(U.constructor is c.Sparse and U.base.constructor in c.ORDERED_POLYNOMIALS for U in T.tower()):
        raise _NoInput  # Its text would be read as a polynomial over POLY, which does not convert.
    if own:
        return own
    if kind is c.Union or T is c.ANY:
        return _typed(c.unwrapped(value), taken)
    if kind is c.Tuple:
        return f"({', '.join(_typed(member, taken) for member in c.members(value))})"
    if kind is c.Record:
        return f"[{', '.join(_typed(member, taken) for member in c.members(value))}]${T}"
    if kind in c.COLLECTIONS:
        return f"[{listed(c.members(value))}]"
    if kind in c.MATRICES and T.base.constructor in c.MATRICES:
        rows = (", ".join(_typed(Value(T.base, a), taken) for a in row) for row in value.raw.rows)
        return f"matrix[[{'], ['.join(rows)}]]"
    if kind is c.Equation:
        return " = ".join(_typed(side, taken) for side in c.members(value))
    if kind is c.PartialFraction:
        base, fractions = _type(T.base, taken), c.Fraction(T.base).domain
        parts = (_untyped(Value(T.base, part), taken) for part in fractions.parts(value.raw.total(fractions)))
        return f"partialFraction({', '.join(f'({part})::{base}' for part in parts)})"
    return one_line(printed or layout(T, value.raw, _NOTATION), cache(lambda name: _spelt(name, T, taken)))


def _spelt(name: str, T: Type, taken: Container[str]) -> str:
    """The generator of a finite field and the variable `?` are printed with names that cannot be typed."""
    if name in ("%i", "%pi"):
        return name
    if is_scripted(name):
        base, groups = scripts_of(name)
        scripts = ", ".join(f"[{', '.join(_untyped(Value(c.STRING, s), taken) for s in group)}]" for group in groups)
        return f"script({_spelt(base, T, taken)}, [{scripts}])"
    is_odd = name.startswith(("%", c.ANONYMOUS))
    for level in T.tower():
        if level.constructor is c.Sparse and name == c.ANONYMOUS:
            return f"(monomial(1, 1)${_type(level, taken)})"
        if level.constructor in c.MONOGENIC and is_odd and name == level.domain.polynomials.variable:
            return f"(generator()${_type(level, taken)})"
    return "'" * (is_odd or name in taken) + "_" * (name in KEYWORDS) + re.sub(r"^\d|[^\w%?!']", r"_\g<0>", name)
