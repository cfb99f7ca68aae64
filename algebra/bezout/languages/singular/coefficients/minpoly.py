"""The minimal polynomial of a ring's parameter."""

from __future__ import annotations

from bezout.errors import NotSupported
from bezout.languages.singular.coefficients.domains import with_minpoly
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.types import Number, ring_of
from bezout.polynomials import polynomial_ring


def get_minpoly(state: State) -> Number:
    ring = state.algebra("`minpoly`")
    return Number(ring, kind_of(ring.base).minpoly)


def set_minpoly(state: State, p: Number) -> None:
    """The basering gets new coefficients, and so loses the variables that belong to it."""
    ring = state.basering("`minpoly`")
    old = ring.algebra
    if not p.value:
        return
    if ring.relations:
        raise NotSupported("a `minpoly` for a quotient ring is not supported.", "Set it before declaring the `qring`.")
    ring.algebra = polynomial_ring(with_minpoly(old.base, old.base, p.value), old.names, old.ordering)
    for table in (ring.variables, *(frame.by_ring.get(ring, {}) for frame in state.frames)):
        for name in table:
            state.output.advise(f"// ** `{name}` is killed, because `minpoly` changes the coefficients.")
        table.clear()
    if ring_of(state.last):
        state.last = None
