"""Strong Gröbner bases and normal forms over Z and Z/n, under a global ordering.

A basis is strong if the leading term of every element of the ideal is a multiple of the leading term of one element of
the basis, coefficient included. An ideal over Z/n is handled as its preimage over Z, which contains n.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cache
from math import gcd, lcm
from typing import NamedTuple

from bezout.categories import Division, Field
from bezout.domains import ZZ, IntegersModulo
from bezout.errors import NotSupported
from bezout.euclid.eea import extended_gcd
from bezout.polynomials import Monomial, Polynomial, PolynomialRing, monomials, polynomial_ring
from bezout.polynomials.guards import LongDivision


class _Term(NamedTuple):
    """A term with a positive coefficient."""

    monomial: Monomial
    coefficient: int

    @classmethod
    def leading(cls, f: Polynomial) -> _Term:
        return cls(f.leading_monomial, abs(int(f.leading_coefficient)))

    def divides(self, other: _Term) -> bool:
        return other.coefficient % self.coefficient == 0 and monomials.divides(self.monomial, other.monomial)

    def lcm(self, other: _Term) -> _Term:
        return _Term(monomials.lcm(self.monomial, other.monomial), lcm(self.coefficient, other.coefficient))

    def is_coprime_to(self, other: _Term) -> bool:
        return gcd(self.coefficient, other.coefficient) == 1 and monomials.are_coprime(self.monomial, other.monomial)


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
        self.use([*(self.lifted(ring.tidy(g)) for g in polynomials), modulus])

    def use(self, polynomials: Iterable[Polynomial]) -> None:
        """Divide by these from now on. They are over Z, with positive leading coefficients."""
        self.leads = sorted(((_Term.leading(g), g) for g in polynomials if g), key=lambda d: (d[0][1], len(d[1])))
        self._divisor = cache(lambda a: next((d for d in self.leads if monomials.divides(d[0].monomial, a)), None))

    def lifted(self, f: Polynomial) -> Polynomial:
        return f if f.ring is self.integral else self.integral.from_terms((a, int(c)) for a, c in f.terms())

    def lowered(self, f: Polynomial) -> Polynomial:
        ring = self._ring
        return f if f.ring is ring else ring.from_terms((a, ring.base.from_int(int(c))) for a, c in f.terms())

    def steps(self, f: Polynomial, settled: int = 0, tail: bool = True) -> Iterator[tuple[Polynomial, ...]]:
        """Yield each multiplier, its divisor and what is left, all over Z. The first `settled` terms are left alone."""
        watch = LongDivision(f)
        while settled < len(f):
            a, c = f.term(settled)
            if found := self._divisor(a):
                (b, d), g = found
                if q := c // d if self._ring.characteristic else -((d - 2 * c) // (2 * d)):
                    watch.step(a, g)
                    multiplier = self.integral.from_terms([(monomials.quotient(a, b), q)])
                    f, c = f - multiplier * g, c - q * d
                    yield multiplier, g, f
            if c and not tail:
                return
            settled += bool(c)

    def reduced(self, f: Polynomial, settled: int = 0, tail: bool = True) -> Polynomial:
        """The remainder of a polynomial over Z."""
        for *_, rest in self.steps(f, settled, tail):
            f = rest
        return f

    def remainder(self, f: Polynomial, tail: bool = True) -> Polynomial:
        return self.lowered(self.reduced(self.lifted(f), tail=tail))


def strong_division(f: Polynomial, g: Polynomial) -> Division[Polynomial]:
    """q and r with f == q*g + r, for g != 0."""
    from bezout.polynomials.scaling import tidying_unit

    divisors = StrongDivisors(f.ring, [g])
    steps = divisors.steps(divisors.lifted(f))
    multipliers = [m for m, by, _ in steps if divisors.lowered(by)]
    q = divisors.lowered(divisors.integral.sum(multipliers)).scaled(tidying_unit(g))
    return Division(q, f - q * g)


class _Pair(NamedTuple):
    """Pairs are treated in the order of these tuples: by the lcm of the leading monomials, and gcds first."""

    key: tuple[int, ...]
    cancels: bool
    """Whether it stands for an S-polynomial, or else for the combination that leads with the coefficients' gcd."""
    term: _Term
    i: int
    j: int


