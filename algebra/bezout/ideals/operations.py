"""Intersections, quotients and saturations of ideals over a field and under a global ordering.

Small inputs go by elimination, and large ones to F4 as one module. The work is done under dp.
Results are reduced bases in the ring of the arguments, provided that an argument which is marked as a basis is a
reduced one.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from bezout.categories import IntegralDomain
from bezout.groebner.buchberger.textbook import minimal_basis
from bezout.groebner.remainders import remainder_modulo
from bezout.groebner.strategy import colon_by_f4, completed_basis
from bezout.ideals import staircase
from bezout.ideals.ideal import Ideal
from bezout.ideals.rings import block_ring, check_global, has_ordering, moved, moved_back, ordered_by
from bezout.polynomials import Monomial, Polynomial, PolynomialRing, monomials

_PARTS_AT_ONCE = 6  # Of more generators of J, most add nothing to I : J, and a division shows which.
_POWERS_TRIED = 4
"""How many powers of an element are tried as a proof that saturating by it would add nothing."""


def in_ring(ring: PolynomialRing, ideal: Ideal) -> Ideal:
    """The basis of the ideal in a ring that differs at most in its ordering."""
    if ideal.ring is ring and ideal.is_basis:
        return ideal
    return Ideal.of(ring, moved_basis(ideal, ring, range(len(ring.names))), is_basis=True)


def moved_basis(ideal: Ideal, ring: PolynomialRing, sources: Sequence[int]) -> list[Polynomial]:
    """The reduced basis after `moved` permutes the variables. A basis that keeps its leading monomials stays one."""
    given = list(filter(None, ideal.generators))
    images = [moved(g, ring, sources) for g in given]
    if ideal.is_basis and ring.ordering.is_global and ideal.ring.ordering.is_global:
        leads = (tuple([a[i] for i in sources]) for a in ideal.leading_monomials())
        if all(f.leading_monomial == a for f, a in zip(images, leads, strict=True)):
            return sorted(images, key=lambda f: ring.ordering.key(f.leading_monomial))
    return completed_basis(ring, images)


def graded(ideal: Ideal) -> Ideal:
    """The basis under dp, which is usually the cheapest."""
    return in_ring(ordered_by(ideal.ring, "dp"), ideal)


def unit_ideal(ring: PolynomialRing) -> Ideal:
    return Ideal.of(ring, [ring.one], is_basis=True)


def monomial_ideal(ring: PolynomialRing, generators: Iterable[Monomial]) -> Ideal:
    return Ideal.of(ring, map(ring.monomial, ring.ordering.corners(generators)), is_basis=True)


def extended(ideal: Ideal, *polynomials: Polynomial) -> Ideal:
    """The basis of I + <polynomials>."""
    return Ideal.of(ideal.ring, completed_basis(ideal.ring, (*ideal.generators, *polynomials)), is_basis=True)


def is_unit(ideal: Ideal) -> bool:
    return any(g and g.is_constant for g in in_ring(ideal.ring, ideal).generators)


def is_monomial(ideal: Ideal) -> bool:
    """Whether the given generators are terms."""
    return all(len(g) <= 1 for g in ideal.generators)


def remainders(ideal: Ideal, polynomials: Iterable[Polynomial]) -> list[Polynomial]:
    """The normal forms modulo the ideal."""
    return list(map(remainder_modulo(ideal.ring, in_ring(ideal.ring, ideal).generators), polynomials))


def contains(ideal: Ideal, polynomials: Iterable[Polynomial]) -> bool:
    return not any(map(remainder_modulo(ideal.ring, in_ring(ideal.ring, ideal).generators), polynomials))


def minimal_ideals(ideals: Iterable[Ideal]) -> list[Ideal]:
    """The ideals that contain none of the others, once each."""
    kept: list[Ideal] = []
    for ideal in ideals:
        if not any(contains(ideal, other.generators) for other in kept):
            kept = [other for other in kept if not contains(other, ideal.generators)] + [ideal]
    return kept


def eliminated(ring: PolynomialRing, generators: Iterable[Polynomial]) -> Ideal:
    """The part in `ring` of an ideal of `block_ring(ring, k, n)`, whose last n variables are those of `ring`."""
    generators = list(generators)
    larger, target = generators[0].ring, ordered_by(ring, "dp")
    k = len(larger.names) - len(ring.names)
    basis = [moved(g, target, range(k, len(larger.names))) for g in completed_basis(larger, generators, k)]
    return in_ring(ring, Ideal.of(target, basis, is_basis=True))


def _with_new_variable(ring: PolynomialRing, polynomials: Iterable[Polynomial]) -> tuple[Polynomial, list[Polynomial]]:
    n = len(ring.names)
    larger = block_ring(ring, 1, n)
    return larger.generators[0], [moved(f, larger, [None, *range(n)]) for f in polynomials]


def intersection(first: Ideal, *others: Ideal) -> Ideal:
    """All f that lie in each of the ideals."""
    check_global(first.ring, "this intersection")
    if others and (found := _colon(first.ring, [(ideal, first.ring.one) for ideal in (first, *others)])):
        return found
    result = graded(first)
    for other in others:
        result = _intersection(result, graded(other))
    return in_ring(first.ring, result)


def _colon(ring: PolynomialRing, parts: Sequence[tuple[Ideal, Polynomial]]) -> Ideal | None:
    """The intersection of the I : g for the parts (I, g), in one run of F4. None if the input is too small for it."""
    dp = ordered_by(ring, "dp")
    found = colon_by_f4(dp, [(list(map(dp.adopt, ideal.generators)), dp.adopt(g)) for ideal, g in parts])
    return None if found is None else in_ring(ring, Ideal.of(dp, found, is_basis=True))


def _intersection(i: Ideal, j: Ideal) -> Ideal:
    """I ∩ J is the part of t*I + (1 - t)*J that is free of t. With h for 1, the basis is found degree by degree."""
    if is_monomial(i) and is_monomial(j):
        lcms = (monomials.lcm(a, b) for a in i.leading_monomials() for b in j.leading_monomials())
        return monomial_ideal(i.ring, lcms)
    if found := _colon(i.ring, [(i, i.ring.one), (j, i.ring.one)]):
        return found
    if contains(j, i.generators):
        return i
    if contains(i, j.generators):
        return j
    n = len(i.ring.names)
    larger = block_ring(i.ring, 1, n + 1)
    t, *_, h = larger.generators

    def homogenised(f: Polynomial) -> Polynomial:
        d = f.degree()
        return larger.from_terms(((0, *a, d - sum(a)), c) for a, c in f.terms())

    generators = [t * homogenised(f) for f in i.generators] + [(h - t) * homogenised(g) for g in j.generators]
    free = completed_basis(larger, generators, eliminated=1)
    return _reduced(i.ring, [moved(g, i.ring, range(1, n + 1)) for g in free])


def _reduced(ring: PolynomialRing, groebner: list[Polynomial]) -> Ideal:
    """The reduced basis, from any Gröbner basis."""
    done: list[Polynomial] = []
    for g in minimal_basis(ring, groebner):
        done.append(ring.conventional(remainder_modulo(ring, done)(g)))
    return Ideal.of(ring, done, is_basis=True)


def _by_size(polynomials: Iterable[Polynomial]) -> list[Polynomial]:
    return sorted(filter(None, polynomials), key=lambda f: (f.degree(), len(f)))


def quotient(ideal: Ideal, by: Ideal) -> Ideal:
    """I : J, all f with f*J inside I. It is the intersection of the I : g for the generators g of J."""
    check_global(ideal.ring, "this quotient")
    if len(by.generators) <= _PARTS_AT_ONCE and (found := _colon(ideal.ring, [(ideal, g) for g in by.generators])):
        return found
    i = graded(ideal)
    result = unit_ideal(i.ring)
    for g in _by_size(remainders(i, map(i.ring.adopt, by.generators))):
        if not contains(i, (g * f for f in result.generators)):
            result = _intersection(result, _quotient(i, g))
    return in_ring(ideal.ring, result)


def _quotient(i: Ideal, g: Polynomial) -> Ideal:
    """I : g = (I ∩ <g>)/g."""
    ring = i.ring
    assert isinstance(ring, IntegralDomain)
    if found := _colon(ring, [(i, g)]):
        return found
    if len(g) == 1 and _is_homogeneous(i):
        for variable in g.variables():
            i = _quotient_by_power(i, variable, g.leading_monomial[variable])
        return i
    multiples = _intersection(i, Ideal.of(ring, [ring.conventional(g)], is_basis=True))
    return _reduced(ring, [ring.exact_quotient(f, g) for f in multiples.generators if f])


def saturation(ideal: Ideal, by: Ideal) -> Ideal:
    """I : J^∞, all f with f*J^m inside I for some m: the primary components whose primes do not contain J."""
    check_global(ideal.ring, "this saturation")
    i = graded(ideal)
    result = unit_ideal(i.ring)
    for g in _by_size(map(i.ring.adopt, by.generators)):
        if not _power_multiplies_into(i, g, result):
            result = _intersection(result, _saturation(i, g))
    return in_ring(ideal.ring, result)


def _power_multiplies_into(i: Ideal, g: Polynomial, j: Ideal) -> bool:
    """Whether g^m * J lies in I for a small m."""
    remainder = remainder_modulo(i.ring, i.generators)
    for f in _by_size(j.generators):
        for _ in range(_POWERS_TRIED):
            f = remainder(g * f)
        if f:
            return False
    return True


def saturation_by(ideal: Ideal, factors: Iterable[Polynomial]) -> Ideal:
    """I : f^∞, where f is the product of the factors."""
    check_global(ideal.ring, "this saturation")
    result = graded(ideal)
    for g in factors:
        result = _saturation(result, result.ring.adopt(g))
    return in_ring(ideal.ring, result)


def _saturation(i: Ideal, g: Polynomial) -> Ideal:
    """I : g^∞ is the part of I + <1 - t*g> that is free of t."""
    if contains(i, [g]):
        return unit_ideal(i.ring)
    # If the leading monomial of g is no zero divisor modulo the leading ideal, then g is none modulo I.
    if all(monomials.are_coprime(a, g.leading_monomial) for a in i.leading_monomials()):
        return i
    if len(g) == 1 and _is_homogeneous(i):
        for variable in g.variables():
            i = _quotient_by_power(i, variable, None)
        return i
    t, (lifted_g, *lifted) = _with_new_variable(i.ring, (g, *i.generators))
    return eliminated(i.ring, [*lifted, t * lifted_g - t.ring.one])


def _is_homogeneous(ideal: Ideal) -> bool:
    return all(len({sum(a) for a, _ in f.terms()}) == 1 for f in ideal.generators)


def _quotient_by_power(i: Ideal, variable: int, exponent: int | None) -> Ideal:
    """I : x^exponent for a homogeneous I, or with None the saturation, by dividing a basis (Bayer and Stillman 1987).

    Under dp, the last variable divides a homogeneous polynomial as often as its leading monomial.
    """
    ring = i.ring
    assert has_ordering(ring, "dp")
    assert isinstance(ring, IntegralDomain)
    sources = [*(j for j in range(len(ring.names)) if j != variable), variable]
    basis = moved_basis(i, ring, sources)
    if not any(f.leading_monomial[-1] for f in basis):
        return i
    powers = ((f, f.leading_monomial[-1]) for f in basis)
    divided = (ring.exact_quotient(f, ring.generators[-1] ** min(e, exponent or e)) for f, e in powers)
    return Ideal.of(ring, completed_basis(ring, (moved_back(f, ring, sources) for f in divided)), is_basis=True)


def dimension(ideal: Ideal) -> int:
    """The Krull dimension of k[x]/I, and -1 for the unit ideal."""
    basis = ideal if ideal.is_basis else graded(ideal)
    return staircase.dimension(basis.leading_monomials(), len(ideal.ring.names))
