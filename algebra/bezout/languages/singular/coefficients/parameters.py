"""The conventions for coefficients with parameters: free ones, one with a `minpoly`, and that of `(p^n,a)`."""

from __future__ import annotations

from math import prod
from typing import Any

from bezout import limits
from bezout.domains import Residue
from bezout.domains.extensions.conway import ConwayField
from bezout.domains.extensions.residues import ExtensionField
from bezout.domains.fractions import Fraction
from bezout.errors import BadValue
from bezout.languages.singular.coefficients.conventions import Kind
from bezout.polynomials import Polynomial
from bezout.polynomials.parameters import RationalFunctions, as_quotient


class WithParameters(Kind):
    base: RationalFunctions | ExtensionField
    needs_times = clears_denominators = True

    @property
    def prime(self) -> Kind:
        base: Any = self.base
        return Kind(base.prime_field if isinstance(base, RationalFunctions) else base.base)

    @property
    def declaration(self) -> str:
        return ",".join([str(self.base.characteristic), *self.names])

    def text(self, c: Any, short: bool) -> str:
        above, below = (
            text if f.is_constant else f"({text})"
            for f in as_quotient(self.base, c)
            for text in [Kind(f.ring.base).polynomial_text(f, short)]
        )
        return above if below == "1" else f"{above}/{below}"

    def to_int(self, c: Any) -> int:
        above, below = as_quotient(self.base, c)
        if not (above.is_constant and below.is_constant):
            raise BadValue("a number in which a parameter occurs is not an integer.")
        one = self.prime.base.one
        return self.prime.to_int(one * above.leading_coefficient / below.leading_coefficient)

    def compared(self, a: Any, b: Any) -> tuple[Any, Any]:
        """By degree, unless one is zero, and then by leading coefficient. So two different numbers may tie."""
        ignored = not (a and b)
        return self._growth(a)[ignored:], self._growth(b)[ignored:]

    def _growth(self, c: Any) -> tuple[int, Any]:
        above, below = as_quotient(self.base, c)
        lead = self.prime.base.one * above.leading_coefficient / below.leading_coefficient
        return above.degree() - below.degree(), self.prime.compared(lead, lead)[0]

    def degree(self, c: Any) -> int:
        return as_quotient(self.base, c)[0].degree()


class _FreeParameters(WithParameters):
    base: RationalFunctions
    class_number = 8

    def __init__(self, base: RationalFunctions) -> None:
        super().__init__(base)
        self.names, self.parameters = base.names, base.generators

    def description(self, short: bool) -> str:
        return f"{self.prime.declaration}({', '.join(self.names)})"

    def gcd(self, a: Fraction, b: Fraction) -> Any:
        """The gcd of the numerators."""
        return self.base.embed(self.base.polynomials.gcd(a.numerator, b.numerator))

    def denominator(self, c: Fraction) -> Any:
        return self.base.embed(c.denominator)

    def size(self, c: Fraction) -> int:
        above, below = self.base.parts(c)
        terms = len(above) + len(below) * (below != below.ring.one)
        return int(((above.degree() + below.degree()) ** 2 + 1) * terms)

    def bits_of_power(self, c: Fraction, n: int) -> float:
        return max(_bits_of_power(f, n) for f in self.base.parts(c))


def _bits_of_power(f: Polynomial, n: int) -> float:
    terms = min(limits.choose(len(f) + n - 1, n), prod(n * f.degree_in(i) + 1 for i in f.variables()))
    height = sum(abs(int(c)) for _, c in f.terms()).bit_length() - 1
    return terms * (64 + (0 if f.ring.characteristic else height * n))


class _Algebraic(WithParameters):
    base: ExtensionField
    class_number = 7

    def __init__(self, base: ExtensionField) -> None:
        super().__init__(base)
        self.names, self.parameters = (base.polynomials.variable,), (base.generator,)

    @property
    def minpoly(self) -> Residue:
        """Left unreduced, as in Singular, so that it can be shown and carried to another ring."""
        return Residue(self.base, self.base.modulus)

    def description(self, short: bool) -> str:
        return f"{self.prime.declaration}[{self.names[0]}]/{self.text(self.minpoly, short)}"

    def size(self, c: Residue) -> int:
        above = as_quotient(self.base, c)[0]
        return (above.degree() + 1) * len(above)

    def gcd(self, a: Residue, b: Residue) -> Any:
        (c, *powers), (d, *others) = self.base.coordinates(a), self.base.coordinates(b)
        return self.base.gcd(a, b) if any(powers + others) else self.base.embed(self.prime.gcd(c, d))


class _PowersOfGenerator(_Algebraic):
    base: ConwayField
    class_number = 4
    clears_denominators = False

    @property
    def declaration(self) -> str:
        return f"{self.base.size},{self.names[0]}"

    def description(self, short: bool) -> str:
        return f"ZZ/{self.base.size}[{self.names[0]}]\n//   minpoly        : {self.text(self.minpoly, short)}"

    def text(self, c: Residue, short: bool) -> str:
        k_a, a, p = self.base.polynomials, self.names[0], self.base.characteristic
        if c == self.minpoly:
            return "+".join(f"{b}*{a}^{k}" for k, b in k_a.terms(c.representative))
        if k_a.degree(c.representative) < 1:
            return "-1" if p > 2 and self.to_int(c) == p - 1 else str(self.to_int(c))
        k = self.base.logarithm(c)
        return a if k == 1 else f"{a}{'' if short else '^'}{k}"

    def size(self, c: Residue) -> int:
        return 1

    def to_int(self, c: Residue) -> int:
        return super().to_int(c) % self.base.characteristic

    def compared(self, a: Residue, b: Residue) -> tuple[Any, Any]:
        return self.degree(a), self.degree(b)

    def degree(self, c: Residue) -> int:
        return self.base.degree if c == self.minpoly else self.base.logarithm(c) if c else -1


def kind_of(base: Any) -> Kind | None:
    if isinstance(base, ExtensionField):
        return _PowersOfGenerator(base) if isinstance(base, ConwayField) else _Algebraic(base)
    return _FreeParameters(base) if isinstance(base, RationalFunctions) else None
