"""Factoring over a number field, from the factors in one variable and those modulo primes."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count
from math import prod
from random import Random
from typing import Any

from flint import nmod_mpoly

from bezout.domains.extensions.flat import FlatRing
from bezout.domains.extensions.modular import Reconstruction, Reduction
from bezout.domains.flint_support.contexts import FlintPolynomial
from bezout.domains.flint_support.guards import FACTORING_MODULUS

Group = frozenset[int]
"""The indices of some factors in one variable, which are known to come from one prime factor."""


def modular_factors(ring: FlatRing, f: FlintPolynomial, i: int) -> list[FlintPolynomial]:
    """The monic prime factors of a monic f that is square-free and primitive in the variable i.

    With values for the other variables, f has factors u_j over K. Each divides the value of one prime factor of f, and
    two that meet the same prime factor modulo p divide the same one. So a divisor of f whose u_j are all linked in this
    way is prime. For almost every p the links are complete, because a group of them is closed under conjugation.
    """
    point, pieces = _factors_on_a_line(ring, f, i)
    reduction = Reduction(ring, f)
    whole, integral = reduction.integral(f), [reduction.integral(u) for u in pieces]
    groups: set[Group] = {frozenset([j]) for j in range(len(pieces))}
    partial: dict[Group, Reconstruction] = {}
    found: dict[Group, FlintPolynomial] = {}
    primes = reduction.primes(FACTORING_MODULUS)
    while len(groups) > 1:
        prime = next(primes)
        images = zip(reduction.images(whole, prime), *(reduction.images(u, prime) for u in integral), strict=True)
        linked = [_linked_factors(image, below, point, i, f.degrees()[i]) for image, *below in images]
        if not all(linked):
            continue
        for _, met in (pair for factors in linked for pair in factors):
            touched = {group for group in groups if group & met}
            groups = groups - touched | {frozenset().union(*touched)}
        for group in groups - found.keys() if len(groups) > 1 else ():
            divisor = partial.setdefault(group, Reconstruction(reduction))
            products: list[Any] = [prod(g for g, met in factors if met <= group) for factors in linked]
            divisor.add(prime, [g / g.leading_coefficient() for g in products])
            h = divisor.candidate()
            if h is not None and ring.quotient(f, h) is not None:
                found[group] = h
        if groups <= found.keys():
            return [found[group] for group in sorted(groups, key=min)]
    return [f]


def _factors_on_a_line(ring: FlatRing, f: FlintPolynomial, i: int) -> tuple[dict[int, int], list[FlintPolynomial]]:
    """Integers for the other variables at which f keeps its degree and stays square-free, and its factors there."""
    line = ring.line
    rng = Random(0)
    for size in count(2):
        point = {j: rng.randint(-size, size) for j in range(ring.n) if j != i}
        u = ring.to_line(f.subs(point), i)
        if line.degree(u) == f.degrees()[i] and line.degree(line.gcd(u, line.derivative(u))) == 0:
            break
    return point, [ring.from_line(p, i) for p in ring.field.irreducible_factors(line, u)]  # type: ignore[attr-defined]


def _linked_factors(
    f: nmod_mpoly, pieces: Sequence[nmod_mpoly], point: Any, i: int, degree: int
) -> list[tuple[nmod_mpoly, Group]]:
    """The prime factors of an image of f, each with the pieces that it meets. An unlucky prime gives none."""
    u = f.subs(point)
    if not u.degrees()[i] == sum(v.degrees()[i] for v in pieces) == degree or not u.gcd(u.derivative(i)).is_one():
        return []
    values = [(g, g.subs(point)) for g, _ in f.factor()[1]]
    linked = [(g, frozenset(j for j, v in enumerate(pieces) if not v.gcd(value).is_one())) for g, value in values]
    return linked if all(met for _, met in linked) else []
