"""The route that F4 takes to a basis, over a prime field or over Q.

F4 is at its best where it can go degree by degree: if the ordering compares degrees first, or the input is homogeneous.
Every other basis is made from the degrevlex one: by FGLM if the solutions are finitely many, and otherwise by
homogenising it.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from bezout.groebner.buchberger import minimal_basis, reduced_basis
from bezout.groebner.compiled import load
from bezout.groebner.f4 import algorithm
from bezout.groebner.f4.algorithm import Run, f4, interreduced
from bezout.groebner.f4.fglm import fglm, standard_monomials
from bezout.groebner.f4.order import Order
from bezout.groebner.f4.packed import Packed, pack, unpack
from bezout.groebner.modular.lifting import Lifted, Problem, lift
from bezout.groebner.modular.proof import Exact
from bezout.groebner.threads import thread_count
from bezout.polynomials import Monomial, Polynomial, PolynomialRing

Variables = tuple[int, ...]


def basis(ring: PolynomialRing, generators: Sequence[Polynomial], proof: bool, without: Variables) -> list[Polynomial]:
    """The reduced basis of nonzero generators. Elements that hold the variables `without` may be left out."""
    load()
    order = Order.of(ring.ordering)
    given = pack(ring, generators)[0].sorted_by(order)
    if proof and not ring.characteristic:
        return _proved_basis(ring, given, order)
    solver = _Solver(ring.characteristic, proof)
    if order.is_graded or given.is_homogeneous(order.weights):
        return unpack(ring, solver.solve(given, partial(_directly, order, without)))
    graded = order.by_degree()
    first = solver.solve(given.sorted_by(graded), partial(_directly, graded, ()))
    if standard := _standard_monomials(first, graded):
        return unpack(ring, solver.solve(first, partial(_by_fglm, graded, standard, order, without), is_traced=False))
    return unpack(ring, solver.solve(_homogenised(first, order), partial(_by_homogenising, order, without)))


def normal_forms(ring: PolynomialRing, polynomials: Sequence[Polynomial], by: Sequence[Polynomial]) -> list[Polynomial]:
    """The remainders modulo a Gröbner basis. None of the polynomials in either list may be zero."""
    load()
    order = Order.of(ring.ordering)
    given, denominators = pack(ring, [*by, *polynomials])
    given, divide = given.sorted_by(order), partial(_divide, order, len(by))
    if ring.characteristic:
        return unpack(ring, divide(given, Run(ring.characteristic, thread_count())))
    forms = lift(Problem(given, divide, is_traced=False))
    products = [d * e for d, e in zip(forms.denominators, denominators[len(by) :], strict=True)]
    return unpack(ring, forms.numerators, products)


@dataclass(frozen=True)
class _Solver:
    characteristic: int
    certain: bool

    def solve(self, given: Packed, method: Callable[[Packed, Run], Packed], is_traced: bool = True) -> Packed:
        """Over Q the monic result is scaled to coprime integers."""
        if self.characteristic:
            return method(given, Run(self.characteristic, thread_count(), self.certain))
        return lift(Problem(given, method, is_traced)).numerators


def _standard_monomials(groebner: Packed, order: Order) -> list[Monomial] | None:
    """Those of an ideal that FGLM can treat."""
    return standard_monomials(groebner.leads) if order.component is None else None


def _homogenised(polynomials: Packed, order: Order) -> Packed:
    return polynomials.homogenised(order.weights).sorted_by(order.homogenised())


def _directly(order: Order, without: Variables, given: Packed, run: Run) -> Packed:
    found = f4(given, order, run)
    return interreduced(found, order, run, without) if without else found


def _by_fglm(
    graded: Order, standard: list[Monomial], order: Order, without: Variables, given: Packed, run: Run
) -> Packed:
    return fglm(given, graded, standard, order, run, without)


def _by_homogenising(order: Order, without: Variables, given: Packed, run: Run) -> Packed:
    return interreduced(f4(given, order.homogenised(), run).dehomogenised(), order, run, without)


def _divide(order: Order, count: int, given: Packed, run: Run) -> Packed:
    """The first `count` polynomials are the basis."""
    cut = given.starts[count]
    groebner = Packed(given.monomials, given.starts[: count + 1], given.terms[:cut], given.coefficients[:cut])
    others = Packed(given.monomials, given.starts[count:] - cut, given.terms[cut:], given.coefficients[cut:])
    return algorithm.normal_forms(others, groebner, order, run)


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

            problem = Problem(given, partial(_by_fglm, graded, standard, order, ()), is_traced=False)
            return unpack(ring, lift(problem, is_right).numerators)
    return reduced_basis(ring, minimal_basis(ring, unpack(ring, _proved_groebner_basis(given, order))))


def _proved_groebner_basis(given: Packed, order: Order) -> Packed:
    """A Gröbner basis, not always minimal, by Arnold's theorem for the ideal I of the homogenised generators.

    Let G be a Gröbner basis whose ideal holds I, and whose leading monomials all occur in I modulo p. In each degree,
    dim I <= dim (G) <= dim (I modulo p) <= dim I, so G generates I.
    """
    homogeneous, raised = _homogenised(given, order), order.homogenised()

    def is_right(candidate: Lifted) -> bool:
        exact = Exact(candidate.numerators, raised)
        return exact.reduces_to_zero(homogeneous) and exact.is_groebner_basis()

    found = lift(Problem(homogeneous, partial(_directly, raised, ()), is_traced=True), is_right)
    return found.numerators.dehomogenised().sorted_by(order)
