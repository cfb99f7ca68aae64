"""Strong Gröbner bases and normal forms over Z and Z/n, under a global ordering.

A basis is strong if the leading term of every element of the ideal is a multiple of the leading term of one element of
the basis, coefficient included. An ideal over Z/n is handled as its preimage over Z, which contains n.
Pairs give S-polynomials and gcd polynomials (Kandri-Rody and Kapur 1988).
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Iterator
from functools import cache
from operator import le
from typing import NamedTuple

from bezout.categories import Division, Field
from bezout.domains import ZZ, IntegersModulo
from bezout.errors import NotSupported
from bezout.groebner.buchberger.completion import PartialBasis, complete
from bezout.groebner.buchberger.pairs import S_PAIR, Pair, Pairs, Priority
from bezout.groebner.whole_division import Raw
from bezout.polynomials import Monomial, Polynomial, PolynomialRing, monomials, polynomial_ring
from bezout.polynomials.guards import LongDivision
from bezout.polynomials.storage import FlintStorage


class _Divisor(NamedTuple):
    """A polynomial over Z, with its leading monomial and its positive leading coefficient."""

    lead: Monomial
    coefficient: int
    polynomial: Polynomial

    @classmethod
    def of(cls, g: Polynomial) -> _Divisor:
        a, c = g.term(0)
        return cls(a, abs(int(c)), g)


class StrongDivisors:
    """Polynomials over Z or Z/n to divide by.

    A coefficient is reduced modulo the least leading coefficient c among the divisors whose leading monomial fits:
    over Z to -c/2 < r <= c/2, and over Z/n to 0 <= r < c. For a strong basis the remainder is then unique.
    """

    def __init__(self, ring: PolynomialRing, polynomials: Iterable[Polynomial] = ()) -> None:
        if isinstance(ring.base, Field) or not (ring.base is ZZ or isinstance(ring.base, IntegersModulo)):
            raise NotSupported("strong Gröbner bases are supported only over the integers and their residue rings.")
        if not ring.ordering.is_global:
            raise NotSupported("standard bases over the integers are not supported for local and mixed orderings.")
        self._ring, self.integral = ring, polynomial_ring(ZZ, ring.names, ring.ordering)
        modulus = self.integral.from_int(ring.characteristic)
        given = [*(self.lifted(ring.conventional(g)) for g in polynomials), modulus]
        self.use(map(_Divisor.of, filter(None, given)))

    def use(self, divisors: Iterable[_Divisor]) -> None:
        """Divide by these from now on."""
        self.divisors = sorted(divisors, key=lambda d: (d.coefficient, len(d.polynomial)))
        self._divisor = cache(lambda a: next((d for d in self.divisors if all(map(le, d.lead, a))), None))

    def lifted(self, f: Polynomial) -> Polynomial:
        return f if f.ring is self.integral else self.integral.from_terms((a, int(c)) for a, c in f.terms())

    def lowered(self, f: Polynomial) -> Polynomial:
        ring = self._ring
        return f if f.ring is ring else ring.from_terms((a, ring.base.from_int(int(c))) for a, c in f.terms())

    def steps(self, f: Polynomial, settled: int = 0, tail: bool = True) -> Iterator[tuple[Raw, Polynomial, Raw]]:
        """Yield each multiplier, its divisor and what is left, all over Z. The first `settled` terms are left alone."""
        storage, watch, h, n = self.integral.storage, LongDivision(f), f.raw, self._ring.characteristic
        assert isinstance(storage, FlintStorage)
        while settled < len(h):
            a, c = storage.monomial(h, settled), h.coefficient(settled)
            if found := self._divisor(a):
                b, d, g = found
                if q := c // d if n else -((d - 2 * c) // (2 * d)):
                    watch.step(a, g)
                    multiplier = storage.context.term(q, storage.stored(monomials.quotient(a, b)))
                    h, c = h - multiplier * g.raw, c - q * d
                    yield multiplier, g, h
            if c and not tail:
                return
            settled += bool(c)

    def reduced(self, f: Polynomial, settled: int = 0, tail: bool = True) -> Polynomial:
        """The remainder of a polynomial over Z."""
        last = deque(self.steps(f, settled, tail), maxlen=1)
        return Polynomial(self.integral, last[0][-1]) if last else f

    def remainder(self, f: Polynomial, tail: bool = True) -> Polynomial:
        return self.lowered(self.reduced(self.lifted(f), tail=tail))


def strong_division(f: Polynomial, g: Polynomial) -> Division[Polynomial]:
    """q and r with f == q*g + r, for g != 0."""
    from bezout.polynomials.scaling import conventional_unit

    divisors = StrongDivisors(f.ring, [g])
    steps = divisors.steps(divisors.lifted(f))
    multipliers = [Polynomial(divisors.integral, m) for m, by, _ in steps if divisors.lowered(by)]
    q = divisors.lowered(divisors.integral.sum(multipliers)).scaled(conventional_unit(g))
    return Division(q, f - q * g)


class _StrongBasis(PartialBasis[Polynomial]):
    """The elements are over Z. Besides its S-polynomial, a pair gives one that leads with the coefficients' gcd."""

    def __init__(self, divisors: StrongDivisors) -> None:
        super().__init__(divisors.integral.ordering)
        self._divisors, self._ring = divisors, divisors.integral
        self._active: list[int] = []
        self._reduced_at: list[int] = []  # For each element, how many there were when its tail was last reduced.
        divisors.use(())

    def priority(self, i: int, j: int, lcm: Monomial) -> Priority:
        """Vectors too go by the ordering alone: small leading coefficients keep all later ones small."""
        return self.ordering.key(lcm)

    def combination(self, pair: Pair) -> Polynomial:
        if pair.kind == S_PAIR:
            self._reduce_tail(pair.i)
            self._reduce_tail(pair.j)
        f, g = self.elements[pair.i], self.elements[pair.j]
        (a, c), (b, d), e = f.term(0), g.term(0), pair.coefficient
        s = e // c if pair.kind == S_PAIR else pow(int(c // e), -1, int(d // e))
        t = -e // d if pair.kind == S_PAIR else (e - s * c) // d
        u, v = (self._ring.from_terms([(monomials.quotient(pair.lcm, m), k)]) for m, k in ((a, s), (b, t)))
        return u * f + v * g

    def remainder(self, f: Polynomial) -> Polynomial:
        return self._ring.conventional(self._divisors.reduced(f))

    def append(self, h: Polynomial, origin: Pair) -> tuple[Monomial, int]:
        a, c = h.term(0)
        self.elements.append(h)
        self._reduced_at.append(len(self.elements))
        return a, int(c)

    def updated(self, pairs: Pairs) -> None:
        self._active = pairs.active
        self._divisors.use(_Divisor.of(self.elements[k]) for k in self._active)

    def _reduce_tail(self, k: int) -> None:
        """Reduced tails keep the coefficients small. Most elements are replaced before that is worth doing."""
        if k in self._active and self._reduced_at[k] < len(self.elements):
            self.elements[k] = self._divisors.reduced(self.elements[k], settled=1)
            self._reduced_at[k] = len(self.elements)

    def reduced(self) -> list[Polynomial]:
        """The active elements with their tails in normal form, which makes them unique."""
        return [self._divisors.reduced(self.elements[k], settled=1) for k in sorted(self._active)]


def strong_basis(ring: PolynomialRing, generators: Iterable[Polynomial]) -> list[Polynomial]:
    """The reduced strong Gröbner basis, by increasing leading monomial, each element scaled by `ring.conventional`."""
    divisors, key = StrongDivisors(ring, generators), ring.ordering.key
    given = [d.polynomial for d in sorted(divisors.divisors, key=lambda d: key(d.lead))]
    basis = _StrongBasis(divisors)
    complete(basis, given)
    return sorted(filter(None, map(divisors.lowered, basis.reduced())), key=lambda g: key(g.leading_monomial))
