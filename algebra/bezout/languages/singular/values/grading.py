"""The degree that Singular derives from a ring's ordering."""

from __future__ import annotations

from dataclasses import replace

from bezout.ideals.module import Module
from bezout.polynomials import PolynomialRing


def degree_weights(ring: PolynomialRing) -> list[int]:
    """The weight of each variable in `deg`: the first that the ordering gives it, unless its block has a zero.

    A leading `a` decides alone, and counts only if it weights all variables.
    """
    weights = [1] * len(ring.names)
    first = ring.ordering.monomial_blocks[0]
    if first.kind == "a":
        return list(first.weights) if is_graded(ring) else weights
    for start, block in reversed(ring.ordering.placed_blocks):
        if block.weights and all(block.weights[: block.size]):
            weights[start : start + block.size] = block.weights[: block.size]
    return weights


def homogeneity_weights(ring: PolynomialRing) -> list[int]:
    """The weights that count for `homog`, which ignores all weights after a leading `lp`."""
    return [1] * len(ring.names) if ring.ordering.monomial_blocks[0].kind == "lp" else degree_weights(ring)


def is_graded(ring: PolynomialRing) -> bool:
    """Whether the ordering starts with a degree in all the variables."""
    first = ring.ordering.monomial_blocks[0]
    return (
        first.size == len(ring.names) and first.kind not in ("lp", "rp") and (first.kind != "a" or all(first.weights))
    )


def graded(m: Module) -> Module:
    """Marked with degrees for the unit vectors, if there are any that make it homogeneous, and otherwise with none."""
    return replace(m, shifts=m.homogeneous_shifts(degree_weights(m.ring)))


def graded_after(before: Module, relations: Module) -> Module:
    """Relations among the generators of a marked module are marked with the degrees of those."""
    if before.shifts is None:
        return relations
    return replace(relations, shifts=before.column_degrees(before.shifts, degree_weights(before.ring)))
