"""Bringing the arguments of a working into one domain."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from bezout.domains import ZZ
from bezout.languages.singular.builtins.teaching.rings import plain_ring
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.types import Working
from bezout.polynomials import Polynomial
from bezout.polynomials.guards import only_variable
from bezout.teaching.record import Record


def worked(state: State, function: Callable[..., Record], values: list[Any], *options: str | int | None) -> Working:
    """In Z if all values are integers, and otherwise in k[x] for the one variable that occurs."""
    if not any(isinstance(a, Polynomial) for a in values):
        return Working(function(ZZ, *values, *options), None)
    ring = plain_ring(state)
    polynomials = [a if isinstance(a, Polynomial) else ring.from_int(int(a)) for a in values]
    i = only_variable(*polynomials)
    k_x = ring.univariate_ring(i)
    return Working(function(k_x, *(ring.to_univariate(f, i) for f in polynomials), *options), ring)
