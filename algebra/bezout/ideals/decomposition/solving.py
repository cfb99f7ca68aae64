"""The complex solutions of a system over Q, in certified balls.

A coordinate is a root of the characteristic polynomial of its variable. Which roots belong together is told by
Rouillier's rational univariate representation: the solutions are (g_1(t)/g(t), ..., g_n(t)/g(t)) at the roots t of the
characteristic polynomial of a linear form that separates them.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cmp_to_key
from itertools import count
from math import ceil, log2
from random import Random
from typing import Any

from flint import acb, acb_poly, ctx, fmpq, fmpq_mat, fmpq_poly

from bezout import limits
from bezout.domains import QQ
from bezout.domains.numbers.floats import Floats
from bezout.errors import BadValue, NotSupported
from bezout.ideals.decomposition.algebra import QuotientAlgebra
from bezout.ideals.decomposition.univariate import finite_basis, square_free
from bezout.ideals.ideal import Ideal
from bezout.ideals.operations import extended, is_unit
from bezout.ideals.rings import block_ring, moved
from bezout.linear.entries import FlintMatrix
from bezout.polynomials import Ordering, Polynomial, PolynomialRing, polynomial_ring

_GUARD_BITS = 32


@dataclass(frozen=True, slots=True)
class Root:
    """The real and the imaginary part are each exactly zero, or else good to the significant digits asked for."""

    value: acb
    multiplicity: int


@dataclass(frozen=True, slots=True)
class Solution:
    """The coordinates are as good as the value of a `Root`."""

    coordinates: tuple[acb, ...]
    multiplicity: int


def roots(polynomial: Polynomial, digits: int) -> list[Root]:
    """Each complex root of a polynomial in one variable, once: the real ones first, then by real and imaginary part."""
    bits = _bits(polynomial.ring, digits)
    if len(polynomial.variables()) > 1:
        raise BadValue("finding roots needs a polynomial in one variable.")
    if not polynomial:
        raise BadValue("every number is a root of the zero polynomial.")
    limits.check_degree(polynomial.degree())
    if polynomial.ring.base is not QQ:
        line = block_ring(polynomial.ring, 1)
        equation = Ideal.of(line, [moved(polynomial, line, polynomial.variables() or [None])])
        return [Root(s.coordinates[0], s.multiplicity) for s in solutions(equation, digits)]
    f = fmpq_poly()
    for a, c in polynomial.terms():
        f[sum(a)] = c
    return sorted(_roots(f.factor()[1], bits), key=lambda root: _position([root.value]))


def solutions(ideal: Ideal, digits: int) -> list[Solution]:
    """Each complex solution, once: the real ones first, then by the real and imaginary part of each coordinate in turn.

    The multiplicities add up to the dimension of Q[x]/I. Floating-point coefficients count as the decimals they are.
    """
    bits = _bits(ideal.ring, digits)
    if isinstance(ideal.ring.base, Floats):
        return _solutions_over_floats(ideal, digits)
    basis = finite_basis(ideal, "solving")
    if is_unit(basis):
        return []
    algebra = QuotientAlgebra(basis)
    matrices = [algebra.multiplication(x) for x in basis.ring.generators]
    eliminants = [matrix.charpoly() for matrix in matrices]
    representation = _representation(algebra, matrices, eliminants)
    factors = [f.factor()[1] for f in eliminants]
    while (found := representation.matched([[r.value for r in _roots(f, bits)] for f in factors], bits)) is None:
        bits *= 2
    return sorted(found, key=lambda solution: _position(solution.coordinates))


def _solutions_over_floats(ideal: Ideal, digits: int) -> list[Solution]:
    """A further unknown stands for i. Of the solutions with i^2 = -1, half are those of the conjugate system."""
    n = len(ideal.ring.names)
    ring = polynomial_ring(QQ, (*ideal.ring.names, "<i>"), Ordering.simple("dp", n + 1))

    def exact(f: Polynomial) -> Polynomial:
        parts = (((*a, k), part) for a, c in f.terms() for k, part in enumerate((c.real, c.imaginary)))
        return ring.from_terms((a, fmpq(*part.as_integer_ratio())) for a, part in parts)

    i, equations = ring.generators[n], list(map(exact, ideal.generators))
    equations.append(i**2 + ring.one if any(f.degree_in(n) > 0 for f in equations) else i)
    found = [
        Solution(s.coordinates[:n], s.multiplicity)
        for s in solutions(Ideal.of(ring, equations), digits)
        if not s.coordinates[n].imag < 0
    ]
    return sorted(found, key=lambda solution: _position(solution.coordinates))


def _bits(ring: PolynomialRing, digits: int) -> int:
    if ring.base is not QQ and not isinstance(ring.base, Floats):
        raise NotSupported("numerical solving is supported only over rational, real and complex coefficients.")
    if digits < 1:
        raise BadValue(f"the number of digits must be positive, and this one is {digits}.")
    limits.check(4 * digits, limits.BITS, "bits")
    return ceil(digits * log2(10)) + _GUARD_BITS


@cmp_to_key
def _position(v: Any, w: Any) -> int:
    """Parts that agree to the precision of their balls count as equal."""
    v_is_real, w_is_real = (all(z.imag.is_zero() for z in point) for point in (v, w))
    if v_is_real != w_is_real:
        return -1 if v_is_real else 1
    parts = (pair for y, z in zip(v, w, strict=True) for pair in ((y.real, z.real), (y.imag, z.imag)))
    return next((-1 if a < b else 1 for a, b in parts if not a.overlaps(b)), 0)


def _roots(factors: Sequence[tuple[Any, int]], bits: int) -> list[Root]:
    return [Root(z, multiplicity) for f, multiplicity in factors for z in _irreducible_roots(f, bits)]


def _irreducible_roots(f: Any, bits: int) -> list[acb]:
    """FLINT isolates the roots and knows which are real.

    If z is imaginary, -z is its conjugate, and so f is even. Then the mirror image of a root in the imaginary axis is a
    root, and a ball whose mirror image meets no other ball holds a root on the axis.
    """
    is_even, precision = not any(f.coeffs()[1::2]), bits
    while True:
        with ctx.workprec(precision + _GUARD_BITS):
            found: list[acb] = [z for z, _ in f.numer().complex_roots()]
            if is_even:
                found = [acb(0, z.imag) if _is_own_mirror_image(z, found) else z for z in found]
        if all(part.is_zero() or part.rel_accuracy_bits() >= bits for z in found for part in (z.real, z.imag)):
            return found
        precision *= 2


def _is_own_mirror_image(z: acb, balls: list[acb]) -> bool:
    image = -z.conjugate()
    return 0 in z.real and not any(image.overlaps(w) for w in balls if w is not z)


@dataclass(frozen=True, slots=True)
class _Representation:
    """A root t of one of the `factors` is the solution numerators(t)/denominator(t), with that factor's exponent."""

    factors: list[tuple[Any, int]]
    denominator: Any
    numerators: list[Any]

    def matched(self, candidates: list[list[acb]], bits: int) -> list[Solution] | None:
        """The solutions, with their coordinates picked from the candidates, or None if the balls are too wide."""
        found = []
        with ctx.workprec(bits):
            denominator, numerators = acb_poly(self.denominator), [acb_poly(g) for g in self.numerators]
            for t, multiplicity in ((t, m) for f, m in self.factors for t, _ in f.numer().complex_roots()):
                below = denominator(t)
                values = [g(t) / below for g in numerators]
                near = [[z for z in balls if z.overlaps(v)] for v, balls in zip(values, candidates, strict=True)]
                if any(len(balls) != 1 for balls in near):
                    return None
                found.append(Solution(tuple(z for (z,) in near), multiplicity))
        return found


