"""Statements as closures: sequences, branches and loops. A closure returns None, or the jump that it makes."""

from __future__ import annotations

from enum import Enum, auto
from functools import cache, partial, singledispatch

from bezout.errors import BadSyntax, BezoutError, Place
from bezout.languages.singular import syntax
from bezout.languages.singular.runtime.expressions import condition
from bezout.languages.singular.runtime.failures import note_failure, note_unreadable, watched
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.statements.compiled_loops import CompiledLoop
from bezout.languages.singular.syntax.parser import Parser
from bezout.languages.singular.syntax.tokens import tokenize
from bezout.languages.singular.values.types import Code

_WARM = 50
"""The rounds, in all its runs, after which a loop is worth compiling, or worth another try."""


class Jump(Enum):
    BREAK = auto()
    CONTINUE = auto()
    RETURN = auto()

    @staticmethod
    def check_outside_loop(jump: Jump | None) -> None:
        if jump in (Jump.BREAK, Jump.CONTINUE):
            raise BadSyntax(f"`{jump.name.lower()}` stands outside any loop.")


@singledispatch
def statement(node: syntax.Statement, state: State) -> Code:
    raise NotImplementedError(type(node))


def block(nodes: list[syntax.Statement], state: State) -> Code:
    steps = [(_compiled(node, state), node) for node in nodes]

    def run() -> Jump | None:
        for step, node in steps:
            try:
                jump: Jump | None = step()
            except (Exception, KeyboardInterrupt) as error:
                note_failure(state, node, error.at(node.place) if isinstance(error, BezoutError) else None)
                raise
            if jump is not None:
                return jump
        return None

    return run


def _compiled(node: syntax.Statement, state: State) -> Code:
    try:
        return watched(node, state, statement(node, state))
    except BezoutError as error:
        return partial(_fail, error)


def _fail(error: BezoutError) -> None:
    error.callers.clear()
    raise error


@statement.register
def _(node: syntax.Faulty, state: State) -> Code:
    def run() -> None:
        note_unreadable(state, node.place, tokenize(node.place)[:-1])
        _fail(node.error)

    return run


def text_as_block(place: Place, state: State, returns_last: bool = False) -> Code:
    """A procedure's body, or a string to execute. As in Singular, a faulty statement is an error once it is reached."""
    nodes: list[syntax.Statement] = []
    parser = Parser(place, state.struct_types)
    try:
        nodes.extend(parser)
    except BezoutError as error:
        nodes.append(syntax.Faulty(parser.skip_statement()[0], error))
    if returns_last and nodes and isinstance(last := nodes[-1], syntax.Show):
        nodes[-1] = syntax.Command(last.place, "return", [last.value])
    return block(nodes, state)


@statement.register
def _(node: syntax.If, state: State) -> Code:
    branches = [(condition(test, state), block(body, state)) for test, body in node.branches]
    otherwise = block(node.otherwise, state) if node.otherwise else None

    def run() -> object:
        for test, body in branches:
            if test():
                return body()
        return otherwise() if otherwise else None

    return run


@statement.register
def _(node: syntax.Loop, state: State) -> Code:
    start = block([node.start] if node.start else [], state)
    step = watched(node.step, state, statement(node.step, state)) if node.step else lambda: None
    test, body = condition(node.condition, state), block(node.body, state)
    skipping = _continue_without_step(node.body) if node.step else None
    compiled, patience = cache(lambda: CompiledLoop(node, state, block)), _WARM

    def run() -> Jump | None:
        nonlocal patience
        if skipping:
            state.advise(
                skipping, "in Singular, `continue` skips the step of a `for` loop. Do the step just before it."
            )
        start()
        while True:
            if patience <= 0:
                if rest := compiled().remaining_rounds():
                    return Jump.RETURN if rest() else None
                patience = _WARM
            patience -= 1
            if not test():
                return None
            jump = body()
            if jump is None:
                step()
            elif jump is not Jump.CONTINUE:
                return None if jump is Jump.BREAK else Jump.RETURN

    return run


def _continue_without_step(nodes: list[syntax.Statement]) -> Place | None:
    """A `continue` that no assignment in its own block precedes, and that is therefore likely to loop for ever."""
    for node in nodes:
        if isinstance(node, syntax.If):
            for body in [*(body for _, body in node.branches), node.otherwise]:
                if place := _continue_without_step(body):
                    return place
        elif isinstance(node, syntax.Command) and node.keyword == "continue":
            assigns = any(isinstance(other, syntax.Increment | syntax.Assignment) for other in nodes)
            return None if assigns else node.place
    return None


class Echo:
    """Shows each line of a text before it runs, while `echo` exceeds the depth of the calls."""

    def __init__(self, state: State, place: Place) -> None:
        self._state, self._text, self._position = state, place.source.text, place.start

    def before(self, statement_place: Place) -> None:
        if statement_place.end <= self._position:
            return
        end = self._text.find("\n", statement_place.end) + 1 or len(self._text)
        if self._state.echo > self._state.depth:
            self._state.output.write(self._text[self._position : end].removesuffix("\n") + "\n")
        self._position = end
