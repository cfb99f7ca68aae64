"""Matching a list against a pattern: l is [a, :b] gives a the first member and b the others."""

from __future__ import annotations

from bezout.errors import BadSyntax, WrongType
from bezout.languages.axiom import syntax
from bezout.languages.axiom.runtime.assignments import store
from bezout.languages.axiom.runtime.evaluator import Evaluator, evaluates
from bezout.languages.axiom.runtime.state import Scope
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.types import Value


@evaluates(syntax.Match)
def _match(run: Evaluator, node: syntax.Match, scope: Scope | None) -> Value:
    """The names are set only if the whole pattern fits."""
    found: dict[str, tuple[syntax.Node, Value]] = {}
    fits = _fits(run, c.unwrapped(run.value(node.subject, scope)), node.pattern, scope, found)
    for name, value in found.values() if fits else ():
        store(run, name, value, scope)
    return Value(c.BOOLEAN, fits == (node.sign == "is"))


def _fits(
    run: Evaluator, value: Value, pattern: syntax.Node, scope: Scope | None, found: dict[str, tuple[syntax.Node, Value]]
) -> bool:
    if isinstance(pattern, syntax.Name) and pattern.text not in ("true", "false"):
        return not run.builtin("~=", value, found.setdefault(pattern.text, (pattern, value))[1]).raw
    if not isinstance(pattern, syntax.List):
        return not run.builtin("~=", value, run.value(pattern, scope)).raw
    if value.type.constructor is not c.List:
        raise WrongType(f"a pattern needs a list, and this is of type {value.type}.", place=pattern.place)
    parts, members = list(pattern.items), c.members(value)
    runs = [
        (i, part.operands[0]) for i, part in enumerate(parts) if isinstance(part, syntax.Operation) and part.sign == ":"
    ]
    if len(runs) > 1:
        raise BadSyntax("only one name in a pattern can stand for several members.", place=pattern.place)
    for i, name in runs if len(members) >= len(parts) - 1 else ():
        stop = len(members) - (len(parts) - 1 - i)
        members[i:stop], parts[i] = [Value(value.type, Chain(a.raw for a in members[i:stop]))], name
    return len(members) == len(parts) and all(
        _fits(run, a, part, scope, found) for a, part in zip(members, parts, strict=True)
    )
