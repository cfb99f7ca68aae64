"""The rings in which working can be shown."""

from __future__ import annotations

from bezout.errors import NotSupported
from bezout.languages.singular.runtime.state import State
from bezout.polynomials import PolynomialRing


def plain_ring(state: State) -> PolynomialRing:
    """The basering. The steps take no account of relations, so it must have none."""
    ring = state.basering()
    if ring.relations:
        raise NotSupported(
            "showing this working in a quotient ring is not supported.", "Use the ring without relations."
        )
    return ring.algebra
