"""The eigenvalues of a matrix of floating-point numbers."""

from __future__ import annotations

from collections.abc import Sequence

from flint import fmpq

from bezout.domains import QQ
from bezout.domains.numbers.floats import Float
from bezout.ideals.decomposition.solving import Root, solutions
from bezout.ideals.ideal import Ideal
from bezout.linear import Matrix
from bezout.polynomials import Ordering, Polynomial, polynomial_ring


def eigenvalues(rows: Sequence[Sequence[Float]], digits: int) -> list[Root]:
    """The entries count as the decimals that they are, so the characteristic polynomial and the multiplicities are
    exact. A second unknown stands for i, if it is needed."""
    ring = polynomial_ring(QQ, ("t", "i"), Ordering.simple("dp", 2))
    (t, i), n = ring.generators, len(rows)

    def exact(c: Float) -> Polynomial:
        real, imaginary = (ring.constant(fmpq(*part.as_integer_ratio())) for part in (c.real, c.imaginary))
        return real + imaginary * i

    f = (Matrix.diagonal(ring, t, n, n) - Matrix.of(ring, (map(exact, row) for row in rows))).determinant()
    found = solutions(Ideal.of(ring, [f, i**2 + ring.one if f.degree_in(1) > 0 else i]), digits)
    return [Root(s.coordinates[0], s.multiplicity) for s in found if not s.coordinates[1].imag < 0]
