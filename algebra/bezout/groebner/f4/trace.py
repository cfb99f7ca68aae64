"""What one prime has learnt about a computation, so that other primes can replay it."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from bezout.groebner.compiled.arrays import Growing, Indices, Integers, Residues
from bezout.groebner.f4.echelon import Reduction, Sparse
from bezout.groebner.f4.matrix import Matrix


@dataclass(frozen=True)
class Step:
    """A matrix without its coefficients, and where the entries of its result lay.

    The result is an echelon form that extends the basis, or if the step `is_final` a reduced basis in its place.
    """

    matrix: Matrix
    is_final: bool
    starts: Integers
    columns: Indices


@dataclass
class Trace:
    """The matrices that gave new elements, each with only the rows that did. There are no monomials in it."""

    steps: list[Step] = field(default_factory=list)

    def record(self, matrix: Matrix, useful: Integers | slice, result: Sparse, is_final: bool) -> None:
        columns, none = matrix.rows.columns.copy(), np.zeros(0, np.uint32)
        rows, reducers = (
            part._replace(columns=columns, coefficients=none) for part in (matrix.rows.chosen(useful), matrix.reducers)
        )
        self.steps.append(Step(Matrix(rows, reducers, matrix.width), is_final, result.starts, result.columns))

    def replay(self, generators: Residues, p: int) -> Residues | None:
        """The coefficients of the result from those of the generators, or None if p takes another course."""
        coefficients = Growing(generators)
        for step in self.steps:
            reduction = Reduction(step.matrix.with_coefficients(coefficients.array), p)
            if step.is_final:
                result = reduction.remainders(keep_heads=True)
                coefficients = Growing(result.coefficients)
            else:
                reduction.reduce_all()
                result = reduction.echelon_form()
                coefficients.extend(result.coefficients)
            if not (np.array_equal(result.starts, step.starts) and np.array_equal(result.columns, step.columns)):
                return None
        return coefficients.array
