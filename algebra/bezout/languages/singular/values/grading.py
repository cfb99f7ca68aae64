"""The degree that Singular derives from a ring's ordering."""

from __future__ import annotations

from dataclasses import replace

from bezout.ideals.module import Module
from bezout.polynomials import PolynomialRing


def degree_weights(ring: PolynomialRing) -> list[int]:
    """The weight of each variable: the first that the ordering gives it, without its sign, if all in its
    block have one sign.

    A leading `a` decides alone, and counts only if it weights all variables.
    """
    weights = [1] * len(ring.names)
    first, blocks = ring.ordering.monomial_blocks[0], ring.ordering.placed_blocks
    if first.kind == "a":
        blocks = [(0, first)] if is_graded(ring) else []
    for start, block in reversed(blocks):
        if (row := block.weights[: block.size]) and (min(row) > 0 or max(row) < 0):
            weights[start : start + block.size] = map(abs, row)
    return weights


def declared_weights(ring: PolynomialRing) -> list[int]:
    """As `degree_weights`, but an ordering that is one weighted block may give some that are not positive."""
    first, *others = ring.ordering.monomial_blocks
    counts = first.kind in ("wp", "Wp") or (first.kind in ("ws", "Ws") and min(first.weights) >= 0)
    return list(first.weights) if counts and not others else degree_weights(ring)


def homogeneity_weights(ring: PolynomialRing) -> list[int]:
    """The weights that count for `homog`, which ignores all weights after a leading `lp`."""
    return [1] * len(ring.names) if ring.ordering.monomial_blocks[0].kind == "lp" else declared_weights(ring)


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
