"""Division of a polynomial by several others, over a field and under a global ordering."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from heapq import heappop, heappush
from operator import neg
from typing import TYPE_CHECKING, Any, NamedTuple

from bezout.categories import Field
from bezout.errors import NotSupported
from bezout.groebner.budget import Budget
from bezout.polynomials import Monomial, Polynomial, PolynomialRing, monomials
from bezout.polynomials.guards import LongDivision
from bezout.polynomials.storage import SparseStorage, Term

if TYPE_CHECKING:
    from bezout.groebner.buchberger.strong import StrongDivisors


def coefficient_field(ring: PolynomialRing) -> Field[Any]:
    """The ring's coefficients, after checking that division and Buchberger's algorithm apply to the ring."""
    if not isinstance(ring.base, Field):
        raise NotSupported("Gröbner bases over coefficients that are not a field are not supported.")
    check_global(ring)
    return ring.base


def check_global(ring: PolynomialRing) -> None:
    if not ring.ordering.is_global:
        raise NotSupported("standard bases for local and mixed orderings are not supported.")


def multiplier(g: Polynomial, term: Term) -> Polynomial:
    """The term by which g must be multiplied to lead with the given one."""
    field, (a, c), (b, d) = g.ring.base, term, g.term(0)
    if not isinstance(field, Field):
        raise NotSupported("cancelling leading terms is supported only for coefficients in a field.")
    return g.ring.from_terms([(monomials.quotient(a, b), c * field.inverse(d))])


class Reduction(NamedTuple):
    """A step of a division: `multiplier` times the polynomial numbered `divisor` was subtracted, leaving `rest`."""

    divisor: int
    multiplier: Polynomial
    rest: Polynomial


class Divisors:
    """A growing list of polynomials to divide by. The first whose leading monomial fits is the one that is used."""

    def __init__(
        self, ring: PolynomialRing, polynomials: Iterable[Polynomial] = (), budget: Budget | None = None
    ) -> None:
        self._ring, self._field, self._budget = ring, coefficient_field(ring), budget
        self.polynomials: list[Polynomial] = []
        self._leads: list[tuple[int, Monomial, Any]] = []  # index, leading monomial, 1/leading coefficient
        for g in polynomials:
            self.append(g)

    def append(self, g: Polynomial) -> None:
        if g:
            self._leads.append((len(self.polynomials), g.leading_monomial, self._field.inverse(g.leading_coefficient)))
        self.polynomials.append(g)

    def keep(self, indices: Iterable[int]) -> None:
        """Divide only by the polynomials with these indices from now on."""
        kept = set(indices)
        self._leads = [lead for lead in self._leads if lead[0] in kept]

    def steps(self, f: Polynomial, tail: bool = True) -> Iterator[Reduction]:
        """Cancel the greatest term of f that can be cancelled, until none can. Without `tail`, only leading terms."""
        settled = 0  # The terms before this one are divisible by no divisor, and no later step touches them.
        watch = LongDivision(f)
        while settled < len(f):
            a, c = f.term(settled)
            if self._budget:
                self._budget.spend(2 + len(a) // 2 + len(self._leads) // 2)
            for index, b, inverse in self._leads:
                if monomials.divides(b, a):
                    watch.step(a, self.polynomials[index])
                    m = self._ring.from_terms([(monomials.quotient(a, b), c * inverse)])
                    f = f - m * self.polynomials[index]
                    if self._budget:
                        self._budget.spend_on_arithmetic(f, c)
                    yield Reduction(index, m, f)
                    break
            else:
                if not tail:
                    return
                settled += 1

    def remainder(self, f: Polynomial, tail: bool = True) -> Polynomial:
        if tail and isinstance(self._ring.storage, SparseStorage):
            return self._remainder_in_place(f)
        for step in self.steps(f, tail):
            f = step.rest
        return f

    def _remainder_in_place(self, f: Polynomial) -> Polynomial:
        """Divide on one table of terms. Where FLINT has no polynomials, making each `rest` would cost most."""
        key, rest, settled = self._ring.ordering.key, dict(f.terms()), []
        waiting = [(tuple(map(neg, key(a))), a) for a in rest]  # A sorted list is a heap.
        watch = LongDivision(f)
        while waiting:
            a = heappop(waiting)[1]
            if not (c := rest.pop(a)):
                continue
            fitting = next((lead for lead in self._leads if monomials.divides(lead[1], a)), None)
            if fitting is None:
                settled.append((a, c))
                continue
            index, b, inverse = fitting
            watch.step(a, self.polynomials[index])
            m, factor = monomials.quotient(a, b), -c * inverse
            if self._budget:
                self._budget.spend_on_terms(len(self._leads) // 10 + len(self.polynomials[index]), factor)
            for t, d in self.polynomials[index].terms()[1:]:
                t = monomials.product(m, t)
                if t in rest:
                    rest[t] = rest[t] + factor * d
                else:
                    rest[t] = factor * d
                    heappush(waiting, (tuple(map(neg, key(t))), t))
        return self._ring.from_terms(settled)

    def divide(self, f: Polynomial) -> tuple[list[Polynomial], Polynomial]:
        """The quotients q and the remainder r, with f == q[0]*g[0] + q[1]*g[1] + ... + r."""
        multipliers: list[list[Polynomial]] = [[] for _ in self.polynomials]
        for step in self.steps(f):
            multipliers[step.divisor].append(step.multiplier)
            f = step.rest
        return [self._ring.sum(terms) for terms in multipliers], f


def divisors_in(ring: PolynomialRing, polynomials: Iterable[Polynomial]) -> Divisors | StrongDivisors:
    """Over Z and Z/n, a division must heed the coefficients too."""
    if isinstance(ring.base, Field):
        return Divisors(ring, polynomials)
    from bezout.groebner.buchberger.strong import StrongDivisors

    return StrongDivisors(ring, polynomials)


def normal_form(f: Polynomial, divisors: Iterable[Polynomial], tail: bool = True) -> Polynomial:
    """The remainder of f. For a Gröbner basis it is unique, and zero exactly when f lies in the ideal."""
    return divisors_in(f.ring, divisors).remainder(f, tail)
