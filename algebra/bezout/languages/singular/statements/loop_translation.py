"""A loop over scalars and entries as a Python function, with each overload and conversion chosen beforehand.

None of the user's text enters the source: variables become numbered parameters, and literals are integers already.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from bezout.ideals import Ideal
from bezout.languages.singular import syntax
from bezout.languages.singular.runtime.dispatch import BUILTINS, SPECIAL_FORMS, resolve
from bezout.languages.singular.runtime.expressions import LONG_SUM, expression
from bezout.languages.singular.runtime.mentions import is_among
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.syntax.reserved import RESERVED
from bezout.languages.singular.values.conversions import route
from bezout.languages.singular.values.indexing import select
from bezout.languages.singular.values.types import RING_TYPES, SCALARS, BigInt, BigIntMat, IntMat, IntVec, Value
from bezout.linear import Matrix
from bezout.polynomials import Polynomial

_ARITHMETIC = ("+", "-", "*")
_RELATIONS = ("<", "<=", ">", ">=", "==", "!=")
_LOGIC = {"and": "&", "or": "|"}  # Singular evaluates both sides.
_ONLY_READING_STATE = ("var", "par", "monomial")


class Unfit(Exception):
    """The loop holds something that only the general rules can do."""


class _Container(NamedTuple):
    """The number of indices, the type of an entry, and the attributes that hold those of a value and of a draft."""

    depth: int
    entry: type
    in_value: str
    in_draft: str


_CONTAINERS: dict[type, _Container] = {
    IntVec: _Container(1, int, "items", "cells"),
    Ideal: _Container(1, Polynomial, "generators", "cells"),
    Matrix: _Container(2, Polynomial, "rows", "rows"),
    IntMat: _Container(2, int, "matrix.rows", "rows"),
    BigIntMat: _Container(2, BigInt, "matrix.rows", "rows"),
}


class Operand(NamedTuple):
    """Python's source for a value, and the type of the value, which for a comparison is `bool`."""

    source: str
    kind: type
    is_draft: bool = False
    is_variable: bool = False
    is_fixed: bool = False
    """Whether it is an entry of something that the loop does not change."""


class Survey(NamedTuple):
    """The names of a loop's values and functions. The `sums` are set only by `s = s + t`, with no s in t."""

    names: list[str]
    callees: set[str]
    sums: set[str]


def survey(loop: syntax.Loop) -> Survey | None:
    """None if it cannot be translated, whatever the types."""
    names: dict[str, None] = {}
    is_sum: dict[str, bool] = {}
    callees: set[str] = set()
    waiting: list[syntax.Statement | syntax.Expression | None] = [loop.condition, loop.step, *loop.body]
    while waiting:
        match node := waiting.pop():
            case syntax.Name(_, text) if "::" not in text:
                names[text] = None
            case None | syntax.Literal(_, "integer") | syntax.Command(_, "break" | "continue" | "return"):
                pass
            case syntax.Several(_, [inner]) | syntax.Prefixed(_, _, inner) | syntax.Increment(_, inner):
                waiting.append(inner)
            case syntax.Chain(_, first, links):
                waiting += first, *(link.operand for link in links)
            case syntax.Index(_, container, indices):
                waiting += container, *indices
            case syntax.Call(_, syntax.Name(_, name), arguments) if _is_plain_builtin(name):
                callees.add(name)
                waiting += arguments
            case syntax.Assignment(_, [target], [value]):
                text, added = target.place.text, [link.operand for link in _summands(node)]
                is_sum[text] = is_sum.get(text, True) and bool(added) and not is_among(text, added)
                waiting += target, value
            case syntax.If(_, branches, otherwise):
                for test, body in branches:
                    waiting += test, *body
                waiting += otherwise
            case syntax.Loop(_, start, test, step, body):
                waiting += start, test, step, *body
            case _:
                return None
    return Survey(list(names), callees, {name for name in is_sum if is_sum[name]})


def _is_plain_builtin(name: str) -> bool:
    return name in BUILTINS and name in RESERVED and name not in SPECIAL_FORMS


