"""The change of ordering of Faugère, Gianni, Lazard and Mora, for ideals with finitely many solutions.

Monomials are taken in ascending order of the new ordering, and each is written as a vector in the finite-dimensional
space k[x]/I. One that depends on those before it is a new leading monomial, and the dependency is its polynomial.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from heapq import heappop, heappush
from itertools import islice
from operator import add
from typing import NamedTuple

import numpy as np

from bezout.groebner.compiled import kernel
from bezout.groebner.compiled.arrays import Integers, IntegerTable, Residues, ResidueTable, starts_of
from bezout.groebner.compiled.lanes import LANES, lifted, load, minus_product, residues, spread, store
from bezout.groebner.f4.algorithm import Run, normal_forms
from bezout.groebner.f4.blocks import zero_block
from bezout.groebner.f4.echelon import Pivots
from bezout.groebner.f4.order import Order
from bezout.groebner.f4.packed import Packed
from bezout.polynomials.monomials import Monomial, divides, with_exponent

MOST_SOLUTIONS = 20_000  # The elimination stores the square of their number.
_MONOMIALS_BETWEEN_REPORTS = 512


def standard_monomials(leads: IntegerTable) -> list[Monomial] | None:
    """The monomials that no lead divides, 1 first, or None if there are more than MOST_SOLUTIONS."""
    n = leads.shape[1]
    if not leads[np.count_nonzero(leads, axis=1) == 1].any(axis=0).all():
        return None
    corners = set(map(tuple, leads.tolist()))
    found: dict[Monomial, None] = {}
    level = [(0,) * n]
    while level:
        found.update(dict.fromkeys(level))
        if len(found) > MOST_SOLUTIONS:
            return None
        above = {with_exponent(a, i, a[i] + 1) for a in level for i in range(n)} - corners
        level = sorted(a for a in above if all(with_exponent(a, i, e - 1) in found for i, e in enumerate(a) if e))
    return list(found)


class Products(NamedTuple):
    """Some monomials as vectors. Number s is the standard monomial places[s], or else the row ~places[s] of `dense`.

    A vector is padded with zeros and cut into pieces of LANES entries; `dense` holds the pieces of one after another.
    """

    places: Integers
    dense: ResidueTable


@kernel
def _combine(factors: Residues, products: Products, sums: IntegerTable, result: ResidueTable, p: int) -> int:
    """Write the sum of factors[s] times the vector s. `sums` is room for a vector."""
    pieces = len(sums)
    for k in range(pieces):
        store(sums, k, spread(0))
    for s in range(len(products.places)):
        if products.places[s] >= 0:
            sums[products.places[s] // LANES, products.places[s] % LANES] = factors[s]
    for s in range(len(products.places)):
        if products.places[s] < 0 and factors[s]:
            first, factor = ~products.places[s] * pieces, p - factors[s]
            for k in range(pieces):
                store(sums, k, lifted(minus_product(load(sums, k), load(products.dense, first + k), factor), p * p))
    for k in range(pieces):
        store(result, k, residues(load(sums, k), p))
    return 0


class _Quotient:
    """k[x]/I, with the standard monomials of a Gröbner basis as its basis."""

    def __init__(self, groebner: Packed, order: Order, standard: list[Monomial], run: Run) -> None:
        self._groebner, self._order, self._standard, self._run = groebner, order, standard, replace(run, quiet=True)
        self._place = {a: s for s, a in enumerate(standard)}
        self._sums = zero_block(-(-len(standard) // LANES))
        self.length = self._sums.size
        one = standard[0]
        self._variables = self._products([with_exponent(one, i, 1) for i in range(len(one))])
        self._multiplication: dict[int, Products] = {}

    def unit_vector(self, s: int) -> Residues:
        return np.eye(1, self.length, s, np.uint32).ravel()

    def variable(self, i: int) -> Residues:
        return self._combination(self.unit_vector(0), self._variables._replace(places=self._variables.places[i:][:1]))

    def times(self, i: int, vector: Residues) -> Residues:
        if i not in self._multiplication:
            self._multiplication[i] = self._products([with_exponent(a, i, a[i] + 1) for a in self._standard])
        return self._combination(vector, self._multiplication[i])

    def _combination(self, factors: Residues, products: Products) -> Residues:
        result = np.empty(self._sums.shape, np.uint32)
        _combine(factors, products, self._sums, result, self._run.p)
        return result.ravel()

    def _products(self, monomials: list[Monomial]) -> Products:
        places = np.array([self._place.get(a, -1) for a in monomials])
        outside = np.flatnonzero(places < 0)
        places[outside] = ~np.arange(len(outside))
        dense = np.zeros((len(outside), self.length), np.uint32)
        if len(outside):
            numbers, ones = np.arange(len(outside) + 1), np.ones(len(outside), np.uint32)
            border = Packed(np.array(monomials)[outside], numbers, numbers[:-1].astype(np.uint32), ones)
            forms = normal_forms(border, self._groebner, self._order, self._run)
            place_of = np.array([self._place[tuple(a)] for a in forms.monomials.tolist()], np.int64)
            dense[forms.owners(), place_of[forms.terms]] = forms.coefficients
        return Products(places, dense.reshape(-1, LANES))


def _ascending(
    quotient: _Quotient, target: Order, variables: list[int], leads: list[Monomial]
) -> Iterator[tuple[Monomial, Residues]]:
    """The monomials in these variables with their vectors, but no multiple of `leads`, which the caller extends."""
    steps = target.matrix.T.tolist()
    one = (0,) * len(steps)
    queue = [([0] * len(target.matrix), one, 0, quotient.unit_vector(0))]  # key, monomial, x_i, vector of monomial/x_i
    seen = {one}
    while queue:
        key, a, i, vector = heappop(queue)
        if any(divides(lead, a) for lead in leads):
            continue
        if a != one:
            vector = quotient.variable(i) if sum(a) == 1 else quotient.times(i, vector)
        yield a, vector
        for i in variables:
            if (b := with_exponent(a, i, a[i] + 1)) not in seen:
                seen.add(b)
                heappush(queue, (list(map(add, key, steps[i])), b, i, vector))


def fglm(
    groebner: Packed, order: Order, standard: list[Monomial], target: Order, run: Run, without: tuple[int, ...] = ()
) -> Packed:
    """The reduced basis under `target` of the polynomials in the ideal that are free of the variables `without`.

    A row is a monomial's vector and then a 1 in a column of its own, so a row whose vector is reduced to zero holds the
    dependency. A block may run past a new leading monomial into its multiples, which are dependent and are dropped.
    """
    quotient, variables = _Quotient(groebner, order, standard, run), range(len(standard[0]))
    length, pivots = quotient.length, Pivots(0, quotient.length, run.p)
    monomials: list[Monomial] = []
    leads: list[Monomial] = []
    terms, coefficients = [], []
    walk = _ascending(quotient, target, [i for i in variables if i not in without], leads)
    while batch := list(islice(walk, LANES)):
        if len(monomials) % _MONOMIALS_BETWEEN_REPORTS == 0:
            run.announce(f"changing the ordering: {len(monomials)} of {len(standard)} monomials")
        block = zero_block(length + len(monomials) + len(batch))
        for lane, (a, vector) in enumerate(batch):
            block[:length, lane], block[length + len(monomials), lane] = vector, 1
            monomials.append(a)
        independent = pivots.adopt(block).tolist()
        for lane, (a, _) in enumerate(batch):
            if lane not in independent and not any(divides(lead, a) for lead in leads):
                leads.append(a)
                dependency = block[length:, lane] % run.p
                terms.append(np.flatnonzero(dependency)[::-1].astype(np.uint32))
                coefficients.append(dependency[terms[-1]].astype(np.uint32))
    starts, none = starts_of(np.array([len(t) for t in terms], np.int64)), np.zeros(0, np.uint32)
    found = Packed(np.array(monomials), starts, np.concatenate([none, *terms]), np.concatenate([none, *coefficients]))
    return found.sorted_by(target)
