"""The layout of a value of each type, and that layout on one line, as FriCAS's Format1D writes it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from bezout.languages.axiom.printing import floats  # noqa: F401  (it registers their formula)
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.types import Field, Type, Value
from bezout.layout import Notation, describe, formula, to_text
from bezout.layout.describing import omitted
from bezout.layout.formulas import integer, polynomial, power_product
from bezout.layout.nodes import (
    BLANK,
    Digits,
    Fenced,
    Fraction,
    Marked,
    Name,
    Node,
    Power,
    Product,
    Radical,
    Row,
    Sign,
    Spelt,
    Sum,
    Table,
    Words,
    as_factor,
    lines,
    row,
    separated,
)
from bezout.layout.products import partial_fraction_sum
from bezout.layout.scripts import variable, written_name
from bezout.layout.structures import shared_among
from bezout.polynomials.any_variables import NamedPolynomial, polynomials_over
from bezout.polynomials.named_terms import from_named_terms, named_terms

_SIGNS = {"=": "=", "−": "-", "·": "*", ",": ", ", "⋯": "...", "∣": " | "}


def layout(T: Type, a: Any, notation: Notation) -> Node:
    if describer := _DESCRIBERS.get(T.constructor):
        return describer(T, a, notation)
    return T.constructor.layout(T, a, notation) or formula(T.domain, a, notation)


def _members(members: Sequence[tuple[Any, Any]], notation: Notation, brackets: str = "[]") -> Node:
    """Each is a type or a field, with a raw value. Members that take several lines stand under each other."""
    each = shared_among(notation, len(members))

    def member(entry: tuple[Any, Any]) -> Node:
        kind, a = entry
        if not isinstance(kind, Field):
            return layout(kind, a, each)
        node = layout(kind.type, a, each)
        has_condition = c.unwrapped(Value(kind.type, a)).type.constructor.name == "SuchThat"
        return row(Words(kind.name), "=", Fenced(node) if has_condition else node)

    nodes = notation.shortened(members, member, lambda count: omitted(count, "entries"))
    return lines(*nodes) if any(isinstance(node, Table) for node in nodes) else Fenced(separated(nodes), *brackets)


def _collection(T: Type, a: Any, notation: Notation) -> Node:
    return _members([(T.base, member) for member in a], notation, "{}" if T.constructor is c.Set else "[]")


def overlined(body: Node) -> Node:
    """What repeats for ever."""
    return Spelt((Marked(body, "overline"),), f"overbar({one_line(body)})")


def _held(T: Type, a: Any, notation: Notation) -> Node:
    value = c.unwrapped(Value(T, a))
    return layout(value.type, value.raw, notation)


def _segment(T: Type, a: Any, notation: Notation) -> Node:
    low, high = (BLANK if end is None else as_factor(layout(T.base, end, notation)) for end in a[:2])
    return row(low, Words(" .. "), high, *([Words(" by "), integer(a[2])] if a[2] != 1 else []))


def _recursive(T: Type, f: Any, notation: Notation) -> Node:
    """By powers of the first variable that occurs."""
    ring = polynomials_over(T.base.domain)

    def nested(g: NamedPolynomial) -> Node:
        x = next((x for x in c.adjoined(T) if x in g.variables()), None)
        if x is None:
            return formula(ring, g, notation)
        terms = sorted(g.coefficients_in(x).items(), reverse=True)
        return polynomial(ring, terms, lambda k: power_product([(x, k)]), notation, nested)

    return nested(from_named_terms(ring, named_terms(T.domain, f)))


def _function(T: Type, function: Any, notation: Notation) -> Node:
    texts = [line for rule in function.rules for line in rule.text.split("\n")] or [function.name]
    return lines(*map(Words, texts))


_DESCRIBERS: dict[Any, Callable[[Type, Any, Notation], Node]] = {
    **dict.fromkeys(c.COLLECTIONS, _collection),
    **dict.fromkeys(c.SYMBOLIC, lambda T, a, notation: variable(a)),
    **dict.fromkeys(c.MATRICES, lambda T, a, notation: describe(a, notation)),
    **dict.fromkeys((*c.FUNCTIONS, c.RULE.constructor), _function),
    **dict.fromkeys((c.Union, c.ANY.constructor), _held),
    **dict.fromkeys((c.Segment, c.OpenSegment), _segment),
    **dict.fromkeys((c.TYPE.constructor, c.CATEGORY.constructor), lambda T, a, notation: Words(str(a))),
    c.OUTPUT_FORM.constructor: lambda T, a, notation: getattr(a, "node", None) or Words(a),
    c.BOOLEAN.constructor: lambda T, a, notation: Words("true" if a else "false"),
    c.STRING.constructor: lambda T, a, notation: Words('"' + str(a).replace("_", "__").replace('"', '_"') + '"'),
    c.VOID.constructor: lambda T, a, notation: Words("()"),
    **dict.fromkeys((c.Recursive, c.NewSparse), _recursive),
    c.Record: lambda T, a, notation: _members(list(zip(T.arguments, a, strict=True)), notation),
    c.Equation: lambda T, a, notation: row(layout(T.base, a[0], notation), "=", layout(T.base, a[1], notation)),
    c.SegmentBinding: lambda T, a, notation: row(variable(a[0]), "=", _segment(T, a[1], notation)),
    c.Exponents: lambda T, a, notation: Product(tuple(power_product(a))) if a else Digits("0"),
    c.PartialFraction: lambda T, a, notation: partial_fraction_sum(T.base.domain, a, notation),
    c.Working: lambda T, a, notation: a.layout(notation),
}


def one_line(whole: Node, spelt: Callable[[str], str] = written_name) -> str:
    def line(node: Node) -> str:
        match node:
            case Name(word):
                return spelt(word)
            case Spelt(_, word, name):
                return spelt(name) if name else word
            case Digits(word) | Words(word):
                return word
            case Sum():
                return "".join([line(item) for item in node.spelt_out()])
            case Product(factors):
                return "*".join([line(factor) for factor in factors])
            case Power(base, exponent):
                return f"{line(base)}^{line(exponent)}"
            case Radical(body):
                return node.as_text(line(body))
            case Sign(sign):
                return _SIGNS.get(sign, sign)
            case Row(items):
                return "".join([line(item) for item in items])
            case Fraction(above, below):
                return f"{grouped(above, Sum | Product | Row)}/{grouped(below, Sum | Product | Row | Fraction)}"
            case Fenced(Table(rows)):
                return f"matrix[{', '.join('[' + ', '.join(map(line, cells)) + ']' for cells in rows)}]"
            case Fenced(body, "{"):
                return f"set[{line(body)}]"
            case Fenced(body, "⟨"):
                return f"<{line(body)}>"
            case Fenced(body, opening, closing):
                return "matrix[]" if body is BLANK else f"{opening}{line(body)}{closing}"
            case Table(rows):
                return "\n".join("".join(map(line, cells)) for cells in rows)
        return to_text(node, Notation())

    def grouped(node: Node, loose: Any) -> str:
        is_call = isinstance(node, Row) and [type(item) for item in node.items] == [Words, Fenced]
        return f"({line(node)})" if isinstance(node, loose) and not (is_call or isinstance(node, Spelt)) else line(node)

    return line(whole)
