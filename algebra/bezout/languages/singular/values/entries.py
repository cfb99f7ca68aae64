"""The polynomials inside a value, whatever holds them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.values.types import SparseMatrix, Value
from bezout.linear import Matrix
from bezout.modules import Vector
from bezout.polynomials import Polynomial, PolynomialRing

CONTAINERS = (Polynomial, Vector, Ideal, Module, Matrix)


def entries(value: Value) -> Sequence[Polynomial]:
    """Row by row."""
    match value:
        case Polynomial():
            return [value]
        case Ideal(generators=found) | Vector(entries=found):
            return found
        case Module():
            return [f for row in value.rows for f in row]
    found_in_matrix: list[Polynomial] = value.entries
    return found_in_matrix


def entrywise(value: Value, function: Callable[[Polynomial], Polynomial], ring: PolynomialRing | None = None) -> Value:
    """Apply a function that takes zero to zero. `ring` is that of the results, if it is another."""
    ring = ring or value.ring
    match value:
        case Polynomial():
            return function(value)
        case Ideal(generators=found):
            return Ideal.of(ring, map(function, found))
        case SparseMatrix():
            return SparseMatrix.holding(value.map(function, ring))
        case Vector() | Module():
            return value.map(function, ring)
    return Matrix.of(ring, (map(function, row) for row in value.rows))


def as_module(value: Ideal | Module | Vector) -> Module:
    if isinstance(value, Vector):
        return Module.spanned_by(value.ring, [value], 1)
    return Module.of_ideal(value) if isinstance(value, Ideal) else value


def like(model: Value, result: Module) -> Value:
    """The result as an ideal if the model is one, and otherwise as a module, which always has a generator."""
    return result.ideal if isinstance(model, Ideal) else nonempty(result)


def nonempty(m: Module) -> Module:
    return m if m.vectors else replace(m, vectors=(Vector(m.ring, {}),))


def as_matrix(m: Module) -> Matrix[Polynomial]:
    return Matrix(m.ring, nonempty(m).rows or ((m.ring.zero,) * max(len(m.vectors), 1),))
