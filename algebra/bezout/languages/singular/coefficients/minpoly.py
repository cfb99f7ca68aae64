"""The minimal polynomial of a ring's parameter."""

from __future__ import annotations

from bezout.errors import BadValue
from bezout.languages.singular.state import State
from bezout.languages.singular.values import Number


def get_minpoly(state: State) -> Number:
    ring = state.algebra("`minpoly`")
    return Number(ring, ring.base.zero)


def set_minpoly(state: State, p: Number) -> None:
    if p.value:
        raise BadValue("only a ring with one parameter can have a `minpoly`.")
