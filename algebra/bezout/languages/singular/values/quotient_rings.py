"""What `option(qringNF)` does to the values that are assigned or shown."""

from __future__ import annotations

from bezout.ideals.module import Module
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.entries import CONTAINERS, entrywise
from bezout.languages.singular.values.types import Value
from bezout.polynomials import Polynomial


def simplified(state: State, value: Value) -> Value:
    ring = state.ring
    if not (ring and ring.relations and "qringNF" in state.options and isinstance(value, CONTAINERS)):
        return value
    if getattr(value, "is_basis", False):
        return value
    R, zero = state.quotient_ring(), Module(ring.algebra, 1, (), is_basis=True)

    def remainder(f: Polynomial) -> Polynomial:
        return R.normal_forms(Module.of(ring.algebra, [[f]]), zero).vectors[0].entry(0)

    return entrywise(value, remainder)
