"""Homomorphisms between polynomial rings."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

from bezout.polynomials import monomials
from bezout.polynomials.polynomial import Polynomial
from bezout.polynomials.ring import PolynomialRing
from bezout.polynomials.storage import Term


def homomorphism(
    target: PolynomialRing, images: Sequence[Polynomial], coefficient: Callable[[Any], Polynomial] | None = None
) -> Callable[[Polynomial], Polynomial]:
    """The map that sends the i-th variable to `images[i]`. Without `coefficient`, the two rings have one base."""
    if (positions := _positions(images)) is not None:
        return renaming(target, positions, coefficient)
    constant = coefficient or target.constant

    @cache
    def power(i: int, e: int) -> Polynomial:
        return images[i] ** e

    def image(terms: list[Term], i: int) -> Polynomial:
        """Terms that agree in the variables before i are mapped together, so that each product is formed once."""
        if len(terms) == 1:
            [(a, c)] = terms
            return constant(c) * target.product(power(j, a[j]) for j in range(i, len(a)) if a[j])
        groups: dict[int, list[Term]] = {}
        for term in terms:
            groups.setdefault(term[0][i], []).append(term)
        return target.sum(power(i, e) * image(group, i + 1) for e, group in groups.items())

    return lambda f: image(f.terms(), 0) if f else target.zero


def _positions(images: Sequence[Polynomial]) -> list[int | None] | None:
    """The numbers of the images, if each is zero or a variable of its own."""
    leads = [g.term(0) for g in images if g]
    is_plain = all(len(g) < 2 for g in images) and all(sum(a) == 1 and c == images[0].ring.base.one for a, c in leads)
    if not is_plain or len({a for a, _ in leads}) < len(leads):
        return None
    return [g.leading_monomial.index(1) if g else None for g in images]


def renaming(
    target: PolynomialRing, positions: Sequence[int | None], coefficient: Callable[[Any], Polynomial] | None = None
) -> Callable[[Polynomial], Polynomial]:
    """The map that sends the i-th variable to the target's variable `positions[i]`, or to zero."""
    if coefficient is None and list(positions) == list(range(len(target.names))):
        return target.adopt

    def moved(a: monomials.Monomial) -> monomials.Monomial | None:
        exponents = list(target.unit_monomial)
        for position, e in zip(positions, a, strict=True):
            if position is not None:
                exponents[position] = e
            elif e:
                return None
        return tuple(exponents)

    if coefficient:
        return lambda f: target.sum(
            d * target.monomial(b) for a, c in f.terms() if (d := coefficient(c)) and (b := moved(a)) is not None
        )
    return lambda f: target.from_terms((b, c) for a, c in f.terms() if (b := moved(a)) is not None)
