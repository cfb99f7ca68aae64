"""The inverse modulo m, by the half-extended Euclidean algorithm."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from bezout.categories import EuclideanDomain
from bezout.teaching.arguments import check_modulus
from bezout.teaching.record import Part, Record, named
from bezout.teaching.workings.euclid.eea_table import EeaTable, eea_table


@dataclass(frozen=True)
class InverseSteps(Record):
    """In each row of the table, s*a == r modulo m. There is an inverse exactly when the gcd is 1."""

    table: EeaTable[Any]
    gcd: Any
    inverse: Any | None

    def parts(self) -> dict[str, Part]:
        answer = named(self.table.domain, inverse=self.inverse, gcd=self.gcd)
        return {"invertible": self.inverse is not None} | answer | {"rows": self.table.parts()["rows"]}


def inverse_steps(domain: EuclideanDomain[Any], a: Any, m: Any) -> InverseSteps:
    check_modulus(domain, m)
    # As on the board, the modulus comes first. The cofactor of a is then the second one.
    rows = eea_table(domain, m, domain.remainder(a, m)).rows
    table = EeaTable(domain, a, m, "half", tuple(replace(row, s=row.t, t=row.s) for row in rows))
    last = table.rows[table.l]
    unit = domain.reciprocal(last.r)
    return InverseSteps(table, domain.normal(last.r), None if unit is None else domain.remainder(unit * last.s, m))
