"""The monomials outside a monomial ideal in n variables.

For the leading ideal of I they are a basis of k[x]/I (Macaulay), so they give its dimension as a vector space and as a
ring.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache, reduce
from itertools import accumulate, pairwise, takewhile
from operator import and_, or_

from bezout import limits
from bezout.polynomials import Monomial, monomials


def is_finite(leads: list[Monomial], n: int) -> bool:
    """Whether the ideal holds a power of each variable."""
    powers = [a for a in leads if a.count(0) >= n - 1]
    return not all(map(any, powers)) or len({a.index(max(a)) for a in powers}) == n


def _slice(leads: list[Monomial], k: int) -> list[Monomial]:
    """The monomials m in one variable fewer such that m * x_n^k lies in the ideal."""
    return monomials.minimal(a[:-1] for a in leads if a[-1] <= k)


def count_standard_monomials(leads: list[Monomial], n: int) -> int:
    """The number of monomials that no lead divides, which must be finite."""
    return _count(tuple(leads), n)


@lru_cache(256)
def _count(leads: tuple[Monomial, ...], n: int) -> int:
    """The members of a family mostly share their leads, so the last counts are kept.

    Exponents are chosen one variable after another. The leads that may yet divide the monomial are held as the bits of
    an integer, which changes only at exponents that occur.
    """
    bounds = [{0: 0} | monomials.bounded_by([a[i] for a in leads]) for i in range(n)]
    # The leads that are 1 from the variable i on divide whatever is chosen there.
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
    """The standard monomials of this degree, or all if they are finitely many, by decreasing order in rp."""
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
    supports = {sum(1 << i for i, e in enumerate(a) if e) for a in leads}
    return -1 if 0 in supports else n - _smallest_cover(list(supports), n)


def _smallest_cover(supports: list[int], bound: int) -> int:
    """The size of a smallest set of variables that meets all supports, or `bound` if there is none below that.

    Sets are the bits of integers. The search branches on a frequent variable, and is bounded by disjoint supports.
    """
    taken = 0
    while supports:
        if forced := reduce(or_, [s for s in supports if not s & s - 1], 0):
            supports, taken = [s for s in supports if not s & forced], taken + forced.bit_count()
            continue
        supports.sort(key=int.bit_count)
        disjoint = used = seen = repeated = 0
        for s in supports:
            seen, repeated = seen | s, repeated | seen & s
            if not s & used:
                disjoint, used = disjoint + 1, used | s
        if taken + disjoint >= bound:
            return bound
        if seen != repeated:  # A variable in one support only is no better than any other in it.
            supports = [s & repeated or s & -s for s in supports]
            continue
        part = _connected_with(supports[0], supports)
        if part != seen:
            taken += _smallest_cover([s for s in supports if s & part], bound - taken)
            supports = [s for s in supports if not s & part]
            continue
        x = _most_frequent(supports)
        bound = min(bound, taken + 1 + _smallest_cover([s for s in supports if not s & x], bound - taken - 1))
        supports = [s & ~x for s in supports]
    return min(taken, bound)


def _connected_with(part: int, supports: list[int]) -> int:
    """The variables that chains of overlapping supports link to these."""
    before = 0
    while part != before:
        before = part
        for s in supports:
            if s & part:
                part |= s
    return part


def _most_frequent(supports: list[int]) -> int:
    """The variable that is in most of the smallest supports, which come first, and the next larger ones."""
    size = supports[0].bit_count()
    digits: list[int] = []  # The k-th holds bit k of each variable's count.
    for carry in takewhile(lambda s: s.bit_count() <= size + 1, supports):
        for k, digit in enumerate(digits):
            digits[k], carry = digit ^ carry, digit & carry
            if not carry:
                break
        else:
            digits.append(carry)
    best = reduce(or_, takewhile(lambda s: s.bit_count() == size, supports))
    for digit in reversed(digits):
        best = best & digit or best
    return best & -best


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
