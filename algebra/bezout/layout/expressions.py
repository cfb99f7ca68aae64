"""Expressions: quotients of polynomials, by powers of their highest kernel."""

from __future__ import annotations

from bezout.calculus.expressions import Expression, Expressions
from bezout.calculus.kernels import POLYNOMIALS, Kernel
from bezout.domains.fractions import Fraction
from bezout.layout.describing import Notation
from bezout.layout.formulas import formula, integer, polynomial, quotient
from bezout.layout.nodes import Fenced, Name, Node, Power, Product, Radical, Subscript, Words, as_factor, row, separated
from bezout.polynomials.any_variables import NamedPolynomial


@formula.register
def _(domain: Expressions, a: Expression, notation: Notation) -> Node:
    return _quotient(a.quotient, notation)


def _quotient(a: Fraction, notation: Notation, bound: str = "") -> Node:
    return quotient(_polynomial(a.numerator, notation, bound), _polynomial(a.denominator, notation, bound))


def _polynomial(f: NamedPolynomial, notation: Notation, bound: str) -> Node:
    """`bound` is the root that a sum runs over, which needs no definition of its own."""
    if not f.variables():
        return integer(POLYNOMIALS.leading_coefficient(f))
    x = f.variables()[0]
    base = _kernel(x, notation, bound) if isinstance(x, Kernel) else Name(x)

    def powers(k: int) -> list[Node]:
        return [Power(base, integer(k))] if k > 1 else [base][:k]

    terms = sorted(f.coefficients_in(x).items(), reverse=True)
    return polynomial(POLYNOMIALS, terms, powers, notation, lambda c: _polynomial(c, notation, bound))


def _call(name: str, *arguments: Node) -> Node:
    return row(Words(name), Fenced(separated(arguments)))


def _kernel(k: Kernel, notation: Notation, bound: str) -> Node:
    if k.operator == "%pi":
        return Name("%pi")
    if k.operator == "rootOf":
        name = Name("α" if k == bound and notation.is_typeset else k.label)
        is_defined = notation.is_input and k != bound
        return _call("rootOf", _polynomial(k.relation, notation, k), name) if is_defined else name
    if k.operator == "rootSum":
        c, s = (_quotient(a, notation, k.bound) for a in k.arguments[1:])
        summand, p = Product((as_factor(c), _call("log", s))), _polynomial(k.bound.relation, notation, k.bound)
        if notation.is_typeset:
            return Fenced(row(Subscript(Name("Sigma"), row(p, "=", integer(0))), "\N{THIN SPACE}", summand))
        return _call("rootSum", summand, p, Name(k.bound.label))
    argument = _quotient(k.arguments[0], notation, bound)
    return Radical(argument, k.label) if k.operator == "nthRoot" else _call(k.operator, argument)
