"""The polynomials inside a value, whatever holds them."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from bezout.domains.matrices import Matrix
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.values import Value, Vector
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
    """A value of the same shape. `ring` is that of the results, if it is another."""
    ring = ring or value.ring
    match value:
        case Polynomial():
            return function(value)
        case Vector(entries=found):
            return Vector.of(ring, map(function, found))
        case Ideal(generators=found):
            return Ideal.of(ring, map(function, found))
        case Module():
            return value.map(function, ring)
    return Matrix.of(ring, (map(function, row) for row in value.rows))


def as_module(value: Ideal | Module) -> Module:
    return Module.of_ideal(value) if isinstance(value, Ideal) else value


def like(model: Value, result: Module) -> Value:
    """The result as an ideal if the model is one, and otherwise as a module, which always has a generator."""
    return result.ideal if isinstance(model, Ideal) else nonempty(result)


def nonempty(m: Module) -> Module:
    return m if m.vectors else Module(m.ring, m.rank, Module.of(m.ring, [()]).vectors, m.is_basis, m.shifts)


def as_matrix(m: Module) -> Matrix[Polynomial]:
    return Matrix(m.ring, nonempty(m).rows or ((m.ring.zero,) * max(len(m.columns), 1),))
