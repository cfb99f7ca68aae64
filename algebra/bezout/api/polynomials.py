"""Rings and their polynomials."""

from __future__ import annotations

import numbers
import re
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any, Literal, TypeAlias

from bezout import limits, polynomials
from bezout.api.showing import Wrapper
from bezout.domains import QQ, integers_modulo
from bezout.domains.numbers.modular import PrimeField
from bezout.errors import BadValue, WrongType
from bezout.polynomials.factorizations import factored
from bezout.polynomials.guards import check_power

Operand: TypeAlias = "Polynomial | int | Fraction"

_ORDERINGS = {"lex": "lp", "deglex": "Dp", "degrevlex": "dp"}


class Ring(Wrapper[polynomials.PolynomialRing]):
    """Polynomials over the rationals, or modulo a prime `characteristic`. The first variable is the greatest."""

    def __init__(
        self,
        names: str | Iterable[str],
        *,
        characteristic: int = 0,
        ordering: Literal["lex", "deglex", "degrevlex"] = "degrevlex",
    ) -> None:
        names = tuple(re.findall(r"[^\s,]+", names) if isinstance(names, str) else names)
        limits.check(len(names), limits.VARIABLES, "variables")
        if not names or not all(isinstance(name, str) and name.isidentifier() for name in names):
            raise BadValue(f"a ring needs names for its variables, and these are {list(names)}.", 'Try Ring("x, y").')
        if ordering not in _ORDERINGS:
            raise BadValue(f"there is no ordering {ordering!r}.", f"There are {', '.join(_ORDERINGS)}.")
        is_modulus = isinstance(characteristic, numbers.Integral) and characteristic > 1
        field: Any = integers_modulo(int(characteristic)) if is_modulus else QQ
        if characteristic != 0 and not isinstance(field, PrimeField):
            raise BadValue(f"the characteristic must be 0 or a prime, and it is {characteristic!r}.")
        self._inner = polynomials.polynomial_ring(
            field, names, polynomials.Ordering.simple(_ORDERINGS[ordering], len(names))
        )

    @property
    def variables(self) -> tuple[Polynomial, ...]:
        return tuple(map(Polynomial._of, self._inner.generators))

    @property
    def characteristic(self) -> int:
        return self._inner.characteristic

    def __call__(self, value: Operand) -> Polynomial:
        """A constant, or a polynomial of another ring with the same coefficients, its variables matched by name."""
        ring = self._inner
        if not isinstance(value, Polynomial):
            return Polynomial._of(element(ring, value))
        f = value._inner
        if f.ring.base is not ring.base or any(f.ring.names[i] not in ring.names for i in f.variables()):
            raise BadValue(f"{self!r} lacks a variable or the coefficients of this polynomial.")
        places = [f.ring.names.index(name) if name in f.ring.names else None for name in ring.names]
        return Polynomial._of(
            ring.from_terms((tuple(0 if i is None else a[i] for i in places), c) for a, c in f.terms())
        )

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Ring) and self._inner is other._inner

    def __hash__(self) -> int:
        return hash(self._inner)

    def __repr__(self) -> str:
        ring = self._inner
        ordering = next(name for name, kind in _ORDERINGS.items() if kind == ring.ordering.blocks[0].kind)
        return f"Ring({', '.join(ring.names)!r}, characteristic={ring.characteristic}, ordering={ordering!r})"


