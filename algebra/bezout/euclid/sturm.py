"""Counting the roots of a polynomial over an ordered field, in its real closure (Sturm 1829)."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from bezout.categories import P

Sign = Callable[[Any, Any], int]
"""The order: given the field and an element of it, 1, 0 or -1."""


class Signs(NamedTuple):
    """The signs of a Sturm sequence at the point x, or if x is None at the infinity whose sign is `end`."""

    x: Any
    signs: tuple[int, ...]
    end: int = 0

    @property
    def changes(self) -> int:
        """It drops by one at each root, as x grows, and nowhere else."""
        return sum(a != b for a, b in pairwise(filter(None, self.signs)))


def sturm_sequence(ring: Any, f: P) -> Iterator[P]:
    """f, f', and then each remainder with its sign turned. The last is a gcd of f and f'."""
    g = ring.derivative(f)
    yield f
    while g:
        yield g
        f, g = g, -ring.remainder(f, g)


def signs_at(ring: Any, sign: Sign, sequence: Sequence[P], x: Any) -> Signs:
    return Signs(x, tuple(sign(ring.base, ring.evaluate(f, x)) for f in sequence))


def signs_at_infinity(ring: Any, sign: Sign, sequence: Sequence[P], end: int) -> Signs:
    signs = (sign(ring.base, ring.leading_coefficient(f)) * end ** ring.degree(f) for f in sequence)
    return Signs(None, tuple(signs), end)


def root_bound(ring: Any, sign: Sign, f: P) -> Any:
    """A power of 2 above the size of each root, because at that size the leading term outweighs all others."""
    K, bound = ring.base, ring.base.one
    (n, lead), *others = ((k, c if sign(K, c) > 0 else -c) for k, c in ring.terms(f))
    while sign(K, lead * K.power(bound, n) - K.sum(c * K.power(bound, k) for k, c in others)) <= 0:
        bound = bound + bound
    return bound


def bisections(ring: Any, sign: Sign, sequence: Sequence[P], a: Any, b: Any) -> Iterator[Signs]:
    """The signs at points from a up to b, between two neighbours of which there is at most one root."""
    half = ring.base.inverse(ring.base.from_int(2))
    left, *waiting = (signs_at(ring, sign, sequence, x) for x in (a, b))
    yield left
    while waiting:
        if left.changes - waiting[-1].changes > 1:
            waiting.append(signs_at(ring, sign, sequence, (left.x + waiting[-1].x) * half))
        else:
            yield (left := waiting.pop())