def _representation(
    algebra: QuotientAlgebra, matrices: list[FlintMatrix], eliminants: list[fmpq_poly]
) -> _Representation:
    reduced, rng = _reduced_algebra(algebra, matrices, eliminants), Random(0)
    ring, d = reduced.ring, reduced.dimension
    a, matrix, characteristic = next(
        form for form in _linear_forms(algebra, matrices, eliminants) if square_free(form[2]).degree() == d
    )
    f = square_free(characteristic)
    matrix = matrix if reduced is algebra else reduced.multiplication(a)
    elements = reduced.coordinates([ring.one, *ring.generators])
    while True:
        # A linear functional is a sum of evaluations at the solutions, with weights c. The series of its values at
        # v*a^k is the sum of c*v/(t - a), so f times the series is c*v*f' at each root of f.
        functional, series = fmpq_mat(d, 1, [rng.randint(-99, 99) for _ in range(d)]), []
        for _ in range(d):
            series.append((elements * functional).entries())
            functional = matrix * functional
        g, *numerators = ((f * fmpq_poly(list(s[::-1]))).right_shift(d) for s in zip(*series, strict=True))
        if f.gcd(g).degree() == 0:
            return _Representation(characteristic.factor_squarefree()[1], g, numerators)


def _reduced_algebra(
    algebra: QuotientAlgebra, matrices: list[FlintMatrix], eliminants: list[fmpq_poly]
) -> QuotientAlgebra:
    """The quotient by the radical, by Seidenberg's lemma."""
    parts = list(map(square_free, eliminants))
    if any(f.degree() == algebra.dimension for f in parts):
        return algebra
    nilpotents = [algebra.values([f], matrix)[0] for f, matrix in zip(parts, matrices, strict=True)]
    return QuotientAlgebra(extended(algebra.ideal, *nilpotents)) if any(nilpotents) else algebra


def _linear_forms(
    algebra: QuotientAlgebra, matrices: list[FlintMatrix], eliminants: list[fmpq_poly]
) -> Iterator[tuple[Polynomial, Any, Any]]:
    """The variables and then random forms, each with its matrix and its characteristic polynomial."""
    ring, rng = algebra.ring, Random(0)
    yield from reversed(list(zip(ring.generators, matrices, eliminants, strict=True)))
    for attempt in count(2):
        weights = [rng.randint(-(2**attempt), 2**attempt) for _ in matrices]
        matrix = sum((m * c for m, c in zip(matrices, weights, strict=True)), matrices[0] * 0)
        a = ring.sum(ring.from_int(c) * x for c, x in zip(weights, ring.generators, strict=True))
        yield a, matrix, matrix.charpoly()
