"""The integral closure of a domain A = k[x]/P in its field of fractions.

Let B lie between the two, and let H be a radical ideal of B whose zeros include all points where B is not normal. Then
B is normal exactly if Hom(H, H) = B, and otherwise that is a larger such ring (Grauert and Remmert 1971). A minor d of
the Jacobian matrix is a denominator for the whole closure, so each B is U/d for an ideal U, and Hom(H, H) is an ideal
quotient in k[x] (Greuel, Laplagne and Seelisch).
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations_with_replacement
from operator import mul

from bezout.errors import BadValue, NotSupported
from bezout.homology.syzygies import kernel, lift
from bezout.ideals.decomposition import radical
from bezout.ideals.ideal import Ideal
from bezout.ideals.module import Column, Module
from bezout.ideals.operations import (
    contains,
    dimension,
    extended,
    graded,
    intersection,
    quotient,
    remainders,
)
from bezout.ideals.quotient_ring import QuotientRing
from bezout.ideals.rings import block_ring, moved
from bezout.ideals.singularities import colength, jacobian_minors, relative_length
from bezout.polynomials import Polynomial, PolynomialRing


@dataclass(frozen=True)
class Overring:
    """A ring that 1 and the fractions u/d generate as a module over k[x]/P. The prime is a basis under dp."""

    prime: Ideal
    numerators: tuple[Polynomial, ...]
    denominator: Polynomial

    @cached_property
    def relations(self) -> Ideal:
        """The kernel of k[T, x] -> B, where T_j goes to the j-th fraction, as a basis for blocks with T > x.

        The linear relations generate it, together with those that write each T_i*T_j as a linear combination.
        """
        old, u, d = self.prime.ring, self.numerators, self.denominator
        ring, R = (
            block_ring(old, len(u), len(old.names)),
            QuotientRing(old, tuple(filter(None, self.prime.generators))),
        )
        T, pairs = (*ring.generators[: len(u)], ring.one), list(combinations_with_replacement(range(len(u)), 2))

        def combinations(m: Module) -> list[Polynomial]:
            return [ring.sum(map(mul, self._lifted(ring, column), T)) for column in m.columns]

        found = self._lifted(ring, self.prime.generators)
        if u:
            found += combinations(kernel(R, Module.of(old, ([f] for f in (*u, d)))))
            multiples, products = Module.of(old, ([d * f] for f in (*u, d))), ([u[i] * u[j]] for i, j in pairs)
            linear = combinations(lift(R, multiples, Module.of(old, products)).quotients)
            found += (T[i] * T[j] - f for (i, j), f in zip(pairs, linear, strict=True))
        return Ideal.of(ring, found).basis()

    def _lifted(self, ring: PolynomialRing, polynomials: Sequence[Polynomial]) -> list[Polynomial]:
        return [moved(f, ring, [*[None] * len(self.numerators), *range(len(f.ring.names))]) for f in polynomials]

    def _numerator(self, f: Polynomial) -> Polynomial:
        """d*f, for a normal form f. That is linear in the T, since the fractions generate B as a module."""
        ring, k = self.prime.ring, len(self.numerators)
        factors = (*self.numerators, self.denominator)
        return ring.sum(factors[(*a[:k], 1).index(1)] * ring.from_terms([(a[k:], c)]) for a, c in f.terms())

    def enlarged(self, locus: Ideal) -> Overring:
        """Hom(H, H), where H is the radical of the ideal that the locus generates in B."""
        ring, prime, d = self.relations.ring, self.prime, self.denominator
        h = radical(extended(self.relations, *self._lifted(ring, locus.generators))).generators
        multiples = (f * t for f in h for t in (ring.one, *ring.generators[: len(self.numerators)]))
        test = extended(prime, *map(self._numerator, remainders(self.relations, multiples))).generators
        return endomorphisms(prime, test, d)

    def expressed(self, numerators: Sequence[Polynomial]) -> list[Polynomial]:
        """Fractions of this ring with its denominator, as polynomials in the T and the x."""
        ring = self.relations.ring
        T = (*ring.generators[: len(self.numerators)], ring.one)
        columns = _combinations(self.prime, (*self.numerators, self.denominator), numerators)
        return [ring.sum(map(mul, self._lifted(ring, column), T)) for column in columns]

    def conductor(self, others: Ideal | None = None) -> Ideal:
        """All f for which f*B lies in k[x]/P, or in the image of another ideal there."""
        prime, d = self.prime, self.denominator
        inside = extended(prime, *(d * f for f in (others.generators if others else [prime.ring.one])))
        return quotient(inside, Ideal.of(prime.ring, (*self.numerators, d)))

    def over_variable(self, i: int) -> Overring:
        """The same ring, with a denominator in the variable i alone."""
        if not (d := eliminant(self.conductor(), i)):
            raise BadValue(f"no polynomial in `{d.ring.names[i]}` alone is a common denominator.")
        return Overring(self.prime, tuple(over_denominator(self.prime, self.numerators, self.denominator, d)), d)


def _combinations(ideal: Ideal, generators: Sequence[Polynomial], fs: Sequence[Polynomial]) -> Sequence[Column]:
    """The cofactors that make each f from the generators, modulo a Gröbner basis."""
    R = QuotientRing(ideal.ring, tuple(filter(None, ideal.generators)))
    return lift(R, *(Module.of(R.ring, ([f] for f in each), 1) for each in (generators, fs))).quotients.columns


def eliminant(ideal: Ideal, i: int) -> Polynomial:
    """The generator of the ideal's part in the variable i, which may be zero."""
    others = [k for k in range(len(ideal.ring.names)) if k != i]
    return QuotientRing(ideal.ring).eliminate(Module.of_ideal(ideal), others).ideal.generators[0]


