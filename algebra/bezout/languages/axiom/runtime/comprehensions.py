"""A comprehension whose rounds are run only when their values are needed: [e for i in 1..] is a stream."""

from __future__ import annotations

from collections.abc import Mapping

from bezout.errors import BadSyntax, WrongType
from bezout.languages.axiom import syntax
from bezout.languages.axiom.runtime.evaluation import Evaluation, running
from bezout.languages.axiom.runtime.failures import names_set_by
from bezout.languages.axiom.runtime.state import Binding, Scope
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.stream_types import as_stream, inferred, is_stream
from bezout.languages.axiom.values.streams import Stepped, Stream
from bezout.languages.axiom.values.types import Value


def is_lazy(node: syntax.Loop, sources: Mapping[str, Value]) -> bool:
    """Whether it runs through a stream, or has nothing in it that could end it."""
    if any(is_stream(source.type) for source in sources.values()):
        return True
    can_end = any(isinstance(clause, syntax.While) for clause in node.clauses) or bool(_jump_in(node))
    return not can_end and all(a.type.constructor is c.OpenSegment and a.raw[1] is None for a in sources.values())


def _jump_in(node: syntax.Node) -> syntax.Jump | None:
    """A `break`, `iterate` or `return` that would leave the body."""
    for child in syntax.children(node):
        if isinstance(child, syntax.Jump):
            return child
        if not isinstance(child, syntax.Loop | syntax.Define) and (jump := _jump_in(child)):
            return jump
    return None


def stream_of(run: Evaluation, node: syntax.Loop, sources: Mapping[str, Value], scope: Scope | None) -> Value:
    """The names in it keep the meanings that they have now, so that it does not matter when a member is computed."""
    if jump := _jump_in(node):
        raise BadSyntax(f"`{jump.word}` cannot leave a stream.", "End it with `while`.", jump.place)
    streams = {}
    for name, source in sources.items():
        if (stream := as_stream(source)) is None:
            raise WrongType(f"`for` needs a list, a range or a stream here, and this is of type {source.type}.")
        streams[name] = stream
    names = {part.text for part in syntax.descendants(node) if isinstance(part, syntax.Name)}
    names.update(*(part.names for part in syntax.descendants(node) if isinstance(part, syntax.Terms)))
    kept = Scope({name: run.binding(name, scope) for name in names - set(names_set_by(node))}, scope, is_call=False)
    own = streams.get(node.body.text) if isinstance(node.body, syntax.Name) else None
    return inferred(Stream.computed(_round, node, tuple(streams.items()), kept, 0), own.type.base if own else c.ANY)


def _round(node: syntax.Loop, streams: tuple[tuple[str, Value], ...], scope: Scope, i: int) -> Stepped:
    run, inner, following = running(), Scope({}, scope, is_call=False), (node, streams, scope, i + 1)
    for name, stream in streams:
        if not (found := stream.raw.at(i)):
            return None
        inner.bindings[name] = Binding(None, Value(stream.type.base, found[0]))
    was_interpreting, run.is_interpreting = run.is_interpreting, False
    try:
        for test in node.clauses:
            if isinstance(test, syntax.While | syntax.Filter) and not run.holds(test.condition, inner):
                return None if isinstance(test, syntax.While) else ((), following)
        return [run.value(node.body, inner)], following
    finally:
        run.is_interpreting = was_interpreting
