"""`attrib` and `killattrib`.

Attributes belong to a variable, and go when it is assigned to. Those that Singular knows belong to the value.
"""

from __future__ import annotations

from dataclasses import replace

from bezout.categories import Field
from bezout.errors import BadValue, NotSupported, WrongType
from bezout.homology.resolutions import BettiTable
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular import syntax
from bezout.languages.singular.assignments import storing
from bezout.languages.singular.calls import counted_arguments, is_spelling, name_shown, special_form
from bezout.languages.singular.coercion import coerced
from bezout.languages.singular.dispatch import apply
from bezout.languages.singular.entries import as_module, like
from bezout.languages.singular.expressions import expression, several
from bezout.languages.singular.grading import graded
from bezout.languages.singular.state import State
from bezout.languages.singular.values import Code, IntMat, IntVec, Resolution, Ring, Value, Variable


@special_form("attrib", "killattrib")
def _attrib(node: syntax.Call, state: State) -> Code:
    subject, *rest = counted_arguments(node, 1, 2, 3)
    value, others = expression(subject, state), several(rest, state)

    def change(variable: Variable, names: list[str], new: Value) -> None:
        for name in names:
            _set_attribute(state, variable, name, new)
        if is_spelling(subject):
            return
        if variable.attributes:
            raise NotSupported("an attribute of your own on anything but a variable is not supported.")
        storing(subject, state)(variable.value)

    def run() -> Value:
        found, given = value(), others()
        variable = state.find(name_shown(subject, state)) or Variable("def", found, node.place)
        if given and not isinstance(given[0], str):
            raise WrongType("the name of an attribute is a string.")
        if node.callee.place.text == "killattrib":
            change(variable, given or _names(variable), None)
        elif len(given) == 2:
            change(variable, given[:1], given[1])
        elif given:
            return _attribute(variable, given[0])
        else:
            kinds = {name: apply(state, "typeof", [_attribute(variable, name)]) for name in _names(variable)}
            lines = [f"attr:{name}, type {kind}" for name, kind in kinds.items()]
            state.output.write("\n".join(lines or ["no attributes"]) + "\n")
        return None

    return run


def _names(variable: Variable) -> list[str]:
    if not isinstance(variable.value, Ideal | Module):
        return list(variable.attributes)
    m = as_module(variable.value)
    return ["isSB"] * m.is_basis + ["isHomog"] * bool(m.shifts) + list(variable.attributes)


def _attribute(variable: Variable, name: str) -> Value:
    match name, variable.value:
        case _ if name in variable.attributes:
            return variable.attributes[name]
        case "isSB", found:
            return int(getattr(found, "is_basis", False))
        case "rank", Module(rank=rank):
            return rank
        case "isHomog", Ideal(shift=int(shift)):
            return IntVec([shift])
        case "isHomog", Module(shifts=shifts) if shifts:
            return IntVec(list(shifts))
        case "isHomog", Resolution(free) if shifts := graded(free.maps[0]).shifts:
            return IntVec(list(shifts))
        case "rowShift", IntMat(meaning=BettiTable(first_row)):
            return first_row
        case "global", Ring(algebra=ring):
            return int(ring.ordering.is_global)
        case "ring_cf", Ring(algebra=ring):
            return int(not isinstance(ring.base, Field))
    return ""


def _set_attribute(state: State, variable: Variable, name: str, new: Value) -> None:
    """None removes it."""
    match name, variable.value:
        case "isSB", Ideal() | Module():
            variable.value = replace(variable.value, is_basis=bool(new))
        case "rank", Module() as m if new is not None:
            rank = coerced(state, "int", [new])
            if any(any(column[rank:]) for column in m.columns):
                raise BadValue(f"the module does not lie in the free module of rank {rank}.")
            variable.value = Module.of(m.ring, (column[:rank] for column in m.columns), rank)
        case "isHomog", Ideal() | Module():
            m, shifts = as_module(variable.value), None if new is None else coerced(state, "intvec", [new]).items
            if shifts and len(shifts) < m.rank:
                raise BadValue(f"a module of rank {m.rank} needs as many weights.")
            variable.value = like(variable.value, replace(m, shifts=tuple(shifts[: m.rank]) if shifts else None))
        case "rowShift", IntMat(matrix) if new is not None:
            table = BettiTable(coerced(state, "int", [new]), tuple(tuple(map(int, row)) for row in matrix.rows))
            variable.value = replace(variable.value, meaning=table)
        case _:
            variable.attributes = {key: v for key, v in (variable.attributes | {name: new}).items() if v is not None}
