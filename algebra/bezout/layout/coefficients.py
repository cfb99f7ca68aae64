"""Floats, parameters, extensions and residues, and polynomials as products."""

from __future__ import annotations

from decimal import Decimal
from typing import Any

from bezout.domains import Residue
from bezout.domains.extensions.conway import ConwayField
from bezout.domains.extensions.residues import ExtensionField
from bezout.domains.numbers.floats import ComplexFloats, Float, Floats
from bezout.domains.numbers.integer_residues import IntegerResidues
from bezout.layout.describing import Notation, describe, omitted
from bezout.layout.formulas import formula, integer, polynomial, raised
from bezout.layout.nodes import (
    Digits,
    Fenced,
    Name,
    Node,
    Power,
    Product,
    Sign,
    Subscript,
    Sum,
    Summand,
    Words,
    row,
    separated,
)
from bezout.layout.structures import shared_among
from bezout.polynomials.factorizations import Factored
from bezout.polynomials.parameters import RationalFunctions

_LEADING_ZEROS = 5


@formula.register
def _(domain: Floats, a: Float, notation: Notation) -> Node:
    real, imaginary = domain.significant_parts(a)
    summands = [Summand(real < 0, _magnitude(real, domain.digits))] if real or not imaginary else []
    if imaginary and isinstance(domain, ComplexFloats):
        i = Name(domain.name)
        body = i if imaginary.copy_abs() == 1 else Product((_magnitude(imaginary, domain.digits), i))
        summands.append(Summand(imaginary < 0, body))
    return Sum(tuple(summands)) if len(summands) > 1 or summands[0].negative else summands[0].body


def exact_decimal(a: Decimal) -> str:
    """With its guard digits too, and with a point, so that both languages read it as this very float."""
    mantissa, e, exponent = f"{a:{'f' if abs(a.adjusted()) <= _LEADING_ZEROS else 'e'}}".partition("e")
    whole, _, places = mantissa.partition(".")
    return f"{whole}.{places.rstrip('0') or '0'}{e}{exponent}"


def _magnitude(a: Decimal, digits: int) -> Node:
    if -_LEADING_ZEROS <= a.adjusted() < digits:
        return Digits(f"{a.copy_abs():f}")
    return row(Digits(f"{a.copy_abs():e}".partition("e")[0]), "·", Power(Digits("10"), integer(a.adjusted())))


@formula.register
def _(domain: IntegerResidues, a: Any, notation: Notation) -> Node:
    return integer(domain.representative(a))


@formula.register
def _(domain: ConwayField, c: Residue, notation: Notation) -> Node:
    """An element outside the prime field is a power of the generator."""
    if c.representative == domain.modulus:  # Only `minpoly` is not reduced.
        return formula(domain.polynomials, c.representative, notation)
    if domain.polynomials.degree(c.representative) < 1:
        n = int(domain.coordinates(c)[0])
        return integer(-1 if n > 1 and n + 1 == domain.characteristic else n)
    return formula(domain.polynomials, domain.polynomials.monomial(domain.base.one, domain.logarithm(c)), notation)


@describe.register
def _(domain: Floats, notation: Notation) -> Node:
    return Subscript(Sign("ℂ" if isinstance(domain, ComplexFloats) else "ℝ"), Words(f"{domain.digits} digits"))


@describe.register
def _(domain: IntegerResidues, notation: Notation) -> Node:
    return Fenced(row("ℤ", "/", raised(integer(domain.radix), domain.exponent)))


@describe.register
def _(domain: RationalFunctions, notation: Notation) -> Node:
    names = notation.shortened(domain.names, Name, lambda count: omitted(count, "parameters"))
    return row(describe(domain.prime_field, notation), Fenced(separated(names)))


@describe.register
def _(domain: ExtensionField, notation: Notation) -> Node:
    k_a = domain.polynomials
    modulus = Fenced(formula(k_a, domain.modulus, notation), "⟨", "⟩")
    return Fenced(row(describe(domain.base, notation), Fenced(Name(k_a.variable), "[", "]"), "/", modulus))


@describe.register
def _(domain: ConwayField, notation: Notation) -> Node:
    return Subscript(Sign("𝔽"), integer(domain.characteristic**domain.degree))


@describe.register
def _(product: Factored, notation: Notation) -> Node:
    each = shared_among(notation, len(product.factors))
    constant = describe(product.constant, each)
    if not product.factors:
        return constant
    if len(product.factors) == 1 and product.factors[0][1] == 1 and constant == Digits("1"):
        return describe(product.factors[0][0], each)

    powers = notation.shortened(
        product.factors,
        lambda power: raised(describe(power[0], each), power[1]),
        lambda count: omitted(count, "factors"),
    )
    return polynomial(product.constant.ring.base, [(0, product.constant.leading_coefficient)], lambda _: powers, each)
