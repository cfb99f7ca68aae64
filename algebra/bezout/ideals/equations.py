"""The solutions of polynomial equations: exact with parameters, as triangular sets, real, and approximate."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import reduce

from flint import acb, ctx

from bezout.domains.extensions.algebraic import Algebraic
from bezout.domains.extensions.real_algebraic import REAL_AN
from bezout.errors import NotSupported
from bezout.groebner import groebner_basis, normal_forms
from bezout.ideals.decomposition import minimal_primes, radical, solutions, triangular_sets
from bezout.ideals.decomposition.algebra import QuotientAlgebra
from bezout.ideals.decomposition.univariate import finite_basis
from bezout.ideals.ideal import Ideal
from bezout.ideals.operations import dimension, extended, saturation_by
from bezout.polynomials import Polynomial, PolynomialRing


def solved_forms(
    equations: Ideal, poles: Sequence[Polynomial], general: PolynomialRing, image: Callable[[Polynomial], Polynomial]
) -> Iterator[dict[int, Polynomial]]:
    """For each set of conjugate solutions at which no pole vanishes, the equation that determines each unknown.

    `general` is the lexicographic ring of the unknowns over the fractions of the parameters, and `image` maps into it.
    An equation holds only its own unknown and later ones. Only a linear solution may leave some unknowns free.
    """
    poles = [general.one, *map(image, poles)]  # A prime that ties the parameters down becomes the whole ring.
    for prime in minimal_primes(equations):
        basis = groebner_basis(general, list(map(image, prime.generators)))
        if all(normal_forms(poles, basis)):
            by_unknown = {min(g.variables()): g for g in basis[::-1]}
            is_linear = all(g.degree() == 1 for g in basis)
            if not is_linear and not len(basis) == len(by_unknown) == len(general.names):
                raise NotSupported("this system has infinitely many solutions.", "`groebner` describes them.")
            yield by_unknown


def regular_chains(ideal: Ideal, by_closures: bool) -> list[list[Polynomial]]:
    """Triangular sets in a lexicographic ring, each with its lowest main variable first.

    The regular zeros of one are those at which none of its initials vanishes. Together they are the zeros of the ideal
    (Lazard 1991), or if only `by_closures` their closures are (Kalkbrener 1993).
    """
    if dimension(ideal) == 0:
        return [list(part.generators) for part in triangular_sets(radical(ideal))]
    primes, chains = minimal_primes(ideal), list[list[Polynomial]]()
    for prime in primes:  # The list grows by the components on which an initial vanishes.
        least = {min(g.variables()): g for g in prime.generators[::-1] if g}
        chains.append([least[i] for i in sorted(least, reverse=True)])
        for i, g in () if by_closures else least.items():
            smaller = minimal_primes(extended(prime, g.coefficients_in(i)[g.degree_in(i)]))
            primes += [p for p in smaller if all(p.generators != other.generators for other in primes)]
    return chains


def approximate_solutions(equations: Ideal, poles: Sequence[Polynomial], bits: int) -> list[tuple[acb, ...]]:
    """Over Q, the solutions at which no pole vanishes, to so many bits after the point. The real ones come first."""
    ideal, digits = saturation_by(equations, [g for g in poles if not g.is_constant]), bits // 3 + 30
    while True:
        points = [solution.coordinates for solution in solutions(ideal, digits)]
        if all(z.rad() * 2**bits < 1 for point in points for z in point):
            return points
        digits *= 2


def real_solutions(equations: Ideal) -> list[list[Algebraic]]:
    """Over Q. Each coordinate is the one real root of its eliminant that lies in the ball around it."""
    if dimension(equations) < 0:
        return []
    algebra = QuotientAlgebra(basis := finite_basis(equations, "solving"))
    eliminants = (algebra.multiplication(x).charpoly().coeffs() for x in basis.ring.generators)
    roots = [REAL_AN.roots(tuple(enumerate(map(REAL_AN.embed, f)))) for f in eliminants]
    digits = 30
    while True:
        points = [s.coordinates for s in solutions(basis, digits) if all(z.imag.is_zero() for z in s.coordinates)]
        with ctx.workprec(4 * digits):
            balls = [[(a, a.ball()) for a in column] for column in roots]
        near = [
            [[a for a, ball in column if ball.overlaps(z)] for column, z in zip(balls, point, strict=True)]
            for point in points
        ]
        if all(len(found) == 1 for point in near for found in point):
            return [[a for (a,) in point] for point in near]
        digits *= 2


def wu_characteristic_set(polynomials: Sequence[Polynomial]) -> list[Polynomial] | None:
    """An ascending set by which they all have the pseudo-remainder zero (Wu 1986), or None if they have no zeros."""

    def main(f: Polynomial) -> tuple[int, int]:
        return -(i := min(f.variables())), f.degree_in(i)

    given = [f for f in polynomials if f]
    while not any(f.is_constant for f in given):
        chain: list[Polynomial] = []
        for f in sorted(given, key=main):
            if all(main(f)[0] > i and f.degree_in(-i) < k for i, k in map(main, chain)):
                chain.append(f)
        remainders = [r for f in given if (r := reduce(_pseudo_remainder, reversed(chain), f))]
        if not remainders:
            return chain
        given += remainders
    return None


def _pseudo_remainder(f: Polynomial, g: Polynomial) -> Polynomial:
    """In the main variable of g."""
    i, k = min(g.variables()), g.degree_in(min(g.variables()))
    while f and (n := f.degree_in(i)) >= k:
        f = f * g.coefficients_in(i)[k] - g * f.coefficients_in(i)[n] * g.ring.generators[i] ** (n - k)
    return f
