"""Kernels: the roots and the values of functions, which stand as variables in the polynomials of an expression."""

from __future__ import annotations

from functools import cached_property, lru_cache
from hashlib import blake2b
from typing import Any, Literal

from bezout.domains import ZZ
from bezout.domains.fractions import Fraction, fraction_field
from bezout.polynomials.any_variables import NamedPolynomial, polynomials_over

POLYNOMIALS: Any = polynomials_over(ZZ)
QUOTIENTS: Any = fraction_field(POLYNOMIALS)

Operator = Literal["%pi", "atan", "exp", "log", "nthRoot", "rootOf", "rootSum"]


class Kernel(str):
    """An operator with its arguments, which are QUOTIENTS. As a string it is a digest of them, and names a variable.

    The `label` of nthRoot is its index. That of rootOf is its name, and its arguments are the coefficients of a monic
    polynomial, from the constant term up. The arguments of rootSum are a rootOf r, c and s, and it stands for the sum
    of c*log(s) over all values of r.
    """

    operator: Operator
    arguments: tuple[Fraction, ...]
    label: Any

    def __new__(cls, operator: Operator, arguments: tuple[Fraction, ...] = (), label: int | str = "") -> Kernel:
        kernel = super().__new__(cls, "\x7f" + blake2b(repr((operator, arguments, label)).encode()).hexdigest()[:32])
        kernel.operator, kernel.arguments, kernel.label = operator, arguments, label
        return kernel

    def __reduce__(self) -> tuple[Any, ...]:
        return Kernel, (self.operator, self.arguments, self.label)

    def __lt__(self, other: str) -> bool:
        return _compared(self, other) < 0

    def __gt__(self, other: str) -> bool:
        return _compared(self, other) > 0

    @cached_property
    def below(self) -> frozenset[str]:
        """The symbols and kernels that it depends on, at any depth. The root of a sum is bound, and not among them."""
        return names_below(*self.arguments) - ({self.bound} if self.operator == "rootSum" else set())

    @property
    def bound(self) -> Kernel:
        return kernels_of(self.arguments[0])[0]

    @cached_property
    def height(self) -> int:
        names = (x for a in self.arguments for x in names_of(a))
        return 1 + max((x.height if isinstance(x, Kernel) else 1 for x in names), default=0)

    @property
    def is_root(self) -> bool:
        return self.operator in ("nthRoot", "rootOf")

    @cached_property
    def is_algebraic_number(self) -> bool:
        return all(isinstance(x, Kernel) and x.is_root for x in (self, *self.below))

    @property
    def degree(self) -> int:
        """That of the relation of a root."""
        return int(self.label) if self.operator == "nthRoot" else len(self.arguments) - 1

    @cached_property
    def relation(self) -> NamedPolynomial:
        """The polynomial in a root and lower kernels that is zero."""
        terms = [(self.degree, QUOTIENTS.one), (0, -self.arguments[0])]
        if self.operator == "rootOf":
            terms = list(enumerate(self.arguments))
        f: NamedPolynomial = QUOTIENTS.sum(
            a * QUOTIENTS.embed(POLYNOMIALS.variable(self, k)) for k, a in terms
        ).numerator
        return f


@lru_cache(maxsize=4096)
def _compared(k: Kernel, other: str) -> int:
    """Symbols come first. Kernels go by their height, so that each comes after those that it depends on."""
    if not isinstance(other, Kernel):
        return 1
    keys = [[(x.height, x.operator, len(x.arguments))] for x in (k, other)]
    if keys[0] == keys[1]:
        for a, b in zip(k.arguments, other.arguments, strict=True):
            if difference := a.numerator - b.numerator or a.denominator - b.denominator:
                return 1 if POLYNOMIALS.leading_coefficient(difference) > 0 else -1
        return int(k.label > other.label) - int(k.label < other.label)
    return 1 if keys[0] > keys[1] else -1


def names_of(a: Fraction) -> list[str]:
    """The symbols and kernels in the numerator and the denominator, the highest first."""
    return sorted({*a.numerator.variables(), *a.denominator.variables()}, reverse=True)


def kernels_of(a: Fraction) -> list[Kernel]:
    return [x for x in names_of(a) if isinstance(x, Kernel)]


def names_below(*quotients: Fraction) -> frozenset[str]:
    """The symbols and kernels at any depth."""
    names = frozenset(x for a in quotients for x in names_of(a))
    return names.union(*(x.below for x in names if isinstance(x, Kernel)))


def reduced(a: Fraction) -> Fraction:
    """With each root to a power below its degree. Reducing one root brings in only lower ones."""
    while root := next((k for k in kernels_of(a) if k.is_root and _degree_in(a, k) >= k.degree), None):
        (n, m), (d, e) = (_remainder(part, root) for part in QUOTIENTS.parts(a))
        a = QUOTIENTS.fraction(n * e, d * m)
    return a


def _degree_in(a: Fraction, root: Kernel) -> int:
    parts: tuple[NamedPolynomial, ...] = QUOTIENTS.parts(a)
    return max(dict(powers).get(root, 0) for part in parts for powers, _ in part.terms())


def _remainder(f: NamedPolynomial, root: Kernel) -> tuple[NamedPolynomial, NamedPolynomial]:
    """r and m with f == r/m."""
    ring, g, relation = POLYNOMIALS.in_variable(root, f, root.relation)
    m = POLYNOMIALS.power(ring.leading_coefficient(relation), max(ring.degree(g) - root.degree + 1, 0))
    return POLYNOMIALS.flattened(ring, ring.long_division(g * ring.constant(m), relation).remainder), m
