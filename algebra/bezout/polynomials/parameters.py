"""Coefficients with parameters: the rational functions k(a, b, ...) and the algebraic extensions k[a]/(p)."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from bezout.categories import Field, PolynomialFactorizationExplicit
from bezout.domains import QQ, ZZ, residue_ring, univariate_polynomials
from bezout.domains.construction import constructor
from bezout.domains.extensions.residues import ExtensionField
from bezout.domains.flint_support.guards import gcd, quotient
from bezout.domains.fractions import Fraction, Fractions
from bezout.errors import BadValue, DivisionByZero
from bezout.polynomials.maps import homomorphism
from bezout.polynomials.orderings import Ordering
from bezout.polynomials.polynomial import Polynomial
from bezout.polynomials.ring import PolynomialRing, polynomial_ring

_COMPOSED_DEGREE = 256  # From here on, the size of each power is estimated before it is formed.


class RationalFunctions(Fractions, PolynomialFactorizationExplicit[Fraction]):
    """k(names) for a prime field k. Its `polynomials` are FLINT's, over Z if k is Q, in lexicographic order."""

    def __init__(self, prime_field: Field[Any], names: tuple[str, ...]) -> None:
        self.prime_field, self.names = prime_field, names
        polynomials: Any = lex_ring(ZZ if prime_field is QQ else prime_field, names)
        super().__init__(polynomials)
        self.polynomials = polynomials
        self.attributes = Field.attributes
        self.generators = tuple(map(self.embed, self.polynomials.generators))

    def cancelled(self, n: Polynomial, d: Polynomial) -> tuple[Polynomial, Polynomial]:
        if d.raw.is_one() or (common := gcd(n.raw, d.raw)).is_one():
            return n, d
        return Polynomial(n.ring, quotient(n.raw, common)), Polynomial(n.ring, quotient(d.raw, common))

    def normalised(self, n: Polynomial, d: Polynomial) -> Fraction:
        c = d.raw.leading_coefficient()
        if c == 1 or (not self.characteristic and c > 0):
            return Fraction(self, n, d if n else self.polynomials.one)
        return super().normalised(n, d)

    def content(self, fractions: Iterable[Fraction]) -> Fraction:
        """The c in normal form such that the fractions divided by c are polynomials without a common factor."""
        ring = self.polynomials
        above, below = ring.zero.raw, ring.one.raw
        for a in fractions:
            d = a.denominator.raw
            above, below = gcd(above, a.numerator.raw), below * quotient(d, gcd(below, d))
        return self.normalised(Polynomial(ring, above), Polynomial(ring, below))

    def derivative(self, a: Fraction, i: int) -> Fraction:
        n, d = self.parts(a)
        return self.fraction(n.derivative(i) * d - n * d.derivative(i), d * d)

    def irreducible_factors(self, ring: Any, f: Any) -> list[Any]:
        several: Any = lex_ring(self, (ring.variable,))
        return [several.to_univariate(p, 0) for p, _ in several.factor(several.from_univariate(f, 0)).factors]


@constructor
def rational_functions(prime_field: Field[Any], names: tuple[str, ...]) -> RationalFunctions:
    return RationalFunctions(prime_field, names)


def lex_ring(base: Any, names: tuple[str, ...]) -> PolynomialRing:
    return polynomial_ring(base, names, Ordering.simple("lp", len(names)))


def algebraic_extension(prime_field: Field[Any], name: str, minimal: Polynomial) -> ExtensionField:
    """k[name]/(minimal), where `minimal` is in one variable, over k or over Z."""
    k_a = univariate_polynomials(prime_field, name)
    modulus = k_a.from_terms((sum(a), prime_field.one * c) for a, c in minimal.terms())
    if k_a.degree(modulus) < 1:
        raise BadValue("a minimal polynomial must not be a constant.")
    field = residue_ring(k_a, modulus)
    if not isinstance(field, ExtensionField):
        raise BadValue(
            "a minimal polynomial must be irreducible, and this one has factors.",
            "Take one of its factors, or make the parameter a variable of a quotient ring.",
        )
    return field


def as_quotient(field: RationalFunctions | ExtensionField, c: Any) -> tuple[Polynomial, Polynomial]:
    """A numerator and a denominator of c, as polynomials in the parameters."""
    if isinstance(field, RationalFunctions):
        return field.parts(c)
    ring = lex_ring(field.base, (field.polynomials.variable,))
    return ring.from_univariate(c.representative, 0), ring.one


def _value(
    target: PolynomialRing, f: Polynomial, images: Sequence[Polynomial], scalar: Callable[[Any], Polynomial]
) -> Polynomial:
    """Where polynomials in the target's parameters are put for f's, FLINT composes them, and no fraction is formed."""
    K = target.base
    if f.is_constant:
        return scalar(f.leading_coefficient) if f else target.zero
    if isinstance(K, RationalFunctions) and K.polynomials.base is f.ring.base and not f.ring.is_sparse:
        used = [x if e > 0 else target.zero for x, e in zip(images, f.degrees(), strict=True)]
        values = [K.parts(x.leading_coefficient) for x in used if x.is_constant]
        if len(values) == len(used) and all(d.raw.is_one() for _, d in values) and f.degree() < _COMPOSED_DEGREE:
            raw = f.raw.compose(*(n.raw for n, _ in values), ctx=K.polynomials.one.raw.context())
            return target.constant(K.embed(Polynomial(K.polynomials, raw)))
    return homomorphism(target, images, scalar)(f)


def specialised(
    target: PolynomialRing,
    parts: tuple[Polynomial, Polynomial],
    images: Sequence[Polynomial],
    scalar: Callable[[Any], Polynomial],
) -> Polynomial:
    """The value of the quotient of `parts` when `images` are put for the parameters. `scalar` maps the numbers."""
    above, below = (_value(target, f, images, scalar) for f in parts)
    if not below:
        raise DivisionByZero("the denominator of a coefficient becomes zero.")
    inverse = target.base.reciprocal(below.leading_coefficient) if below.is_constant else None
    if inverse is None:
        raise BadValue(
            "the denominator of a coefficient does not become a unit, so the result is not a polynomial.",
            "Clear the denominators first.",
        )
    return above.scaled(inverse)
