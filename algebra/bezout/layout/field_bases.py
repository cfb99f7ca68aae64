"""The elements of a finite field in a normal basis, or as powers of its generator."""

from __future__ import annotations

from bezout.domains import Residue
from bezout.layout.describing import Notation
from bezout.layout.formulas import formula, integer, polynomial
from bezout.layout.nodes import Fenced, Name, Node, Power
from bezout.linear.field_bases import CyclicGroupField, NormalBasisField


@formula.register
def _(domain: NormalBasisField, a: Residue, notation: Notation) -> Node:
    """q stands for the size of the field below."""
    generator, q = Name(domain.polynomials.variable), integer(domain.base.size or 0) if notation.is_input else Name("q")

    def conjugate(k: int) -> list[Node]:
        exponent = Power(q, integer(k)) if k > 1 else q
        return [
            Power(generator, Fenced(exponent) if k > 1 and not notation.is_typeset else exponent) if k else generator
        ]

    terms = [(k, c) for k, c in enumerate(domain.written_coordinates(a)) if c]
    return polynomial(domain.base, terms[::-1], conjugate, notation)


@formula.register
def _(domain: CyclicGroupField, a: Residue, notation: Notation) -> Node:
    index = domain.index_of(a)
    return Power(Name(domain.polynomials.variable), integer(index - 1)) if index > 1 else integer(index)
