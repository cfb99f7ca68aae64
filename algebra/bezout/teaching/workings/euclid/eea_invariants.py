"""The matrices of a table of the extended Euclidean algorithm, and the seven invariants that it satisfies."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from bezout.categories import EuclideanDomain
from bezout.euclid.eea import Row
from bezout.linear import Matrix
from bezout.teaching.record import Part, Record, grid

NUMERALS = ("i", "ii", "iii", "iv", "v", "vi", "vii")


def _rho(domain: EuclideanDomain[Any], row: Row[Any]) -> Any:
    return domain.one if row.rho is None else row.rho


@dataclass(frozen=True)
class EeaMatrices(Record):
    """Q_i takes rows i-1 and i to rows i and i+1, and R_i = Q_i ... Q_1 R_0."""

    domain: EuclideanDomain[Any]
    rows: tuple[Row[Any], ...]

    def Q(self) -> list[Matrix[Any]]:
        """Q_1 to Q_l. Where rows are normalised, the second row of Q_i is divided by rho_(i+1)."""
        domain, found = self.domain, []
        for row, below in zip(self.rows[1:-1], self.rows[2:], strict=True):
            c = domain.exact_quotient(domain.one, _rho(domain, below))
            found.append(Matrix.of(domain, [(domain.zero, domain.one), (c, -c * row.q)]))
        return found

    def R(self) -> list[Matrix[Any]]:
        """R_0 to R_l, as products: that they repeat the columns s and t is one of the invariants."""
        found = [Matrix.of(self.domain, ((row.s, row.t) for row in self.rows[:2]))]
        for Q in self.Q():
            found.append(Q * found[-1])
        return found

    def parts(self) -> dict[str, Part]:
        return {"Q": [grid(self.domain, Q.rows) for Q in self.Q()], "R": [grid(self.domain, R.rows) for R in self.R()]}


@dataclass(frozen=True)
class EeaInvariants(Record):
    """Each statement is evaluated on the rows, for every i from 0 to l."""

    domain: EuclideanDomain[Any]
    f: Any
    g: Any
    rows: tuple[Row[Any], ...]

    @property
    def is_monic(self) -> bool:
        return self.rows[0].rho is not None

    def failures(self) -> dict[str, list[int]]:
        """For each statement, the i at which it is false."""
        domain, f, g, rows = self.domain, self.f, self.g, self.rows
        gcd, alike = domain.gcd, domain.are_associates
        failed: dict[str, list[int]] = {numeral: [] for numeral in NUMERALS}
        unit = -_rho(domain, rows[0])
        for i, R in enumerate(EeaMatrices(domain, rows).R()):
            a, b = rows[i], rows[i + 1]
            unit = -unit * _rho(domain, b)  # (-1)^i * rho_0 ... rho_(i+1)
            statements = [
                (R * Matrix.of(domain, [[f], [g]])).entries == [a.r, b.r],
                R.entries == [a.s, a.t, b.s, b.t],
                alike(gcd(f, g), gcd(a.r, b.r)) and alike(gcd(f, g), rows[-2].r),
                all(row.s * f + row.t * g == row.r for row in (a, b)),
                unit * (a.s * b.t - a.t * b.s) == domain.one,
                alike(gcd(a.r, a.t), gcd(f, a.t)),
                f == unit * (b.t * a.r - a.t * b.r) and g == -unit * (b.s * a.r - a.s * b.r),
            ]
            for numeral, holds in zip(NUMERALS, statements, strict=True):
                failed[numeral] += [] if holds else [i]
        return failed

    def parts(self) -> dict[str, Part]:
        return {numeral: not failed for numeral, failed in self.failures().items()}