def over_denominator(
    ideal: Ideal, numerators: Sequence[Polynomial], old: Polynomial, new: Polynomial
) -> list[Polynomial]:
    """The numerators that the same fractions have over another denominator, modulo a Gröbner basis."""
    multiples = [new * u for u in numerators]
    if not contains(extended(ideal, old), multiples):
        raise BadValue("these fractions cannot be written over the new denominator.")
    return list(remainders(ideal, (q for (q,) in _combinations(ideal, [old], multiples))))


def endomorphisms(ideal: Ideal, test: Sequence[Polynomial], d: Polynomial) -> Overring:
    """Hom(J, J) = (d*J : J)/d, for the ideal J that `test` generates modulo a basis under dp. d is no zero divisor."""
    found = quotient(extended(ideal, *(d * f for f in test)), Ideal.of(ideal.ring, test))
    known, numerators = extended(ideal, d), []
    for u in found.generators:
        if not contains(known, [u]):
            known = extended(known, u)
            numerators.append(u)
    return Overring(ideal, tuple(numerators), d)


def normalization(prime: Ideal, place: Ideal | None = None) -> Overring:
    """The integral closure of k[x]/P. Given a place, a ring inside it that is normal above the zeros of that ideal."""
    prime = graded(prime)
    return [Overring(prime, (), prime.ring.one), *enlargements(prime, place)][-1]


def enlargements(prime: Ideal, place: Ideal | None = None) -> Iterator[Overring]:
    """Ever larger rings over k[x]/P, with one denominator, up to the integral closure. P is a basis under dp."""
    ring = prime.ring
    if not any(prime.generators):
        return
    minors = jacobian_minors(prime.generators, len(ring.names) - dimension(prime))
    locus = extended(prime, *minors)
    if not (denominators := list(filter(None, remainders(prime, (*minors, *locus.generators))))):
        raise NotSupported("normalizing a ring that is not separable over its coefficients is not supported.")
    current = Overring(prime, (), ring.conventional(min(denominators, key=lambda f: (len(f), f.degree()))))
    if current.denominator.is_constant:
        return
    locus = radical(extended(locus, *map(ring.adopt, place.generators if place else ())))
    while (larger := current.enlarged(locus)) != current:
        yield (current := larger)


def conductor(closures: Sequence[Overring]) -> Ideal:
    """All f that multiply the product of the closures into k[x]/(P1 ∩ P2 ∩ ...).

    An element of that ring lies in one factor of the product exactly if it lies in all the other primes.
    """
    others = ([c.prime for c in closures if c is not b] for b in closures)
    return intersection(
        *(b.conductor(intersection(*ps) if ps else None) for b, ps in zip(closures, others, strict=True))
    )


def intersection_multiplicity(R: QuotientRing, ideals: Sequence[Ideal]) -> int | None:
    """The dimension of the product of the R/I modulo R/(I1 ∩ I2 ∩ ...), if it is finite.

    The ideals are given in the polynomial ring, under a global ordering.
    """
    meetings = (extended(p, *intersection(*ideals[:i]).generators) for i, p in enumerate(ideals) if i)
    return _total([colength(R, R.basis(Module.of_ideal(m).in_ring(R.ring))) for m in meetings])


def _total(lengths: Sequence[int | None]) -> int | None:
    return None if None in lengths else sum(filter(None, lengths))


def delta_invariants(R: QuotientRing, closures: Sequence[Overring]) -> tuple[list[int | None], int | None]:
    """The dimension of each closure modulo its domain, and that of their product modulo k[x]/(P1 ∩ P2 ∩ ...).

    None stands for infinity. Under a local ordering only the origin counts.
    """

    def basis(prime: Ideal, *others: Polynomial) -> Module:
        return R.basis(Module.of(R.ring, ([R.ring.adopt(f)] for f in (*prime.generators, *others))))

    each = [
        relative_length(R, basis(b.prime, b.denominator, *b.numerators), basis(b.prime, b.denominator))
        for b in closures
    ]
    return each, _total([*each, intersection_multiplicity(R, [b.prime for b in closures])])
