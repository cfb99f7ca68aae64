"""Turning an expression into a closure that evaluates it."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial, singledispatch

from flint import fmpz

from bezout.errors import BezoutError, Place, UnknownName, WrongType
from bezout.languages.singular import syntax
from bezout.languages.singular.coefficients.terms import decimal, ring_term
from bezout.languages.singular.runtime import names
from bezout.languages.singular.runtime.dispatch import apply, builtin_named, followed, installed, invoke, specialised
from bezout.languages.singular.runtime.loading import fetch_missing
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import polynomial_entries
from bezout.languages.singular.values.conversions import converted, route
from bezout.languages.singular.values.indexing import positions, select, select_with_attributes, stored_entry
from bezout.languages.singular.values.problems import part_in_basering
from bezout.languages.singular.values.structs import member_of
from bezout.languages.singular.values.types import (
    Attributed,
    BigInt,
    Code,
    Coefficients,
    IntVec,
    List,
    Reference,
    Struct,
    Value,
    Working,
    a_type,
    bare,
    gathered,
    spread,
    type_name,
)
from bezout.modules import Vector
from bezout.polynomials import Polynomial

_LARGEST_INT_LITERAL = 2**31 - 1
_CRING = re.compile(r"(QQ|ZZ)\b|Float\(")
LONG_SUM = 8
_CALLED = re.compile(r"(?<![\w@:])([A-Za-z@][\w@:]*+)\s*\(")
_GIVING_INTS = frozenset({"<", ">", "<=", ">=", "==", "!=", "and", "or"})

_ON_INTS: dict[str, Callable[[int, int], int]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "<": lambda a, b: 1 if a < b else 0,
    ">": lambda a, b: 1 if a > b else 0,
    "<=": lambda a, b: 1 if a <= b else 0,
    ">=": lambda a, b: 1 if a >= b else 0,
    "==": lambda a, b: 1 if a == b else 0,
    "!=": lambda a, b: 1 if a != b else 0,
}
"""A short cut past dispatch, for loops over integers."""


@singledispatch
def expression(node: syntax.Expression, state: State) -> Code:
    raise NotImplementedError(type(node))


def located(place: Place, code: Code) -> Code:
    """Code that runs the given code, and gives this place to an error that has none yet."""

    def run() -> Value:
        try:
            return code()
        except BezoutError as error:
            error.at(place)
            raise

    return run


@singledispatch
def handed_on(node: syntax.Expression, state: State) -> Code:
    """As `expression`, but a value that has attributes of the user's own comes as `Attributed`."""
    return expression(node, state)


def _is_name(node: syntax.Expression) -> bool:
    return isinstance(node, syntax.Name) or (isinstance(node, syntax.Several) and all(map(_is_name, node.items)))


def calls_procedure(nodes: Sequence[syntax.Expression], state: State) -> bool:
    """That may change a variable which stands before it, and Singular reads a variable only when it needs the value."""
    called = {name for node in nodes if "(" in (text := node.place.text) for name in _CALLED.findall(text)}
    return any((variable := state.find(name)) and variable.type_name == "proc" for name in called if "::" not in name)


def with_names_last(nodes: list[syntax.Expression], codes: list[Code], state: State) -> Code | None:
    """Code for the list of the results, if a call follows a variable."""
    first = next((k for k, node in enumerate(nodes) if _is_name(node)), len(nodes))
    if not calls_procedure(nodes[first + 1 :], state):
        return None
    order = sorted(range(len(nodes)), key=lambda k: _is_name(nodes[k]))
    return lambda: [value for _, value in sorted([(k, codes[k]()) for k in order])]


def several(
    nodes: list[syntax.Expression], state: State, compiled: Callable[[syntax.Expression, State], Code] = expression
) -> Callable[[], list[Value]]:
    """All the values of a list of expressions, each of which may have several."""
    codes = [compiled(node, state) for node in nodes]
    if late := with_names_last(nodes, codes, state):
        return lambda: [value for each in late() for value in spread(each)]

    def run() -> list[Value]:
        values: list[Value] = []
        for code in codes:
            value = code()
            if type(value) is tuple:
                values += value
            else:
                values.append(value)
        return values

    return run


@expression.register
def _(node: syntax.Literal, state: State) -> Code:
    if node.kind == "decimal":
        return located(node.place, lambda: decimal(state.ring.algebra if state.ring else None, node.text))
    value: Value = node.text
    if node.kind == "integer":
        value = fmpz(node.text)
        value = int(value) if value <= _LARGEST_INT_LITERAL else value
    return lambda: value


@expression.register
def _(node: syntax.Name, state: State) -> Code:
    name, place = node.text, node.place

    def run() -> Value:
        if variable := state.local_of_ring.get(name) or state.local.get(name):
            return variable.value
        try:
            return names.read(state, name)
        except BezoutError as error:
            error.at(place)
            raise

    return run


