"""Local standard bases from Gröbner bases under global orderings (Lazard 1983), which F4 finds much faster."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from itertools import count
from typing import NamedTuple

from bezout.groebner.local.homogenised import Homogenised
from bezout.polynomials import Block, Monomial, Ordering, Polynomial, PolynomialRing, monomials

_TRIALS = 3
"""How many ever higher powers are tried, where it is not known that the origin is an isolated zero. A module, whose
trials cost more and mostly fail, has one."""
_MANY = 500
"""So many generators, as minors are, mostly depend on each other, and are thinned out before the trials."""


class GlobalMethods(NamedTuple):
    """How the reduced Gröbner basis of some generators is found, and the normal forms modulo such a basis."""

    basis: Callable[[PolynomialRing, list[Polynomial]], list[Polynomial]]
    normal_forms: Callable[[list[Polynomial], list[Polynomial]], list[Polynomial]]


def lazard_basis(
    space: Homogenised, generators: list[Polynomial], methods: GlobalMethods, is_isolated: bool = False
) -> list[Polynomial]:
    """A minimal standard basis. For an isolated zero under a local ordering it is the reduced one.

    A Gröbner basis of the homogenised generators is a standard basis once t is set to 1. `is_isolated` says that the
    origin is known to be an isolated zero.
    """
    ring = space.original
    affine = ring.with_ordering(_by_degree(space))
    may_be_isolated = space.is_local and len(generators) >= len(space.variables)
    basis, k = None, _first_power(space, generators) if may_be_isolated else 0
    if len(generators) > _MANY:
        basis = methods.basis(space.ring, [Polynomial.of_sorted(space.ring, space.raised_terms(f)) for f in generators])
        generators = [space.dehomogenise(g.raw) for g in basis]
    given = list(map(affine.adopt, generators))
    isolated = _part_at_origin(space, given, k, methods, is_isolated) if may_be_isolated else None
    if isolated or not basis:
        basis = methods.basis(space.ring, [_homogenised(space, f) for f in isolated or given])
    first = {g.leading_monomial[:-1]: g for g in reversed(basis)}
    minimal = [first[a] for a in space.minimal(frozenset(first))]
    if isolated:
        minimal = _with_reduced_tails(space, minimal, basis, methods)
    return [ring.conventional(ring.from_terms((a[:-1], c) for a, c in g.terms())) for g in minimal]


def _by_degree(space: Homogenised) -> Ordering:
    """A global ordering that compares the weighted degree first."""

    def graded(weights: tuple[int, ...]) -> list[Block]:
        if not weights:
            return []
        return [Block("dp", len(weights)) if set(weights) == {1} else Block("wp", len(weights), weights)]

    weights, at = space.weights, space.original.ordering.component
    if at is None:
        return Ordering((*graded(weights), Block("C")))
    degree = [Block("a", len(weights), weights)] if weights[at + 2 :] else []
    return Ordering((*degree, *graded(weights[:at]), Block("gen", 2), *graded(weights[at + 2 :])))


def _first_power(space: Homogenised, generators: list[Polynomial]) -> int:
    """A guess at an exponent that takes each variable into the localised module."""
    marks = sum(space.component(generators[0].leading_monomial))
    degrees = [[sum(a) - marks for a, _ in f.terms()] for f in generators]
    return 2 + 2 * min(max(map(max, degrees)), 3 * max(map(min, degrees)))


def _part_at_origin(
    space: Homogenised, generators: list[Polynomial], k: int, methods: GlobalMethods, is_isolated: bool
) -> list[Polynomial] | None:
    """A Gröbner basis of the component at the origin, if that is found to be an isolated zero.

    Adding the k-th powers of the variables removes all other zeros. If the sum holds the (k-1)-th powers too, then by
    Nakayama's lemma so does the localised module, and nothing has been added to it.
    """
    ring = generators[0].ring
    exponents = {a for f in generators for a, _ in f.terms()}
    units = {tuple(0 if w else e for e, w in zip(a, space.weights, strict=True)) for a in exponents}
    if len(units) < space.rank:
        return None

    def powers(k: int) -> list[Polynomial]:
        return [ring.monomial(monomials.with_exponent(unit, i, k)) for unit in sorted(units) for i in space.variables]

    for trial in count(1):
        cut = methods.basis(ring, generators + powers(k))
        if not any(methods.normal_forms(powers(k - 1), cut)):
            return cut
        is_last = not is_isolated and trial == (_TRIALS if space.rank == 1 else 1)
        if is_last and space.highest_degree(_leads(methods.basis(ring, generators))) is None:
            break
        k += k // 2
    return None


def _leads(polynomials: Iterable[Polynomial]) -> list[Monomial]:
    return [f.leading_monomial for f in polynomials]


def _homogenised(space: Homogenised, f: Polynomial) -> Polynomial:
    """f, whose ordering compares the degree first, in the ring with t. If it is in F4's arrays, it stays there."""
    term_list = f.term_list and f.term_list.homogenised(
        space.weights, space.degree(f.leading_monomial), space.ring.ordering
    )
    return Polynomial(space.ring, None, term_list) if term_list else Polynomial(space.ring, space.homogenise(f))


def _with_reduced_tails(
    space: Homogenised, minimal: list[Polynomial], basis: list[Polynomial], methods: GlobalMethods
) -> list[Polynomial]:
    """The standard monomials are finitely many, so in a high enough degree t obstructs no reduction."""
    leads = [a[:-1] for a in _leads(minimal)]
    top = max(space.degree(a) + a[-1] for a in _leads(basis))
    while True:
        raised = [space.ring.monomial((*a, top - space.degree(a))) for a in leads]
        tails = methods.normal_forms(raised, basis)
        left = {a for tail in tails for a, _ in tail.terms()}
        if not any(monomials.divides(b, a) for a in left for b in leads):
            return [f - tail for f, tail in zip(raised, tails, strict=True)]
        top *= 2
