"""Domains that are built one on another, and the way of their elements into another ring or another system."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import reduce
from typing import Any, Generic, TypeVar

from bezout.categories import UnivariatePolynomials
from bezout.domains import QQ, ZZ, IntegersModulo, ResidueRing
from bezout.domains.extensions.algebraic import AN
from bezout.domains.extensions.complexes import IMAGINARY_UNIT
from bezout.domains.fractions import Fractions
from bezout.domains.numbers.floats import ComplexFloats, Floats
from bezout.errors import BadValue, DivisionByZero, NotSupported, WrongType
from bezout.polynomials import Polynomial, PolynomialRing
from bezout.polynomials.guards import check_power
from bezout.polynomials.named_terms import is_polynomial_ring, named_terms
from bezout.polynomials.parameters import lex_ring

V = TypeVar("V")


def tower(domain: Any) -> Iterator[Any]:
    """The domain, the one that it is built on, and so on."""
    yield domain
    if domain not in (QQ, AN) and hasattr(domain, "base"):
        yield from tower(domain.base)


def embedded(domain: Any, level: Any, a: Any) -> Any:
    """An element of one level of the domain's tower, in the domain."""
    return a if domain is level else domain.embed(embedded(domain.base, level, a))


def generators(domain: Any) -> dict[str, Any]:
    """All that is adjoined in the tower, by name and from the bottom up, as elements of the domain."""
    found: dict[str, Any] = {}
    for level in reversed(list(tower(domain))):
        own: dict[str, Any] = {}
        if isinstance(level, PolynomialRing):
            own = dict(zip(level.names, level.generators, strict=True))
        elif isinstance(level, UnivariatePolynomials):
            own = {level.variable: level.x}
        elif isinstance(level, ResidueRing):
            own = {level.polynomials.variable: level.generator}
        elif isinstance(level, ComplexFloats):
            own = {IMAGINARY_UNIT: level.i}
        found |= {name: embedded(domain, level, a) for name, a in own.items()}
    return found


class Target(ABC, Generic[V]):
    """Somewhere that numbers and polynomials can be built up again from their parts."""

    @abstractmethod
    def integer(self, n: int) -> V: ...

    @abstractmethod
    def decimal(self, a: Decimal) -> V: ...

    @abstractmethod
    def name(self, name: str) -> V: ...

    @abstractmethod
    def sum(self, summands: Iterable[V]) -> V: ...

    @abstractmethod
    def product(self, factors: Iterable[V]) -> V: ...

    @abstractmethod
    def power(self, a: V, n: int) -> V: ...

    @abstractmethod
    def quotient(self, a: V, b: V) -> V: ...

    @abstractmethod
    def radical(self, a: V, n: int) -> V: ...

    def image(self, domain: Any, a: Any) -> V:
        """The element a of the domain, built up here."""
        if domain is ZZ or isinstance(domain, IntegersModulo):
            return self.integer(int(a))
        if domain is QQ or isinstance(domain, Fractions):
            return self.quotient(*(self.image(domain.base, part) for part in domain.parts(a)))
        if isinstance(domain, Floats):
            real, imaginary = domain.significant_parts(a)
            parts = [self.product([self.decimal(imaginary), self.name(IMAGINARY_UNIT)])] if imaginary else []
            return self.sum([self.decimal(real), *parts])
        if isinstance(domain, ResidueRing):
            return self.image(domain.polynomials, a.representative)
        if domain is AN:
            return self.sum(self._term(QQ, c, ((self._root(r), e) for r, e in powers)) for powers, c in a.terms())
        if not is_polynomial_ring(domain):
            raise NotSupported("this value is neither a number nor a polynomial that Python has a form for.")
        terms = named_terms(domain, a)
        return self.sum(self._term(domain.base, c, ((self.name(x), e) for x, e in powers)) for powers, c in terms)

    def _term(self, base: Any, c: Any, powers: Iterable[tuple[V, int]]) -> V:
        return self.product([self.image(base, c), *(self.power(x, int(e)) for x, e in powers)])

    def _root(self, root: Any) -> V:
        if root.radicand is None:
            raise NotSupported(f"the algebraic number `{root.name}` is no radical, and has no form here.")
        return self.radical(self.image(AN, root.radicand), root.index)


