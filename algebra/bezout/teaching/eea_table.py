"""The table of the extended Euclidean algorithm."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Generic

from bezout.categories import E, Element, EuclideanDomain
from bezout.errors import BadValue
from bezout.euclid.eea import Row, euclidean_rows
from bezout.teaching.record import Part, Record

VARIANTS = ("traditional", "monic")


@dataclass(frozen=True)
class EeaRow(Record, Generic[E]):
    """Row i, with the columns that its table has."""

    domain: EuclideanDomain[E]
    i: int
    row: Row[E]
    columns: tuple[str, ...]

    def parts(self) -> dict[str, Part]:
        entries = {name: getattr(self.row, name) for name in self.columns}
        return {"i": self.i} | {name: None if a is None else Element(self.domain, a) for name, a in entries.items()}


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
        return ("q", "rho", "r", "s", "t") if self.variant == "monic" else ("q", "r", "s", "t")

    def parts(self) -> dict[str, Part]:
        last = self.rows[self.l]
        return {
            "gcd": Element(self.domain, last.r),
            "s": Element(self.domain, last.s),
            "t": Element(self.domain, last.t),
            "rows": [EeaRow(self.domain, i, row, self.columns) for i, row in enumerate(self.rows)],
        }


def eea_table(domain: EuclideanDomain[E], f: E, g: E, variant: str = "traditional") -> EeaTable[E]:
    if variant not in VARIANTS:
        known = ", ".join(f'"{name}"' for name in VARIANTS)
        raise BadValue(f'`eea` has no variant "{variant}".', f"The variants are {known}.")
    return EeaTable(domain, f, g, variant, tuple(euclidean_rows(domain, f, g, monic=variant == "monic")))