@handed_on.register
def _(node: syntax.Name, state: State) -> Code:
    name, plainly = node.text, expression(node, state)

    def run() -> Value:
        if variable := state.variable_of_ring(state.ring) if name == "basering" else state.find(name):
            return Attributed(variable.value, variable.attributes) if variable.attributes else variable.value
        if name == "_" and state.last_attributed and state.last_attributed.value is state.last:
            return state.last_attributed
        try:
            return plainly()
        except UnknownName:
            if not builtin_named(state, name) and fetch_missing(state, name) and state.find(name):
                return plainly()
            if proc := names.supplied_procedure(state, name, node.place):
                return proc
            raise

    return run


@expression.register
def _(node: syntax.Several, state: State) -> Code:
    if len(node.items) == 1:
        return expression(node.items[0], state)
    values = several(node.items, state)
    return lambda: gathered(values())


@handed_on.register
def _(node: syntax.Several, state: State) -> Code:
    values = several(node.items, state, handed_on)
    return lambda: gathered(values())


@expression.register
def _(node: syntax.Bracketed, state: State) -> Code:
    items = several(node.items, state)
    return located(node.place, lambda: Vector.of(state.algebra("a vector"), polynomial_entries(state, items())))


@expression.register
def _(node: syntax.Prefixed, state: State) -> Code:
    operand = expression(node.operand, state)
    return unary(operand, partial(specialised, state, node.operator), node.place, state)


def unary(operand: Code, chosen: Callable[[Value], Callable[[Value], Value]], place: Place, state: State) -> Code:
    """Code that applies a function to the operand. It is chosen anew when the operand's type or the ring changes."""
    function: Callable[[Value], Value]
    kind = ring = None

    def run() -> Value:
        nonlocal function, kind, ring
        try:
            a = operand()
            if type(a) is not kind or state.ring is not ring:
                function, kind, ring = chosen(a), type(a), state.ring
            return function(a)
        except BezoutError as error:
            error.at(place)
            raise

    return run


@expression.register
def _(node: syntax.Chain, state: State) -> Code:
    first = expression(node.first, state)
    if len(node.links) > LONG_SUM:
        return _long_chain(first, node.links, state)
    if node.links[0].operator == "^" and isinstance(node.first, syntax.Name):
        first = _base_of_power(first, node, state)
    reads_late = _is_name(node.first) and calls_procedure([node.links[0].operand], state)
    for link in node.links:
        first, reads_late = _binary(first, link, state, reads_late), False
    return first


def _binary(left: Code, link: syntax.Link, state: State, reads_late: bool) -> Code:
    right, sign, on_ints = expression(link.operand, state), link.operator, _ON_INTS.get(link.operator)
    function: Callable[[Value, Value], Value]
    kind_a = kind_b = ring = None

    def run() -> Value:
        nonlocal function, kind_a, kind_b, ring
        if reads_late:
            b, a = right(), left()
        else:
            a, b = left(), right()
        try:
            if type(a) is not kind_a or type(b) is not kind_b or state.ring is not ring:
                function, kind_a, kind_b, ring = chosen(a, b), type(a), type(b), state.ring
            return function(a, b)
        except BezoutError as error:
            error.at(link.place)
            raise

    def chosen(a: Value, b: Value) -> Callable[[Value, Value], Value]:
        if type(a) is int and type(b) is int and (on_ints or sign == "/"):
            return on_ints or partial(_int_quotient, state, link)
        return specialised(state, sign, a, b)

    return run


def _int_quotient(state: State, link: syntax.Link, a: int, b: int) -> Value:
    state.output.warn(f"// ** int division with `/`: use `div` instead in line >>{link.place.excerpt()[0].strip()}<<")
    return apply(state, "/", (a, b))


def operate(state: State, link: syntax.Link, a: Value, b: Value) -> Value:
    try:
        return apply(state, link.operator, (a, b))
    except BezoutError as error:
        error.at(link.place)
        raise


def _long_chain(first: Code, links: list[syntax.Link], state: State) -> Code:
    operands = [expression(link.operand, state) for link in links]

    def run() -> Value:
        values = [first(), *(operand() for operand in operands)]
        kinds = set(map(type, values))
        if links[0].operator in "+-" and Polynomial in kinds and all(route(k, Polynomial) is not None for k in kinds):
            total, *terms = (converted(state, value, Polynomial) for value in values)
            signed = (-f if link.operator == "-" else f for link, f in zip(links, terms, strict=True))
            return total + total.ring.sum(signed)
        result = values[0]
        for link, value in zip(links, values[1:], strict=True):
            result = operate(state, link, result, value)
        return result

    return run


def _base_of_power(base: Code, power: syntax.Chain, state: State) -> Code:
    """In `18x^3` the base is 18x. That is Singular's rule, and hardly ever the writer's intention."""
    text = power.first.place.text
    before_last_letter = text.rstrip("0123456789")[:-1]
    if not before_last_letter or not text[-1].isalpha():
        return base

    def run() -> Value:
        value = base()
        if type(value) is Polynomial and not state.find(text) and text not in value.ring.names:
            exponent = power.links[0].operand.place.text
            meant = f"{before_last_letter}*{text[-1]}^{exponent}"
            state.advise(
                power.place, f"`{text}^{exponent}` means ({text})^{exponent}. If you mean {meant}, write the `*`."
            )
        return value

    return run


