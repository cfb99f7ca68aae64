"""Blocks, conditions and loops."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count

from flint import fmpz

from bezout import limits
from bezout.errors import BadSyntax, WrongType
from bezout.languages.axiom import syntax
from bezout.languages.axiom.runtime.comprehensions import is_lazy, stream_of
from bezout.languages.axiom.runtime.elements import integers_in
from bezout.languages.axiom.runtime.evaluator import Evaluator, evaluates
from bezout.languages.axiom.runtime.state import Binding, Scope
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import collection, convert
from bezout.languages.axiom.values.types import Type, Value


class Jump(Exception):
    """A `return`, `break` or `iterate` on its way to the function or the loop that it ends.

    The function computes the value of a `return`, in this scope, since it knows the type that is wanted.
    """

    def __init__(self, node: syntax.Jump, scope: Scope | None) -> None:
        self.node, self.scope = node, scope

    def misplaced(self) -> BadSyntax:
        word = self.node.word
        return BadSyntax(
            f"`{word}` is not inside a {'function' if word == 'return' else 'loop'}.", place=self.node.place
        )


@evaluates(syntax.Jump)
def _jump(run: Evaluator, node: syntax.Jump, scope: Scope | None) -> Value:
    raise Jump(node, scope)


@evaluates(syntax.Block)
def _block(run: Evaluator, node: syntax.Block, scope: Scope | None) -> Value:
    statement, _ = deciding_statement(run, node, scope)
    return run.value(statement, scope) if statement else c.NOTHING


def deciding_statement(run: Evaluator, node: syntax.Block, scope: Scope | None) -> tuple[syntax.Node | None, bool]:
    """Run a block up to the expression that gives its value. Return that, and whether it stands after a `=>`."""
    for remaining, item in enumerate(node.items, 1 - len(node.items)):
        if isinstance(item, syntax.If) and item.exits:
            if run.holds(item.condition, scope):
                return item.then, True
        elif remaining:
            run.value(item, scope)
        else:
            return item, False
    return None, False


@evaluates(syntax.If)
def _if(run: Evaluator, node: syntax.If, scope: Scope | None) -> Value:
    branch = node.then if run.holds(node.condition, scope) else node.otherwise
    return run.value(branch, scope) if branch else c.NOTHING


@evaluates(syntax.Where)
def _where(run: Evaluator, node: syntax.Where, scope: Scope | None) -> Value:
    """The definitions are local. A function that is defined in the body keeps them."""
    inner = Scope({}, scope, is_call=True)
    run.value(node.definitions, inner)
    inner.is_call = False
    return run.value(node.body, inner)


@evaluates(syntax.Loop)
def _loop(run: Evaluator, node: syntax.Loop, scope: Scope | None) -> Value:
    clauses = [clause for clause in node.clauses if isinstance(clause, syntax.For)]
    given = {clause.name: c.unwrapped(run.value(clause.source, scope)) for clause in clauses}
    if node.collects and is_lazy(node, given):
        return stream_of(run, node, given, scope)
    sources = {clause.name: _members(run, given[clause.name], node, clause.source) for clause in clauses}
    values: list[Value] = []
    was_interpreting, run.is_interpreting = run.is_interpreting, False
    try:
        for inner in _rounds(run, node, {name: members for name, (_, members) in sources.items()}, scope):
            try:
                value = run.value(node.body, inner)
            except Jump as jump:
                if jump.node.word == "return":
                    raise
                if jump.node.word == "break":
                    break
            else:
                if node.collects:
                    values.append(value)
                    limits.check_entries(len(values))
    finally:
        run.is_interpreting = was_interpreting
    if node.collects and not values and isinstance(node.body, syntax.Name) and node.body.text in sources:
        return convert(collection([]), c.List(sources[node.body.text][0]))
    return collection(values) if node.collects else c.NOTHING


def _rounds(
    run: Evaluator, node: syntax.Loop, sources: dict[str, Iterator[Value]], scope: Scope | None
) -> Iterator[Scope]:
    """The variables of each round. All sources advance together, and the first to run out ends the loop."""
    tests = [clause for clause in node.clauses if isinstance(clause, syntax.While | syntax.Filter)]
    while True:
        inner = Scope({}, scope, is_call=False)
        for name, members in sources.items():
            if (member := next(members, None)) is None:
                return
            inner.bindings[name] = Binding(None, member)
        for test in tests:
            if not run.holds(test.condition, inner):
                if isinstance(test, syntax.While):
                    return
                break
        else:
            yield inner


def _members(run: Evaluator, source: Value, loop: syntax.Loop, node: syntax.Node) -> tuple[Type, Iterator[Value]]:
    T = source.type
    if (own := T.constructor.members(run, source)) is not None:
        return T.base, own
    if T.constructor in c.COLLECTIONS or T is c.STRING:
        return T.base, (Value(T.base, a) for a in source.raw)
    if T.constructor not in (c.Segment, c.OpenSegment):
        raise WrongType(f"`for` needs a list or a range, and this is of type {T}.", place=node.place)
    low, high, step = source.raw
    ends = [convert(Value(T.base, end), c.INTEGER).raw for end in (low, high) if end is not None]
    is_alone = len(loop.clauses) == 1
    if high is not None:
        numbers = integers_in((*ends, step))
        if loop.collects and is_alone:
            limits.check_entries(abs((ends[1] - ends[0]) // step))
        U = T.base if T.base in c.INTEGERS else c.INTEGER
        return U, (Value(U, fmpz(n)) for n in numbers)
    U = T.base if T.base in c.INTEGERS and step > 0 else c.INTEGER
    return U, (Value(U, fmpz(n)) for n in count(int(ends[0]), int(step)))
