"""The minimal polynomial of an element of k(u)[x]/I, by linear algebra over k[u], without fractions."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from bezout.categories import GcdDomain
from bezout.ideals.decomposition.extension import Extension
from bezout.ideals.rings import block_ring, moved_back
from bezout.polynomials import Monomial, Ordering, Polynomial, monomials
from bezout.polynomials.storage import Term


@dataclass(frozen=True, slots=True)
class _Row:
    """The congruence (sum of c*x^m over `terms`) ≡ tag(a) modulo I, with each c in k[u] and the tag in k[t, u]."""

    terms: dict[Monomial, Polynomial]
    tag: Polynomial


class Eliminants:
    """Polynomials in t over k[u] belong to `ring`, whose first variable is t."""

    def __init__(self, extension: Extension) -> None:
        self._extension = extension
        self.ring = block_ring(extension.ring, 1 + len(extension.parameters))
        self._key = Ordering.simple("dp", len(extension.unknowns)).key
        self._one = (0,) * len(extension.unknowns)
        self._basis = {lead: _Row(self._split(g), self.ring.zero) for lead, g in extension.basis.items()}

    def minimal_polynomial(self, a: Polynomial) -> Polynomial:
        """The first linear relation between 1, a, a^2, ..., up to a factor in k[u]."""
        factor, t = self._split(a), self.ring.generators[0]
        echelon: dict[Monomial, _Row] = {}
        row = self._reduced(_Row({self._one: self.ring.one}, self.ring.one), echelon)
        while row.terms:
            echelon[max(row.terms, key=self._key)] = row
            row = self._reduced(_Row(self._product(row.terms, factor), row.tag * t), echelon)
        return row.tag

    def value(self, f: Polynomial, a: Polynomial) -> Polynomial:
        """The normal form of f(a), up to a factor in k(u)."""
        extension, factor, coefficients = self._extension, self._split(a), f.coefficients_in(0)
        row = _Row({}, self.ring.one)  # Horner's rule. The tag keeps the factor by which the row has been scaled.
        for k in range(max(coefficients), -1, -1):
            terms = self._product(row.terms, factor)
            if k in coefficients:
                self._add(terms, self._one, row.tag * coefficients[k])
            row = self._reduced(_Row(terms, row.tag), {})
        row = self._primitive(_Row(row.terms, self.ring.zero))
        sources = [None, *extension.parameters]
        return extension.ring.sum(
            moved_back(c, extension.ring, sources) * extension.monomial(m) for m, c in row.terms.items()
        )

    def _split(self, f: Polynomial) -> dict[Monomial, Polynomial]:
        extension = self._extension
        groups: dict[Monomial, list[Term]] = {}
        for a, c in f.terms():
            groups.setdefault(extension.in_unknowns(a), []).append(((0, *(a[i] for i in extension.parameters)), c))
        return {m: self.ring.from_terms(terms) for m, terms in groups.items()}

    def _add(self, terms: dict[Monomial, Polynomial], m: Monomial, c: Polynomial) -> None:
        if total := terms.pop(m, self.ring.zero) + c:
            terms[m] = total

    def _product(self, f: dict[Monomial, Polynomial], g: dict[Monomial, Polynomial]) -> dict[Monomial, Polynomial]:
        terms: dict[Monomial, Polynomial] = {}
        for m, c in f.items():
            for n, d in g.items():
                self._add(terms, monomials.product(m, n), c * d)
        return terms

    def _reduced(self, row: _Row, echelon: dict[Monomial, _Row]) -> _Row:
        """Cancel the multiples of the leading monomials of the basis, and the leading monomials of earlier rows."""
        settled: set[Monomial] = set()
        while waiting := row.terms.keys() - settled:
            m = max(waiting, key=self._key)
            settled.add(m)
            if m in echelon:
                row = self._primitive(self._cancelled(row, m, echelon[m], m))
            elif (lead := next((b for b in self._basis if monomials.divides(b, m)), None)) is not None:
                row = self._cancelled(row, m, self._basis[lead], lead)
        return self._primitive(row)

    def _cancelled(self, row: _Row, m: Monomial, pivot: _Row, lead: Monomial) -> _Row:
        scale, multiple = self._without_gcd([pivot.terms[lead], row.terms[m]])
        terms = dict(row.terms) if scale == self.ring.one else {n: scale * c for n, c in row.terms.items()}
        shift = monomials.quotient(m, lead)
        for n, c in pivot.terms.items():
            self._add(terms, monomials.product(n, shift), -multiple * c)
        return _Row(terms, scale * row.tag - multiple * pivot.tag)

    def _primitive(self, row: _Row) -> _Row:
        if not row.terms:
            return row
        *coefficients, tag = self._without_gcd([*row.terms.values(), row.tag])
        return _Row(dict(zip(row.terms, coefficients, strict=True)), tag)

    def _without_gcd(self, polynomials: list[Polynomial]) -> list[Polynomial]:
        """The polynomials divided by their gcd, and by the constant that makes the first one monic."""
        ring: Any = self.ring
        if self._extension.parameters:
            assert isinstance(ring, GcdDomain)
            d = ring.gcd_of(sorted(polynomials, key=len))
            if not d.is_constant:
                polynomials = [ring.exact_quotient(f, d) for f in polynomials]
        unit = self.ring.constant(self.ring.base.reciprocal(polynomials[0].leading_coefficient))
        return [unit * f for f in polynomials]
