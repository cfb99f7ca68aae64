"""The monomials outside a monomial ideal in n variables.

For the leading ideal of I they are a basis of k[x]/I (Macaulay), so they give its dimension as a vector space and as a
ring.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import accumulate, pairwise
from operator import and_

from bezout import limits
from bezout.polynomials import Monomial, monomials


def is_finite(leads: list[Monomial], n: int) -> bool:
    """Whether the ideal holds a power of each variable."""
    return all(any(sum(a) == a[i] for a in leads) for i in range(n))


def _slice(leads: list[Monomial], k: int) -> list[Monomial]:
    """The monomials m in one variable fewer such that m * x_n^k lies in the ideal."""
    return monomials.minimal(a[:-1] for a in leads if a[-1] <= k)


def count_standard_monomials(leads: list[Monomial], n: int) -> int:
    """Their number, which must be finite.

    Exponents are chosen one variable after another. The leads that may yet divide the monomial are held as the bits of
    an integer, which changes only at exponents that occur.
    """
    bounds = [{0: 0} | monomials.bounded_by([a[i] for a in leads]) for i in range(n)]
    # Those that are 1 from the variable i on divide whatever is chosen there.
    ended = list(accumulate((bound[0] for bound in reversed(bounds)), and_, initial=-1))[::-1]

    @cache
    def count(i: int, alive: int) -> int:
        if alive & ended[i] or i == n:
            return int(not alive)
        total = 0
        for low, high in pairwise(bounds[i]):
            if not (part := count(i + 1, alive & bounds[i][low])):
                break
            total += (high - low) * part
        return total

    return count(0, (1 << len(leads)) - 1)


def standard_monomials(leads: list[Monomial], n: int, degree: int | None = None) -> Iterator[Monomial]:
    """Those of the given degree, or all if they are finitely many, from the greatest down in the ordering rp."""
    if any(not any(a) for a in leads):
        return
    if n == 0:
        if not degree:
            yield ()
        return
    powers = [a[-1] - 1 for a in leads if not any(a[:-1])]
    top = min(powers if degree is None else [degree, *powers])
    for k in range(top, degree - 1 if degree and n == 1 else -1, -1):
        for a in standard_monomials(_slice(leads, k), n - 1, None if degree is None else degree - k):
            yield (*a, k)


def of_weighted_degree(leads: list[Monomial], weights: Sequence[int], degree: int) -> Iterator[Monomial]:
    """The standard monomials of this degree under positive weights, in the same order."""
    if degree < 0 or any(not any(a) for a in leads):
        return
    *others, w = weights
    limits.check_entries(limits.choose(len(others) + degree // min(weights), len(others)))
    if not others:
        if degree % w == 0 and all(degree // w < a[0] for a in leads):
            yield (degree // w,)
        return
    for k in range(degree // w, -1, -1):
        yield from ((*a, k) for a in of_weighted_degree(_slice(leads, k), others, degree - k * w))


def dimension(leads: list[Monomial], n: int) -> int:
    """The Krull dimension: n less the fewest variables that meet every generator. The unit ideal has -1."""
    supports = {frozenset(i for i, e in enumerate(a) if e) for a in leads}
    return -1 if frozenset() in supports else n - _smallest_cover(list(supports), n)


def _smallest_cover(supports: list[frozenset[int]], bound: int) -> int:
    """The size of a smallest set that meets all supports, or `bound` if there is none below that."""
    if not supports:
        return 0
    for i in min(supports, key=len):
        if bound <= 1:
            break
        bound = min(bound, 1 + _smallest_cover([s for s in supports if i not in s], bound - 1))
        supports = [s - {i} for s in supports]  # Covers that use i are dealt with.
    return bound


def free_variables(leads: list[Monomial], n: int, largest: bool = True) -> Iterator[tuple[int, ...]]:
    """The sets u of variables such that no leading monomial lies in k[u], and hence I ∩ k[u] = 0.

    These are the largest such sets, whose size is the dimension, or else all that cannot be enlarged. The sets with
    later variables tend to come first.
    """
    supports = list({frozenset(i for i, e in enumerate(a) if e): None for a in monomials.minimal(leads)})
    for cover in _covers(supports, n - dimension(leads, n) if largest else n):
        if largest or all(any(s & cover == {i} for s in supports) for i in cover):
            yield tuple(i for i in range(n) if i not in cover)


def _covers(supports: list[frozenset[int]], bound: int) -> Iterator[frozenset[int]]:
    """Sets of at most `bound` variables that meet every support: each once, and all minimal ones among them."""
    if not supports:
        yield frozenset()
    elif bound > 0:
        smallest = min(supports, key=len)
        for i in sorted(smallest):
            yield from (cover | {i} for cover in _covers([s for s in supports if i not in s], bound - 1))
            supports = [s - {i} for s in supports]


def independent_sets(leads: list[Monomial], n: int) -> list[tuple[int, ...]]:
    """All maximal sets of free variables, as rows of 0 and 1, the largest sets first."""
    rows = [tuple(int(i in u) for i in range(n)) for u in free_variables(leads, n, largest=False)]
    return sorted(rows, key=lambda row: (-sum(row), [-entry for entry in row]))
