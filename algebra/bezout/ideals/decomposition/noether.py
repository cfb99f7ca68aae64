"""Noether normalization: coordinates in which k[x]/I is finite over the polynomial ring in the last variables."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from random import Random

from bezout.groebner import groebner_basis
from bezout.ideals.ideal import Ideal
from bezout.ideals.operations import dimension, graded
from bezout.ideals.rings import block_ring, check_global, ordered_by
from bezout.polynomials import Polynomial, PolynomialRing

_LINEAR_ATTEMPTS = 20


@dataclass(frozen=True, slots=True)
class NoetherNormalization:
    """An automorphism φ, by the images of the variables, such that k[independent] → k[x]/φ(I) is injective and finite.

    The image of a variable is itself plus a polynomial in the earlier ones. `independent` holds the indices of the last
    dim(I) variables. The unit ideal has the identity, and none.
    """

    images: tuple[Polynomial, ...]
    independent: tuple[int, ...]


def noether_normalization(ideal: Ideal) -> NoetherNormalization:
    """The change is linear unless the field is too small. The ring's ordering plays no part, and may be local."""
    ring, n = ideal.ring, len(ideal.ring.names)
    check_global(ordered_by(ring, "dp"), "Noether normalization")
    basis = graded(ideal)
    s = n - max(dimension(basis), 0)
    linear = (images for images in _linear_changes(basis.ring, s) if _is_finite(basis, images, s))
    images = next(linear, None) or _nonlinear_change(basis, s)
    return NoetherNormalization(tuple(map(ring.adopt, images)), tuple(range(s, n)))


def _changed(f: Polynomial, images: Sequence[Polynomial]) -> Polynomial:
    return f.substitute({i: image for i, image in enumerate(images) if image != f.ring.generators[i]})


def _linear_changes(ring: PolynomialRing, s: int) -> Iterator[list[Polynomial]]:
    """The identity, then ever denser changes that add multiples of the first s variables to the others."""
    x, rng = ring.generators, Random(0)
    yield list(x)
    for attempt in count(1):
        if attempt > _LINEAR_ATTEMPTS and ring.characteristic:
            return
        yield [*x[:s], *(y + ring.sum(ring.from_int(rng.randint(0, attempt)) * z for z in x[:s]) for y in x[s:])]


def _is_finite(basis: Ideal, images: Sequence[Polynomial], s: int) -> bool:
    """Whether a power of each of the first s variables is a leading monomial. For general coordinates it is."""
    leads = basis.map(lambda f: _changed(f, images)).basis().leading_monomials()
    return all(any(a[i] == sum(a) for a in leads) for i in range(s))


def _nonlinear_change(ideal: Ideal, s: int) -> list[Polynomial]:
    """Make x_i integral over the later variables, for one i after another."""
    ring, n = ideal.ring, len(ideal.ring.names)
    images = list(ring.generators)
    for i in range(s):
        blocks = block_ring(ring, i, n - i)
        basis = groebner_basis(blocks, [blocks.adopt(_changed(f, images)) for f in ideal.generators])
        step = _making_monic(ring.adopt(basis[0]), i)  # The least element is free of the first i variables.
        images = [_changed(image, step) for image in images]
    return images


def _making_monic(f: Polynomial, i: int) -> list[Polynomial]:
    """Nagata's change x_j → x_j + x_i^e_j for j > i. It succeeds once the terms of f get distinct degrees in x_i."""
    ring, rng = f.ring, Random(0)
    x, bound = ring.generators, 0
    while True:
        exponents = [rng.randint(0, bound // 4) if j > i else 0 for j in range(len(x))]
        step = [y + x[i] ** e if e else y for y, e in zip(x, exponents, strict=True)]
        coefficients = _changed(f, step).coefficients_in(i)
        if coefficients[max(coefficients)].is_constant:
            return step
        bound += 1
