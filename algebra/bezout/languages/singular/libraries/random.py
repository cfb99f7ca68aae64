"""random.lib. The numbers are those of `random`, so each run draws the same ones."""

from __future__ import annotations

from bezout import limits
from bezout.domains.matrices import Matrix
from bezout.ideals import Ideal
from bezout.languages.singular.builtins.ideals import maxideal
from bezout.languages.singular.coercion import filled
from bezout.languages.singular.dispatch import Library
from bezout.languages.singular.state import State
from bezout.polynomials import Polynomial

procedure = Library("random.lib")
_RING = "ring r = 0,(x,y),dp; "
_BOUND = 30_000


def _combination(state: State, generators: tuple[Polynomial, ...], bound: int) -> Polynomial:
    ring = state.algebra()
    return ring.sum(ring.from_int(state.random.randint(-abs(bound), abs(bound))) * f for f in generators)


@procedure("randommat", example=_RING + "print(randommat(2, 2, maxideal(1), 5));")
def randommat(
    state: State, rows: int, columns: int, ideal: Ideal | None = None, bound: int = _BOUND
) -> Matrix[Polynomial]:
    """Each entry combines the generators of the ideal, or the variables, with coefficients up to the bound."""
    ring = state.algebra("`randommat`")
    return filled(ring, [], rows, columns).map(lambda _: _combination(state, (ideal or ring).generators, bound))


@procedure("randomid", example=_RING + "randomid(maxideal(2), 2, 5);")
def randomid(state: State, ideal: Ideal, count: int = 0, bound: int = _BOUND) -> Ideal:
    """So many random combinations of the generators."""
    return Ideal.of(ideal.ring, randommat(state, 1, count or len(ideal.generators), ideal, bound).entries)


@procedure("sparsepoly", example=_RING + "sparsepoly(1, 3, 50, 9);")
def sparsepoly(state: State, low: int, high: int | None = None, zeros: int = 75, bound: int = _BOUND) -> Polynomial:
    """A polynomial with terms of the degrees from low to high, of which about `zeros` percent are left out."""
    high, n = low if high is None else high, len(state.algebra("`sparsepoly`").names)
    degrees = range(max(low, 0), high + 1)
    limits.check_entries(limits.choose(n + high - 1, n - 1) * (high + 1 - degrees.start))
    terms = [m for d in degrees for m in maxideal(state, d).generators]
    return _combination(state, tuple(m for m in terms if state.random.randrange(100) >= zeros), bound)


@procedure("sparseid", example=_RING + "sparseid(2, 1, 3, 50, 9);")
def sparseid(
    state: State, count: int, low: int, high: int | None = None, zeros: int = 75, bound: int = _BOUND
) -> Ideal:
    """So many polynomials from `sparsepoly`."""
    slots = filled(state.algebra("`sparseid`"), [], 1, count).entries
    return Ideal.of(state.algebra(), (sparsepoly(state, low, high, zeros, bound) for _ in slots))


@procedure("randomLast", example=_RING + "randomLast(9);")
def random_last(state: State, bound: int) -> Ideal:
    """A change of coordinates that adds a random combination of the other variables to the last."""
    ring = state.algebra("`randomLast`")
    *others, last = ring.generators
    return Ideal.of(ring, [*others, last + _combination(state, tuple(others), bound)])
