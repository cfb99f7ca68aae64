"""The change of ordering for ideals with finitely many solutions (Faugère, Gianni, Lazard and Mora 1993).

Monomials are taken in ascending order of the new ordering, and each is written as a vector in the finite-dimensional
space k[x]/I. One that depends on those before it is a new leading monomial, and the dependency is its polynomial.
"""

from __future__ import annotations

from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import chain
from operator import add

import numpy as np

from bezout.groebner.f4.algorithm import Run
from bezout.groebner.f4.blocks import Rows
from bezout.groebner.f4.echelon import Pivots
from bezout.groebner.f4.matrix import Matrix
from bezout.groebner.f4.order import Order
from bezout.groebner.f4.packed import Packed
from bezout.groebner.f4.quotient import Element, Quotient, has_divisors_in
from bezout.groebner.f4.trace import NO_COEFFICIENTS, Elimination, Trace
from bezout.native.arrays import Integers, starts_of
from bezout.native.lanes import LANES, zero_block
from bezout.polynomials.monomials import Monomial, with_exponent
from bezout.progress import report


def _ascending(
    quotient: Quotient, target: Order, variables: list[int], independent: dict[Monomial, Element]
) -> Iterator[tuple[Monomial, Element] | None]:
    """The monomials in these variables whose divisors are `independent`. Each is, until the caller removes it.

    None asks the caller to catch up, before a matrix of multiplication is made that may turn out to be needless.
    """
    steps = target.matrix.T.tolist()
    one = (0,) * len(steps)
    queue, seen, least_first = [([0] * len(target.matrix), one)], {one}, sorted(variables, key=steps.__getitem__)
    while queue:
        key, a = heappop(queue)
        if not has_divisors_in(a, independent):
            continue
        factors = [i for i in least_first if a[i]]
        ready = [i for i in factors if sum(a) == 1 or quotient.can_multiply_by(i)]
        if factors and not ready:
            yield None
            if not has_divisors_in(a, independent):
                continue
        if factors:
            i = (ready or factors)[0]
            independent[a] = quotient.times(i, independent[with_exponent(a, i, a[i] - 1)])
        yield a, independent.setdefault(a, quotient.one)
        for i in variables:
            if (b := with_exponent(a, i, a[i] + 1)) not in seen:
                seen.add(b)
                heappush(queue, (list(map(add, key, steps[i])), b))


def _batches(walk: Iterator[tuple[Monomial, Element] | None]) -> Iterator[list[tuple[Monomial, Element]]]:
    batch = []
    for step in chain(walk, [None]):
        batch += [step] if step else []
        if len(batch) == LANES or (batch and step is None):
            yield batch
            batch = []


def fglm(
    groebner: Packed, order: Order, standard: list[Monomial], target: Order, run: Run, without: tuple[int, ...] = ()
) -> Packed:
    """The reduced basis under `target` of the polynomials in the ideal that are free of the variables `without`.

    A row is a monomial's vector and then a 1 in a column of its own, so a row whose vector is reduced to zero holds the
    dependency. A block may run past a new leading monomial into its multiples, which are dependent and are dropped.
    """
    status = run.announce(f"changing the ordering: {len(standard)} solutions")
    quotient, variables = Quotient(groebner, order, standard, run), range(len(standard[0]))
    length, pivots = quotient.length, Pivots(0, quotient.length, run.p)
    monomials: list[Monomial] = []
    elements: list[Element] = []
    independent: dict[Monomial, Element] = {}
    terms, coefficients = [], []
    walk = _ascending(quotient, target, [i for i in variables if i not in without], independent)
    for batch in _batches(walk):
        report(f"{status}, {len(independent)} monomials")
        block = zero_block(length + len(monomials) + len(batch))
        for lane, (a, f) in enumerate(batch):
            block[:length, lane], block[length + len(monomials), lane] = f.vector, 1
            monomials.append(a)
            elements += [f] if run.trace else []
        adopted = pivots.adopt(block).tolist()
        for lane, (a, _) in enumerate(batch):
            if lane not in adopted:
                del independent[a]
                if has_divisors_in(a, independent):
                    dependency = block[length:, lane] % run.p
                    terms.append(np.flatnonzero(dependency)[::-1].astype(np.uint32))
                    coefficients.append(dependency[terms[-1]].astype(np.uint32))
    starts, none = starts_of(np.array([len(t) for t in terms], np.int64)), NO_COEFFICIENTS
    found = Packed(np.array(monomials), starts, np.concatenate([none, *terms]), np.concatenate([none, *coefficients]))
    if run.trace and found.size:
        kept = np.flatnonzero([a in independent for a in monomials])
        _record(run.trace, elements, kept, np.flatnonzero(pivots.rows.ends), found)
    return found.sorted_by(target)


def _record(trace: Trace, elements: list[Element], independent: Integers, coordinates: Integers, found: Packed) -> None:
    """Once the monomials are known, the dependencies solve one linear system.

    It has a column for each monomial, and a row for each of the `coordinates`, which tell the independent ones apart.
    In its reduced echelon form, the column of a leading monomial holds the negatives of the other coefficients.
    """
    width, heads = len(elements), found.starts[:-1]
    leads = found.terms[heads].astype(np.int64)
    used = np.sort(np.concatenate([independent, leads]))
    is_entry = np.array([elements[k].vector for k in used]).T != 0
    places = np.cumsum(is_entry, axis=0) - 1 + [elements[k].place for k in used]
    is_entry, places = is_entry[coordinates], places[coordinates]
    first, starts = trace.copy(places[is_entry]), starts_of(is_entry.sum(axis=1))
    columns = used[np.nonzero(is_entry)[1]].astype(np.uint32)
    rows = Rows(starts[:-1], starts[1:], first + starts[:-1], columns, NO_COEFFICIENTS)

    # An entry of the echelon form is numbered by the head of its row, times the width, plus its column.
    tails = np.delete(np.arange(len(found.terms)), heads)
    wanted = found.terms[tails].astype(np.int64) * width + leads[found.owners()[tails]]
    entries = np.sort(np.concatenate([independent * (width + 1), wanted]))
    starts = np.searchsorted(entries, np.append(independent, width) * width)
    matrix = Matrix(rows, rows.chosen(slice(0)), width)
    first = trace.add(Elimination(matrix, "echelon form", starts, (entries % width).astype(np.uint32)))
    places = np.full(len(found.terms), first)
    places[tails] += np.searchsorted(entries, wanted)
    trace.copy(places, negated=tails)