class _Completion:
    """Buchberger's algorithm with both kinds of pairs. The criteria of Gebauer and Möller are applied to terms."""

    def __init__(self, divisors: StrongDivisors) -> None:
        self._divisors, self._ring = divisors, divisors.integral
        self._basis: list[Polynomial] = []
        self._leads: list[_Term] = []
        self._active: list[int] = []
        self._pairs: list[_Pair] = []

    def run(self, generators: list[Polynomial]) -> list[Polynomial]:
        self._divisors.use([])
        for f in sorted(generators, key=lambda f: self._ring.ordering.key(f.leading_monomial)):
            self._insert(f)
        while self._pairs:
            pair = min(self._pairs)
            self._pairs.remove(pair)
            if pair.cancels or not any(self._leads[k].divides(pair.term) for k in self._active):
                self._insert(self._combination(pair))
        return [self._basis[k] for k in self._active]

    def _combination(self, pair: _Pair) -> Polynomial:
        (a, c), (b, d), (m, e) = self._leads[pair.i], self._leads[pair.j], pair.term
        s, t = (e // c, -e // d) if pair.cancels else extended_gcd(ZZ, ZZ.from_int(c), ZZ.from_int(d))[1:]
        u, v = (self._ring.from_terms([(monomials.quotient(m, n), k)]) for n, k in ((a, s), (b, t)))
        return u * self._basis[pair.i] + v * self._basis[pair.j]

    def _insert(self, f: Polynomial) -> None:
        h = self._ring.tidy(self._divisors.reduced(f))
        if not h:
            return
        lead = _Term.leading(h)
        self._update_pairs(lead)
        self._active = [k for k in self._active if not lead.divides(self._leads[k])] + [len(self._basis)]
        self._basis.append(h)
        self._leads.append(lead)
        # Reduced tails keep the coefficients small, and make the result unique.
        self._divisors.use(self._basis[k] for k in self._active)
        for k in self._active:
            self._basis[k] = self._divisors.reduced(self._basis[k], settled=1)
        self._divisors.use(self._basis[k] for k in self._active)

    def _share_a_component(self, a: Monomial, b: Monomial) -> bool:
        """For flat vectors. The modulus is a scalar, and so belongs to every component."""
        at = self._ring.ordering.component
        return at is None or a[at : at + 2] == b[at : at + 2] or not any(a) or not any(b)

    def _key(self, a: Monomial) -> tuple[int, ...]:
        """Vectors go by degree first, or one component would be finished before the next is looked at."""
        ordering = self._ring.ordering
        return ordering.key(a) if ordering.component is None else (sum(a), *ordering.key(a))

    def _update_pairs(self, lead: _Term) -> None:
        leads, t, key = self._leads, len(self._leads), self._key
        self._pairs = [
            pair
            for pair in self._pairs
            if not (pair.cancels and lead.divides(pair.term))
            or pair.term in (leads[pair.i].lcm(lead), leads[pair.j].lcm(lead))
        ]
        partners = (i for i in self._active if self._share_a_component(leads[i].monomial, lead.monomial))
        new = [(leads[i].lcm(lead), leads[i].is_coprime_to(lead), i) for i in partners]
        kept: list[_Term] = []
        for term, coprime, i in sorted(new, key=lambda n: (sum(n[0].monomial), n[0].coefficient, not n[1])):
            if not any(smaller.divides(term) for smaller in kept):
                kept.append(term)
                self._pairs += [] if coprime else [_Pair(key(term.monomial), True, term, i, t)]
            d = gcd(leads[i].coefficient, lead.coefficient)
            if d not in (leads[i].coefficient, lead.coefficient):
                self._pairs.append(_Pair(key(term.monomial), False, _Term(term.monomial, d), i, t))


def strong_basis(ring: PolynomialRing, generators: Iterable[Polynomial]) -> list[Polynomial]:
    """The reduced strong Gröbner basis, by increasing leading monomial, each element scaled by `ring.tidy`."""
    divisors = StrongDivisors(ring, generators)
    basis = _Completion(divisors).run([g for _, g in divisors.leads])
    return sorted(filter(None, map(divisors.lowered, basis)), key=lambda g: ring.ordering.key(g.leading_monomial))
