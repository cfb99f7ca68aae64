"""Hilbert series and free resolutions."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property
from typing import Any

from bezout.api.matrices import Matrix, matrix_in
from bezout.api.polynomials import InRing, Polynomial, Ring
from bezout.api.showing import Wrapper
from bezout.domains import QQ
from bezout.errors import BadValue, NotSupported
from bezout.homology import resolutions
from bezout.homology.complexes import FreeResolution
from bezout.ideals import hilbert
from bezout.layout.commutative import Graded


class HilbertSeries(Wrapper[hilbert.HilbertSeries]):
    """The series `numerator` / `denominator` in t, whose coefficients count the standard monomials of each degree."""

    @property
    def numerator(self) -> Polynomial:
        return _in_one_variable("t", self._inner.first.coeffs(), self._inner.lowest)

    @property
    def denominator(self) -> Polynomial:
        """The product of 1 - t**w over the weights w of the variables."""
        [t] = Ring("t").variables
        return t.ring._value(t._inner.ring.product((1 - t**w)._inner for w in self._inner.weights))

    @property
    def polynomial(self) -> Polynomial:
        """The Hilbert polynomial in n. It needs all weights to be 1."""
        if set(self._inner.weights) - {1}:
            raise NotSupported("the Hilbert polynomial is not supported under weights other than 1.")
        return _in_one_variable("n", self._inner.polynomial.coeffs())

    def _sympy_(self) -> Any:
        from bezout.api.symbolic import IntoSympy

        into = IntoSympy({})
        return self.numerator._sympy_() / into.product(1 - into.name("t") ** w for w in self._inner.weights)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, HilbertSeries) and self._inner == other._inner

    def __hash__(self) -> int:
        return hash(self.numerator)


def _in_one_variable(name: str, coefficients: Iterable[Any], lowest: int = 0) -> Polynomial:
    if lowest < 0:
        raise BadValue("this series starts in a negative degree, so its numerator is no polynomial.")
    ring = Ring(name)
    return ring._value(ring._algebra.from_terms(((k,), QQ.one * c) for k, c in enumerate(coefficients, lowest) if c))


class Resolution(InRing[FreeResolution]):
    """A free resolution F0 <- F1 <- F2 ... of the quotient by an ideal or a module."""

    @property
    def ranks(self) -> tuple[int, ...]:
        """The ranks of F0, F1, ..."""
        return tuple(self._inner.ranks)

    @property
    def maps(self) -> tuple[Matrix, ...]:
        """`maps[i]` goes from F(i+1) to F(i)."""
        return tuple(matrix_in(self._ring, m.rows) for m in self._inner.maps if m.vectors)

    @property
    def is_complete(self) -> bool:
        """Whether the last map is injective. Otherwise the resolution was cut off."""
        return self._inner.is_complete

    @cached_property
    def _table(self) -> resolutions.BettiTable:
        R = self._ring._inner
        if not self._inner.is_graded(R.weights):
            raise BadValue("only a graded resolution has graded Betti numbers.", "Its `ranks` are always there.")
        return resolutions.betti_table(resolutions.minimised(R, self._inner), R.weights)

    def betti(self) -> BettiTable:
        """The graded Betti numbers."""
        return BettiTable._of(self._table)

    def _subject(self) -> object:
        return Graded(self._inner, self._ring._inner.weights)

    def __repr__(self) -> str:
        return super().__repr__().replace("<-", " <-")


class BettiTable(Wrapper[resolutions.BettiTable]):
    """`table[i, j]` is the number of the generators of F(i) that have the degree j."""

    @property
    def numbers(self) -> dict[tuple[int, int], int]:
        """Those that are not zero, under their keys (i, j)."""
        rows = enumerate(self._inner.rows, self._inner.first_row)
        return dict(sorted(((i, i + r), int(n)) for r, row in rows for i, n in enumerate(row) if n))

    @property
    def regularity(self) -> int:
        """The Castelnuovo-Mumford regularity of the quotient: the greatest j - i."""
        return self._inner.regularity

    def __getitem__(self, position: tuple[int, int]) -> int:
        return self.numbers.get(position, 0)

    __iter__ = None

    def __eq__(self, other: object) -> bool:
        return isinstance(other, BettiTable) and self._inner == other._inner

    def __hash__(self) -> int:
        return hash(self._inner)
