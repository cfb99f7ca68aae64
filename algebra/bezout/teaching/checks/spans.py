"""Linear dependence among polynomials."""

from __future__ import annotations

from bezout.groebner.division import multiplier
from bezout.polynomials import Monomial, Polynomial


class Span:
    """A growing vector space of polynomials over a field, held in echelon form."""

    def __init__(self) -> None:
        self._rows: dict[Monomial, Polynomial] = {}

    def residue(self, f: Polynomial) -> Polynomial:
        """The same polynomial for all f in one class modulo the space."""
        while term := next((term for term in f.terms() if term[0] in self._rows), None):
            f -= multiplier(self._rows[term[0]], term) * self._rows[term[0]]
        return f

    def add(self, f: Polynomial) -> bool:
        """Whether f has made the space larger."""
        if f := self.residue(f):
            self._rows[f.leading_monomial] = f
        return bool(f)
