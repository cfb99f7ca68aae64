"""The maximal ideals that contain a zero-dimensional ideal of K[x], where K = k(u).

Let f be the minimal polynomial of an element a of A = K[x]/I. If f is reducible, each factor g gives a larger ideal
I + <g(a)>. If f is irreducible and its degree is the dimension of A, then A = K[a] is a field. Otherwise another
element is tried. Once the variables have irreducible and separable minimal polynomials, A is a product of separable
fields (Seidenberg 1974), and most elements decide.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count
from random import Random
from typing import NamedTuple

from bezout.ideals import staircase
from bezout.ideals.decomposition.algebra import QuotientAlgebra, has_matrices
from bezout.ideals.decomposition.eliminants import Eliminants
from bezout.ideals.decomposition.extension import Extension
from bezout.ideals.decomposition.frobenius import frobenius_radical, inflated, relations_of_powers
from bezout.ideals.decomposition.specialization import is_field_by_specialization
from bezout.ideals.decomposition.splitting import pieces
from bezout.ideals.ideal import Ideal
from bezout.ideals.rings import irreducible_factors
from bezout.polynomials import Polynomial

_LINEAR_ATTEMPTS = 3


class _Factor(NamedTuple):
    """An irreducible factor g of the minimal polynomial of a, with g(a). It is a separable polynomial in t^power."""

    degree: int
    power: int
    value: Polynomial


def contracted_primes(extension: Extension) -> Iterator[Ideal]:
    """The contractions of the maximal ideals: the minimal primes of I that meet k[u] in zero."""
    if extension.degree == 0:
        return
    if extension.degree == 1 or is_field_by_specialization(extension):
        yield extension.contraction
        return
    if not extension.parameters and has_matrices(extension.ring):
        first, *others = pieces(extension.ideal)
        if first.is_maximal or others:
            for piece in (first, *others):
                yield from [piece.ideal] if piece.is_maximal else contracted_primes(Extension(piece.ideal, ()))
            return
    if factors := _factors_of_a_basis_element(extension):
        yield from dict.fromkeys(prime for g in factors for prime in contracted_primes(extension + g))
        return
    variables = _generating_variables(extension)
    powers = [1] * len(extension.ring.names)
    for i in reversed(variables):
        found = _factors(extension, extension.ring.generators[i])
        if _decides(extension, found):
            yield from _primes_of_factors(extension, found)
            return
        powers[i] = found[0].power
    if max(powers) > 1:
        yield from _inseparable_primes(extension, powers)
        return
    attempts = (_factors(extension, a) for a in _random_elements(extension, variables))
    yield from _primes_of_factors(extension, next(found for found in attempts if _decides(extension, found)))


def _factors_of_a_basis_element(extension: Extension) -> list[Polynomial]:
    """The factors of the first element of the basis that is reducible over K, if there is one."""
    for lead, g in extension.basis.items():
        if sum(lead) > 1 and extension.parameters:
            factors = [f for f in irreducible_factors(g) if _degree_in_unknowns(extension, f)]
            if _degree_in_unknowns(extension, factors[0]) < sum(lead):
                return factors
    return []


def _degree_in_unknowns(extension: Extension, f: Polynomial) -> int:
    return f.degree([int(i in extension.unknowns) for i in range(len(f.ring.names))])


def _generating_variables(extension: Extension) -> list[int]:
    """The unknowns that are standard monomials. The others are linear combinations of these."""
    variables = extension.ring.generators
    return [
        i for i in extension.unknowns if extension.in_unknowns(variables[i].leading_monomial) not in extension.basis
    ]


def _factors(extension: Extension, a: Polynomial) -> list[_Factor]:
    if not extension.parameters and has_matrices(extension.ring):
        algebra = QuotientAlgebra(extension.ideal)
        matrix = algebra.multiplication(a)
        factors = [g for g, _ in matrix.charpoly().factor()[1]]
        if factors[0].degree() == extension.degree:
            return [_Factor(extension.degree, 1, extension.ring.zero)]
        return [_Factor(g.degree(), 1, v) for g, v in zip(factors, algebra.values(factors, matrix), strict=True)]
    eliminants = Eliminants(extension)
    f = eliminants.minimal_polynomial(a)
    factors = [g for g in irreducible_factors(f) if g.degree_in(0)]
    if factors[0].degree_in(0) == f.degree_in(0):
        return [_Factor(f.degree_in(0), _inseparable_degree(factors[0]), extension.ring.zero)]
    return [_Factor(g.degree_in(0), _inseparable_degree(g), eliminants.value(g, a)) for g in factors]


def _inseparable_degree(g: Polynomial) -> int:
    """The greatest power q of the characteristic such that g is a polynomial in t^q."""
    p, q = g.ring.characteristic, 1
    while p and all(a[0] % (p * q) == 0 for a, _ in g.terms()):
        q *= p
    return q


def _decides(extension: Extension, factors: list[_Factor]) -> bool:
    return bool(factors[0].value) or factors[0].degree == extension.degree


def _primes_of_factors(extension: Extension, factors: list[_Factor]) -> Iterator[Ideal]:
    for factor in factors:
        larger = extension + factor.value if factor.value else extension
        if larger.degree == factor.degree:
            yield larger.contraction
        else:
            yield from contracted_primes(larger)


def _random_elements(extension: Extension, variables: list[int]) -> Iterator[Polynomial]:
    """Linear forms, with coefficients from a growing set. A finite K may be too small, and then any element will do."""
    ring, rng = extension.ring, Random(0)
    summands = [ring.generators[i] for i in variables]

    def coefficient(attempt: int) -> Polynomial:
        if not ring.characteristic:
            return ring.from_int(rng.choice((-1, 1)) * rng.randint(1, 2**attempt))
        u = ring.generators[rng.choice(extension.parameters)] if extension.parameters else ring.one
        return ring.sum((u**e).scaled(ring.base.random(rng)) for e in range(1 + attempt // _LINEAR_ATTEMPTS))

    for attempt in count(1):
        if attempt == _LINEAR_ATTEMPTS and ring.characteristic and not extension.parameters:
            summands = list(map(ring.monomial, staircase.standard_monomials(list(extension.basis), len(ring.names))))
        yield ring.sum(coefficient(attempt) * m for m in summands)


def _inseparable_primes(extension: Extension, powers: list[int]) -> Iterator[Ideal]:
    """The x_i^powers[i] generate a separable subalgebra, and exactly one prime of A lies over each of its primes."""
    generating = _generating_variables(extension)
    powers = [max(powers) if i in extension.unknowns and i not in generating else q for i, q in enumerate(powers)]
    separable = Extension(relations_of_powers(extension.contraction, powers), extension.parameters)
    for prime in contracted_primes(separable):
        above = Ideal.of(extension.ring, (*extension.contraction.generators, *inflated(prime, powers)))
        yield frobenius_radical(Extension(above, extension.parameters).contraction)
