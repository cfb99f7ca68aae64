"""Partial fractions as sums over the poles."""

from __future__ import annotations

from typing import Any

from bezout.domains import univariate_polynomials
from bezout.layout.describing import Notation
from bezout.layout.formulas import formula, integer, raised, sign_apart
from bezout.layout.nodes import Fenced, Fraction, Name, Node, Subscript, Sum, Summand, Words, as_factor, row, separated


def sum_over_poles(ring: Any, whole: Any, terms: list[tuple[Any, Any, int]], notation: Notation) -> Node:
    """A term (c, p, k) is the sum of c(a)/(x - a)^k over the roots a of p."""
    roots = univariate_polynomials(ring.base, name := "α" if notation.is_typeset else "%A")

    def summand(c: Any, p: Any, k: int) -> Summand:
        negative, above = sign_apart(formula(roots, c, notation))
        if ring.degree(p) == 1:
            return Summand(negative, Fraction(above, power(formula(ring, p, notation), k)))
        difference = Sum((Summand(False, Name(ring.variable)), Summand(True, Name(name))))
        term: Node = Fraction(above, power(difference, k))
        term = Sum((Summand(True, term),)) if negative else term
        condition = row(formula(roots, p, notation), "=", integer(0))
        if notation.is_typeset:
            return Summand(False, row(Subscript(Name("Sigma"), condition), "\N{THIN SPACE}", as_factor(term)))
        return Summand(False, row(Words("sum"), Fenced(separated([term, condition]))))

    def power(base: Node, k: int) -> Node:
        return raised(base, k) if k > 1 else base

    first = formula(ring, whole, notation)
    summands = list(first.terms) if isinstance(first, Sum) else [Summand(False, first)] * bool(whole)
    return Sum((*summands, *(summand(*term) for term in terms))) if terms else first
