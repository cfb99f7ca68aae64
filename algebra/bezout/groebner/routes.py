"""The route that F4 takes to a basis, over a prime field or over Q.

F4 is at its best where it can go degree by degree: if the ordering compares degrees first, or the input is homogeneous.
Every other basis is made from the degrevlex one: by FGLM if the solutions are finitely many, and otherwise by
homogenising it.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from bezout.groebner.buchberger.textbook import minimal_basis, reduced_basis
from bezout.groebner.f4 import algorithm
from bezout.groebner.f4.algorithm import Run, f4, interreduced, resorted
from bezout.groebner.f4.conversion import pack, unpack
from bezout.groebner.f4.fglm import fglm
from bezout.groebner.f4.order import Order
from bezout.groebner.f4.packed import Packed
from bezout.groebner.f4.quotient import standard_monomials
from bezout.groebner.modular.lifting import Lifted, lift
from bezout.groebner.modular.proof import Exact
from bezout.groebner.threads import thread_count
from bezout.native import load
from bezout.polynomials import Monomial, Polynomial, PolynomialRing

Variables = tuple[int, ...]


def basis(ring: PolynomialRing, generators: Sequence[Polynomial], proof: bool, without: Variables) -> list[Polynomial]:
    """The reduced basis of nonzero generators. Elements that hold the variables `without` may be left out."""
    load()
    order = Order.of(ring.ordering)
    given = pack(ring, generators)[0].sorted_by(order)
    if ring.characteristic:
        return unpack(ring, _route(order, without, given, Run(ring.characteristic, thread_count(), proof)))
    if proof:
        return _proved_basis(ring, given, order)
    return unpack(ring, lift(given, partial(_route, order, without)).numerators)


def normal_forms(ring: PolynomialRing, polynomials: Sequence[Polynomial], by: Sequence[Polynomial]) -> list[Polynomial]:
    """The remainders modulo a Gröbner basis. None of the polynomials in either list may be zero."""
    load()
    order = Order.of(ring.ordering)
    given, denominators = pack(ring, [*by, *polynomials])
    given = given.sorted_by(order)

    def divide(image: Packed, run: Run) -> Packed:
        return algorithm.normal_forms(image, len(by), order, run)

    if ring.characteristic:
        return unpack(ring, divide(given, Run(ring.characteristic, thread_count())))
    forms = lift(given, divide)
    products = [d * e for d, e in zip(forms.denominators, denominators[len(by) :], strict=True)]
    return unpack(ring, forms.numerators, products)


def _route(order: Order, without: Variables, given: Packed, run: Run) -> Packed:
    if order.is_graded or given.is_homogeneous(order.weights):
        found = f4(given, order, run)
        return interreduced(found, order, run, without) if without else found
    graded = order.by_degree()
    first = f4(resorted(given, graded, run), graded, run)
    if standard := _standard_monomials(first, graded):
        return fglm(first, graded, standard, order, run, without)
    raised = order.homogenised()
    found = f4(resorted(first.homogenised(order.weights), raised, run), raised, run)
    return interreduced(found.dehomogenised(), order, run, without)


def _standard_monomials(groebner: Packed, order: Order) -> list[Monomial] | None:
    """Those of an ideal that FGLM can treat."""
    return standard_monomials(groebner.leads) if order.component is None else None


def _proved_basis(ring: PolynomialRing, given: Packed, order: Order) -> list[Polynomial]:
    if not (order.is_graded or given.is_homogeneous(order.weights)):
        graded = order.by_degree()
        given = _proved_groebner_basis(given, graded)
        if standard := _standard_monomials(given, graded):
            exact = Exact(given, graded)

            def is_right(candidate: Lifted) -> bool:
                """It lies in the ideal, and leaves no more standard monomials than the ideal does."""
                left = standard_monomials(candidate.numerators.leads) or []
                return len(left) == len(standard) and exact.reduces_to_zero(candidate.numerators)

            return unpack(ring, lift(given, partial(_route, order, ()), is_right).numerators)
    return reduced_basis(ring, minimal_basis(ring, unpack(ring, _proved_groebner_basis(given, order))))


def _proved_groebner_basis(given: Packed, order: Order) -> Packed:
    """A Gröbner basis, not always minimal, by Arnold's theorem for the ideal I of the homogenised generators.

    Let G be a Gröbner basis whose ideal holds I, and whose leading monomials all occur in I modulo p. In each degree,
    dim I <= dim (G) <= dim (I modulo p) <= dim I, so G generates I.
    """
    raised = order.homogenised()
    homogeneous = given.homogenised(order.weights).sorted_by(raised)

    def is_right(candidate: Lifted) -> bool:
        exact = Exact(candidate.numerators, raised)
        return exact.reduces_to_zero(homogeneous) and exact.is_groebner_basis()

    found = lift(homogeneous, partial(_route, raised, ()), is_right)
    return found.numerators.dehomogenised().sorted_by(order)
