"""Expressions: quotients of polynomials, by powers of their highest kernel."""

from __future__ import annotations

from typing import NamedTuple

from bezout.calculus.expressions import EXPR, Expression, Expressions, GaussianExpressions, KernelPolynomials
from bezout.calculus.kernels import POLYNOMIALS, Kernel
from bezout.domains.fractions import Fraction
from bezout.layout.describing import Notation
from bezout.layout.formulas import formula, integer, polynomial, quotient
from bezout.layout.nodes import Fenced, Name, Node, Power, Product, Radical, Subscript, Words, as_factor, row, separated
from bezout.polynomials.any_variables import NamedPolynomial

_I, _PI = EXPR.radical(-EXPR.one, 2).as_kernel, Kernel("%pi")


@formula.register
def _(domain: Expressions, a: Expression, notation: Notation) -> Node:
    return _Writer(notation, _I if isinstance(domain, GaussianExpressions) else "").quotient(a.quotient)


@formula.register
def _(domain: KernelPolynomials, f: NamedPolynomial, notation: Notation) -> Node:
    return _Writer(notation).polynomial(f)


def _call(name: str, *arguments: Node) -> Node:
    return row(Words(name), Fenced(separated(arguments)))


class _Writer(NamedTuple):
    """`unit` is the kernel that is written %i. `bound` is the root that a sum runs over, which needs no definition."""

    notation: Notation
    unit: str | None = ""
    bound: str = ""

    def quotient(self, a: Fraction) -> Node:
        return quotient(self.polynomial(a.numerator), self.polynomial(a.denominator))

    def polynomial(self, f: NamedPolynomial) -> Node:
        if not (names := f.variables()):
            return integer(POLYNOMIALS.leading_coefficient(f))
        x = min(names, key=lambda x: (x == self.unit, x == _PI))  # These two are written as coefficients.
        terms = sorted(f.coefficients_in(x).items(), reverse=True)
        if x == self.unit:
            terms = terms[::-1]
        base = self.kernel(x) if isinstance(x, Kernel) else Name(x)

        def powers(k: int) -> list[Node]:
            return [Power(Fenced(base) if isinstance(base, Power) else base, integer(k))] if k > 1 else [base][:k]

        return polynomial(POLYNOMIALS, terms, powers, self.notation, self.polynomial)

    def kernel(self, k: Kernel) -> Node:
        if k in (self.unit, _PI):
            return Name("%i" if k == self.unit else "%pi")
        if k.operator == "rootOf":
            name = Name("α" if k == self.bound and self.notation.is_typeset else k.label)
            is_defined = self.notation.is_input and k != self.bound
            return _call("rootOf", self._replace(bound=k).polynomial(k.relation), name) if is_defined else name
        if k.operator == "rootSum":
            inside = self._replace(bound=k.bound)
            c, s = map(inside.quotient, k.arguments[1:])
            summand, p = Product((as_factor(c), _call("log", s))), inside.polynomial(k.bound.relation)
            if self.notation.is_typeset:
                return Fenced(row(Subscript(Name("Sigma"), row(p, "=", integer(0))), "\N{THIN SPACE}", summand))
            return _call("rootSum", summand, p, Name(k.bound.label))
        argument = self.quotient(k.arguments[0])
        if k.operator == "exp" and not self.notation.is_input:
            e, is_plain = Name("%e"), self.notation.is_typeset or isinstance(argument, Name)
            return e if k.arguments[0] == EXPR.one.quotient else Power(e, argument if is_plain else Fenced(argument))
        return Radical(argument, k.label) if k.operator == "nthRoot" else _call(k.operator, argument)
