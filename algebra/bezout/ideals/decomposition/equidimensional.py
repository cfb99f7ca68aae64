"""The components of an ideal, gathered by their dimension."""

from __future__ import annotations

from bezout.ideals.decomposition.extension import Extension, multiplicity_along
from bezout.ideals.decomposition.primary import graded_components
from bezout.ideals.ideal import Ideal
from bezout.ideals.operations import (
    dimension,
    graded,
    in_ring,
    intersection,
    is_unit,
    unit_ideal,
)
from bezout.ideals.rings import check_factoring, check_global
from bezout.ideals.staircase import free_variables


def equidimensional_hull(ideal: Ideal) -> Ideal:
    """The intersection of the primary components of the greatest dimension. It needs no factoring.

    The multiplicity of the leading ideal along an independent set u is a sum over those components. So where the part
    found so far falls short of it, a missing component meets k[u] in zero.
    """
    check_global(ideal.ring, "the equidimensional hull")
    basis = graded(ideal)
    leads, n = basis.leading_monomials(), len(ideal.ring.names)
    hull = unit_ideal(basis.ring)
    for u in free_variables(leads, n):
        if multiplicity_along(hull.leading_monomials(), u, n) < multiplicity_along(leads, u, n):
            hull = intersection(hull, Extension(basis, u).contraction)
            if hull == basis:
                break
    return in_ring(ideal.ring, hull)


def equidimensional_parts(ideal: Ideal) -> list[Ideal]:
    """For each dimension that occurs, upwards, the intersection of the primary components, embedded ones included."""
    check_factoring(ideal.ring, "equidimensional decomposition")
    basis = graded(ideal)
    if is_unit(basis):
        return []
    if equidimensional_hull(basis) == basis:
        return [in_ring(ideal.ring, basis)]
    parts: dict[int, list[Ideal]] = {}
    for component in graded_components(basis):
        parts.setdefault(dimension(component.prime), []).append(component.primary)
    return [in_ring(ideal.ring, intersection(*parts[d])) for d in sorted(parts)]
