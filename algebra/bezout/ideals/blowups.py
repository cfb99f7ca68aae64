"""Blowing up an affine variety along a centre."""

from __future__ import annotations

from collections.abc import Sequence

from bezout.ideals.ideal import Ideal
from bezout.ideals.quotient_ring import QuotientRing
from bezout.ideals.ring_maps import Graph
from bezout.ideals.rings import block_ring
from bezout.polynomials import Polynomial, PolynomialRing
from bezout.polynomials.maps import renaming


def rees_ideal(ring: PolynomialRing, centre: Sequence[Polynomial], ambient: Sequence[Polynomial]) -> Ideal:
    """The kernel of k[x, y] -> (k[x]/ambient)[t], which takes y_i to t times the i-th equation of the centre."""
    n = len(centre[0].ring.names)
    line = block_ring(ring, n + 1)
    up, (*x, t) = renaming(line, range(n)), line.generators
    return Graph(ring, QuotientRing(line), [*x, *(t * up(f) for f in centre)], list(map(up, ambient))).kernel()
