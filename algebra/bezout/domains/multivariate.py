"""Polynomials over R in any variables whatever. A later name in the alphabet is a more important variable."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from itertools import combinations
from math import comb
from random import Random
from typing import Any, Self

from flint import fmpq, fmpq_mpoly_ctx, fmpz, fmpz_mpoly_ctx, nmod, nmod_mpoly_ctx

from bezout import limits
from bezout.categories import (
    CommutativeRing,
    Factorization,
    GcdDomain,
    IntegralDomain,
    PolynomialFactorizationExplicit,
    Ring,
    UniqueFactorizationDomain,
)
from bezout.domains.construction import constructor
from bezout.domains.flint_support import guards as flint_guards
from bezout.domains.numbers.integers import ZZ
from bezout.domains.numbers.modular import PrimeField
from bezout.domains.numbers.rationals import QQ
from bezout.domains.sparse import SparseSum
from bezout.domains.univariate import univariate_polynomials
from bezout.errors import DivisionByZero, LimitExceeded
from bezout.euclid.resultant import resultant
from bezout.euclid.square_free import split_content, square_free_decomposition

Powers = tuple[tuple[str, int], ...]
"""A monomial, as pairs (variable, exponent) with the main variable first. Tuples compare lexicographically."""

_MAX_SUBSETS = 200_000


class Multivariate(SparseSum[Powers]):
    __slots__ = ()

    @staticmethod
    def add_exponents(j: Powers, k: Powers, /) -> Powers:
        total = dict(j)
        for name, e in k:
            total[name] = total.get(name, 0) + e
        return tuple(sorted(total.items(), reverse=True))

    def __mul__(self, other: Self) -> Self:
        if min(len(self), len(other)) > 4 and isinstance(self.terms()[0][1], fmpz | fmpq | nmod):
            flint = _Flint(self, other)
            return type(self)(flint.terms(flint.raw[0] * flint.raw[1]))
        return super().__mul__(other)

    def terms(self) -> list[tuple[Powers, Any]]:
        """The leading term first."""
        return sorted(self.coefficients.items(), key=lambda term: term[0], reverse=True)

    def variables(self) -> list[str]:
        """The main variable first."""
        return sorted({name for powers in self.coefficients for name, _ in powers}, reverse=True)

    def coefficients_in(self, name: str) -> dict[int, Multivariate]:
        groups: dict[int, list[tuple[Powers, Any]]] = {}
        for powers, c in self.coefficients.items():
            groups.setdefault(dict(powers).get(name, 0), []).append((tuple(p for p in powers if p[0] != name), c))
        return {k: Multivariate(terms) for k, terms in groups.items()}


class _Flint:
    """Polynomials, the first of them not zero, in a ring of FLINT's that has just their variables."""

    def __init__(self, *polynomials: Multivariate) -> None:
        self.names = sorted({name for f in polynomials for name in f.variables()}, reverse=True) or ["x"]
        c, shape = next(iter(polynomials[0].coefficients.values())), ("x", len(self.names))
        self._modulus = c.modulus() if isinstance(c, nmod) else 0
        context: Any = fmpq_mpoly_ctx if isinstance(c, fmpq) else fmpz_mpoly_ctx
        context = nmod_mpoly_ctx.get(shape, modulus=self._modulus) if self._modulus else context.get(shape)
        self.raw = [context.from_dict({self._vector(dict(m)): a for m, a in f.terms()}) for f in polynomials]

    def _vector(self, exponents: dict[str, int]) -> tuple[int, ...]:
        return tuple(exponents.get(name, 0) for name in self.names)

    def terms(self, raw: Any) -> Iterable[tuple[Powers, Any]]:
        for vector, c in raw.terms():
            powers = tuple((name, int(e)) for name, e in zip(self.names, vector, strict=True) if e)
            yield powers, nmod(c, self._modulus) if self._modulus else c


