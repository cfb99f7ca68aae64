"""The elements of each domain, as a book writes them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import singledispatch
from typing import Any, TypeVar

from flint import fmpq, fmpz

from bezout.categories import Element, Ring, SetCategory, UnivariatePolynomials
from bezout.domains import QQ, Integers, IntegersModulo, Rationals, Residue, ResidueRing
from bezout.domains.extensions.algebraic import Algebraic, AlgebraicNumbers
from bezout.domains.extensions.complexes import Complexes
from bezout.domains.fractions import Fractions
from bezout.domains.numbers.naturals import PositiveIntegers
from bezout.layout.describing import Notation, describe, omitted
from bezout.layout.nodes import (
    ONE,
    ONES,
    Digits,
    Fenced,
    Fraction,
    Letters,
    Marked,
    Name,
    Node,
    Power,
    Product,
    Radical,
    Spelt,
    Sum,
    Summand,
    as_factor,
    sentence,
)
from bezout.layout.scripts import scripts_of, variable
from bezout.polynomials import Polynomial, PolynomialRing
from bezout.polynomials.any_variables import NamedPolynomial, PolynomialsInAnyVariables

K = TypeVar("K")


@singledispatch
def formula(domain: SetCategory[Any], a: Any, notation: Notation) -> Node:
    """The layout of the element a of a domain."""
    raise NotImplementedError(f"no formula for the elements of {domain}")


def integer(n: int | fmpz) -> Node:
    return _signed(n < 0, Digits(str(abs(fmpz(n)))))


def raised(base: Node, exponent: int) -> Node:
    """As a factor of a product, with parentheses only where they are needed."""
    if exponent == 1:
        return as_factor(base)
    return Power(
        base if isinstance(base, Digits | Letters | Name | Radical) or _is_scripted(base) else Fenced(base),
        integer(exponent),
    )


def _is_scripted(node: Node) -> bool:
    """Whether it is a variable with subscripts alone, beside which there is room for an exponent."""
    return isinstance(node, Spelt) and bool(node.name) and not any(scripts_of(node.name)[1][1:])


def sign_apart(node: Node) -> Summand:
    """The minus of a single term, and the rest of it."""
    return node.terms[0] if isinstance(node, Sum) and len(node.terms) == 1 else Summand(False, node)


def with_marked_lead(node: Node) -> Node:
    """Underline the first term of a polynomial."""
    (negative, lead), *rest = _summands(node)
    return _total([Summand(negative, Marked(lead, "underline")), *rest])


@formula.register
def _(domain: Integers | PositiveIntegers, a: fmpz, notation: Notation) -> Node:
    return integer(a)


@formula.register
def _(domain: Rationals, a: fmpq, notation: Notation) -> Node:
    return integer(a.p) if a.q == 1 else _signed(a < 0, Fraction(integer(abs(a.p)), integer(a.q)))


@formula.register
def _(domain: IntegersModulo, a: Any, notation: Notation) -> Node:
    return integer(domain.balanced(a) if notation.balanced else int(a))


@formula.register
def _(domain: ResidueRing, a: Residue, notation: Notation) -> Node:
    return formula(domain.polynomials, a.representative, notation)


@formula.register
def _(domain: Complexes, z: Residue, notation: Notation) -> Node:
    terms = domain.polynomials.terms(z.representative)[::-1]
    return polynomial(domain.base, terms, lambda k: power_product([(domain.polynomials.variable, k)]), notation)


@formula.register
def _(domain: Fractions, a: Any, notation: Notation) -> Node:
    return quotient(*(formula(domain.base, part, notation) for part in domain.parts(a)))


@formula.register
def _(domain: AlgebraicNumbers, a: Algebraic, notation: Notation) -> Node:
    """A polynomial in the roots, over a common denominator."""
    if not a.tower:
        return formula(QQ, a.value, notation)
    above, below = domain.cleared(a)
    root = a.tower[-1]
    base: Node = Name(root.name)
    if root.radicand:
        base = Radical(formula(domain, root.radicand, notation), root.index)
    elif notation.is_input or root.place:
        x = "%R" if root.place else root.name
        defining = polynomial(domain, root.terms, lambda k: power_product([(x, k)]), notation)
        base = sentence("rootOf(", defining, ", ", integer(root.place) if root.place else base, ")")
    written = polynomial(domain, above.by_last_root(), lambda k: [raised(base, k)][:k], notation)
    return quotient(written, integer(below))


@formula.register
def _(domain: PolynomialsInAnyVariables, f: NamedPolynomial, notation: Notation) -> Node:
    """By powers of the main variable, whose coefficients are written in the same way."""
    if not f.variables():
        return formula(domain.base, domain.leading_coefficient(f), notation)
    ring, g = domain.in_variable(f.variables()[0], f)
    return formula(ring, g, notation)


@formula.register(UnivariatePolynomials)
def _(domain: UnivariatePolynomials[Any, Any], f: Any, notation: Notation) -> Node:
    return polynomial(domain.base, domain.terms(f), lambda k: power_product([(domain.variable, k)]), notation)


@formula.register
def _(domain: PolynomialRing, f: Polynomial, notation: Notation) -> Node:
    return polynomial(domain.base, f.terms(), lambda a: power_product(zip(domain.names, a, strict=True)), notation)


@describe.register
def _(element: Element, notation: Notation) -> Node:
    return formula(element.domain, element.value, notation)


@describe.register
def _(f: Polynomial, notation: Notation) -> Node:
    return formula(f.ring, f, notation)


def polynomial(
    base: Ring[Any],
    terms: Sequence[tuple[K, Any]],
    powers: Callable[[K], list[Node]],
    notation: Notation,
    written: Callable[[Any], Node] | None = None,
) -> Node:
    """A sum of terms (exponent, coefficient), in the order given. `powers` writes an exponent as factors.

    A coefficient is `written` in that way, or else as its ring writes it.
    """

    def summands(term: tuple[K, Any]) -> list[Summand]:
        factors = powers(term[0])
        coefficient = _summands(written(term[1]) if written else formula(base, term[1], notation))
        if not factors:
            return coefficient
        negative, c = coefficient[0] if len(coefficient) == 1 else (False, Fenced(Sum(tuple(coefficient))))
        if c != ONE and (negative or term[1] != base.one):
            factors = [*c.factors, *factors] if isinstance(c, Product) else [c, *factors]
        return [Summand(negative, Product(tuple(factors)) if len(factors) > 1 else factors[0])]

    groups = notation.shortened(terms, summands, lambda count: [Summand(False, omitted(count, "terms"))])
    return _total([summand for group in groups for summand in group])


def power_product(exponents: Iterable[tuple[str, int]]) -> list[Node]:
    return [raised(variable(name), e) for name, e in exponents if e]


def quotient(above: Node, below: Node) -> Node:
    if below in ONES:
        return above
    (negative, body), *others = _summands(above)
    return Fraction(above, below) if others else _signed(negative, Fraction(body, below))


def _signed(negative: bool, body: Node) -> Node:
    return Sum((Summand(True, body),)) if negative else body


def _summands(node: Node) -> list[Summand]:
    return list(node.terms) if isinstance(node, Sum) else [Summand(False, node)]


def _total(summands: list[Summand]) -> Node:
    if len(summands) > 1:
        return Sum(tuple(summands))
    return _signed(*summands[0]) if summands else Digits("0")
