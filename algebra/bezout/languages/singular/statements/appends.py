"""Assignments that make a variable grow, such as `l = l + list(x)` and `I = I, f`, done on its draft."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from bezout.languages.singular import syntax
from bezout.languages.singular.runtime.dispatch import apply
from bezout.languages.singular.runtime.expressions import expression, handed_on, located, operate
from bezout.languages.singular.runtime.mentions import is_among
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.in_place import Editable, draft_of
from bezout.languages.singular.values.types import Code, Value, Variable, ring_of, spread

_GROWING = frozenset({"list", "intvec", "ideal", "module", "string", "poly"})
_SHORT = 4
"""The terms below which a polynomial is added to at once."""


class _Growth(NamedTuple):
    """What is added, the way to add it to a draft, and the general way from the old value to the new."""

    operands: list[syntax.Expression]
    edit: Callable[[Editable, list[Value]], bool]
    general: Callable[[Value, list[Value]], Value]
    handed: int = 0
    """The number of operands, from the first on, that keep their attributes."""


def _growth(name: str, values: list[syntax.Expression], state: State) -> _Growth | None:
    match values:
        case [syntax.Chain(_, syntax.Name(text=first), links)] if first == name and links[0].operator in ("+", "-"):
            return _sum(links, state)
        case [syntax.Call(_, syntax.Name(text="insert" | "delete"), [syntax.Name(text=first), *_]) as call]:
            return _call(call, state) if first == name else None
        case [syntax.Name(text=first), _, *_] if first == name:
            return _Growth(
                values[1:],
                lambda draft, given: draft.append(state, _flat(given)),
                lambda old, given: (old, *_flat(given)),
                len(values),
            )
    return None


def _sum(links: list[syntax.Link], state: State) -> _Growth:
    signs = [link.operator for link in links]

    def general(total: Value, given: list[Value]) -> Value:
        for link, value in zip(links, given, strict=True):
            total = operate(state, link, total, value)
        return total

    return _Growth([link.operand for link in links], lambda draft, given: draft.add(state, signs, given), general)


def _call(call: syntax.Call, state: State) -> _Growth:
    assert isinstance(call.callee, syntax.Name)
    function = call.callee.text
    return _Growth(
        call.arguments[1:],
        lambda draft, given: (draft.insert if function == "insert" else draft.delete)(_flat(given)),
        lambda old, given: located(call.place, lambda: apply(state, function, [old, *_flat(given)]))(),
        int(function == "insert"),
    )


def _flat(given: list[Value]) -> list[Value]:
    return [value for each in given for value in spread(each)]


def growing(node: syntax.Assignment, state: State, plainly: Code, assign: Callable[[list[Value]], None]) -> Code:
    """Code with the effect of `plainly`, and faster if the statement adds to the variable that it assigns to."""
    target, *others = node.targets
    if others or not isinstance(target, syntax.Name) or not (growth := _growth(target.text, node.values, state)):
        return plainly
    name, operands = target.text, list(enumerate(growth.operands))
    codes = cache(lambda: [(handed_on if k < growth.handed else expression)(each, state) for k, each in operands])

    neighbours = 1 if isinstance(node.values[0], syntax.Chain) else len(operands)
    is_read = cache(lambda: is_among(name, growth.operands))  # That would finish the draft of a sum in each round.

    def edited(variable: Variable, given: list[Value]) -> bool:
        draft = draft_of(variable)
        if not growth.edit(draft, given):
            return False
        variable.hold(draft)
        variable.attributes = {}
        if variable.type_name == "list" and ring_of(tuple(given)):
            state.rehome(name, needs_ring=True)
        return True

    def run() -> None:
        variable = state.local_of_ring.get(name) or state.local.get(name) or state.find(name)
        if variable is None or variable.type_name not in _GROWING or "qringNF" in state.options:
            plainly()
            return
        if variable.type_name == "poly" and not variable.draft and (is_read() or len(variable.value) < _SHORT):
            plainly()
            return
        # The variable is read after its neighbours. A call in a later term may change it, but that does not count.
        given = [code() for code in codes()[:neighbours]]
        variable = state.find(name) or variable
        draft = variable.draft if variable.draft and not variable.draft.is_awaited else None
        if draft is None:
            old = variable.value
            given += [code() for code in codes()[neighbours:]]
        else:
            draft.is_awaited = True
            try:
                given += [code() for code in codes()[neighbours:]]
            finally:
                draft.is_awaited = False
            old = draft.settled
        is_unchanged = variable.draft is draft if variable.draft else variable.value is old
        if not (is_unchanged and state.find(name) is variable and edited(variable, given)):
            assign(list(spread(growth.general(variable.value if old is None else old, given))))

    return run
