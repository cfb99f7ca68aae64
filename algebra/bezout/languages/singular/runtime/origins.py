"""Giving the variables that a statement changes their origin. See `bezout.languages.origins`."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from bezout.languages.origins import interned
from bezout.languages.singular import syntax
from bezout.languages.singular.runtime import mentions
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.runtime.trail import Trail, words_in
from bezout.languages.singular.values.types import Draft, Variable
from bezout.teaching.exercises import COMPUTED

_CONSTRUCTORS = frozenset("list ideal module matrix intvec intmat poly vector number bigint".split())


@contextmanager
def traced(state: State, node: syntax.Statement) -> Iterator[None]:
    trail = state.trail = Trail()
    last, is_literal = state.last, _is_literal(node, state)
    state.note_words(" ".join(_texts_read(node)))
    try:
        yield
        for target in mentions.targets(node):  # A variable may be given the very value that it had.
            for name in mentions.spelling(mentions.owner(target), state):
                if variable := state.local_of_ring.get(name) or state.local.get(name):
                    trail.touched[id(variable)] = variable, trail
    finally:
        state.trail = None
        origin = interned(frozenset(trail.uses if is_literal else trail.uses | {COMPUTED}))
        may_edit = trail.runs_other_text or isinstance(node, syntax.If | syntax.Loop)
        sets_attribute = isinstance(node, syntax.Show) and node.place.text.startswith("attrib")
        for variable, before in trail.touched.values():
            if sets_attribute or _has_changed(variable, before, may_edit):
                variable.origin = origin
        if state.last is not last:
            state.origin_of_last = origin


def _has_changed(variable: Variable, before: object, may_edit: bool) -> bool:
    """A draft changes in place, so only the statement can tell."""
    return may_edit if isinstance(before, Draft) else (variable.draft or variable.value) is not before


def _texts_read(node: syntax.Statement) -> list[str]:
    """The parts of the statement, without the names that it gives whole new values."""
    match node:
        case syntax.ProcDefinition():
            return []
        case syntax.Declaration(values=values):
            return [value.place.text for value in values or ()]
        case syntax.Assignment(_, targets, values):
            return [each.place.text for each in (*values, *(t for t in targets if mentions.owner(t) is not t))]
    return [node.place.text]


def _is_literal(node: syntax.Statement, state: State) -> bool:
    is_setting = isinstance(node, syntax.Declaration | syntax.Assignment)
    return is_setting and all(_is_written_out(value, state) for value in getattr(node, "values", None) or ())


def _is_written_out(node: syntax.Expression, state: State) -> bool:
    """A variable or its member may stand as a whole item, and then its own origin counts."""
    match node:
        case syntax.Name():
            return True
        case syntax.Member(_, syntax.Name()):
            return True
        case syntax.Call(_, syntax.Name(_, "practice")) if not state.find("practice"):
            return True
        case syntax.Several(_, items) | syntax.Bracketed(_, items):
            return all(_is_written_out(item, state) for item in items)
        case syntax.Call(_, syntax.Name(_, name), items) if name in _CONSTRUCTORS:
            return all(_is_written_out(item, state) for item in items)
    return _is_formula(node, state)


def _is_formula(node: syntax.Expression, state: State) -> bool:
    """Whether it has only numbers, random or not, and the ring's terms. Divisors and exponents must be digits."""
    match node:
        case syntax.Literal():
            return True
        case syntax.Name(_, text) | syntax.PlainSum(_, text):
            return "::" not in text and not any(word == "_" or state.find(word) for word in words_in(text))
        case syntax.Several(_, [inner]) | syntax.Prefixed(_, "-", inner) | syntax.Raised(_, inner):
            return _is_formula(inner, state)
        case syntax.Call(_, syntax.Name(_, "random" | "variant" as name), bounds) if not state.find(name):
            return all(_is_formula(bound, state) for bound in bounds)
        case syntax.Call(_, syntax.Name()):
            return state.ring is not None and "".join(node.place.text.split()) in state.ring.names
        case syntax.Chain(_, first, links):
            return _is_formula(first, state) and all(
                link.operand.place.text.isdecimal()
                if link.operator in ("/", "^")
                else link.operator in ("+", "-", "*") and _is_formula(link.operand, state)
                for link in links
            )
    return False
