"""Warnings about names that have kept their old meaning, because a statement that was to change it failed.

A failure ends all that is running, so code is compiled either before there is one, or knowing of it. Only the
statements that may mention such a name are watched.
"""

from __future__ import annotations

from collections.abc import Iterable

from bezout.errors import BezoutError, Place
from bezout.languages.failed_definitions import quotation, warning
from bezout.languages.singular import syntax
from bezout.languages.singular.coefficients.terms import ring_term
from bezout.languages.singular.runtime import mentions
from bezout.languages.singular.runtime.dispatch import builtin_named
from bezout.languages.singular.runtime.loading import package_name
from bezout.languages.singular.runtime.settings import SETTINGS
from bezout.languages.singular.runtime.state import Failure, State
from bezout.languages.singular.syntax.tokens import Token
from bezout.languages.singular.values.types import RING_TYPES, TYPES, Code, Value, Variable

_BASERING = "basering"


def note_failure(state: State, node: syntax.Statement, error: BezoutError | None) -> None:
    """Mark the names that the statement was to set."""
    done, state.assigned = state.assigned, set()
    is_local = state.depth and not isinstance(node, syntax.Assignment | syntax.Increment)
    if not is_local and not isinstance(node, syntax.Command):
        for target in mentions.targets(node):
            names = [name for name in mentions.spelling(mentions.owner(target), state) if name not in done]
            _mark(state, names, node.place, _part(target))
    if _chooses_ring(node) and not state.depth:
        _mark(state, [_BASERING], node.place)
    if error and _loads(node):
        _mark(state, _not_loaded(state, node, error), node.place)


def note_unreadable(state: State, place: Place, tokens: list[Token]) -> None:
    """Mark the names that a statement with a syntax error seems to set."""
    if not state.depth:
        _mark(state, mentions.set_by_tokens(tokens), place)


def forget_failure(state: State, name: str, part: str = "") -> None:
    """The name has been set again, or this part of its value has."""
    if state.failures:
        state.failures = tuple(
            each for each in state.failures if not (_concerns(state, each, name) and part in ("", each.part))
        )


def _part(target: syntax.Expression) -> str:
    return "" if mentions.owner(target) is target else "".join(target.place.text.split())


def _chooses_ring(node: syntax.Statement) -> bool:
    match node:
        case syntax.RingDeclaration() | syntax.Declaration(_, "ring" | "qring") | syntax.Command(_, "setring"):
            return True
        case syntax.Assignment(_, [syntax.Name(text="minpoly")]):
            return True
    return False


def _loads(node: syntax.Statement) -> bool:
    match node:
        case syntax.Command(_, "LIB") | syntax.Show(_, syntax.Call(_, syntax.Name(text="load"))):
            return True
    return False


def _not_loaded(state: State, node: syntax.Statement, error: BezoutError) -> list[str]:
    """The procedures of the files that were being read, and those that the library had when it was last loaded."""
    sources = [
        place.source for place in (error.place, *error.callers) if place and place.source is not node.place.source
    ]
    names = [name for each in sources for name in mentions.procedures_in(Place(each, 0, len(each.text)))]
    if earlier := state.packages.get(package_name("".join(node.place.text.split('"')[1:2]))):
        names += [
            name
            for name, variable in earlier.variables.items()
            if state.globals.get(name) and not variable.value.static
        ]
    return [
        name for name in names if not ((new := state.find(name)) and any(new.declared.source is s for s in sources))
    ]


def _mark(state: State, names: Iterable[str], statement: Place, part: str = "") -> None:
    for name in names:
        if (state.depth and state.is_local(name)) or not _has_meaning(state, name):
            continue
        ring = state.ring if name == _BASERING or _is_of_ring(state, name) else None
        others = (
            each for each in state.failures if (each.name, each.ring) != (name, ring) or part not in ("", each.part)
        )
        state.failures = (*others, Failure(name, quotation(statement), ring, part))
        state.bodies.clear()


def _has_meaning(state: State, name: str) -> bool:
    if name == _BASERING:
        return state.ring is not None
    is_function = builtin_named(state, name) is not None and name not in TYPES
    return bool(state.find(name)) or is_function or name in SETTINGS or _is_of_ring(state, name)


def _is_of_ring(state: State, name: str) -> bool:
    """Whether it is a variable that belongs to the basering, or a term in that ring."""
    if state.ring is None:
        return False
    if variable := state.find(name):
        return state.ring.variables.get(name) is variable
    return ring_term(state.ring.algebra, name) is not None


def _concerns(state: State, failure: Failure, name: str) -> bool:
    return failure.name == name and failure.ring in (None, state.ring) and not (state.depth and state.is_local(name))


def _meaning(state: State, failure: Failure) -> Variable | None:
    return (failure.ring.variables.get(failure.name) if failure.ring else None) or state.globals.get(failure.name)


def watched(node: syntax.Statement, state: State, code: Code) -> Code:
    """The statement's code, which now warns of the marked names that it uses, and clears those that it sets."""
    if not state.failures:
        return code
    stems = {failure.name.partition("(")[0] for failure in state.failures}

    def may_be_marked(name: syntax.Expression) -> bool:
        stem = name.place.text if isinstance(name, syntax.Call | syntax.Indirect) else getattr(name, "text", "")
        return _BASERING in stems or stem.startswith("`") or stem.partition("(")[0].rpartition("::")[2].strip() in stems

    used = list(filter(may_be_marked, mentions.used(node)))
    targets = [target for target in mentions.targets(node) if may_be_marked(mentions.owner(target))]
    if not (used or targets or _loads(node) or _chooses_ring(node)):
        return code
    is_declaration = isinstance(node, syntax.Declaration | syntax.RingDeclaration | syntax.ProcDefinition)
    needs_ring = isinstance(node, syntax.Declaration) and TYPES.get(node.type_name) in RING_TYPES

    def run() -> Value:
        names = [name for each in used for name in mentions.spelling(each, state)]
        changed = [(name, _part(t)) for t in targets for name in mentions.spelling(mentions.owner(t), state)]
        mended = [
            each
            for each in state.failures
            for name, part in changed
            if _concerns(state, each, name) and part in ("", each.part)
        ]
        if needs_ring or any(_is_of_ring(state, name) for name in names):
            names.append(_BASERING)
        for each in state.failures:
            is_overwritten = each in mended and (is_declaration or (each.part and _is_only_assigned(node, each)))
            if not is_overwritten and any(_concerns(state, each, name) for name in names):
                state.advise(node.place, warning(each.name, each.statement))
        before = [(each, _meaning(state, each)) for each in state.failures]
        jump = code()
        gone = [each for each, variable in before if _meaning(state, each) is not variable]
        gone += mended if not (is_declaration and state.depth) else []
        gone += [each for each, _ in before if each.name == _BASERING and _chooses_ring(node) and not state.depth]
        state.failures = tuple(each for each in state.failures if each not in gone)
        return jump

    return run


def _is_only_assigned(node: syntax.Statement, failure: Failure) -> bool:
    """Whether the statement sets a part of the variable without reading the variable on its right."""
    return isinstance(node, syntax.Assignment) and not mentions.is_among(failure.name, node.values)
