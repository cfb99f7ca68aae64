"""The ways of F4 to a basis, a colon ideal or normal forms, over Z/p, Q and their simple extensions.

Polynomials become arrays on entry and stay so in the result. This module loads NumPy, and `strategy` decides when.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial, reduce

import numpy as np

from bezout.groebner.buchberger.textbook import minimal_basis, reduced_basis
from bezout.groebner.budget import MOST_TABLED, DegreeBound
from bezout.groebner.f4 import algorithm, galois, scalars
from bezout.groebner.f4.algorithm import Run, f4, interreduced, resorted
from bezout.groebner.f4.basis import masks_of
from bezout.groebner.f4.conversion import modulus_of, pack, unpack
from bezout.groebner.f4.fglm import fglm
from bezout.groebner.f4.monomials import mark_minimal
from bezout.groebner.f4.order import Order
from bezout.groebner.f4.packed import Packed
from bezout.groebner.f4.quotient import standard_monomials
from bezout.groebner.threads import thread_count
from bezout.native.arrays import Array
from bezout.polynomials import Monomial, Ordering, Polynomial, PolynomialRing

Variables = tuple[int, ...]


def basis(ring: PolynomialRing, generators: Sequence[Polynomial], proof: bool, without: Variables) -> list[Polynomial]:
    """The reduced basis of nonzero generators. Elements that hold the variables `without` may be left out."""
    order, solver = Order.of(ring.ordering), _Solver.of(ring, proof)
    return _unpacked_basis(ring, solver.basis(pack(ring, generators)[0].sorted_by(order), order, without), proof)


def truncated_basis(
    ring: PolynomialRing, generators: Sequence[Polynomial], proof: bool, bound: DegreeBound
) -> list[Polynomial]:
    """The reduced basis of nonzero homogeneous generators up to the bound. Over Q it cannot be proved."""
    order = replace(Order.of(ring.ordering), weights=np.array(bound.weights, np.int64))
    solver = _Solver(ring.characteristic, modulus_of(ring), proof, bound=bound.degree)
    return unpack(ring, solver.basis(pack(ring, generators)[0].sorted_by(order), order, ()))


def colon(
    ring: PolynomialRing, parts: Sequence[tuple[Sequence[Polynomial], Polynomial]], proof: bool
) -> list[Polynomial]:
    """The reduced basis of all f with f*g in I for each of the parts (I, g). No polynomial may be zero.

    They are the vectors f*e_0 in the module that e_0 + sum of g_i*e_i and the I_i*e_i generate. Four more columns hold
    i, its complement, whether i > 0, and the degree of e_i, which keeps homogeneous input homogeneous.
    """
    order, n, r = Order.of(ring.ordering), len(ring.names), len(parts)
    multipliers = pack(ring, [ring.one, *(g for _, g in parts)])[0]  # A factor in k does not change I : g.
    degrees = np.maximum.reduceat((multipliers.monomials @ order.weights)[multipliers.terms], multipliers.starts[:-1])
    marks = np.array([[i, r - i, i > 0, degrees.max() - degrees[i]] for i in range(r + 1)])

    def marked(table: Array, components: Array) -> Array:
        return np.hstack([table, marks[components]])

    count = len(multipliers.terms)
    table = marked(multipliers.monomials[multipliers.terms], multipliers.owners())
    vectors = [Packed(table, np.array([0, count]), np.arange(count, dtype=np.uint32), multipliers.coefficients)]
    for i, (ideal, _) in enumerate(parts, 1):
        part = pack(ring, ideal)[0]
        vectors.append(part._replace(monomials=marked(part.monomials, np.full(len(part.monomials), i))))
    wider = _colon_order(ring.ordering)
    given = reduce(Packed.followed_by, vectors).sorted_by(wider)
    is_near = not given.is_homogeneous(wider.weights) and all(_has_minimal_leads(part.leads) for part in vectors[1:])
    found = _Solver(ring.characteristic, modulus_of(ring), proof, is_near).basis(given, wider, (n,))
    found = found.chosen(found.leads[:, n] == 0)
    return _unpacked_basis(ring, found._replace(monomials=np.ascontiguousarray(found.monomials[:, :n])), proof)


@lru_cache(maxsize=8)
def _colon_order(ordering: Ordering) -> Order:
    """The ordering of the vectors in `colon`: e_0 comes last, and otherwise the degree decides first."""
    order, n = Order.of(ordering), ordering.size
    weights = np.append(order.weights, [0, 0, 0, 1])
    return Order(np.vstack([np.eye(1, n + 4, n + 2, np.int64), weights, order.refined(4).matrix]), weights, n)


def normal_forms(ring: PolynomialRing, polynomials: Sequence[Polynomial], by: Sequence[Polynomial]) -> list[Polynomial]:
    """The remainders modulo a Gröbner basis. None of the polynomials in either list may be zero."""
    order, solver, count = Order.of(ring.ordering), _Solver.of(ring, False), len(by)
    if solver.degree:  # The leading coefficients must be 1, or at least lie in Q.
        by = [g if _leads_plainly(g) else ring.conventional(g) for g in by]
    given, denominators = pack(ring, [*by, *polynomials])
    given = given.sorted_by(order)
    if solver.is_tabled:
        return unpack(ring, solver.by_tables(given, lambda image, run: algorithm.remainders(image, count, order, run)))
    if solver.degree:
        size, (given, order) = given.size, scalars.restricted(given, order, solver.modulus, solver.p)
        is_divisor = np.arange(given.size) % size < count
        given = given.chosen(is_divisor).followed_by(given.chosen(~is_divisor & (np.arange(given.size) < size)))
        given, count = given.sorted_by(order), count * solver.degree
    forms, more = solver.solved(given, lambda image, run: algorithm.normal_forms(image, count, order, run))
    if solver.degree:
        forms = scalars.gathered(forms, len(ring.names), solver.degree)
    return unpack(ring, forms, [d * e for d, e in zip(more, denominators[len(by) :], strict=True)])


def _has_minimal_leads(leads: Array) -> bool:
    """Whether none divides a later one, as in a minimal basis that is sorted upwards."""
    is_minimal = np.empty(len(leads), np.int64)
    mark_minimal(leads, masks_of(leads), is_minimal)
    return bool(is_minimal.all())


def _leads_plainly(g: Polynomial) -> bool:
    c = g.leading_coefficient
    return bool(c == g.ring.base.one if g.ring.characteristic else c.representative.degree() == 0)


def _unpacked_basis(ring: PolynomialRing, found: Packed, proof: bool) -> list[Polynomial]:
    """A basis that was proved over Q is not yet reduced."""
    elements = unpack(ring, found)
    return reduced_basis(ring, minimal_basis(ring, elements)) if proof and not ring.characteristic else elements


@dataclass(frozen=True)
class _Solver:
    """F4 over Z/p, or Q if p is 0, extended by a root of the modulus unless that is empty.

    If the generators are `near_a_basis` for degrevlex, that basis is not computed before they are homogenised.
    """

    p: int
    modulus: list[int]
    proof: bool
    near_a_basis: bool = False
    bound: int | None = None

    @staticmethod
    def of(ring: PolynomialRing, proof: bool) -> _Solver:
        return _Solver(ring.characteristic, modulus_of(ring), proof)

    @property
    def degree(self) -> int:
        return max(len(self.modulus) - 1, 0)

    @property
    def is_tabled(self) -> bool:
        return self.degree > 1 and 0 < self.p**self.degree <= MOST_TABLED

    def by_tables(self, given: Packed, method: Callable[[Packed, Run], Packed]) -> Packed:
        tables = galois.logarithms(self.p, tuple(self.modulus))
        words = given._replace(coefficients=galois.words_of(given.coefficients, tables))
        found = method(words, Run(self.p, thread_count(), self.proof, tables=tables))
        return found._replace(coefficients=galois.coordinates_of(found.coefficients, tables, self.degree))

    def solved(self, given: Packed, method: Callable[[Packed, Run], Packed]) -> tuple[Packed, list[int]]:
        """The result of a method over the prime field, and the denominator of each of its polynomials."""
        if self.p:
            found = method(given, Run(self.p, thread_count(), self.proof))
            return found, [1] * found.size
        from bezout.groebner.modular.lifting import lift

        return lift(given, method)

    def basis(self, given: Packed, order: Order, without: Variables) -> Packed:
        if not self.degree:
            return self._over_prime_field(given, order, without)
        if order.component is None and not _goes_by_degree(given, order) and (self.p or not self.proof):
            graded = order.by_degree()
            given = self._over_extension(given.sorted_by(graded), graded, ())
            if found := self._by_fglm(given, graded, order, without):
                return found
            given = given.sorted_by(order)
        return self._over_extension(given, order, without)

    @property
    def _route(self) -> Callable[[Order, Variables, Packed, Run], Packed]:
        if self.bound is not None:
            return lambda order, without, given, run: f4(given, order, run, without, self.bound)
        return _by_homogenising if self.near_a_basis else _route

    def _over_prime_field(self, given: Packed, order: Order, without: Variables) -> Packed:
        if self.proof and not self.p:
            return _proved_basis(given, order)
        return self.solved(given, partial(self._route, order, without))[0]

    def _over_extension(self, given: Packed, order: Order, without: Variables) -> Packed:
        if self.is_tabled:
            return self.by_tables(given, partial(self._route, order, without))
        n, (vectors, wider) = len(order.weights), scalars.restricted(given, order, self.modulus, self.p)
        found = self._over_prime_field(vectors, wider, without)
        return scalars.gathered(found.chosen(found.leads[:, n] % self.degree == 0), n, self.degree)

    def _by_fglm(self, groebner: Packed, graded: Order, order: Order, without: Variables) -> Packed | None:
        """With α as the least variable, a reduced basis over K and the modulus are a Gröbner basis over k."""
        n, source, powers = len(order.weights), graded.refined(1), np.flatnonzero(self.modulus)[::-1]
        coefficients = np.array(self.modulus, groebner.coefficients.dtype)[powers]
        table = np.outer(powers, np.eye(1, n + 1, n, np.int64))
        modulus = Packed(table, np.array([0, len(powers)]), np.arange(len(powers), dtype=np.uint32), coefficients)
        given = modulus.followed_by(scalars.spread(groebner, self.degree)).sorted_by(source)
        if not (standard := standard_monomials(given.leads)):
            return None

        def convert(image: Packed, run: Run) -> Packed:
            return fglm(algorithm.monic(image, image.size, run), source, standard, order.refined(1), run, without)

        found = self.solved(given, convert)[0]
        return scalars.gathered(found.chosen(found.leads[:, n] == 0), n, self.degree)


def _goes_by_degree(given: Packed, order: Order) -> bool:
    return order.is_graded or given.is_homogeneous(order.weights)


def _route(order: Order, without: Variables, given: Packed, run: Run) -> Packed:
    """F4 is at its best where it can go degree by degree. Every other basis is made from the degrevlex one."""
    if _goes_by_degree(given, order):
        return f4(given, order, run, without)
    graded = order.by_degree()
    first = f4(resorted(given, graded, run), graded, run)
    if not run.tables and (standard := _standard_monomials(first, graded)):
        return fglm(first, graded, standard, order, run, without)
    return _by_homogenising(order, without, first, run)


def _by_homogenising(order: Order, without: Variables, given: Packed, run: Run) -> Packed:
    """Any generators will do, but only those of a degrevlex basis add no components at infinity."""
    raised = order.homogenised()
    found = f4(resorted(given.homogenised(order.weights), raised, run), raised, run, without)
    return interreduced(found.dehomogenised(), order, run) if found.size else found.dehomogenised()


def _standard_monomials(groebner: Packed, order: Order) -> list[Monomial] | None:
    """The standard monomials of an ideal, if they are few enough for FGLM."""
    return standard_monomials(groebner.leads) if order.component is None else None


def _proved_basis(given: Packed, order: Order) -> Packed:
    """A Gröbner basis over Q, not always minimal, that exact arithmetic has checked."""
    from bezout.groebner.modular.lifting import Lifted, lift
    from bezout.groebner.modular.proof import IntegerDivision

    def by_arnold(given: Packed, order: Order) -> Packed:
        """Let I be the ideal of the homogenised generators, and G a Gröbner basis whose ideal holds I.

        If the leading monomials of G all occur in I modulo p, then dim I <= dim (G) <= dim (I modulo p) <= dim I in
        each degree, so G generates I (Arnold 2003).
        """
        raised = order.homogenised()
        homogeneous = given.homogenised(order.weights).sorted_by(raised)

        def generates(candidate: Lifted) -> bool:
            exact = IntegerDivision(candidate.numerators, raised)
            return exact.reduces_to_zero(homogeneous) and exact.is_groebner_basis()

        return lift(homogeneous, partial(_route, raised, ()), generates).numerators.dehomogenised().sorted_by(order)

    if not _goes_by_degree(given, order):
        graded = order.by_degree()
        given = by_arnold(given, graded)
        if standard := _standard_monomials(given, graded):
            exact = IntegerDivision(given, graded)

            def is_right(candidate: Lifted) -> bool:
                """It lies in the ideal, and leaves no more standard monomials than the ideal does."""
                left = standard_monomials(candidate.numerators.leads) or []
                return len(left) == len(standard) and exact.reduces_to_zero(candidate.numerators)

            return lift(given, partial(_route, order, ()), is_right).numerators
    return by_arnold(given, order)