@expression.register
def _(node: syntax.Raised, state: State) -> Code:
    base, exponent = expression(node.base, state), expression(node.exponent, state)
    name = node.base.text if isinstance(node.base, syntax.Name) else ""
    term = re.fullmatch(r"(.+)([A-Za-z][0-9]*)|([0-9]+)/([0-9]+)", name)

    def run() -> Value:
        value, ring = base(), state.ring
        if not term or not ring or state.find(name) or name in ring.names or ring_term(ring.algebra, name) is None:
            return apply(state, "^", (value, exponent()))
        rest, last = (ring_term(ring.algebra, part) for part in term.groups() if part)
        return apply(state, "*" if term[1] else "/", (rest, apply(state, "^", (last, exponent()))))

    return located(node.place, run)


@handed_on.register
def _(node: syntax.Index, state: State) -> Code:
    return _indexed(node, state, with_attributes=True)


@expression.register
def _(node: syntax.Index, state: State) -> Code:
    return _indexed(node, state, with_attributes=False)


def in_a_tuple(nodes: list[syntax.Expression], state: State) -> Callable[[], tuple[Value, ...]]:
    """All the values of a list of expressions, as `several` gives them, but faster for the one or two of an index."""
    match [expression(node, state) for node in nodes]:
        case [only]:
            return lambda: a if type(a := only()) is tuple else (a,)
        case [first, second]:

            def pair() -> tuple[Value, ...]:
                a, b = first(), second()
                return (*spread(a), *spread(b)) if type(a) is tuple or type(b) is tuple else (a, b)

            return pair
        case codes:
            return lambda: tuple(value for code in codes for value in spread(code()))


def _is_beyond(given: List, at: tuple[Value, ...]) -> bool:
    """Libraries hand on entries beyond the end of a list, and these have no value."""
    indices = () if len(at) != 1 else at[0].items if type(at[0]) is IntVec else at
    return any(type(i) is int and i > len(given.items) for i in indices)


def _polynomial_ring(node: syntax.Index, state: State) -> Code:
    """After a `cring`, as in QQ[x,y], the indices are the names of variables."""
    parts = [node.container, syntax.Several(node.place, node.indices), syntax.Name(node.place, "dp")]
    return expression(syntax.Call(node.place, syntax.Name(node.place, "ring"), parts), state)


def _part_of(state: State, whole: Reference, steps: Sequence[tuple[int, ...] | str]) -> Reference | None:
    """A single part of what is shared is shared too."""
    if not whole.is_shared or len(steps) != 1:
        return None
    followed(state, part := replace(whole, path=(*whole.path, *steps)))  # It must exist.
    return part


def _indexed(node: syntax.Index, state: State, with_attributes: bool) -> Code:
    container, indices = expression(node.container, state), in_a_tuple(node.indices, state)
    name = node.container.text if isinstance(node.container, syntax.Name) else ""

    def run() -> Value:
        try:
            at = indices()
            variable = state.local_of_ring.get(name) or state.local.get(name) or (name and state.find(name))
            if variable and (draft := variable.draft) and (found := draft.entry(at)) is not None:
                return found
            value = variable.value if variable else container()
            if with_attributes and type(value) is List and state.package and _is_beyond(value, at):
                return gathered(
                    [select_with_attributes(value, i) if i[0] <= len(value.items) else None for i in positions(at)]
                )
            if with_attributes and type(value) is List and value.attributes:
                return select_with_attributes(value, at)
            if (found := stored_entry(value, at)) is not None:
                return found
            if type(value) is Reference:
                return _part_of(state, value, positions(at)) or select(followed(state, value), at)
            if type(value) is Struct and (proc := installed(state, "[", (value, *at))):
                return bare(invoke(state, proc, (value, *at)))
            return gathered([select(each, at) for each in value]) if type(value) is tuple else select(value, at)
        except BezoutError as error:
            if (state.find(name) or _CRING.match(node.container.place.text)) and type(container()) is Coefficients:
                return _polynomial_ring(node, state)()
            error.at(node.place)
            raise

    return run


@expression.register
def _(node: syntax.Member, state: State) -> Code:
    value = handed_on(node, state)
    return lambda: bare(value())


@handed_on.register
def _(node: syntax.Member, state: State) -> Code:
    record = expression(node.record, state)

    def run() -> Value:
        value = record()
        if type(value) is Reference and (part := _part_of(state, value, [node.name])):
            return part
        value = followed(state, value)
        return (
            member_of(state, value, node.name)
            if type(value) is Struct
            else part_in_basering(state.ring, value, node.name)
        )

    return located(node.place, run)


def condition(node: syntax.Expression, state: State) -> Code:
    code = expression(node, state)
    if isinstance(node, syntax.Chain) and node.links[-1].operator in _GIVING_INTS:
        return code

    def run() -> Value:
        value = code()
        if type(value) is int or type(value) is BigInt:
            return value
        if type(value) is Working and (verdict := value.record.verdict()) is not None:
            return int(verdict)
        raise WrongType(
            f"a condition is an `int`, and this is {a_type(type_name(value))}.", "Compare it, as in f != 0.", node.place
        )

    return run
