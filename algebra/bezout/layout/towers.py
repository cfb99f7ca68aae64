"""The domains that only a Python program names as the coefficients of a ring."""

from __future__ import annotations

from bezout.domains import ResidueRing
from bezout.domains.extensions.algebraic import AlgebraicNumbers
from bezout.domains.fractions import Fractions
from bezout.layout import coefficients  # noqa: F401  (it describes the other domains)
from bezout.layout.describing import Notation, describe
from bezout.layout.formulas import formula
from bezout.layout.nodes import Fenced, Name, Node, Words, row, separated
from bezout.polynomials import PolynomialRing


@describe.register
def _(domain: AlgebraicNumbers, notation: Notation) -> Node:
    return Fenced(Words("algebraic numbers"))


@describe.register
def _(domain: ResidueRing, notation: Notation) -> Node:
    line = domain.polynomials
    modulus = Fenced(formula(line, domain.modulus, notation), "⟨", "⟩")
    return Fenced(row(describe(domain.base, notation), Fenced(Name(line.variable), "[", "]"), "/", modulus))


@describe.register
def _(domain: Fractions, notation: Notation) -> Node:
    ring = domain.base
    assert isinstance(ring, PolynomialRing)
    return row(describe(ring.base, notation), Fenced(separated(map(Name, ring.names))))
