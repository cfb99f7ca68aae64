"""How a value is shown, with its type. It is laid out once, and its text is that layout on one line."""

from __future__ import annotations

import re
from collections.abc import Container
from dataclasses import replace
from typing import Any

from bezout.languages.axiom.printing.inputs import input_text
from bezout.languages.axiom.printing.layouts import layout, one_line
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.types import Type, Value
from bezout.languages.session import Shown
from bezout.layout import Notation, to_text
from bezout.layout.formulas import raised
from bezout.layout.nodes import (
    Marked,
    Name,
    Node,
    Picture,
    Table,
    Words,
    lines,
    row,
)

_WHOLE = Notation()
_LONGEST_QUOTE = 60


def shown(value: Value, with_type: bool = True, taken: Container[str] = ()) -> Shown:
    """`taken` has the names that stand for something, and so need a quote when the value is copied as input."""
    label = f"Type: {type_text(value)}"

    def typeset(notation: Notation) -> Node:
        body = layout(value.type, value.raw, notation)
        if not with_type:
            return body
        aside = Marked(row(*_typeset_label(label, value.type, notation)), "aside")
        if isinstance(body, Picture):
            return replace(body, caption=body.caption and lines(body.caption, aside))
        return lines(body if isinstance(body, Table) else Marked(body, "display"), aside)

    whole = layout(value.type, value.raw, _WHOLE)
    plain = _written(value.type, whole, _WHOLE) + f"\n{label}" * with_type
    return Shown(plain, typeset, _WHOLE, "output(string(%))", lambda: input_text(value, taken, whole))


def type_text(value: Value) -> str:
    """The type of a value as it is printed. For a union it names the branch that the value is in."""
    if value.type.constructor is c.Union:
        return f"Union({value.type.arguments[value.raw[0]]},...)"
    return str(value.raw.type if value.type is c.ANY else value.type)


def modulus_text(modulus: Value) -> str:
    """In the name of a type FriCAS adds all terms, and puts signs and fractions in parentheses: x^2+(-2)."""
    ring = modulus.type
    if ring.base not in (c.INTEGER, c.RATIONAL):
        return text(modulus)

    def term(k: int, a: Any) -> str:
        n, d, power = a.numerator, a.denominator, one_line(raised(Name(ring.domain.variable), k))
        if k and abs(a) == 1:
            return power if a > 0 else f"(-({power}))" if k > 1 else f"(-{power})"
        number = str(n) if n > 0 else f"({n})"
        return (number if d == 1 else f"({number}/{d})") + f"*{power}" * bool(k)

    return "+".join(term(k, a) for k, a in ring.domain.terms(modulus.raw)) or "0"


def _typeset_label(label: str, T: Type, notation: Notation) -> list[Node]:
    """A modulus is written as a formula. A long label comes in pieces, so that its lines end after commas."""
    for level in (level for level in T.tower() if level.constructor is c.Extension):
        _, ring, modulus = level.arguments
        before, found, after = label.rpartition(f",{modulus})")
        if found:
            front = _typeset_label(before + ",", level.base, notation)
            return [*front, layout(ring, modulus.raw, notation), Words(")" + after)]
    return list(map(Words, [label] if len(label) <= _LONGEST_QUOTE else re.findall(r"[^,]+,?", label)))


def text(value: Value, notation: Notation = _WHOLE) -> str:
    return _written(value.type, layout(value.type, value.raw, notation), notation)


def _written(T: Type, node: Node, notation: Notation) -> str:
    has_tables = any(level.constructor is c.Working for level in T.tower())
    return to_text(node, notation) if has_tables else one_line(node)


def plain_text(value: Value) -> str:
    """A string stands without its quotes."""
    return str(value.raw) if value.type in (c.STRING, c.OUTPUT_FORM) else text(value)


def abridged(value: Value) -> str:
    if value.type.constructor is c.Working:
        return f"the result of `{value.raw.name}`"
    whole = text(value, Notation(limit=8))
    return whole if len(whole) <= _LONGEST_QUOTE else whole[:_LONGEST_QUOTE] + "..."