class Polynomials(CommutativeRing[Multivariate]):
    """The algorithms are those of one variable: f is a polynomial in its main variable, over this very ring."""

    def __init__(self, base: Ring[Any]) -> None:
        self.base, self.characteristic = base, base.characteristic
        self.attributes = base.attributes - {"Noetherian"}  # There is no end to the variables.
        self.zero, self.one = self.from_int(0), self.from_int(1)
        self._in_flint = base is ZZ or base is QQ or (isinstance(base, PrimeField) and base.fits_word)

    def scalars(self) -> list[Ring[Any]]:
        return [self, self.base]

    def embed(self, r: Any) -> Multivariate:
        return Multivariate([((), r)])

    def from_int(self, n: int) -> Multivariate:
        return self.embed(self.base.from_int(n))

    def variable(self, name: str, exponent: int = 1) -> Multivariate:
        return Multivariate([(((name, exponent),) if exponent else (), self.base.one)])

    def random(self, rng: Random) -> Multivariate:
        monomials = (self.variable(rng.choice("uv"), rng.randint(0, 1)) for _ in range(rng.randint(0, 3)))
        return self.sum(m * self.embed(self.base.random(rng)) for m in monomials)

    def power(self, a: Multivariate, n: int) -> Multivariate:
        if len(a) == 1 and n:
            ((powers, c),) = a.coefficients.items()
            return Multivariate([(tuple([(name, e * n) for name, e in powers]), self.base.power(c, n))])
        if not (self._in_flint and len(a) > 1):
            return super().power(a, n)
        flint = _Flint(a)
        return Multivariate(flint.terms(flint_guards.power(flint.raw[0], n)))

    def footprint(self, a: Multivariate) -> int:
        return sum(64 + self.base.footprint(c) for c in a.coefficients.values())

    def constant_term(self, f: Multivariate) -> Any:
        return f.coefficients.get((), self.base.zero)

    def leading_coefficient(self, f: Multivariate) -> Any:
        return f.coefficients[max(f.coefficients)] if f else self.base.zero

    def to_univariate(self, ring: Any, f: Multivariate, name: str, coefficient: Callable[[Multivariate], Any]) -> Any:
        coefficients = f.coefficients_in(name)
        limits.check_degree(max(coefficients, default=0))
        return ring.from_terms((k, coefficient(c)) for k, c in coefficients.items())

    def from_univariate(self, ring: Any, f: Any, name: str, coefficient: Callable[[Any], Multivariate]) -> Multivariate:
        return self.sum(coefficient(c) * self.variable(name, k) for k, c in ring.terms(f))

    def in_variable(self, name: str, *polynomials: Multivariate) -> list[Any]:
        """The ring of polynomials in this variable over the present ring, and then each polynomial in it."""
        ring = univariate_polynomials(self, name)
        return [ring, *(ring.from_terms(f.coefficients_in(name).items()) for f in polynomials)]

    def flattened(self, ring: Any, f: Any) -> Multivariate:
        """The inverse of `in_variable`."""
        return self.from_univariate(ring, f, ring.variable, lambda c: c)

    def derivative(self, f: Multivariate, name: str) -> Multivariate:
        ring, g = self.in_variable(name, f)
        return self.flattened(ring, ring.derivative(g))

    def substitute(self, f: Multivariate, values: Mapping[str, Multivariate]) -> Multivariate:
        """Put the values for their variables, all at once."""
        name = next((name for name in f.variables() if name in values), None)
        if name is None:
            return f
        ring, g = self.in_variable(name, f)
        result: Multivariate = ring.evaluate(ring.mapped(ring, g, lambda c: self.substitute(c, values)), values[name])
        return result

    def resultant(self, f: Multivariate, g: Multivariate, name: str) -> Multivariate:
        if self._in_flint and name in f.variables() and name in g.variables():
            flint = _Flint(f, g)
            found = flint_guards.resultant(flint.raw[0], flint.raw[1], flint.names.index(name))
            return Multivariate(flint.terms(found))
        result: Multivariate = resultant(*self.in_variable(name, f, g))
        return result

    def reciprocal(self, a: Multivariate) -> Multivariate | None:
        if not a.variables():
            inverse = self.base.reciprocal(self.constant_term(a))
            return None if inverse is None else self.embed(inverse)
        ring, f = self.in_variable(a.variables()[0], a)
        inverse = ring.reciprocal(f)
        return None if inverse is None else self.flattened(ring, inverse)


class _OverIntegralDomain(Polynomials, IntegralDomain[Multivariate]):
    base: IntegralDomain[Any]

    def leading_unit(self, a: Multivariate) -> Multivariate:
        return self.embed(self.base.leading_unit(self.leading_coefficient(a)))

    def try_divide(self, a: Multivariate, b: Multivariate) -> Multivariate | None:
        if not b:
            raise DivisionByZero
        if not b.variables():
            terms = [(m, self.base.try_divide(c, self.constant_term(b))) for m, c in a.coefficients.items()]
            return None if any(c is None for _, c in terms) else Multivariate(terms)
        if self._in_flint:
            flint = _Flint(b, a)
            found = flint_guards.quotient(flint.raw[1], flint.raw[0])
            return None if found is None else Multivariate(flint.terms(found))
        ring, f, g = self.in_variable(b.variables()[0], a, b)
        q = ring.try_divide(f, g)
        return None if q is None else self.flattened(ring, q)


class _OverGcdDomain(_OverIntegralDomain, GcdDomain[Multivariate]):
    base: GcdDomain[Any]

    def gcd(self, a: Multivariate, b: Multivariate) -> Multivariate:
        if not a or not b:
            return self.normal(a or b)
        if not a.variables() or not b.variables():
            return self.embed(self.base.gcd_of([*a.coefficients.values(), *b.coefficients.values()]))
        if self._in_flint:
            flint = _Flint(a, b)
            return self.normal(Multivariate(flint.terms(flint_guards.gcd(*flint.raw))))
        names = sorted({*a.variables(), *b.variables()})
        if len(names) > 1:
            ring, f, g = self.in_variable(names[-1], a, b)
            return self.flattened(ring, ring.gcd(f, g))
        R_x: Any = univariate_polynomials(self.base, names[0])
        f, g = (self.to_univariate(R_x, h, names[0], self.constant_term) for h in (a, b))
        return self.from_univariate(R_x, R_x.gcd(f, g), names[0], self.embed)


