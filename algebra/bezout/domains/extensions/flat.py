"""Arithmetic in K[x1, ..., xn] for K = k[α]/(p), by FLINT, with α as one more variable."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from itertools import count
from operator import gt
from typing import Any, cast

from bezout import limits
from bezout.categories import PolynomialsOverField
from bezout.categories.sets import power_by_squaring
from bezout.domains.extensions.primitive_element import SimpleForm
from bezout.domains.extensions.residues import Residue
from bezout.domains.flint_support import guards
from bezout.domains.flint_support.contexts import Exponents, FlintPolynomial, flint_context
from bezout.domains.univariate import univariate_polynomials


class FlatRing:
    """Its elements are FLINT's polynomials in k[x1, ..., xn, α], in lexicographic order and reduced modulo p.

    `from_terms` and `terms` speak of the field that `form` was made from, and all other methods of the simple `field`.
    """

    def __init__(self, form: SimpleForm, n: int) -> None:
        self.form, self.field, self.n = form, form.field, n
        self.context = flint_context(self.field.base, n + 1)
        *self.x, self.alpha = self.context.gens()
        self.zero, self.one = self.context.constant(0), self.context.constant(1)
        p = self.constant(Residue(self.field, self.field.modulus))
        self.modulus = p / p.leading_coefficient()
        self.line = cast(PolynomialsOverField[Any, Residue], univariate_polynomials(self.field, "x"))

    def from_simple_terms(self, terms: Iterable[tuple[Exponents, Residue]]) -> FlintPolynomial:
        return self.context.from_dict(
            {(*a, k): b for a, c in terms for k, b in enumerate(c.representative.coeffs()) if b}
        )

    def simple_terms(self, f: FlintPolynomial) -> list[tuple[Exponents, Residue]]:
        groups: dict[Exponents, list[tuple[int, Any]]] = {}
        for a, c in zip(f.monoms(), f.coeffs(), strict=True):
            groups.setdefault(a[:-1], []).append((int(a[-1]), c))
        field = self.field
        return [(tuple(map(int, a)), Residue(field, field.polynomials.from_terms(c))) for a, c in groups.items()]

    def from_terms(self, terms: Iterable[tuple[Exponents, Any]]) -> FlintPolynomial:
        return self.from_simple_terms((a, self.form.into(c)) for a, c in terms)

    def terms(self, f: FlintPolynomial) -> list[tuple[Exponents, Any]]:
        return [(a, self.form.back(c)) for a, c in self.simple_terms(f)]

    def length(self, f: FlintPolynomial) -> int:
        """The number of terms over K."""
        return len({a[:-1] for a in f.monoms()})

    def constant(self, c: Residue) -> FlintPolynomial:
        return self.from_simple_terms([((0,) * self.n, c)])

    def to_line(self, f: FlintPolynomial, i: int) -> Any:
        """f, in which only the variable i occurs, as an element of `line`."""
        return self.line.from_terms((a[i], c) for a, c in self.simple_terms(f))

    def from_line(self, f: Any, i: int) -> FlintPolynomial:
        before, after = (0,) * i, (0,) * (self.n - i - 1)
        return self.from_simple_terms(((*before, k, *after), c) for k, c in self.line.terms(f))

    def variables(self, f: FlintPolynomial) -> list[int]:
        return [i for i, degree in enumerate(f.degrees()[:-1]) if degree > 0]

    def is_rational(self, f: FlintPolynomial) -> bool:
        """Whether all coefficients lie in k."""
        return bool(f.degrees()[-1] <= 0)

    def reduced(self, f: FlintPolynomial) -> FlintPolynomial:
        return f % self.modulus

    def product(self, f: FlintPolynomial, g: FlintPolynomial) -> FlintPolynomial:
        return f * g % self.modulus

    def power(self, f: FlintPolynomial, n: int) -> FlintPolynomial:
        return power_by_squaring(f, n, self.one, self.product, guards.footprint)

    def leading_coefficient(self, f: FlintPolynomial) -> Residue:
        """The coefficient in K of the leading monomial of f != 0, which is made of several of FLINT's terms."""
        lead, first = f.monomial(0)[:-1], ((f.monomial(k), k) for k in range(min(len(f), self.field.degree)))
        terms = [(int(a[-1]), f.coefficient(k)) for a, k in first if a[:-1] == lead]
        return Residue(self.field, self.field.polynomials.from_terms(terms))

    def leading_in(self, f: FlintPolynomial, i: int) -> FlintPolynomial:
        """The leading coefficient of f != 0 as a polynomial in the variable i."""
        return f // self.x[i] ** f.degrees()[i]

    def monomial_content(self, f: FlintPolynomial) -> FlintPolynomial:
        """The greatest monomial in x1, ..., xn that divides f != 0."""
        return self.context.from_dict({(*f.term_content().monomial(0)[:-1], 0): 1})

    def monic(self, f: FlintPolynomial) -> FlintPolynomial:
        return self.product(f, self.constant(self.field.inverse(self.leading_coefficient(f)))) if f else f

    def at(self, f: FlintPolynomial, point: Mapping[int, FlintPolynomial]) -> FlintPolynomial:
        """f with the constant `point[i]` put for the variable i."""
        for i, c in point.items():
            f = self.reduced(f % (self.x[i] - c))
        return f

    def shifted(self, f: FlintPolynomial, point: Mapping[int, FlintPolynomial]) -> FlintPolynomial:
        """f with the constant `point[i]` added to the variable i."""
        for i, c in point.items():
            if c:
                f = self.reduced(f.compose(*self.x[:i], self.x[i] + c, *self.x[i + 1 :], self.alpha))
        return f

    def quotient(self, f: FlintPolynomial, g: FlintPolynomial) -> FlintPolynomial | None:
        """f/g for a monic g, or None if g does not divide f. It is long division in the first variable of g."""
        if self.is_rational(g):
            return guards.quotient(f, g)
        i = self.variables(g)[0]
        quotient, lead, steps = self.zero, self.leading_in(g, i), count(1)
        room = [d - e for d, e in zip(f.degrees()[:-1], g.degrees()[:-1], strict=True)]
        while f:
            excess = f.degrees()[i] - g.degrees()[i]
            if excess < 0 or (c := self.quotient(self.leading_in(f, i), lead)) is None:
                return None
            if any(map(gt, c.degrees(), room)):
                return None
            term = c * self.x[i] ** excess
            quotient, f = quotient + term, f - self.product(term, g)
            if next(steps) % limits.PATIENCE == 0:
                limits.check_quotient((a[i] for a in f.monoms()), (a[i] for a in g.monoms()))
        return quotient

    def resultant(self, f: FlintPolynomial, g: FlintPolynomial, i: int) -> FlintPolynomial:
        return self.reduced(guards.resultant(f, g, i, self.power))
