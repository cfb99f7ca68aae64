"""Modules over a subalgebra k[P] of a ring."""

from __future__ import annotations

from collections.abc import Sequence

from bezout.errors import BadValue
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.ideals.ring_maps import Graph
from bezout.ideals.rings import block_ring
from bezout.polynomials import Polynomial, PolynomialRing, monomials
from bezout.polynomials.maps import renaming


def linear_form(
    R: QuotientRing, f: Polynomial, M: Sequence[Polynomial], P: Sequence[Polynomial], tags: PolynomialRing
) -> Polynomial | None:
    """An h(y, z) that is linear in y, with f == h(M, P), if there is one.

    With a new variable e, that is so exactly if e*f lies in k[e*M, P], since that algebra is graded by e.
    """
    n = len(R.ring.names)
    ring = block_ring(R.ring, n + 1)
    up, e = renaming(ring, range(n)), ring.generators[n]
    images = [*(e * up(m) for m in M), *map(up, P)]
    return Graph(tags, QuotientRing(ring), images, list(map(up, R.relations))).preimage_of(e * up(f))


def coordinates(fs: Sequence[Polynomial], basis: Sequence[Polynomial], main: Sequence[int]) -> Module:
    """Each f as a combination of monomials, with coefficients that are free of the main variables."""
    ring, leads = basis[0].ring, [m.leading_monomial for m in basis]
    columns = [[ring.zero] * len(basis) for _ in fs]
    for f, column in zip(fs, columns, strict=True):
        for a, c in f.terms():
            fitting = (i for i, b in enumerate(leads) if monomials.divides(b, a) and all(a[k] == b[k] for k in main))
            if (i := next(fitting, None)) is None:
                raise BadValue("a generator does not lie in the module that the monomials span.")
            column[i] += ring.from_terms([(monomials.quotient(a, leads[i]), c)])
    return Module.of(ring, columns, len(basis))
