"""What one prime has learnt about a computation, so that other primes can replay it.

A trace is a program without branches and without monomials. It works on one growing list of values, which begins with
the coefficients of the input. Each step appends its result, and whatever records steps keeps the coefficients of its
current polynomials at the end of the list.
"""

from __future__ import annotations

from typing import Literal, NamedTuple

import numpy as np

from bezout.groebner.f4.blocks import Rows, copy_columns, mark_reached
from bezout.groebner.f4.echelon import Sparse
from bezout.groebner.f4.matrix import Matrix
from bezout.native.arrays import Array, Indices, Integers, starts_of

Outcome = Literal["echelon form", "tails", "remainders"]
NO_COEFFICIENTS = np.zeros(0, np.uint32)


class Elimination(NamedTuple):
    """A matrix whose offsets are places in the list, and the columns of each row of the result, as in Sparse.

    The result is the reduced echelon form of the remainders of independent rows, or else the remainders themselves.
    For "tails", each row keeps its head.
    """

    matrix: Matrix
    outcome: Outcome
    starts: Integers
    columns: Indices

    @property
    def size(self) -> int:
        return len(self.columns)


class Copy(NamedTuple):
    """The values at these places, of which those with the `negated` numbers change their sign."""

    places: Integers
    negated: Array

    @property
    def size(self) -> int:
        return len(self.places)


class Monic(NamedTuple):
    """The values from each of these places up to the next are divided by the first of them, where they stand."""

    starts: Integers
    size: int = 0


Step = Elimination | Copy | Monic


class Trace:
    def __init__(self, inputs: int) -> None:
        self.inputs = self.size = inputs
        self.steps: list[Step] = []

    def add(self, step: Step) -> int:
        """Return the place at which its result begins."""
        self.steps.append(step)
        self.size += step.size
        return self.size - step.size

    def keep_only(self, count: int) -> None:
        self.size -= sum(step.size for step in self.steps[count:])
        del self.steps[count:]

    def copy(self, places: Integers, negated: Array = NO_COEFFICIENTS) -> int:
        return self.add(Copy(places, negated))

    def record(self, matrix: Matrix, useful: Integers | slice, outcome: Outcome, result: Sparse) -> None:
        """Only the useful rows are kept, with the reducers and columns that they lead to."""
        rows, is_reached = matrix.rows.chosen(useful), np.zeros(matrix.width, np.uint32)
        mark_reached(rows, matrix.reducers, is_reached)
        number = np.cumsum(is_reached, dtype=np.uint32) - is_reached
        first = self.size - len(rows.coefficients)

        def compact(part: Rows) -> Rows:
            starts = starts_of(part.ends - part.starts)
            columns = np.empty(starts[-1], np.uint32)
            copy_columns(part, number, columns)
            return Rows(starts[:-1], starts[1:], part.offsets + first, columns, NO_COEFFICIENTS)

        reducers = matrix.reducers.chosen(np.flatnonzero(is_reached[: matrix.first_free]))
        smaller = Matrix(compact(rows), compact(reducers), int(is_reached.sum()))
        self.add(Elimination(smaller, outcome, result.starts, number[result.columns]))
