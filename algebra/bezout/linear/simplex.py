"""Linear programs over Q, by the simplex method with the rule of least indices (Bland 1977), which cannot cycle."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from enum import Enum

from flint import fmpq

from bezout import progress


class Outcome(Enum):
    OPTIMAL = 0
    UNBOUNDED = 1
    INFEASIBLE = -1


class Tableau:
    """Each row (b, a_1, ..., a_n) stands for b + a_1*x_1 + ... + a_n*x_n in the `free` variables.

    Row 0 is to be maximised, and row i > 0 is the value of the variable `basic[i - 1]`. The unknowns are numbered from
    1 to n, and then come the values of the constraints. All must be at least 0, and those of the equations exactly 0.
    """

    def __init__(
        self, objective: Sequence[fmpq], at_least_zero: Iterable[Sequence[fmpq]], zero: Sequence[Sequence[fmpq]]
    ) -> None:
        self.rows = [list(row) for row in (objective, *at_least_zero, *zero)]
        self.free = list(range(1, len(objective)))
        self.basic = list(range(len(objective), len(objective) + len(self.rows) - 1))
        self._fixed = set(self.basic[len(self.basic) - len(zero) :])

    def value(self, variable: int) -> fmpq:
        return self.rows[self.basic.index(variable) + 1][0] if variable in self.basic else fmpq()

    def maximise(self) -> Outcome:
        rows = self.rows
        if not self._make_feasible():
            return Outcome.INFEASIBLE
        while j := self._entering(rows[0]):
            bounds = [(-row[0] / row[j], self.basic[i - 1], i) for i, row in enumerate(rows) if i and row[j] < 0]
            if not bounds:
                return Outcome.UNBOUNDED
            self._exchange(min(bounds)[2], j)
        return Outcome.OPTIMAL

    def _make_feasible(self) -> bool:
        """The equations are solved first. Then comes the dual method, for the objective 0."""
        rows = self.rows
        for i in (i for i, variable in enumerate(self.basic[:], 1) if variable in self._fixed):
            if j := self._entering(list(map(abs, rows[i]))):
                self._exchange(i, j)
            elif rows[i][0]:
                return False
        while violated := [(variable, i) for i, variable in enumerate(self.basic, 1) if rows[i][0] < 0]:
            i = min(violated)[1]
            if not (j := self._entering(rows[i])):
                return False
            self._exchange(i, j)
        return True

    def _entering(self, row: Sequence[fmpq]) -> int:
        """The column of the first variable that may grow and would raise this row, or 0."""
        found = ((variable, j) for j, variable in enumerate(self.free, 1) if row[j] > 0 and variable not in self._fixed)
        return min(found, default=(0, 0))[1]

    def _exchange(self, i: int, j: int) -> None:
        pivot = self.rows[i][j]
        solved = [-a / pivot for a in self.rows[i]]
        solved[j] = 1 / pivot
        for row in self.rows:
            if c := row[j]:
                row[j] = fmpq()
                row[:] = [a + c * b for a, b in zip(row, solved, strict=True)]
        self.rows[i] = solved
        self.basic[i - 1], self.free[j - 1] = self.free[j - 1], self.basic[i - 1]


def vertices(points: Sequence[tuple[int, ...]]) -> list[tuple[int, ...]]:
    """Those of these different points that are no convex combination of the others."""
    found = list(points)
    for k, p in enumerate(points):
        progress.report(f"convex hull: point {k + 1} of {len(points)}")
        others = [q for q in found if q != p]
        columns = [[-a for a in (1, *p)], *((1, *q) for q in others)]
        equations = [list(map(fmpq, row)) for row in zip(*columns, strict=True)]
        if Tableau([fmpq()] * len(columns), [], equations).maximise() is not Outcome.INFEASIBLE:
            found = others
    return found
