"""random.lib. The numbers are those of `random`, so each run draws the same ones."""

from __future__ import annotations

from collections.abc import Sequence

from bezout import limits
from bezout.domains import ZZ
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.builtins.ideals import maxideal
from bezout.languages.singular.runtime.dispatch import Library
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import coerced, filled
from bezout.languages.singular.values.entries import as_module, like, nonempty
from bezout.languages.singular.values.types import BigInt, IntMat, Value
from bezout.linear import Matrix
from bezout.polynomials import Polynomial

procedure = Library("random.lib")
_RING = "ring r = 0,(x,y),dp; "
_BOUND = 30_000


def _some(state: State, terms: list[Polynomial], zeros: int) -> list[Polynomial]:
    """About `zeros` percent are left out, but all of them only for 100."""
    kept = [m for m in terms if state.random.randrange(100) >= zeros]
    return kept or ([state.random.choice(terms)] if terms and zeros < 100 else [])


def _combination(state: State, generators: Sequence[Polynomial], bound: int) -> Polynomial:
    ring = state.algebra()
    return ring.sum(ring.from_int(state.random.randint(-abs(bound), abs(bound))) * f for f in generators)


def _monomials(state: State, low: int, high: int) -> list[Polynomial]:
    n, degrees = len(state.algebra("a random polynomial").names), range(max(low, 0), high + 1)
    limits.check_entries(limits.choose(n + high - 1, n - 1) * (high + 1 - degrees.start))
    return [m for d in degrees for m in maxideal(state, d).generators]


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


@procedure("randomid")
def random_submodule(state: State, m: Module, count: int = 0, bound: int = _BOUND) -> Module:
    factors = randommat(state, len(m.vectors), count or len(m.vectors), Ideal(m.ring, (m.ring.one,)), bound)
    return m.times(Module.of_matrix(m.ring, factors))


@procedure("sparsepoly", example=_RING + "sparsepoly(1, 3, 50, 9);")
def sparsepoly(state: State, low: int, high: int | None = None, zeros: int = 75, bound: int = _BOUND) -> Polynomial:
    """A polynomial with terms of the degrees from low to high, of which about `zeros` percent are left out."""
    terms = _monomials(state, low, low if high is None else high)
    return _combination(state, _some(state, terms, zeros), bound)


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
    return Ideal.of(ring, [*others, last + _combination(state, others, bound)])


@procedure("sparsemat", example="sparsemat(2, 3, 50, 9);")
def sparsemat(state: State, rows: int, columns: int, zeros: int = 75, bound: int = 1) -> IntMat:
    """Integers from 1 to the bound, of which about `zeros` percent are replaced by 0."""
    draw = state.random.randrange
    blank = filled(ZZ, [], rows, columns)
    return IntMat(blank.map(lambda _: BigInt(draw(max(bound, 1)) + 1 if draw(100) >= zeros else 0)))


@procedure("sparsetriag", example="sparsetriag(3, 3, 0, 9);")
def sparsetriag(state: State, rows: int, columns: int, zeros: int = 75, bound: int = 1) -> IntMat:
    """Such entries below the diagonal, ones on it, and zeros above it."""
    drawn = enumerate(sparsemat(state, rows, columns, zeros, bound).matrix.rows)
    return IntMat.of([[int(a) if j < i else int(i == j) for j, a in enumerate(row)] for i, row in drawn])


@procedure("genericid", example=_RING + "genericid(ideal(x, y), 0, 9);")
def genericid(state: State, m: Ideal | Module, zeros: int = 75, bound: int = _BOUND) -> Value:
    """Other generators, with random multiples of the later generators added to each."""
    given = nonempty(as_module(m).nonzero())
    factors = sparsetriag(state, len(given.vectors), len(given.vectors), zeros, bound)
    return like(m, given.times(Module.of_matrix(m.ring, coerced(state, "matrix", [factors]))))


@procedure("sparseHomogIdeal", example=_RING + "sparseHomogIdeal(2, 2, 3, 50, 9);")
def sparse_forms(
    state: State, count: int, low: int, high: int | None = None, zeros: int = 75, bound: int = _BOUND
) -> Ideal:
    """So many homogeneous polynomials, each of a random degree from low to high."""
    slots, top = filled(state.algebra("`sparseHomogIdeal`"), [], 1, count).entries, max(low, high or low)
    return Ideal.of(
        state.algebra(), (sparsepoly(state, state.random.randint(low, top), None, zeros, bound) for _ in slots)
    )


@procedure("sparsematrix", example=_RING + "print(sparsematrix(2, 2, 2));")
def sparse_matrix(
    state: State, rows: int, columns: int, high: int, low: int = 0, zeros: int = 50, gaps: int = 75, bound: int = 100
) -> Matrix[Polynomial]:
    """About `zeros` percent of the entries are 0. The others have terms of the degrees from low to high, of which about
    `gaps` percent are left out, with coefficients from 1 to the bound."""
    ring, draw = state.algebra("`sparsematrix`"), state.random.randrange
    terms = _monomials(state, low, high)

    def entry(zero: Polynomial) -> Polynomial:
        if draw(100) < zeros or not terms:
            return zero
        return ring.sum(ring.from_int(draw(max(bound, 1)) + 1) * m for m in _some(state, terms, min(gaps, 99)))

    return filled(ring, [], rows, columns).map(entry)


@procedure("triagmatrix", example=_RING + "print(triagmatrix(3, 3, 1));")
def triangular_matrix(
    state: State, rows: int, columns: int, high: int, low: int = 0, zeros: int = 50, gaps: int = 75, bound: int = 100
) -> Matrix[Polynomial]:
    """The entries of `sparsematrix` below the diagonal, ones on it, and zeros above it."""
    m = sparse_matrix(state, rows, columns, high, low, zeros, gaps, bound)
    drawn = enumerate(m.rows)
    return Matrix.of(
        m.ring, ([f if j < i else m.ring.from_int(int(i == j)) for j, f in enumerate(row)] for i, row in drawn)
    )


@procedure("randomBinomial", example=_RING + "randomBinomial(2, 3);")
def binomials(state: State, count: int, low: int, high: int | None = None, bound: int = 10) -> Ideal:
    """So many homogeneous binomials, each of a random degree from low to high, with coefficients up to the bound."""
    ring, rng = state.algebra("`randomBinomial`"), state.random

    def binomial(_: Polynomial) -> Polynomial:
        degree = rng.randint(low, max(low, high or low))
        terms = _monomials(state, degree, degree)
        chosen = rng.sample(terms, min(2, len(terms)))
        return ring.sum(ring.from_int(rng.choice((-1, 1)) * rng.randint(1, max(bound, 1))) * m for m in chosen)

    return Ideal.of(ring, map(binomial, filled(ring, [], 1, count).entries))
