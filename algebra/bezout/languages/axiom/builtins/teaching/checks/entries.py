"""Reading the answer to a practice problem, and an entry that is typed to the tutor."""

from __future__ import annotations

from bezout.categories import Element
from bezout.errors import Place, Source
from bezout.languages.axiom import syntax
from bezout.languages.axiom.builtins.teaching.checks.answers import items_of
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.functions import call
from bezout.languages.axiom.runtime.state import State
from bezout.languages.axiom.syntax.parser import Parser
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import convert, try_convert
from bezout.languages.axiom.values.inference import as_ring
from bezout.languages.axiom.values.types import Value
from bezout.languages.lessons import NotAnEntry
from bezout.languages.session import reported_at
from bezout.teaching.practice.problem import Answer


def _element(value: Value) -> Element:
    value = convert(value, as_ring(value.type))
    if value.type.constructor is c.Fraction and c.has_variables(value.type):
        value = try_convert(value, c.Polynomial(c.RATIONAL)) or value
    return Element(value.type.domain, value.raw)


def as_answer(value: Value) -> Answer:
    value = c.unwrapped(value)
    if value.type.constructor in c.MATRICES:
        value = convert(value, c.List(c.List(value.type.base)))
    if c.is_ring(as_ring(value.type)):
        return _element(value)
    return [as_answer(item) for item in items_of(value, "a number, a polynomial or a list")]


def read_entry(run: Evaluator, text: str) -> list[Element]:
    """It is evaluated in a state of its own, which has none of the user's names."""
    source, apart = Source(text), Evaluator(State(), run.output, call)
    with reported_at(Place(source, 0, len(text))):
        parser = Parser(source)
        nodes = syntax.items_of(parser.statement()[0]) if parser.has_more() else ()
        if parser.has_more() or not nodes or not all(map(_is_arithmetic, nodes)):
            raise NotAnEntry
        values = [apart.value(node, None) for node in nodes]
    if not all(c.is_ring(as_ring(value.type)) for value in values):
        raise NotAnEntry
    return list(map(_element, values))


def _is_arithmetic(node: syntax.Node) -> bool:
    """No call, and no division but by a number: that would be the step that the student is to take."""
    match node:
        case syntax.Integer() | syntax.Name() | syntax.Terms():
            return True
        case syntax.Operation(sign="/", operands=(numerator, syntax.Integer())):
            return _is_arithmetic(numerator)
        case syntax.Sum() | syntax.Operation(sign="+" | "-" | "*" | "^" | "**"):
            return all(map(_is_arithmetic, syntax.children(node)))
    return False