def _summands(node: syntax.Statement) -> list[syntax.Link]:
    """What a statement of the form `s = s + a - b` adds. For any other, nothing."""
    match node:
        case syntax.Assignment(_, [syntax.Name(_, name)], [syntax.Chain(_, syntax.Name(_, first), links)]):
            return links if name == first and all(link.operator in ("+", "-") for link in links) else []
    return []


def _declined() -> None:
    raise IndexError


class Translation:
    """`function` takes a function to store the values reached, and the values of the names in order.

    It returns the `return` statement that it has come to, if any. For an entry that is not there it raises IndexError.
    """

    function: Callable[..., syntax.Statement | None]

    def __init__(self, loop: syntax.Loop, state: State, operands: dict[str, Operand]) -> None:
        self._state, self._operands = state, operands
        self._globals: dict[str, Value] = {"state": state, "declined": _declined}
        self._setup: dict[str, str] = {}
        self._temporaries = 0
        self.needs_ring = any(operand.kind in RING_TYPES for operand in operands.values())
        try:
            body = list(self._loop(loop, "  "))
            names = ", ".join(operand.source for operand in operands.values())
            # Python 3.11 skips the `finally` on an interrupt if the loop is the first thing in the `try`.
            head = [
                f"def run(store, {names}):",
                *(f" {line}" for line in self._setup.values()),
                " try:",
                "  store = store",
            ]
            source = "\n".join([*head, *(line for line, _ in body), f" finally: store([{names}])"])
            exec(compile(source, "<loop>", "exec"), self._globals)
        except (SyntaxError, RecursionError, MemoryError):  # Python refuses more than twenty nested loops.
            raise Unfit from None
        self._statements = {number: node for number, (_, node) in enumerate(body, len(head) + 1)}
        self.function = self._globals["run"]

    def statement_of(self, error: Exception) -> syntax.Statement:
        """The statement that raised this error, or one that evaluates the condition that did."""
        trace = error.__traceback__
        while trace and trace.tb_frame.f_globals is not self._globals:
            trace = trace.tb_next
        if trace is None or trace.tb_lineno not in self._statements:
            raise error
        return self._statements[trace.tb_lineno]

    def _constant(self, value: object) -> str:
        self._globals[name := f"c{len(self._globals)}"] = value
        return name

    def _temporary(self) -> str:
        self._temporaries += 1
        return f"t{self._temporaries}"

    def _before_loop(self, source: str, purpose: str = "") -> str:
        """A local variable that starts with this value. There is one for each source and purpose."""
        line = self._setup.setdefault(source + purpose, f"s{len(self._setup)} = {source}")
        return line.partition(" ")[0]

    def _loop(self, node: syntax.Loop, indent: str) -> Iterator[tuple[str, syntax.Statement]]:
        """Python's `continue` skips the step here, just as Singular's does."""
        yield self._test("while", node.condition, node, indent)
        yield from self._block([*node.body, node.step], node, indent + " ")

    def _test(
        self, keyword: str, test: syntax.Expression, node: syntax.Statement, indent: str
    ) -> tuple[str, syntax.Statement]:
        value = self._value(test)
        if value.kind not in (bool, int, BigInt):
            raise Unfit
        return f"{indent}{keyword} {value.source}:", syntax.If(node.place, [(test, [])], [])

    def _block(
        self, nodes: Sequence[syntax.Statement | None], owner: syntax.Statement, indent: str
    ) -> Iterator[tuple[str, syntax.Statement]]:
        yield f"{indent}pass", owner
        for node in filter(None, nodes):
            match node:
                case syntax.If(_, branches, otherwise):
                    for k, (test, body) in enumerate(branches):
                        yield self._test("elif" if k else "if", test, node, indent)
                        yield from self._block(body, node, indent + " ")
                    yield f"{indent}else:", node
                    yield from self._block(otherwise, node, indent + " ")
                case syntax.Loop():
                    yield from self._block([node.start], node, indent)
                    yield from self._loop(node, indent)
                case _:
                    yield indent + self._simple(node), node

    def _simple(self, node: syntax.Statement) -> str:
        match node:
            case syntax.Command(_, "break" | "continue" as keyword):
                return keyword
            case syntax.Command(_, "return"):
                return f"return {self._constant(node)}"
            case syntax.Increment(_, target, step):
                one = Operand("1", int)
                return self._assignment(target, self._operation("+" if step > 0 else "-", self._value(target), one))
            case syntax.Assignment(_, [syntax.Name(_, name)]) if self._operands[name].is_draft and _summands(node):
                if self._operands[name].kind is not Polynomial:
                    raise Unfit
                signs = self._constant([link.operator for link in _summands(node)])
                terms = ", ".join(self._converted(self._value(link.operand), Polynomial) for link in _summands(node))
                return f"{self._operands[name].source}.add(state, {signs}, [{terms}]) or declined()"
            case syntax.Assignment(_, [target], [value]):
                return self._assignment(target, self._value(value))
        raise Unfit

    def _assignment(self, target: syntax.Expression, value: Operand) -> str:
        match target:
            case syntax.Name(_, name) if (variable := self._operands[name]).is_variable and not variable.is_draft:
                if variable.kind in SCALARS or variable.kind is value.kind is IntVec:
                    return f"{variable.source} = {self._converted(value, variable.kind)}"
            case syntax.Index(_, syntax.Name(_, name), indices) if (whole := self._operands[name]).is_draft:
                if whole.kind in _CONTAINERS and len(indices) == _CONTAINERS[whole.kind].depth:
                    at = "".join(f"{self._converted(self._value(index), int)}, " for index in indices)
                    item = self._converted(value, BigInt if whole.kind is IntMat else _CONTAINERS[whole.kind].entry)
                    call = f"put(state, ({at}), {item})" if len(indices) == 1 else f"put_cell({at}{item})"
                    return f"{whole.source}.{call} or declined()"
        raise Unfit

    def _converted(self, value: Operand, kind: type) -> str:
        source = f"(+{value.source})" if value.kind is bool else value.source
        steps = route(int if value.kind is bool else value.kind, kind)
        if steps is None or (steps and kind in RING_TYPES and self._state.ring is None):
            raise Unfit
        self.needs_ring |= kind in RING_TYPES
        for step in steps:
            source = f"{self._constant(step)}(state, {source})"
        return self._before_loop(source) if steps and value.source.isdigit() else source

    def _value(self, node: syntax.Expression) -> Operand:
        match node:
            case syntax.Name(_, name) if not self._operands[name].is_draft:
                return self._operands[name]
            case syntax.Name(_, name) if self._operands[name].kind is Polynomial:
                return Operand(f"{self._operands[name].source}.total()", Polynomial, is_variable=True)
            case syntax.Literal(_, "integer"):
                n = expression(node, self._state)()
                return Operand(str(n) if type(n) is int else self._constant(n), type(n))
            case syntax.Several(_, [inner]):
                return self._value(inner)
            case syntax.Prefixed(_, sign, inner):
                a = self._value(inner)
                if a.kind in (int, bool):
                    return Operand(f"(-{a.source})", int) if sign == "-" else Operand(f"(not {a.source})", bool)
                return self._call(sign, a)
            case syntax.Chain():
                return self._chain(node)
            case syntax.Index(_, container, indices):
                return self._entry(container, [self._converted(self._value(index), int) for index in indices])
            case syntax.Call(_, syntax.Name(_, "size" | "nrows" | "ncols" as name), [syntax.Name(_, text)]) if (
                self._operands[text].is_draft and self._operands[text].kind is not Polynomial
            ):
                return self._measure(name, text)
            case syntax.Call(_, syntax.Name(_, name), [argument]):
                return self._remembered(name, self._value(argument))
            case syntax.Call(_, syntax.Name(_, name), arguments):
                return self._call(name, *map(self._value, arguments))
        raise Unfit

    def _chain(self, node: syntax.Chain) -> Operand:
        result = self._value(node.first)
        is_term = isinstance(node.first, syntax.Name) and not result.is_variable
        if is_term and node.links[0].operator == "^" and node.first.place.text.rstrip("0123456789")[1:]:
            raise Unfit  # A power such as 3x^2 gets a word of advice.
        for link in node.links:
            result = self._operation(link.operator, result, self._value(link.operand))
        if len(node.links) > LONG_SUM and result.kind not in (int, bool):
            raise Unfit  # A long sum is added in a tree, and the rounding of floats depends on that.
        return result

    def _operation(self, sign: str, a: Operand, b: Operand) -> Operand:
        if a.kind in (int, bool) and b.kind in (int, bool):
            if sign in _ARITHMETIC or sign in _RELATIONS:
                return Operand(f"({a.source} {sign} {b.source})", int if sign in _ARITHMETIC else bool)
            if sign in _LOGIC:
                return Operand(f"(({a.source} != 0) {_LOGIC[sign]} ({b.source} != 0))", bool)
            if sign == "/":
                raise Unfit  # It gets a warning.
            if sign in ("div", "mod") and b.source.isdigit() and int(b.source):
                t, python = self._temporary(), "//" if sign == "div" else "%"
                general = self._call(sign, Operand(t, int), b).source
                return Operand(f"({t} {python} {b.source} if ({t} := {a.source}) >= 0 else {general})", int)
        if sign in _ARITHMETIC and a.kind is b.kind in (Polynomial, BigInt):
            return Operand(f"({a.source} {sign} {b.source})", a.kind)
        return self._call(sign, a, b)

    def _call(self, name: str, *arguments: Operand) -> Operand:
        kinds = tuple(int if each.kind is bool else each.kind for each in arguments)
        found = resolve(name, kinds, self._state.ring is not None)
        if found is None or (result := found.overload.plain_result) is None:
            raise Unfit
        function = found.overload.function
        if found.overload.takes_state:
            if name not in _ONLY_READING_STATE:
                raise Unfit
            function = partial(function, self._state)
        self.needs_ring |= result in RING_TYPES
        given = ", ".join(map(self._converted, arguments, found.signature))
        return Operand(f"{self._constant(function)}({given})", result)

    def _remembered(self, name: str, argument: Operand) -> Operand:
        """A function of one polynomial, such as `lead`, is not computed again for the very same one."""
        if argument.kind is not Polynomial:
            return self._call(name, argument)
        t = self._temporary()
        call = self._call(name, Operand(t, Polynomial))
        if argument.is_fixed:
            known = self._before_loop("{}", name)
            source = f"({known}[id({t})] if id({t} := {argument.source}) in {known}"
            return Operand(f"{source} else {known}.setdefault(id({t}), {call.source}))", call.kind)
        purpose = name + (argument.source if argument.is_variable else t)
        last = self._before_loop("(None, None)", purpose)
        source = f"({last} if ({t} := {argument.source}) is {last}[0] else ({last} := ({t}, {call.source})))[1]"
        return Operand(source, call.kind)

    def _measure(self, name: str, text: str) -> Operand:
        whole = self._operands[text]
        variable = self._state.find(text)
        if whole.kind not in _CONTAINERS or not (variable and variable.draft) or variable.draft.measure(name) is None:
            raise Unfit
        return Operand(f"{whole.source}.measure({self._constant(name)})", int)

    def _entry(self, node: syntax.Expression, indices: list[str]) -> Operand:
        whole = self._operands[node.text] if isinstance(node, syntax.Name) else self._value(node)
        if whole.kind is Polynomial and len(indices) == 1 and not whole.is_draft:
            return Operand(f"{self._constant(select)}({whole.source}, [{indices[0]}])", Polynomial)
        container = _CONTAINERS.get(whole.kind)
        if container is None or container.depth != len(indices):
            raise Unfit
        source = f"{whole.source}.{container.in_draft if whole.is_draft else container.in_value}"
        for index in indices:
            t = self._temporary()
            source += f"[{t} - 1 if ({t} := {index}) > 0 else declined()]"
        is_fixed = whole.is_variable and not whole.is_draft and container.entry is Polynomial
        return Operand(f"int({source})" if whole.kind is IntMat else source, container.entry, is_fixed=is_fixed)
