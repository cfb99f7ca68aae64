"""One generator for a field that is given as k[x]/M."""

from __future__ import annotations

from collections.abc import Iterator
from random import Random
from typing import NamedTuple

from bezout.errors import BadValue
from bezout.ideals.ideal import Ideal
from bezout.ideals.module import Module
from bezout.ideals.quotient_basis import monomial_basis
from bezout.ideals.quotient_ring import QuotientRing
from bezout.ideals.ring_maps import Graph
from bezout.ideals.rings import ordered_by
from bezout.polynomials import Polynomial
from bezout.polynomials.parameters import lex_ring

_LINEAR, _RANDOM = 10, 60
"""How many candidates of each kind are tried. At least half of a separable field's elements generate it."""


class PrimitiveElement(NamedTuple):
    """Its minimal polynomial, and each variable as a polynomial in it. All lie in a ring with one variable."""

    minimal: Polynomial
    images: list[Polynomial]


def _candidates(basis: tuple[Polynomial, ...]) -> Iterator[Polynomial]:
    """x_n + s*x_(n-1) + s^2*x_(n-2) + ... for s = 0, 1, ...; and then any elements, as a small field may need."""
    ring, rng = basis[0].ring, Random(0)
    for s in range(min(ring.characteristic or _LINEAR, _LINEAR)):
        yield ring.sum(ring.from_int(s**k) * x for k, x in enumerate(reversed(ring.generators)))
    for _ in range(_RANDOM):
        yield ring.sum(m.scaled(ring.base.random(rng)) for m in basis)


def primitive_element(maximal: Ideal) -> PrimitiveElement:
    """An element generates the field exactly if its minimal polynomial has the field's degree."""
    ring = ordered_by(maximal.ring, "dp")
    R, line = QuotientRing(ring), lex_ring(ring.base, ("t",))
    basis = R.basis(Module.of_ideal(maximal).in_ring(ring))
    if R.dimension(basis):
        raise BadValue("the ideal must define a field of finite degree: it needs an equation for each variable.")
    monomials = monomial_basis(R, basis).ideal.generators
    for candidate in _candidates(monomials):
        graph = Graph(line, R, [candidate], basis.ideal.generators)
        if (minimal := graph.kernel().generators[0]).degree() == len(monomials):
            return PrimitiveElement(minimal, [graph.preimage_of(x) or line.zero for x in ring.generators])
    raise BadValue("no primitive element was found.", "The ideal must be maximal, and its field separable.")
