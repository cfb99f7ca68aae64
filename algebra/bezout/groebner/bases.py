"""The one entry to the computation of Gröbner bases."""

from __future__ import annotations

from collections.abc import Iterable

from bezout.groebner.buchberger import buchberger
from bezout.polynomials import Polynomial, PolynomialRing


def groebner_basis(ring: PolynomialRing, generators: Iterable[Polynomial]) -> list[Polynomial]:
    """The reduced Gröbner basis, by increasing leading monomial, each element scaled by `ring.tidy`.

    It is unique, so it does not depend on the algorithm that finds it.
    """
    return buchberger(ring, generators)