class _OverExplicitDomain(_OverGcdDomain, PolynomialFactorizationExplicit[Multivariate]):
    base: UniqueFactorizationDomain[Any]

    def factor(self, a: Multivariate) -> Factorization[Multivariate]:
        """The primes of R come first, then the others by main variable, degree and coefficients."""
        if not a:
            return Factorization(a, ())
        content = self.base.gcd_of(a.coefficients.values())
        constants = [(self.embed(p), e) for p, e in self.base.factor(content).factors]
        if self._in_flint:
            flint = _Flint(a)
            powers = [(self.normal(Multivariate(flint.terms(p))), e) for p, e in flint_guards.prime_powers(*flint.raw)]
            powers.sort(key=lambda power: self._rank(power[0]))
            return Factorization(self.leading_unit(a), (*constants, *powers))
        found = [p for f, _ in self.square_free(a).factors if f.variables() for p in self._kronecker(f)]
        return self.over_primes(a, [p for p, _ in constants] + sorted(map(self.normal, found), key=self._rank))

    def _rank(self, f: Multivariate) -> Any:
        def key(c: Any) -> Any:
            return int(c) if isinstance(c, nmod) else c if self._in_flint else repr(c)

        return [(powers, key(c)) for powers, c in f.terms()]

    def _kronecker(self, f: Multivariate) -> list[Multivariate]:
        """Put t, t^d, t^(d^2), ... for the variables. A factor of f goes to a product of factors of the image."""
        names, d = f.variables(), 1 + max(e for powers in f.coefficients for _, e in powers)
        ring: Any = univariate_polynomials(self.base, "t")
        image = ring.from_terms((sum(e * d ** names.index(v) for v, e in m), c) for m, c in f.coefficients.items())
        pieces = [p for p, e in ring.factor(image).factors for _ in range(e)]

        def preimage(g: Any) -> Multivariate:
            digits = lambda k: ((v, k // d**i % d) for i, v in enumerate(names))  # noqa: E731
            return Multivariate((tuple(p for p in digits(k) if p[1]), c) for k, c in ring.terms(g))

        factors, size = [], 1
        while 2 * size <= len(pieces):
            if comb(len(pieces), size) > _MAX_SUBSETS:
                raise LimitExceeded("this polynomial is too large to factor in several variables over this domain.")
            for subset in combinations(range(len(pieces)), size):
                g = preimage(ring.product(pieces[i] for i in subset))
                if (rest := self.try_divide(f, g)) is not None:
                    f, pieces = rest, [p for i, p in enumerate(pieces) if i not in subset]
                    factors.append(g)
                    break
            else:
                size += 1
        return [*factors, f]

    def square_free(self, a: Multivariate) -> Factorization[Multivariate]:
        if not a.variables():
            found = self.base.square_free(self.constant_term(a))
            return Factorization(self.embed(found.unit), tuple((self.embed(c), e) for c, e in found.factors))
        ring, f = self.in_variable(a.variables()[0], a)
        if self.characteristic:  # The derivative may vanish, and only factoring can then tell.
            content, primitive = split_content(ring, f)
            primitive = self.flattened(ring, primitive)
            powers = (
                self.factor(primitive) if self._in_flint else self.over_primes(primitive, self._kronecker(primitive))
            ).factors
            exponents = sorted({e for _, e in powers})
            factors = (
                *self.square_free(content).factors,
                *((self.normal(self.product(p for p, k in powers if k == e)), e) for e in exponents),
            )
            return Factorization(self.exact_quotient(a, self.product(self.power(p, e) for p, e in factors)), factors)
        found = square_free_decomposition(ring, f)
        factors = tuple((self.flattened(ring, g), e) for g, e in found.factors)
        return Factorization(self.flattened(ring, found.unit), factors)

    def irreducible_factors(self, ring: Any, f: Any) -> list[Any]:
        name = "~" + max((v for _, c in ring.terms(f) for v in c.variables()), default="")  # A new main variable.
        found = self.factor(self.from_univariate(ring, f, name, lambda c: c)).factors
        return [self.to_univariate(ring, p, name, lambda c: c) for p, _ in found if name in p.variables()]


@constructor
def polynomials_over(base: Ring[Any]) -> Polynomials:
    """It is an integral domain, a gcd domain or a unique factorization domain when R[x] is."""
    if isinstance(univariate_polynomials(base, "x"), UniqueFactorizationDomain):
        return _OverExplicitDomain(base)
    if isinstance(base, GcdDomain):
        return _OverGcdDomain(base)
    return _OverIntegralDomain(base) if isinstance(base, IntegralDomain) else Polynomials(base)
