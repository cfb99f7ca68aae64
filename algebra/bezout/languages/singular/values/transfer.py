"""Carrying values from one ring to another: maps, `fetch` and `imap`."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from bezout.errors import UnknownName, WrongType
from bezout.languages.singular.coefficients.transfer import coefficient_map, variable_by_name
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.entries import CONTAINERS, entrywise
from bezout.languages.singular.values.types import (
    Code,
    List,
    Map,
    Number,
    Resolution,
    Ring,
    Value,
    a_type,
    gathered,
    ring_of,
    spread,
    type_name,
)
from bezout.linear import Matrix
from bezout.polynomials import Polynomial, PolynomialRing
from bezout.polynomials.maps import homomorphism


def evaluated_in(state: State, ring: Ring | None, code: Code, name: str = "") -> Value:
    """Evaluate with another basering, whose variables can then be named. Its own `name` hides even a local one."""
    before, last = state.ring, state.last
    state.set_ring(ring)
    if ring and name in state.local and name not in state.local_of_ring and (own := ring.variables.get(name)):
        state.local_of_ring = state.local_of_ring | {name: own}
        if state.trail:
            state.trail.read(own)
    try:
        return code()
    finally:
        state.set_ring(before)
        state.last = last


def name_as_source(state: State, ring: Ring) -> str:
    """A map keeps only the name of the ring that it starts from. The name that a caller gave it is of no use."""
    name = state.name_of_ring(ring)
    is_seen = (variable := state.find(name)) and variable.value is ring
    return "basering" if ring is state.ring and not is_seen else name


def source_of(state: State, phi: Map) -> Ring:
    if phi.source == "basering":
        return state.basering()
    variable = state.find(phi.source)
    if variable is None or not isinstance(variable.value, Ring):
        raise UnknownName(f"the map starts from the ring `{phi.source}`, which is not defined here.")
    return variable.value


def padded(images: Sequence[Polynomial], source: PolynomialRing, target: PolynomialRing) -> list[Polynomial]:
    """A variable that is given no image goes to zero."""
    return [*images, *[target.zero] * len(source.names)][: len(source.names)]


def carried(
    value: Value,
    source: PolynomialRing,
    target: PolynomialRing,
    images: Sequence[Polynomial] | None,
    parameters: Sequence[Polynomial] = (),
) -> Value:
    """The image of any value. Without `images`, variables go by their names."""
    by_name = images is None
    images = (
        [variable_by_name(target, name) for name in source.names] if images is None else padded(images, source, target)
    )
    coefficient = (
        None if source.base is target.base and not parameters else coefficient_map(source, target, by_name, parameters)
    )
    return gathered([image(each, target, homomorphism(target, images, coefficient)) for each in spread(value)])


def image(value: Value, target: PolynomialRing, phi: Callable[[Polynomial], Polynomial]) -> Value:
    if ring_of(value) is None:
        return value
    match value:
        case Number(ring, c):
            f = phi(ring.constant(c))
            return Number(target, f.leading_coefficient) if f.is_constant else f
        case List(items):
            return List([image(item, target, phi) for item in items])
        case Map(source, images):
            return Map(source, image(images, target, phi))
        case Resolution():
            return image(value.as_list(), target, phi)
    if isinstance(value, (*CONTAINERS, Matrix)):
        return entrywise(value, phi, target)
    raise WrongType(f"{a_type(type_name(value))} cannot be carried to another ring.")
