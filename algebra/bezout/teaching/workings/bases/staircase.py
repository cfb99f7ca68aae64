"""The leading ideal of an ideal in two variables, and the standard monomials under it."""

from __future__ import annotations

from dataclasses import dataclass

from bezout import limits
from bezout.errors import BadValue
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.ideals.staircase import count_standard_monomials, is_finite, standard_monomials
from bezout.polynomials import Monomial, PolynomialRing, monomials
from bezout.teaching.record import Basis, Part, Record, elements

LARGEST_EXPONENT = 1000


@dataclass(frozen=True)
class Staircase(Record):
    """`corners` are the minimal generators of the leading ideal, from the upper left to the lower right."""

    ring: PolynomialRing
    corners: list[Monomial]

    @property
    def count(self) -> int | None:
        """The number of standard monomials, if it is finite."""
        return count_standard_monomials(self.corners, 2) if is_finite(self.corners, 2) else None

    @property
    def extent(self) -> tuple[int, int]:
        """How many columns and rows show all that there is to see. An endless arm is as long as the other side."""
        columns, rows = (max([2, *(a[i] for a in self.corners)]) + 2 for i in (0, 1))
        side = max(columns, rows)
        return side if self.is_standard((side, 0)) else columns, side if self.is_standard((0, side)) else rows

    def is_standard(self, a: Monomial) -> bool:
        return not any(monomials.divides(corner, a) for corner in self.corners)

    def parts(self) -> dict[str, Part]:
        ring, count = self.ring, self.count
        standard = [] if count is None else sorted(standard_monomials(self.corners, 2), key=ring.ordering.key)
        return {
            "corners": Basis(elements(ring, [ring.monomial(a) for a in self.corners] or [ring.zero])),
            "isFinite": count is not None,
            "count": count,
            "standard": None if count is None else elements(ring, map(ring.monomial, standard)),
        }


def staircase(ideal: Ideal, R: QuotientRing | None = None) -> Staircase:
    """In a quotient ring, that of the ideal together with the relations."""
    ring, R = ideal.ring, R or QuotientRing(ideal.ring)
    if len(ring.names) != 2:
        raise BadValue(
            f"a staircase is drawn for two variables, and here there {'are' if ring.names[1:] else 'is'} "
            f"{len(ring.names)}.",
            "Work in a ring with exactly two.",
        )
    generators = Module.of(ring, ([f] for f in ideal.generators))
    [leads] = R.leading_monomials(generators if ideal.is_basis else R.basis(generators))
    corners = sorted(monomials.minimal(leads))
    limits.check(max(map(max, corners), default=0), LARGEST_EXPONENT, "steps along a side of a staircase")
    return Staircase(ring, corners)
