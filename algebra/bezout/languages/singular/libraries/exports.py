"""Rings that a procedure returns with values inside."""

from __future__ import annotations

from collections.abc import Container, Iterable
from itertools import chain, count

from bezout.errors import BadValue
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.types import List, Ring, Value, Variable, a_type, type_name
from bezout.polynomials import PolynomialRing


def holding(state: State, ring: Ring | PolynomialRing, **values: Value) -> Ring:
    """The ring, with these variables declared in it."""
    assert state.call
    ring = ring if isinstance(ring, Ring) else Ring(ring, state.depth)
    for name, value in values.items():
        ring.variables[name] = Variable(type_name(value), value, state.call.place)
    return ring


def held(state: State, ring: Value, name: str, kind: str) -> Value:
    """The value that a ring must hold under this name."""
    tables = (state.frames[-1].by_ring.get(ring, {}), ring.variables) if isinstance(ring, Ring) else ()
    variable = next((table[name] for table in tables if name in table), None)
    if variable is None or variable.type_name != kind:
        raise BadValue(f"a ring is wanted that holds {a_type(kind)} with the name `{name}`.")
    return variable.value


def flattened(values: Iterable[Value]) -> list[Value]:
    """The arguments, with each list replaced by its items."""
    return [a for value in values for a in (flattened(value.items) if isinstance(value, List) else [value])]


def indexed(letter: str, number: int, first: int = 1) -> tuple[str, ...]:
    """So many names such as x(1), x(2), ..."""
    return tuple(f"{letter}({i})" for i in range(first, first + number))


def fresh_name(taken: Container[str], choices: Iterable[str] = "abcdefghijklmnopqrstuvwxyz", letter: str = "a") -> str:
    """The first of the choices that is free, and otherwise the letter with an index."""
    return next(name for name in chain(choices, (f"{letter}({k})" for k in count(1))) if name not in taken)
