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
    if coefficient is None and len(set(images)) == len(images) and all(g in target.generators for g in images):
        return renaming(target, [target.generators.index(g) for g in images])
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


def renaming(target: PolynomialRing, positions: Sequence[int | None]) -> Callable[[Polynomial], Polynomial]:
    """The map that sends the i-th variable to the target's variable `positions[i]`, or to zero."""
    if list(positions) == list(range(len(target.names))):
        return target.adopt

    def moved(a: monomials.Monomial) -> monomials.Monomial | None:
        exponents = list(target.unit_monomial)
        for position, e in zip(positions, a, strict=True):
            if position is not None:
                exponents[position] = e
            elif e:
                return None
        return tuple(exponents)

    return lambda f: target.from_terms((b, c) for a, c in f.terms() if (b := moved(a)) is not None)
