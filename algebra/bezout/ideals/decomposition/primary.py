"""Primary decomposition, from the minimal primes downwards.

The isolated components are localizations (Shimoyama and Yokoyama 1996). Let T be the intersection of the components
found so far. The minimal primes P of I : T are associated to I and still lack a component (Kawazoe and Noro 2011). The
isolated component of I + <g^m : g generates P> is one as soon as m is large enough (Artin and Rees), and that shows in
P not containing the next I : T. So each associated prime comes once, and no component is redundant.
"""

from __future__ import annotations

from dataclasses import replace

from bezout import progress
from bezout.ideals import staircase
from bezout.ideals.decomposition.algebra import has_matrices
from bezout.ideals.decomposition.extension import Extension, good_parameters
from bezout.ideals.decomposition.monomial import monomial_components
from bezout.ideals.decomposition.primes import graded_primes, is_plainly_radical
from bezout.ideals.decomposition.results import Component, rank
from bezout.ideals.decomposition.splitting import pieces
from bezout.ideals.ideal import Ideal
from bezout.ideals.operations import (
    contains,
    dimension,
    extended,
    graded,
    in_ring,
    intersection,
    is_monomial,
    quotient,
    remainders,
    saturation_by,
)
from bezout.ideals.rings import check_factoring
from bezout.polynomials import Polynomial
from bezout.polynomials.parameters import RationalFunctions

_MOST_POINTS = 300
"""Beyond so many, factoring has its turn before any matrix is made."""


def primary_decomposition(ideal: Ideal) -> list[Component]:
    """Primary ideals with distinct primes whose intersection is the ideal, and none of which can be left out.

    They come in the order of their primes. The embedded components are one choice among many.
    """
    ring = ideal.ring
    check_factoring(ring, "primary decomposition")
    components = []
    for found in graded_components(graded(ideal)):
        prime = in_ring(ring, found.prime)
        components.append(Component(prime if found.primary == found.prime else in_ring(ring, found.primary), prime))
    return sorted(components, key=lambda component: rank(component.prime))


def graded_components(ideal: Ideal) -> list[Component]:
    """The components of an ideal that is given by its basis under dp."""
    if is_monomial(ideal):
        return monomial_components(ideal)
    if dimension(ideal) != 0 or not has_matrices(ideal.ring) or _length(ideal) > _MOST_POINTS:
        return _from_primes(ideal)
    found = ([Component(part, part)] if is_maximal else _from_primes(part) for part, is_maximal in pieces(ideal))
    return [component for components in found for component in components]


def _from_primes(ideal: Ideal) -> list[Component]:
    primes = graded_primes(ideal)
    is_finite = dimension(ideal) == 0
    if is_plainly_radical(ideal) or (is_finite and sum(map(_length, primes)) == _length(ideal)):
        return [Component(prime, prime) for prime in primes]
    components = [Component(_isolated_component(ideal, prime, primes), prime) for prime in primes]
    # A complete intersection has no embedded primes (Macaulay).
    if is_finite or len(ideal.generators) + dimension(ideal) == len(ideal.ring.names):
        return components
    found = intersection(*(component.primary for component in components))
    missing = quotient(ideal, found)
    while primes := graded_primes(missing):
        progress.report(f"primary decomposition: {len(components)} components, and {len(primes)} more primes")
        embedded, found, missing = _embedded_components(ideal, found, primes)
        components += embedded
    return components


def _length(basis: Ideal) -> int:
    return staircase.count_standard_monomials(basis.leading_monomials(), len(basis.ring.names))


def _powers(ideal: Ideal, prime: Ideal, m: int) -> list[Polynomial]:
    """The m-th powers of the prime's generators, modulo the ideal."""
    generators = powers = list(filter(None, remainders(ideal, prime.generators)))
    for _ in range(m - 1):
        powers = remainders(ideal, (f * g for f, g in zip(powers, generators, strict=True)))
    return powers


def _isolated_component(ideal: Ideal, prime: Ideal, primes: list[Ideal]) -> Ideal:
    """Saturation removes the components that are at least as large, and the extension to k(u) the smaller ones."""
    d = dimension(prime)
    if d == 0:
        return ideal if len(primes) == 1 else _isolated_point(ideal, prime)
    if len(prime.generators) == 1 and prime.generators[0]:
        return _hypersurface_component(ideal, prime)
    separators: list[Polynomial] = []
    for other in primes:
        if other is not prime and dimension(other) >= d and all(remainders(other, separators)):
            outside = (g for g, r in zip(other.generators, remainders(prime, other.generators), strict=True) if r)
            separators.append(min(outside, key=lambda g: (g.degree(), len(g))))
    return _hull(saturation_by(ideal, separators), prime)


def _hypersurface_component(ideal: Ideal, prime: Ideal) -> Ideal:
    """The greatest power of a principal prime that contains the ideal."""
    component = prime
    while contains(smaller := replace(component * prime, is_basis=True), ideal.generators):
        component = smaller
    return component.basis()


def _isolated_point(ideal: Ideal, prime: Ideal) -> Ideal:
    """The ideals I + <g^m> decrease until they reach the component, and two are equal only then (Nakayama).

    With parameters the other components make the coefficients swell. There the ideals are I + P^m, and I enters
    only as its remainders modulo P times the last of them.
    """
    component, m = prime, 2
    while True:
        if isinstance(ideal.ring.base, RationalFunctions):
            product = graded(component * prime)
            smaller = extended(product, *remainders(product, ideal.generators))
        else:
            smaller = extended(ideal, *_powers(ideal, prime, m))
        if smaller == component:
            return component
        component, m = smaller, 2 * m


def _hull(ideal: Ideal, prime: Ideal) -> Ideal:
    """The component of an ideal whose only prime of the greatest dimension is this one."""
    return prime if ideal == prime else Extension(ideal, good_parameters(prime)).contraction


def _embedded_components(ideal: Ideal, found: Ideal, primes: list[Ideal]) -> tuple[list[Component], Ideal, Ideal]:
    """Components for the minimal primes of I : T, with the next T and the next I : T."""
    components: list[Component] = []
    m, missing = 1, ideal
    while primes:
        m += (m + 1) // 2
        trials = [Component(_hull(extended(ideal, *_powers(ideal, p, m)), p), p) for p in primes]
        # A trial that fails does no harm to T, for it contains the next one.
        found = intersection(found, *(trial.primary for trial in trials))
        missing = quotient(ideal, found)
        primes = [prime for prime in primes if contains(prime, missing.generators)]
        components += [trial for trial in trials if trial.prime not in primes]
    return components, found, missing
