"""Polynomials over R in any variables whatever, as a view of the polynomials of rings in finitely many.

Each operation takes its operands into the lexicographic ring of their variables, and leaves the work to that ring.
Only sums and products of a few terms are collected here. A later name in the alphabet is a more important variable.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from random import Random
from typing import Any

from flint import nmod

from bezout import limits
from bezout.categories import (
    CommutativeRing,
    Factorization,
    GcdDomain,
    IntegralDomain,
    P,
    PolynomialFactorizationExplicit,
    Ring,
    UniqueFactorizationDomain,
    UnivariatePolynomials,
)
from bezout.categories.polynomials import HasTerms, Notation
from bezout.domains import QQ, ZZ, univariate_polynomials
from bezout.domains.construction import constructor
from bezout.domains.flint_support.values import hashable
from bezout.errors import DivisionByZero
from bezout.polynomials.factorizations import square_free_factored
from bezout.polynomials.orderings import Ordering
from bezout.polynomials.polynomial import Polynomial
from bezout.polynomials.ring import PolynomialRing, polynomial_ring
from bezout.polynomials.storage import FlintStorage

Powers = tuple[tuple[str, int], ...]
"""A monomial, as pairs (variable, exponent) with the main variable first. Tuples compare lexicographically."""

NamedTerm = tuple[Powers, Any]

_FEW_TERMS = 4
_SHORT_WORK = 16
"""Up to so many terms, it takes less time to collect them than to bring two polynomials into one ring."""


@lru_cache(maxsize=1024)
def _ring_of(base: CommutativeRing[Any], names: frozenset[str]) -> PolynomialRing:
    ordered = tuple(sorted(names, reverse=True)) or ("x",)
    return polynomial_ring(base, ordered, Ordering.simple("lp", len(ordered)))


class NamedPolynomial:
    """A polynomial whose variables are known by name.

    It is given by its terms or as a polynomial of a lexicographic ring, and finds the other form when that is needed.
    """

    __slots__ = ("_polynomial", "_terms", "base")

    def __init__(self, base: CommutativeRing[Any], terms: list[NamedTerm] | None, f: Polynomial | None = None) -> None:
        self.base, self._terms, self._polynomial = base, terms, f

    @staticmethod
    def of(f: Polynomial) -> NamedPolynomial:
        return NamedPolynomial(f.ring.base, None, f)

    def __reduce__(self) -> tuple[object, ...]:
        f = self._polynomial
        return NamedPolynomial, (self.base, self._terms if f is None else None, f)

    def terms(self) -> list[NamedTerm]:
        """The nonzero terms, the leading one first."""
        if self._terms is None:
            assert self._polynomial is not None
            names = self._polynomial.ring.names
            self._terms = [
                (tuple([power for power in zip(names, a, strict=True) if power[1]]), c)
                for a, c in self._polynomial.terms()
            ]
        return self._terms

    def variables(self) -> list[str]:
        """The variables that occur, the main one first."""
        return sorted({name for powers, _ in self.terms() for name, _ in powers}, reverse=True)

    def _names(self) -> Iterable[str]:
        """At least the variables that occur."""
        f = self._polynomial
        return self.variables() if f is None or len(f) <= _FEW_TERMS else f.ring.names

    def _in_ring(self, ring: PolynomialRing) -> Polynomial:
        f = self._polynomial
        if f is not None and f.ring is ring:
            return f
        places = {name: i for i, name in enumerate(ring.names)}
        if f is not None and len(f) > _FEW_TERMS and type(ring.storage) is FlintStorage:
            mapping = {i: places[name] for i, name in enumerate(f.ring.names)}
            return Polynomial(ring, f.raw.project_to_context(ring.storage.context, mapping))
        terms = []
        for powers, c in self.terms():
            a = [0] * len(places)
            for name, e in powers:
                a[places[name]] = e
            terms.append((tuple(a), c))
        if f is None and len(terms) > _FEW_TERMS:
            self._polynomial = ring.from_terms(terms)
            return self._polynomial
        return ring.from_terms(terms)

    def coefficients_in(self, name: str) -> dict[int, NamedPolynomial]:
        """The nonzero c_k in f = sum of c_k * x^k, where the variable x of this name occurs in no c_k."""
        groups: dict[int, list[NamedTerm]] = {}
        for powers, c in self.terms():
            groups.setdefault(dict(powers).get(name, 0), []).append((tuple([p for p in powers if p[0] != name]), c))
        return {k: NamedPolynomial(self.base, terms) for k, terms in groups.items()}

    def __len__(self) -> int:
        return len(self.terms() if self._polynomial is None else self._polynomial)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, NamedPolynomial) or len(self) != len(other):
            return False
        if self._terms is not None and other._terms is not None:
            return self._terms == other._terms
        f, g = in_one_ring(self, other)
        return f == g

    def __hash__(self) -> int:
        return hash(hashable(tuple(self.terms())))

    def __repr__(self) -> str:
        return f"NamedPolynomial({self.terms()})"

    def __neg__(self) -> NamedPolynomial:
        if self._polynomial is not None:
            return NamedPolynomial.of(-self._polynomial)
        return NamedPolynomial(self.base, [(powers, -c) for powers, c in self.terms()])

    def _shares_ring(self, other: NamedPolynomial) -> bool:
        f, g = self._polynomial, other._polynomial
        return f is not None and g is not None and f.ring is g.ring

    def _collected(self, terms: list[NamedTerm]) -> NamedPolynomial:
        sums: dict[Powers, Any] = {}
        for powers, c in terms:
            sums[powers] = sums[powers] + c if powers in sums else c
        return NamedPolynomial(self.base, [(a, sums[a]) for a in sorted(sums, reverse=True) if sums[a]])

    def __add__(self, other: NamedPolynomial) -> NamedPolynomial:
        if not self._shares_ring(other) and len(self) + len(other) <= _SHORT_WORK:
            return self._collected(self.terms() + other.terms())
        f, g = in_one_ring(self, other)
        return NamedPolynomial.of(f + g)

    def __sub__(self, other: NamedPolynomial) -> NamedPolynomial:
        return self + -other

    def __mul__(self, other: NamedPolynomial) -> NamedPolynomial:
        if not self._shares_ring(other) and 0 < len(self) * len(other) <= _SHORT_WORK:
            return self._collected([(_product(a, b), c * d) for a, c in self.terms() for b, d in other.terms()])
        f, g = in_one_ring(self, other)
        return NamedPolynomial.of(f * g)


@lru_cache(maxsize=4096)
def _product(a: Powers, b: Powers) -> Powers:
    exponents = dict(a)
    for name, e in b:
        exponents[name] = exponents.get(name, 0) + e
    return tuple(sorted(exponents.items(), reverse=True))


def in_one_ring(*polynomials: NamedPolynomial, having: tuple[str, ...] = ()) -> list[Polynomial]:
    """The polynomials in a lexicographic ring that has their variables, and also those that `having` names."""
    first, last = polynomials[0]._polynomial, polynomials[-1]._polynomial
    if first is not None and last is not None and first.ring is last.ring and len(polynomials) <= 2 and not having:
        return [first, last][: len(polynomials)]
    ring = _ring_of(polynomials[0].base, frozenset(having).union(*[f._names() for f in polynomials]))
    return [f._in_ring(ring) for f in polynomials]


class PolynomialsInAnyVariables(Ring[NamedPolynomial], HasTerms):
    """The variables commute with everything, even if the coefficients do not commute with each other."""

    def __init__(self, base: Any) -> None:
        self.base, self.characteristic = base, base.characteristic
        self.attributes = base.attributes - {"Noetherian"}  # There is no end to the variables.
        self.zero, self.one = self.from_int(0), self.from_int(1)

    def scalars(self) -> list[Ring[Any]]:
        return [self, self.base]

    def from_terms(self, terms: Iterable[NamedTerm]) -> NamedPolynomial:
        """The sum of terms with distinct monomials."""
        return NamedPolynomial(self.base, sorted((t for t in terms if t[1]), key=lambda term: term[0], reverse=True))

    def notation(self, polynomials: Iterable[NamedPolynomial]) -> Notation:
        ring = _ring_of(self.base, frozenset(name for f in polynomials for name in f._names()))
        zeros = [0] * len(ring.names)
        return ring.notation(())._replace(
            terms=lambda f: [(tuple(map(dict(powers).get, ring.names, zeros)), c) for powers, c in f.terms()],
            from_terms=lambda terms: NamedPolynomial.of(ring.from_terms(terms)),
        )

    def embed(self, r: Any) -> NamedPolynomial:
        return NamedPolynomial(self.base, [((), r)] if r else [])

    def from_int(self, n: int) -> NamedPolynomial:
        return self.embed(self.base.from_int(n))

    def variable(self, name: str, exponent: int = 1) -> NamedPolynomial:
        return self.from_terms([(((name, exponent),) if exponent else (), self.base.one)])

    def random(self, rng: Random) -> NamedPolynomial:
        monomials = (self.variable(rng.choice("uv"), rng.randint(0, 1)) for _ in range(rng.randint(0, 3)))
        return self.sum(m * self.embed(self.base.random(rng)) for m in monomials)

    def power(self, a: NamedPolynomial, n: int) -> NamedPolynomial:
        if len(a) == 1 and n:
            ((powers, c),) = a.terms()
            return self.from_terms([(tuple([(name, e * n) for name, e in powers]), self.base.power(c, n))])
        return NamedPolynomial.of(in_one_ring(a)[0] ** n) if isinstance(self, CommutativeRing) else super().power(a, n)

    def footprint(self, a: NamedPolynomial) -> int:
        return sum(64 + self.base.footprint(c) for _, c in a.terms())

    def leading_coefficient(self, f: NamedPolynomial) -> Any:
        return f.terms()[0][1] if f._polynomial is None and f else in_one_ring(f)[0].leading_coefficient

    def in_variable(self, name: str, *polynomials: NamedPolynomial) -> list[Any]:
        """The ring of polynomials in this variable over the present ring, and then each polynomial in it."""
        ring = univariate_polynomials(self, name)
        return [ring, *(ring.from_terms(f.coefficients_in(name).items()) for f in polynomials)]

    def flattened(self, ring: UnivariatePolynomials[P, NamedPolynomial], f: P) -> NamedPolynomial:
        """The inverse of `in_variable`."""
        return self.sum(c * self.variable(ring.variable, k) for k, c in ring.terms(f))

    def resultant(self, f: NamedPolynomial, g: NamedPolynomial, name: str) -> NamedPolynomial:
        u, v = in_one_ring(f, g, having=(name,))
        return NamedPolynomial.of(u.ring.resultant(u, v, u.ring.names.index(name)))

    def reciprocal(self, a: NamedPolynomial) -> NamedPolynomial | None:
        if not a.variables():
            inverse = self.base.reciprocal(self.leading_coefficient(a))
            return None if inverse is None else self.embed(inverse)
        ring, f = self.in_variable(a.variables()[0], a)
        inverse = ring.reciprocal(f)
        return None if inverse is None else self.flattened(ring, inverse)


class _OverCommutativeRing(PolynomialsInAnyVariables, CommutativeRing[NamedPolynomial]):
    pass


class _OverIntegralDomain(_OverCommutativeRing, IntegralDomain[NamedPolynomial]):
    base: IntegralDomain[Any]

    def leading_unit(self, a: NamedPolynomial) -> NamedPolynomial:
        return self.embed(self.base.leading_unit(self.leading_coefficient(a)))

    def try_divide(self, a: NamedPolynomial, b: NamedPolynomial) -> NamedPolynomial | None:
        if not b:
            raise DivisionByZero
        f, g = in_one_ring(a, b)
        assert isinstance(f.ring, IntegralDomain)
        quotient = f.ring.try_divide(f, g)
        return None if quotient is None else NamedPolynomial.of(quotient)


class _OverGcdDomain(_OverIntegralDomain, GcdDomain[NamedPolynomial]):
    base: GcdDomain[Any]

    def gcd(self, a: NamedPolynomial, b: NamedPolynomial) -> NamedPolynomial:
        if not a or not b:
            return self.normal(a or b)
        f, g = in_one_ring(a, b)
        if f.is_constant or g.is_constant:
            return self.embed(self.base.gcd_of(c for h in sorted((f, g), key=len) for _, c in h.terms()))
        assert isinstance(f.ring, GcdDomain)
        return self.normal(NamedPolynomial.of(f.ring.gcd(f, g)))


class _OverExplicitDomain(_OverGcdDomain, PolynomialFactorizationExplicit[NamedPolynomial]):
    base: UniqueFactorizationDomain[Any]

    def factor(self, a: NamedPolynomial) -> Factorization[NamedPolynomial]:
        """The primes of R come first, then the others by main variable, degree and coefficients."""
        if not a:
            return Factorization(a, ())
        content = self.base.gcd_of(c for _, c in a.terms())
        constants = [(self.embed(p), e) for p, e in self.base.factor(content).factors]
        (f,) = in_one_ring(self.exact_quotient(a, self.embed(content)))
        assert isinstance(f.ring, UniqueFactorizationDomain)
        powers = [(self.normal(NamedPolynomial.of(p)), e) for p, e in f.ring.factor(f).factors if not p.is_constant]
        return self._with_unit(a, constants + sorted(powers, key=lambda power: self._rank(power[0])))

    def _rank(self, f: NamedPolynomial) -> list[NamedTerm]:
        def key(c: Any) -> Any:
            return int(c) if isinstance(c, nmod) else c if self.base in (ZZ, QQ) else repr(c)

        return [(powers, key(c)) for powers, c in f.terms()]

    def _with_unit(
        self, a: NamedPolynomial, powers: list[tuple[NamedPolynomial, int]]
    ) -> Factorization[NamedPolynomial]:
        lead = self.base.product(self.base.power(self.leading_coefficient(p), e) for p, e in powers)
        return Factorization(self.embed(self.base.exact_quotient(self.leading_coefficient(a), lead)), tuple(powers))

    def square_free(self, a: NamedPolynomial) -> Factorization[NamedPolynomial]:
        """The factors of the content in the main variable come first, and then one for each multiplicity."""
        if not a.variables():
            found = self.base.square_free(self.leading_coefficient(a))
            return Factorization(self.embed(found.unit), tuple((self.embed(c), e) for c, e in found.factors))
        content = self.gcd_of(sorted(a.coefficients_in(a.variables()[0]).values(), key=len))
        (primitive,) = in_one_ring(self.exact_quotient(a, content))
        parts = [(self.normal(NamedPolynomial.of(p)), e) for p, e in square_free_factored(primitive).factors]
        return self._with_unit(a, [*self.square_free(content).factors, *parts])

    def irreducible_factors(self, ring: UnivariatePolynomials[P, NamedPolynomial], f: P) -> list[P]:
        name = "~" + max((v for _, c in ring.terms(f) for v in c.variables()), default="")  # A new main variable.
        limits.check_degree(ring.degree(f))
        found = self.factor(self.sum(c * self.variable(name, k) for k, c in ring.terms(f))).factors
        return [ring.from_terms(p.coefficients_in(name).items()) for p, _ in found if name in p.variables()]


@constructor
def polynomials_over(base: Ring[Any]) -> PolynomialsInAnyVariables:
    """It is an integral domain, a gcd domain or a unique factorization domain when R[x] is."""
    if isinstance(univariate_polynomials(base, "x"), UniqueFactorizationDomain):
        return _OverExplicitDomain(base)
    if isinstance(base, GcdDomain):
        return _OverGcdDomain(base)
    if isinstance(base, IntegralDomain):
        return _OverIntegralDomain(base)
    return _OverCommutativeRing(base) if isinstance(base, CommutativeRing) else PolynomialsInAnyVariables(base)
