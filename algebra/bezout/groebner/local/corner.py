"""The degree of the highest corner of a staircase."""

from __future__ import annotations

from functools import lru_cache

from bezout.polynomials import Monomial


@lru_cache(4096)
def highest_degree(leads: frozenset[Monomial], weights: tuple[int, ...]) -> int | None:
    """The greatest weighted degree of a monomial that no lead divides: -1 if there is none, None if it is unbounded.

    The staircase is cut into slices along its last variable. A slice changes only at an exponent that occurs, so the
    highest monomials lie just below those.
    """
    if not weights:
        return -1 if leads else 0
    powers = [a[-1] for a in leads if not any(a[:-1])]
    if not powers:
        return None
    end = min(powers)
    if len(weights) == 1:
        return (end - 1) * weights[0] if end else -1
    highest = -1
    for k in sorted({a[-1] for a in leads if 0 < a[-1] <= end}):
        below = highest_degree(frozenset([a[:-1] for a in leads if a[-1] < k]), weights[:-1])
        if below is None:
            return None
        highest = max(highest, below + (k - 1) * weights[-1])
    return highest