class IntoRing(Target[Polynomial]):
    """The map into a ring that keeps the names of all variables and parameters."""

    def __init__(self, ring: PolynomialRing) -> None:
        self.ring, self._generators, self._tower = ring, generators(ring), list(tower(ring))
        self._checked: set[ResidueRing] = set()

    def image(self, domain: Any, a: Any) -> Polynomial:
        ring = self.ring
        if domain in self._tower:
            found: Polynomial = embedded(ring, domain, a)
            return found
        if isinstance(domain, PolynomialRing) and domain.base is ring.base and set(domain.names) <= set(ring.names):
            places = [domain.names.index(name) if name in domain.names else -1 for name in ring.names]
            return ring.from_terms((tuple([b[i] for i in places]), c) for m, c in a.terms() for b in [(*m, 0)])
        if isinstance(domain, IntegersModulo) and ring.from_int(domain.characteristic):
            raise BadValue(f"the residues modulo {domain.characteristic} have no image in this ring.")
        if isinstance(domain, ResidueRing) and domain not in self._checked:
            self._check_root(domain, a)
        return super().image(domain, a)

    def _check_root(self, domain: ResidueRing, a: Any) -> None:
        if domain.polynomials.degree(a.representative) < 1:
            return
        if self.image(domain.polynomials, domain.modulus):
            name = python_name(domain.polynomials.variable)
            raise BadValue(f"`{name}` is a root of a polynomial, and in this ring it is not.")
        self._checked.add(domain)

    def integer(self, n: int) -> Polynomial:
        return self.ring.from_int(n)

    def decimal(self, a: Decimal) -> Polynomial:
        floats = self._tower[-1]
        if not isinstance(floats, Floats):
            remedy = "Write a fraction, as Rational(1, 2) in SymPy, or take coefficients=RR()."
            raise WrongType("the coefficients of this ring are exact, and a float is given.", remedy)
        if not a.is_finite():
            raise BadValue(f"{a} is no number.")
        return self.image(floats, floats.from_parts(a))

    def knows(self, name: str) -> bool:
        return name in self._generators

    def name(self, name: str) -> Polynomial:
        if name == IMAGINARY_UNIT and name not in self._generators and self._tower[-1] is AN:
            return self.radical(self.integer(-1), 2)
        if name not in self._generators:
            raise BadValue(f"this ring lacks `{python_name(name)}`, as a variable and among its coefficients.")
        found: Polynomial = self._generators[name]
        return found

    def sum(self, summands: Iterable[Polynomial]) -> Polynomial:
        return self.ring.sum(summands)

    def product(self, factors: Iterable[Polynomial]) -> Polynomial:
        return reduce(Polynomial.__mul__, factors)

    def power(self, a: Polynomial, n: int) -> Polynomial:
        if n == 1:
            return a
        check_power(a, n)
        return a**n

    def quotient(self, a: Polynomial, b: Polynomial) -> Polynomial:
        if not b:
            raise DivisionByZero
        if not b.is_constant:
            raise BadValue("a variable stands in a denominator, so this is no polynomial.", "Clear the denominators.")
        inverse = self.ring.base.reciprocal(b.leading_coefficient)
        if inverse is None:
            raise BadValue("a denominator has no inverse among the coefficients of this ring.")
        return a.scaled(inverse)

    def radical(self, a: Polynomial, n: int) -> Polynomial:
        """The principal n-th root of an algebraic number."""
        if self._tower[-1] is not AN:
            raise BadValue("a radical is not among the coefficients of this ring.", "Take coefficients=QQbar.")
        try:
            number = IntoRing(lex_ring(AN, ())).image(self.ring, a) if self.ring.base is not AN else a
        except BadValue:
            number = None
        if number is None or not number.is_constant:
            raise BadValue("a variable or a parameter stands under a root, so this is no polynomial.")
        if n % 2 and number.leading_coefficient.is_known_negative:
            raise NotSupported("the principal odd root of a negative number is not supported.")
        return self.image(AN, AN.radical(number.leading_coefficient, n))


def carried(domain: Any, a: Any, target: Any) -> Any:
    """The element a of the domain in the target domain, which has the same names."""
    return IntoRing(lex_ring(target, ())).image(domain, a).leading_coefficient


def python_name(text: str) -> str:
    """Axiom's %i is I in Python, as it is in SymPy."""
    return text.replace(IMAGINARY_UNIT, "I")