class Polynomial(Wrapper[polynomials.Polynomial]):
    """An immutable polynomial. It is made from a ring's variables, integers and Fractions, by + - * / and **."""

    def __init__(self) -> None:
        raise TypeError("a Polynomial is made from the variables of a Ring")

    @property
    def ring(self) -> Ring:
        return Ring._of(self._inner.ring)

    def terms(self) -> list[tuple[tuple[int, ...], int | Fraction]]:
        """The pairs (exponents, coefficient), greatest first. Modulo p a coefficient lies in range(p)."""
        return [(tuple(map(int, a)), self._number(c)) for a, c in self._inner.terms()]

    def _number(self, c: Any) -> int | Fraction:
        return int(c) if self._inner.ring.characteristic or c.q == 1 else Fraction(int(c.p), int(c.q))

    def degree(self) -> int:
        """The total degree, and -1 for zero."""
        return int(self._inner.degree())

    def derivative(self, variable: Polynomial) -> Polynomial:
        return self._of(self._inner.derivative(variable_index(self._inner.ring, variable)))

    def substitute(self, values: Mapping[Polynomial, Operand]) -> Polynomial:
        """Put the values for their variables, all at once."""
        ring = self._inner.ring
        return self._of(self._inner.substitute({variable_index(ring, x): element(ring, a) for x, a in values.items()}))

    def gcd(self, other: Operand) -> Polynomial:
        """The monic greatest common divisor."""
        ring: Any = self._inner.ring
        return self._of(ring.gcd(self._inner, element(ring, other)))

    def factor(self) -> tuple[int | Fraction, list[tuple[Polynomial, int]]]:
        """A constant, and the irreducible factors by increasing degree, each with its exponent."""
        found = factored(self._inner)
        return self._number(found.constant.leading_coefficient), [(self._of(p), e) for p, e in found.factors]

    def __add__(self, other: Operand) -> Polynomial:
        return self._of(self._inner + element(self._inner.ring, other)) if _is_operand(other) else NotImplemented

    def __mul__(self, other: Operand) -> Polynomial:
        return self._of(self._inner * element(self._inner.ring, other)) if _is_operand(other) else NotImplemented

    def __sub__(self, other: Operand) -> Polynomial:
        return self._of(self._inner - element(self._inner.ring, other)) if _is_operand(other) else NotImplemented

    def __radd__(self, other: int | Fraction) -> Polynomial:
        return self.__add__(other)

    def __rmul__(self, other: int | Fraction) -> Polynomial:
        return self.__mul__(other)

    def __rsub__(self, other: int | Fraction) -> Polynomial:
        return (-self).__add__(other)

    def __neg__(self) -> Polynomial:
        return self._of(-self._inner)

    def __pos__(self) -> Polynomial:
        return self

    def __truediv__(self, other: Operand) -> Polynomial:
        """The exact quotient. It is an error if there is none."""
        ring: Any = self._inner.ring
        return (
            self._of(ring.exact_quotient(self._inner, element(ring, other))) if _is_operand(other) else NotImplemented
        )

    def __pow__(self, n: int) -> Polynomial:
        if not isinstance(n, numbers.Integral) or n < 0:
            raise BadValue(f"an exponent is an integer that is not negative, and this is {n!r}.")
        check_power(self._inner, int(n))
        return self._of(self._inner ** int(n))

    def __xor__(self, other: object) -> Polynomial:
        raise WrongType("in Python a power is written x**2, and not x^2.")

    def __bool__(self) -> bool:
        return bool(self._inner)

    def __eq__(self, other: object) -> bool:
        """A constant equals its coefficient, as `terms` gives it."""
        if isinstance(other, Polynomial):
            return self._inner == other._inner
        return self._inner.is_constant and self._number(self._inner.leading_coefficient) == other

    def __hash__(self) -> int:
        return hash(self._number(self._inner.leading_coefficient) if self._inner.is_constant else self._inner)

    def __repr__(self) -> str:
        return re.sub(r"(?<=.)([-+])", r" \1 ", super().__repr__()).replace("^", "**")


def _is_operand(value: object) -> bool:
    """A float counts, so that `element` can say why it will not do."""
    return isinstance(value, Polynomial | numbers.Real)


def element(ring: polynomials.PolynomialRing, value: object) -> polynomials.Polynomial:
    if isinstance(value, Polynomial):
        if value._inner.ring is not ring:
            raise WrongType(
                f"{value.ring!r} and {Ring._of(ring)!r} are different rings.", "R(f) carries f into the ring R."
            )
        return value._inner
    if not isinstance(value, numbers.Rational):
        remedy = "Python's 1/2 is inexact: write x/2 or Fraction(1, 2)." if isinstance(value, float) else ""
        raise WrongType(f"a polynomial, an int or a Fraction is wanted, and this is a {type(value).__name__}.", remedy)
    field: Any = ring.base
    return ring.constant(field.quotient(field.from_int(int(value.numerator)), field.from_int(int(value.denominator))))


def in_one_ring(values: Iterable[object]) -> list[polynomials.Polynomial]:
    """The values in the ring of the first polynomial among them."""
    values = list(values)
    ring = next((value._inner.ring for value in values if isinstance(value, Polynomial)), None)
    if ring is None:
        raise WrongType("no polynomial is given, so the ring is unknown.", "R(0) is the zero of the ring R.")
    return [element(ring, value) for value in values]


def variable_index(ring: polynomials.PolynomialRing, variable: Polynomial) -> int:
    if (x := element(ring, variable)) not in ring.generators:
        raise BadValue(f"a variable is wanted, and this is {variable!r}.")
    return ring.generators.index(x)
