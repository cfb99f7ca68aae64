"""The table of the extended Euclidean algorithm."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Generic

from bezout.categories import E, EuclideanDomain
from bezout.euclid.eea import Row, euclidean_rows
from bezout.teaching.arguments import check_euclidean
from bezout.teaching.record import Part, Record, check_variant, named
from bezout.teaching.sizes import check_trace, length
from bezout.teaching.workings.euclid.eea_invariants import EeaInvariants, EeaMatrices

COLUMNS = {"traditional": ("q", "r", "s", "t"), "monic": ("q", "rho", "r", "s", "t"), "half": ("q", "r", "s")}


@dataclass(frozen=True)
class EeaRow(Record, Generic[E]):
    """Row i, with the columns that its table has."""

    domain: EuclideanDomain[E]
    i: int
    row: Row[E]
    columns: tuple[str, ...]

    def parts(self) -> dict[str, Part]:
        return {"i": self.i} | named(self.domain, **{name: getattr(self.row, name) for name in self.columns})


@dataclass(frozen=True)
class EeaTable(Record, Generic[E]):
    """Rows 0 to l+1 of the algorithm on f and g. Row l holds a gcd, which only the monic variant normalises."""

    domain: EuclideanDomain[E]
    f: E
    g: E
    variant: str
    rows: tuple[Row[E], ...]

    @property
    def l(self) -> int:  # noqa: E743
        return len(self.rows) - 2

    @property
    def columns(self) -> tuple[str, ...]:
        return COLUMNS[self.variant]

    def parts(self) -> dict[str, Part]:
        last = self.rows[self.l]
        answer = named(self.domain, gcd=last.r, s=last.s, t=last.t)
        if "t" not in self.columns:
            del answer["t"]
        return answer | {
            "rows": [EeaRow(self.domain, i, row, self.columns) for i, row in enumerate(self.rows)],
            "matrices": EeaMatrices(self.domain, self.rows),
            "invariants": EeaInvariants(self.domain, self.f, self.g, self.rows),
        }


def eea_table(domain: EuclideanDomain[E], f: E, g: E, variant: str = "traditional") -> EeaTable[E]:
    check_euclidean(domain)
    check_variant("eea", variant, list(COLUMNS))
    check_trace(length(domain, f), length(domain, g))
    return EeaTable(domain, f, g, variant, tuple(euclidean_rows(domain, f, g, monic=variant == "monic")))
