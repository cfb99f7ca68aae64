"""Where the rest of the language reaches this package. Each function imports what it needs when it is called."""

from __future__ import annotations

from collections.abc import Sequence

from bezout.errors import BadSyntax
from bezout.languages.axiom import syntax
from bezout.languages.axiom.runtime.evaluator import Evaluator, evaluates
from bezout.languages.axiom.runtime.state import Scope
from bezout.languages.axiom.runtime.type_expressions import category_of, type_of
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.categories import has
from bezout.languages.axiom.values.types import Type, Value


def defines_type(run: Evaluator, node: syntax.Node) -> bool:
    """If the statement defines a category, a domain or a package, make that definition."""
    if not (isinstance(node, syntax.Define) and node.sign == "==" and isinstance(node.head, syntax.Declare)):
        return False
    if not (node.place.text[0].isupper() or any(isinstance(part, syntax.Add) for part in syntax.descendants(node))):
        return False
    from bezout.languages.axiom.spad.defining import defined

    return defined(run, node)


def _selected(
    run: Evaluator, name: str, arguments: Sequence[Value], package: Type | None, target: Type | None
) -> Value:
    from bezout.languages.axiom.spad.selection import selected

    return selected(run, name, arguments, package, target)


Evaluator.selected = _selected  # type: ignore[method-assign,assignment]


@evaluates(syntax.Has)
def _has(run: Evaluator, node: syntax.Has, scope: Scope | None) -> Value:
    """A category has what each of its members has."""
    subject = run.value(node.subject, scope)
    is_named = not any(isinstance(part, syntax.Declare | syntax.With) for part in syntax.descendants(node.category))
    if is_named and subject.type is not c.CATEGORY:
        return Value(c.BOOLEAN, has(type_of(run, node.subject, scope), category_of(run, node.category, scope)))
    from bezout.languages.axiom.spad.membership import any_member, satisfies

    T = any_member(subject.raw) if subject.type is c.CATEGORY else type_of(run, node.subject, scope)
    return Value(c.BOOLEAN, satisfies(run, T, node.category, scope))


@evaluates(syntax.With)
@evaluates(syntax.Add)
def _misplaced(run: Evaluator, node: syntax.Node, scope: Scope | None) -> Value:
    remedy = "A domain is written Name() : Ring with ... == add ..., and a category Name() : Category == Ring with ..."
    raise BadSyntax("`with` and `add` belong in the definition of a category, a domain or a package.", remedy)


@evaluates(syntax.Import)
def _import(run: Evaluator, node: syntax.Import, scope: Scope | None) -> Value:
    """Outside a domain, all that is defined is seen anyway."""
    for kind in node.types:
        type_of(run, kind, scope)
    return c.NOTHING
