"""The statement that defines a category, a domain or a package, and what becomes of an earlier one of that name."""

from __future__ import annotations

from contextlib import suppress
from graphlib import CycleError, TopologicalSorter
from typing import Any

from bezout.errors import BadSyntax, BezoutError, WrongType
from bezout.languages.axiom import syntax
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.state import UNBOUND, Binding, State
from bezout.languages.axiom.spad.bodies import check_code
from bezout.languages.axiom.spad.capsules import Capsule
from bezout.languages.axiom.spad.checking import check_exports
from bezout.languages.axiom.spad.definitions import Definition, definition_of, group_of, is_category
from bezout.languages.axiom.spad.exports import read_exports
from bezout.languages.axiom.spad.formal import Formal
from bezout.languages.axiom.spad.instances import Instance
from bezout.languages.axiom.spad.model import own_types_in
from bezout.languages.axiom.spad.notation import Text, text_of
from bezout.languages.axiom.spad.siblings import cycle_with
from bezout.languages.axiom.spad.standard import is_described
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.categories import CONSTRUCTOR
from bezout.languages.axiom.values.types import Type, Value

_MOST_NAMES = 8


def defined(run: Evaluator, node: syntax.Define) -> bool:
    """Make the definition, unless the statement defines a function or a rule."""
    state = run.state
    if (text := text_of(node, state.macros)) is None:
        return False
    texts = cycle_with(text, state.macros)
    names = {name for each in texts for name in each.names} - {"%", "Rep", *(each.name for each in texts)}
    values = ((name, state.bindings.get(name, UNBOUND).value) for name in sorted(names) if name[0].isupper())
    captured = {name: value for name, value in values if value and value.type in (c.TYPE, c.CATEGORY, CONSTRUCTOR)}
    if not (text.body is None or isinstance(text.body, syntax.Add) or is_category(text.exports, captured)):
        return False
    for name in names:
        if name in captured or (name[0].isupper() and name in state.failed):
            run.check_meaning(name, None)
            run.names_read.add(name)
    for name, kind in text.parameters:
        if isinstance(kind, syntax.Name) and kind.text == "?":
            raise BadSyntax(f"the parameter `{name}` needs a category or a type.", f"Write {name} : Ring.", kind.place)
    _check_descent(texts)
    definition = definition_of(text.name, texts, captured)
    _check(run, group_of(texts, captured, definition.key.partition(" ")[0])[text.name])
    _bind(run, text, definition, Value(CONSTRUCTOR, definition) if text.parameters else definition.made(()))
    return True


def _check_descent(texts: tuple[Text, ...]) -> None:
    parents = ((text.name, text.body.parent if isinstance(text.body, syntax.Add) else text.body) for text in texts)
    named = {name: {part.place.text for part in syntax.descendants(parent)} for name, parent in parents if parent}
    try:
        TopologicalSorter(named).prepare()
    except CycleError:
        raise WrongType("a domain cannot descend from itself.", place=texts[0].place) from None


def _check(run: Evaluator, definition: Definition) -> None:
    """On a copy, whose places are those of this very cell. With parameters, both sides of each condition are read."""
    text = definition.text
    for assumes in (False, True) if text.parameters or definition.is_category else (False,):
        formals = _formals(definition, assumes)
        if definition.is_category:
            member = Formal("%")
            member.assumes = assumes
            capsules = read_exports(member, definition.names_for(formals), text.exports, is_claim=False)
            for signature in (signature for group in member.signatures.values() for signature in group):
                signature.read()
            capsules = capsules[:1] if isinstance(text.exports, syntax.Add) else []
        else:
            if isinstance(text.exports, syntax.Add):
                raise BadSyntax("the `add` of a domain stands after `==`.", place=text.exports.place)
            T = Instance(definition, tuple(formals), assumes)
            T.build() if formals else (T := definition())
            T.is_checked, capsules = True, T.capsules[:1]
            check_exports(run, T)
        for capsule in capsules:
            check_code(run, capsule)


def _formals(definition: Definition, assumes: bool) -> list[Type]:
    """If the conditions are assumed, each parameter has all categories that one of them asks for."""
    text, formals = definition.text, list[Type]()
    asked = [node for node in text.nodes if isinstance(node, syntax.Has)] if assumes else []
    parameters = dict(text.parameters)
    is_plain = all(node.subject.place.text in parameters for node in asked)
    for name, kind in text.parameters:
        formals.append(formal := Formal(name))
        names = definition.names_for(formals)
        if not definition.takes_type(kind):
            Capsule(formal, names).type(kind)
            formal.is_value = True
            continue
        read_exports(formal, names, kind, is_claim=False)
        with suppress(BezoutError):  # A condition may name what is not known here.
            further = (node.category for node in asked if node.subject.place.text == name)
            read_exports(formal, names, syntax.Block(kind.place, (kind, *further)), is_claim=False)
            formal.is_described = is_plain and all(
                each.definition or is_described(each.name) for each in formal.categories
            )
    return formals


def _bind(run: Evaluator, text: Text, definition: Definition, value: Value) -> None:
    state = run.state
    old = getattr(getattr(state.exposed.get(text.name), "raw", None), "definition", None)
    for name in (text.name, *(short for short, name in state.abbreviations.items() if name == text.name)):
        state.bind(name, Binding(None, value))
        run.names_set.add(name)
    state.replaced.discard(definition.key)
    if old is None or old.name != text.name:
        return
    holders = [name for name, binding in state.bindings.items() if name[0] != "%" and _holds(binding, old)]
    if old is definition:
        if holders:
            run.advise(f"{text.name} is defined as before, so the values of {_listed(holders)} stay valid.")
        return
    state.replaced.add(old.key)
    _undeclare(state, holders)
    users = [other.name for other in run.visible() if old in other.reach and other.key not in state.replaced]
    users = [name for name in users if name not in old.group]
    holders = [name for name in holders if name not in users and state.abbreviations.get(name) not in users]
    notes = [f"{text.name} is replaced."]
    if holders:
        notes.append(
            f"The values of {_listed(holders)} are kept, in the earlier {text.name}, and do not mix with new ones."
        )
    if users:
        notes.append(f"The definition of {_listed(users)} uses the earlier {text.name} until it is run again.")
    run.advise(" ".join(notes))


def _holds(binding: Binding, definition: Definition) -> bool:
    declared, value = binding
    types: list[Any] = [declared, value and value.type, value and value.type is c.TYPE and value.raw]
    if value and value.type.constructor in c.FUNCTIONS:
        types += [T for rule in value.raw.rules for T in (*rule.types, rule.result)]
    owns = [own for T in types if isinstance(T, Type) for own in own_types_in(T)]
    is_name = value is not None and value.type is c.TYPE and value.raw in owns and not value.raw.arguments
    return any(own.definition is definition for own in owns) and not is_name


def _undeclare(state: State, names: list[str]) -> None:
    """So that each can be given a value of the new type."""
    for name in names:
        state.bind(name, Binding(None, state.bindings[name].value))


def _listed(names: list[str]) -> str:
    rest = len(names) - _MOST_NAMES
    return ", ".join(f"`{name}`" for name in names[:_MOST_NAMES]) + f" and {rest} more" * (rest > 0)
