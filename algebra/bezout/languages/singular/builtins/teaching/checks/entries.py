"""Reading the answer to a practice problem, and an entry that is typed to the tutor."""

from __future__ import annotations

from bezout.categories import Element
from bezout.domains import ZZ
from bezout.errors import Place, Source
from bezout.languages.lessons import NotAnEntry
from bezout.languages.session import reported_at
from bezout.languages.singular import syntax
from bezout.languages.singular.builtins.teaching.checks.answers import as_polynomial, check_no_relations, items_of
from bezout.languages.singular.builtins.teaching.checks.steps import rows_of
from bezout.languages.singular.runtime.expressions import expression
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.syntax.expression_parser import ExpressionParser
from bezout.languages.singular.values.types import BigInt, IntMat, List, Number, Ring, Value
from bezout.linear import Matrix
from bezout.polynomials import Polynomial, PolynomialRing
from bezout.teaching.practice.problem import Answer


def as_answer(state: State, value: Value) -> Answer:
    if isinstance(value, int | BigInt):
        return Element(ZZ, BigInt(value))
    if isinstance(value, Number | Polynomial):
        check_no_relations(state)
        return Element(value.ring, as_polynomial(state, value))
    if isinstance(value, Matrix | IntMat):
        value = List([List(row) for row in rows_of(value, "")])
    return [as_answer(state, item) for item in items_of(value, "a number, a polynomial or a list")]


def read_entry(state: State, ring: PolynomialRing, text: str) -> list[Element]:
    """It is evaluated in a state of its own, which has the ring and none of the user's names."""
    apart, place = State(), Place(Source(text), 0, len(text))
    apart.output = state.output
    apart.set_ring(Ring(ring, 0))
    with reported_at(place):
        parser = ExpressionParser(place)
        nodes = parser.expressions()
        if parser.next.kind != "end" or not all(map(_is_arithmetic, nodes)):
            raise NotAnEntry
        values = [expression(node, apart)() for node in nodes]
    if not all(isinstance(value, int | BigInt | Number | Polynomial) for value in values):
        raise NotAnEntry
    return [Element(ring, as_polynomial(apart, value)) for value in values]


def _is_arithmetic(node: syntax.Expression) -> bool:
    """No call, and no division but by a number: that would be the step that the student is to take."""
    match node:
        case syntax.Literal(kind=kind):
            return kind != "string"
        case syntax.Name() | syntax.PlainSum():
            return True
        case syntax.Several(items=[inner]) | syntax.Prefixed(operator="-" | "+", operand=inner):
            return _is_arithmetic(inner)
        case syntax.Raised(base=base, exponent=exponent):
            return _is_arithmetic(base) and _is_arithmetic(exponent)
        case syntax.Chain(first=first, links=links):
            return _is_arithmetic(first) and all(
                link.operand.place.text.isdigit()
                if link.operator == "/"
                else link.operator in ("+", "-", "*", "^", "**") and _is_arithmetic(link.operand)
                for link in links
            )
    return False
