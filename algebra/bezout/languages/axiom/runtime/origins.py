"""Giving the variables that a statement changes their origin. See `bezout.languages.origins`."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager

from bezout.languages.axiom import syntax
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.state import UNBOUND, State
from bezout.languages.axiom.values.constructors import Working
from bezout.languages.axiom.values.types import Value
from bezout.languages.holders import Cells, Watched
from bezout.languages.origins import interned
from bezout.teaching.exercises import COMPUTED

CONSTRUCTORS = frozenset("list vector matrix set brace construct complex sqrt".split())

_HOLDING = (Watched, Value, list, tuple, dict)


def origin_so_far(run: Evaluator) -> set[str]:
    origins = run.state.origins
    return run.uses.union(*(origins[name] for name in run.names_read if name in origins))


@contextmanager
def traced(run: Evaluator, node: syntax.Node) -> Iterator[None]:
    state = run.state
    is_literal = isinstance(node, syntax.Assign) and _is_written_out(node.value, state)
    try:
        yield
    finally:
        origin = interned(frozenset(origin_so_far(run) | (set() if is_literal else {COMPUTED})))
        if any(name.endswith("!") or name == "setref" for name in run.uses):
            for name in _sharing(state, [n for n in run.names_read if not origin <= state.origins.get(n, frozenset())]):
                state.origins[name] = interned(origin | state.origins.get(name, frozenset()))
        for name in (*run.names_set, "%"):
            if state.origins.get(name) is not origin:
                state.origins[name] = origin


def _sharing(state: State, names: list[str]) -> list[str]:
    """Those of the names whose values can change in place, and all other names whose values are or hold those."""
    values = (state.bindings[name].value for name in names if name in state.bindings)
    ids = {id(value.raw) for value in values if value and isinstance(value.raw, Watched | Cells)}
    return [name for name, (_, value) in state.bindings.items() if value and _holds(value.raw, ids)] if ids else []


def _holds(whole: object, ids: set[int]) -> bool:
    """A long list is judged by its first member, since all have one type."""
    seen, waiting = set(), [whole]
    while waiting:
        part = waiting.pop()
        if id(part) in ids:
            return True
        is_flat = isinstance(part, Cells) and part and not isinstance(part[0], _HOLDING)
        if isinstance(part, _HOLDING) and not is_flat and id(part) not in seen:
            seen.add(id(part))
            waiting += gc.get_referents(part)
    return False


def _is_written_out(node: syntax.Node, state: State) -> bool:
    """A variable or a part of a working may stand as a whole item, and then its own origin counts."""
    match node:
        case syntax.Name():
            return True
        case syntax.List(_, items) | syntax.Tuple(_, items) | syntax.Operation(_, "=", items):
            return all(_is_written_out(item, state) for item in items)
        case syntax.Apply(_, syntax.Name(_, name), items) if name in CONSTRUCTORS - {"sqrt", "complex"}:
            return all(_is_written_out(item, state) for item in items)
        case syntax.Apply(_, syntax.Name(_, "practice")):
            return True
        case syntax.Apply(_, syntax.Name(_, name), (syntax.Name(),)) if _is_working(name, state):
            return True
        case syntax.Typed(_, "::" | "@" | "$", subject):
            return _is_written_out(subject, state)
    return _is_formula(node, state)


def _is_working(name: str, state: State) -> bool:
    value = state.bindings.get(name, UNBOUND).value
    return value is not None and value.type.constructor is Working


def _is_formula(node: syntax.Node, state: State) -> bool:
    """Whether it has only numbers, random ones too, and symbols. A divisor and an exponent must be plain digits."""
    match node:
        case syntax.Integer() | syntax.Float() | syntax.String() | syntax.Quoted():
            return True
        case syntax.Name(_, name):
            return name not in state.bindings
        case syntax.Terms(names=names):
            return not any(name in state.bindings for name in names)
        case syntax.Operation(_, "/" | "^", (left, right)):
            return isinstance(right, syntax.Integer) and _is_formula(left, state)
        case (
            syntax.Sum(_, parts)
            | syntax.Operation(_, "+" | "-" | "*", parts)
            | syntax.Apply(_, syntax.Name(_, "sqrt" | "complex" | "random" | "variant"), parts)
        ):
            return all(_is_formula(part, state) for part in parts)
    return False
