"""Standard bases and normal forms of columns of polynomials, under an ordering that is not global."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from bezout.ideals.local.homogenised import Homogenised
from bezout.ideals.local.lazard import lazard_basis
from bezout.ideals.local.mora import Mora, mora_basis
from bezout.ideals.module import Module
from bezout.polynomials import Polynomial, PolynomialRing, monomials

Column = Sequence[Polynomial]

_PATIENCE = 40_000
"""The terms that Mora's algorithm may handle before Lazard's method takes over."""


def standard_basis(
    ring: PolynomialRing, rank: int, columns: Sequence[Column], proof: bool
) -> list[tuple[Polynomial, ...]]:
    """A minimal standard basis, by decreasing leading term. If it has a corner, it is the unique reduced one."""
    space = Homogenised(ring, rank)
    generators = sorted(filter(None, map(space.encode, columns)), key=lambda h: _rank(space, h), reverse=True)
    found = mora_basis(space, generators, _PATIENCE)
    if found is None:
        return lazard_basis(Module.of(ring, columns, rank), space.weights, proof)
    minimal: list[Polynomial] = []
    for g in sorted(found, key=lambda g: (sum(g.leading_monomial[:-2]), len(g))):
        a = g.leading_monomial
        if not any(b[-1] == a[-1] and monomials.divides(b[:-2], a) for b in (h.leading_monomial for h in minimal)):
            minimal.append(g)
    minimal.sort(key=lambda g: _rank(space, g), reverse=True)
    mora = Mora(space, minimal)
    return [space.decode(space.ring.tidy(_reduced(mora, g))) for g in minimal]


def _rank(space: Homogenised, h: Polynomial) -> tuple[int, ...]:
    """The place of the leading term in the original ordering: the homogenised one's, without the degree and t."""
    a = h.leading_monomial
    return space.ring.ordering.key((*a[:-2], 0, a[-1]))[1:]


def _reduced(mora: Mora, g: Polynomial) -> Polynomial:
    short = mora.truncated(g)
    if mora.corner is None or not short:
        return short or g.leading_term
    return short.leading_term + mora.normal_form(short - short.leading_term, tail=True)


def normal_forms(
    ring: PolynomialRing, rank: int, columns: Iterable[Column], basis: Iterable[Column], tail: bool
) -> list[tuple[Polynomial, ...]]:
    space = Homogenised(ring, rank)
    mora = Mora(space, map(space.encode, basis))
    return [space.decode(mora.normal_form(space.encode(column), tail)) for column in columns]
