"""Radicals and components in a quotient ring or a local ring, from those of the preimage in the polynomial ring.

Under a local ordering, a component that misses the origin is the whole ring, and is left out.
"""

from __future__ import annotations

from collections.abc import Iterable

from bezout.ideals import decomposition
from bezout.ideals.decomposition import Component
from bezout.ideals.ideal import Ideal
from bezout.ideals.module import Module
from bezout.ideals.operations import intersection, unit_ideal
from bezout.ideals.quotient_ring import QuotientRing
from bezout.polynomials import Ordering


def global_preimage(R: QuotientRing, i: Ideal) -> Ideal:
    """The preimage in the polynomial ring, under a global ordering."""
    ring = i.ring if i.ring.ordering.is_global else i.ring.with_ordering(Ordering.simple("dp", len(i.ring.names)))
    return Ideal.of(ring, map(ring.adopt, i.generators + R.relations))


def image_in(R: QuotientRing, basis: Ideal) -> Ideal:
    """The standard basis in R of an ideal that is given by a Gröbner basis in the polynomial ring."""
    return basis if basis.ring is R.ring and not R.relations else R.basis(Module.of_ideal(basis).in_ring(R.ring)).ideal


def is_proper(R: QuotientRing, basis: Ideal) -> bool:
    """Whether a standard basis in R holds no unit."""
    return not any(map(R.is_unit, basis.generators))


def _proper_images(R: QuotientRing, bases: Iterable[Ideal]) -> list[Ideal]:
    return [i for basis in bases if is_proper(R, i := image_in(R, basis))]


def radical(R: QuotientRing, i: Ideal) -> Ideal:
    """All f of which a power lies in the ideal."""
    return image_in(R, decomposition.radical(global_preimage(R, i)))


def primary_decomposition(R: QuotientRing, i: Ideal) -> list[Component]:
    """An irredundant primary decomposition. That of the whole ring is empty."""
    found = decomposition.primary_decomposition(global_preimage(R, i))
    return [Component(image_in(R, c.primary), prime) for c in found if is_proper(R, prime := image_in(R, c.prime))]


def minimal_primes(R: QuotientRing, i: Ideal) -> list[Ideal]:
    """The least primes that contain the ideal."""
    return _proper_images(R, decomposition.minimal_primes(global_preimage(R, i)))


def equidimensional_parts(R: QuotientRing, i: Ideal) -> list[Ideal]:
    """Equidimensional ideals by increasing dimension, of which the last is the part of highest dimension."""
    return _proper_images(R, decomposition.equidimensional_parts(global_preimage(R, i)))


def equidimensional_hull(R: QuotientRing, i: Ideal) -> Ideal:
    """The intersection of the components of highest dimension."""
    if R.ring.ordering.is_global:
        return image_in(R, decomposition.equidimensional_hull(global_preimage(R, i)))
    return [Ideal.of(R.ring, [R.ring.one]), *equidimensional_parts(R, i)][-1]  # Larger components may miss the origin.


def contraction(R: QuotientRing, i: Ideal) -> Ideal:
    """All polynomials that lie in the ideal of the localised ring, under a global ordering."""
    whole = global_preimage(R, i)
    if R.ring.ordering.is_global:
        return whole
    kept = [c.primary for c in decomposition.primary_decomposition(whole) if is_proper(R, image_in(R, c.prime))]
    return intersection(*kept) if kept else unit_ideal(whole.ring)
