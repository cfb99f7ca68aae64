"""Checks of what is computed from ideals. Each takes the data alone, so that the call does not show the method."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import zip_longest

from bezout import limits
from bezout.categories import Field
from bezout.errors import BadValue, NotSupported
from bezout.groebner.certainty import proving
from bezout.groebner.division import Divisors
from bezout.homology.syzygies import kernel
from bezout.ideals import Ideal, decomposition, operations
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.polynomials import Polynomial, PolynomialRing
from bezout.teaching.checks.ideals import check_ideal
from bezout.teaching.checks.slips import as_clause
from bezout.teaching.checks.spans import Span
from bezout.teaching.checks.verdicts import Mistake, Right, check_exact, numbered

_HIGHEST_DEGREE = 1000

_proved = proving(lambda: True)
"""No verdict rests on a probabilistic basis."""


def _plain(ring: PolynomialRing, what: str) -> QuotientRing:
    check_exact(ring)
    if not (isinstance(ring.base, Field) and ring.ordering.is_global):
        raise NotSupported(f"{what} can be checked only over a field and under a global ordering.")
    return QuotientRing(ring, proof=True)


def _check_same(R: QuotientRing, answer: Ideal, right: Ideal, name: str) -> Right:
    check_ideal(R, Module.of_ideal(answer), Module.of_ideal(right), name)
    return Right(f"Right: the {name}.")


def check_elimination(answer: Ideal, ideal: Ideal, variables: Sequence[int]) -> Right:
    """The answer generates the part of the ideal in which these variables do not occur."""
    R = _plain(ideal.ring, "an elimination")
    for k, g in enumerate(answer.generators):
        if left := set(g.variables()) & set(variables):
            raise Mistake(f"{numbered('g', k)} = ", g, f" still has the variable {R.ring.names[min(left)]}")
    return _check_same(R, answer, R.eliminate(Module.of_ideal(ideal), variables).ideal, "elimination ideal")


@_proved
def check_intersection(answer: Ideal, ideals: Sequence[Ideal]) -> Right:
    if not ideals:
        raise BadValue("there is no ideal to intersect.")
    return _check_same(_plain(answer.ring, "an intersection"), answer, operations.intersection(*ideals), "intersection")


@_proved
def check_colon(answer: Ideal, ideal: Ideal, by: Ideal) -> Right:
    return _check_same(_plain(ideal.ring, "a quotient"), answer, operations.quotient(ideal, by), "ideal quotient")


@_proved
def check_radical(answer: Ideal, ideal: Ideal) -> Right:
    return _check_same(_plain(ideal.ring, "a radical"), answer, decomposition.radical(ideal), "radical")


@_proved
def check_decomposition(components: Sequence[Ideal], ideal: Ideal) -> Right:
    """The components are primary, they meet in the ideal, their radicals differ, and none can be left out."""
    _plain(ideal.ring, "a primary decomposition")
    whole, primes = operations.unit_ideal(ideal.ring), []
    for k, Q in enumerate(components, 1):
        if not operations.contains(Q, ideal.generators):
            raise Mistake(f"component {k} does not contain the ideal")
        parts = decomposition.primary_decomposition(Q)
        if len(parts) != 1:
            raise Mistake(f"component {k} is not primary")
        primes.append(parts[0].prime)
    if not operations.contains(ideal, operations.intersection(whole, *components).generators):
        raise Mistake("the components meet in more than the ideal")
    for k, Q in enumerate(components):
        others = operations.intersection(whole, *components[:k], *components[k + 1 :])
        if operations.contains(Q, others.generators):
            raise Mistake(f"component {k + 1} can be left out")
        if (first := primes.index(primes[k])) < k:
            raise Mistake(f"components {first + 1} and {k + 1} have the same radical, and belong together")
    return Right("Right: a primary decomposition.")


def check_syzygies(answer: Module, given: Module) -> Right:
    """The vectors generate all relations among the given generators."""
    R, count = _plain(given.ring, "syzygies"), len(given.vectors)
    if answer.rank > count:
        raise Mistake(f"a syzygy has {count} entries, and here are {answer.rank}")
    check_ideal(R, answer.widened(count), kernel(R, given), "module of syzygies")
    return Right("Right: the syzygies.")


def check_hilbert(coefficients: Sequence[int], ideal: Ideal) -> Right:
    """The numerator Q of the Hilbert series Q(t)/(1 - t)^n of a homogeneous ideal, from its constant term up."""
    R, m = _plain(ideal.ring, "a Hilbert series"), Module.of_ideal(ideal)
    basis, ones = R.basis(m), [1] * len(R.ring.names)
    if basis.homogeneous_shifts(ones) is None:
        raise NotSupported("a Hilbert series is checked only for a homogeneous ideal.")
    right = R.series(basis, ones).first.coeffs()
    for k, (a, b) in enumerate(zip_longest(coefficients, right, fillvalue=0)):
        if a != b:
            raise Mistake(f"the coefficient of t^{k} is wrong", as_clause("look at its sign" * (a == -b)))
    return Right("Right: the numerator of the Hilbert series.")


@_proved
def check_minimal_polynomial(p: Polynomial, a: Polynomial, relations: Ideal) -> Right:
    """p, in any one variable and with any scale, has the least degree for which p(a) is 0 modulo the relations."""
    ring = _plain(a.ring, "a minimal polynomial").ring
    if len(p.variables()) != 1:
        raise Mistake("a polynomial in one variable is wanted, and this is ", p)
    limits.check(p.degree(), _HIGHEST_DEGREE, "as the degree of a minimal polynomial")
    divisors, span = Divisors(ring, relations.basis().generators), Span()
    coefficients = p.coefficients_in(*p.variables())
    power, value, is_least = divisors.remainder(ring.one), ring.zero, True
    for k in range(p.degree() + 1):
        is_least = is_least and (k == p.degree() or span.add(power))
        value += coefficients.get(k, ring.zero) * power
        power = divisors.remainder(power * a)
    if value:
        raise Mistake(a, " is not a root of ", p)
    if not is_least:
        raise Mistake(a, " is a root of ", p, ", but also of a polynomial of lower degree")
    return Right("Right: the minimal polynomial.")
