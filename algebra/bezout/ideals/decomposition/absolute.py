"""The components of a prime ideal over the algebraic closure of Q. They are conjugate, so one stands for all.

In the result, a number field is one more variable, the last, modulo its minimal polynomial.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import count, islice
from math import gcd
from random import Random
from typing import Any, NamedTuple

from bezout.domains import QQ
from bezout.domains.extensions.residues import ExtensionField
from bezout.errors import NotSupported
from bezout.ideals import staircase
from bezout.ideals.decomposition.primary import primary_decomposition
from bezout.ideals.decomposition.primes import minimal_primes
from bezout.ideals.hilbert import HilbertSeries
from bezout.ideals.ideal import Ideal
from bezout.ideals.operations import dimension, extended, graded
from bezout.ideals.quotient_ring import QuotientRing
from bezout.ideals.ring_maps import Graph
from bezout.polynomials import Block, Ordering, Polynomial, PolynomialRing, polynomial_ring
from bezout.polynomials.maps import renaming
from bezout.polynomials.parameters import algebraic_extension

_CUTS = 6
"""The more are tried, the smaller a field may be found."""


class AbsolutePrime(NamedTuple):
    """A reduced basis that starts with the minimal polynomial of its least field, and the number of conjugates."""

    ideal: Ideal
    conjugates: int


def with_number(ring: PolynomialRing, name: str) -> PolynomialRing:
    """With a last variable that is less than all the others."""
    blocks = (*ring.ordering.monomial_blocks, Block("dp", 1), Block("C"))
    return polynomial_ring(ring.base, (*ring.names, name), Ordering(blocks))


def _degree(ideal: Ideal) -> int:
    return HilbertSeries.of([(0, graded(ideal).leading_monomials())], [1] * len(ideal.ring.names)).multiplicity


def _draws(size: int) -> Iterator[list[int]]:
    """Vectors of integers, the small ones first. No hypersurface holds all of them."""
    rng = Random(0)
    return ([rng.randint(-(k // 2), (k + 1) // 2) for _ in range(size)] for k in count())


def _smooth_points(prime: Ideal) -> list[Ideal]:
    """Some maximal ideals that d equations cut out of a variety of dimension d, without multiplicity."""
    ring = prime.ring
    free = next(staircase.free_variables(prime.leading_monomials(), len(ring.names)))
    cuts = (
        extended(prime, *(ring.generators[i] - ring.from_int(c) for i, c in zip(free, values, strict=True)))
        for values in _draws(len(free))
    )
    simple = (
        [c.prime for c in primary_decomposition(cut) if c.primary == c.prime] for cut in cuts if not dimension(cut)
    )
    return [point for points in islice(filter(None, simple), _CUTS if free else 1) for point in points]


def _primitive(field: Ideal, elements: Sequence[Polynomial], degree: int) -> tuple[Polynomial, Polynomial]:
    """A combination of elements, modulo a maximal ideal, that generates the same field; and its minimal polynomial."""
    ring, line = field.ring, polynomial_ring(QQ, ("t",), Ordering.simple("dp", 1))
    mixed = (ring.sum(ring.from_int(c) * f for c, f in zip(cs, elements, strict=True)) for cs in _draws(len(elements)))
    pairs = ((f, Graph(line, QuotientRing(ring), [f], field.generators).kernel().generators[0]) for f in mixed)
    return next((f, q) for f, q in pairs if q.degree() == degree)


def _component_over(field: ExtensionField, prime: Ideal) -> list[Polynomial]:
    """The monic reduced basis of a component of the least degree."""
    ring = polynomial_ring(field, prime.ring.names, prime.ring.ordering)
    lifted = (ring.from_terms((a, field.embed(c)) for a, c in g.terms()) for g in prime.generators)
    least = min(minimal_primes(Ideal.of(ring, lifted)), key=_degree)
    return [g.scaled(field.quotient(field.one, g.leading_coefficient)) for g in least.generators if g]


def absolute_prime(prime: Ideal, target: PolynomialRing) -> AbsolutePrime:
    """Only one component passes through a smooth point, and so that component is defined over the point's field.

    Hence the number of components divides the degree of each such point. The coefficients of a component's monic
    reduced basis generate the least field that defines it.
    """
    if prime.ring.base is not QQ:
        raise NotSupported("absolute primes are supported only over the rational numbers.")
    prime, n = graded(prime), len(prime.ring.names)
    points = _smooth_points(prime)
    if gcd(*map(_degree, points)) == 1:
        same = map(renaming(target, range(n)), prime.generators)
        return AbsolutePrime(Ideal.of(target, [target.generators[n], *same]).basis(), 1)
    point, ring = min(points, key=_degree), with_number(prime.ring, target.names[n])
    _, q = _primitive(point, point.ring.generators, _degree(point))
    basis = _component_over(algebraic_extension(QQ, target.names[n], q), prime)
    conjugates = _degree(prime) // _degree(Ideal.of(basis[0].ring, basis, is_basis=True))

    def written(c: Any) -> Polynomial:
        return ring.from_univariate(c.representative, n)

    minimal, variables = renaming(ring, [n])(q), ring.generators[:n]
    coefficients = [written(c) for g in basis for _, c in g.terms()]
    number, _ = _primitive(
        Ideal.of(ring, [minimal, *variables]), [c for c in coefficients if not c.is_constant], conjugates
    )
    component = [ring.sum(written(c) * ring.monomial((*a, 0)) for a, c in g.terms()) for g in basis]
    found = Graph(target, QuotientRing(ring), [*variables, number], [minimal, *component]).kernel()
    return AbsolutePrime(found.basis(), conjugates)
