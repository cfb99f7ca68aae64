"""Where one algorithm hands over to another, or stops."""

from __future__ import annotations

from typing import NamedTuple

from flint import fmpq, fmpq_poly

from bezout.domains import Residue
from bezout.polynomials import Monomial, Polynomial
from bezout.polynomials.polynomial import weighted_degree

MOST_TABLED = 2**16
"""The size up to which F4 computes in GF(q) itself, with a table of logarithms."""


class TooWide(Exception):
    """Exponents or weights are beyond the machine words of F4. Buchberger's algorithm has no such bound."""


class OverBudget(Exception):
    """The input has turned out not to be small."""


class DegreeBound(NamedTuple):
    """The basis of an ideal that is homogeneous for these positive weights is wanted only up to this degree.

    An algorithm may stop at its first element of a higher degree, which shows that the whole basis has more.
    """

    weights: tuple[int, ...]
    degree: int

    def is_exceeded_by(self, a: Monomial) -> bool:
        return weighted_degree(a, self.weights) > self.degree


class Budget:
    """A bound on work in Python. It is counted, not timed, so an input takes the same course on every machine.

    A unit is about a microsecond. What is spent also counts against the budget that this one is `within`.
    """

    def __init__(self, units: int, within: Budget | None = None) -> None:
        self._left, self._within = units, within

    def spend(self, units: int) -> None:
        self._left -= units
        if self._left < 0:
            raise OverBudget
        if self._within:
            self._within.spend(units)

    def spend_on_arithmetic(self, f: Polynomial, c: object) -> None:
        """For one operation on f, whose coefficients are about as long as c."""
        words = 1 + c.height_bits() // 64 if isinstance(c, fmpq) else 1
        self.spend(12 + len(f.ring.names) + words * words // 16 + len(f) * (words + words * words // 32) // 16)

    def spend_on_terms(self, count: int, c: object) -> None:
        """For so many products and sums in Python, of coefficients that are about as long as c."""
        units = 5
        if isinstance(c, Residue) and isinstance(c.representative, fmpq_poly):
            f = c.representative
            words = len(f) * (f.numer().height_bits() + f.denom().bit_length()) // 64
            units += 5 + words + words * words // 64
        self.spend(count * units)
