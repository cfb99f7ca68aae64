"""The primary decomposition of a monomial ideal, which is combinatorics."""

from __future__ import annotations

from bezout.ideals.decomposition.results import Component
from bezout.ideals.ideal import Ideal
from bezout.ideals.operations import intersection, monomial_ideal
from bezout.polynomials import Monomial, monomials


def monomial_components(ideal: Ideal) -> list[Component]:
    """The intersections of the irreducible components that have the same radical."""
    ring = ideal.ring

    def powers(b: Monomial) -> Ideal:
        return monomial_ideal(ring, (monomials.with_exponent(ring.unit_monomial, i, e) for i, e in enumerate(b) if e))

    groups: dict[Monomial, list[Ideal]] = {}
    for b in _irreducible_components(ideal.leading_monomials(), ring.unit_monomial):
        groups.setdefault(tuple(min(e, 1) for e in b), []).append(powers(b))
    return [Component(intersection(*group), powers(support)) for support, group in groups.items()]


def _irreducible_components(generators: list[Monomial], zero: Monomial) -> list[Monomial]:
    """Each b stands for the ideal of the x_i^b_i with b_i > 0.

    The generators join one at a time, and Q + <x^a> is the intersection of the Q + <x_i^a_i>.
    """
    components = [zero]
    for a in generators:
        kept = [b for b in components if any(0 < e <= f for e, f in zip(b, a, strict=True))]
        split = set(components).difference(kept)
        new = sorted({monomials.with_exponent(b, i, e) for b in split for i, e in enumerate(a) if e})
        components = kept + [b for b in new if not any(c != b and _lies_in(c, b) for c in (*kept, *new))]
    return components


def _lies_in(c: Monomial, b: Monomial) -> bool:
    return all(0 < e <= f for e, f in zip(b, c, strict=True) if f)
