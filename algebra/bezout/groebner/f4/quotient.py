"""The vector space k[x]/I of an ideal with finitely many solutions, and multiplication by the variables in it."""

from __future__ import annotations

from collections.abc import Container
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from bezout.groebner.f4.algorithm import Run, remainders
from bezout.groebner.f4.blocks import Rows
from bezout.groebner.f4.echelon import Sparse
from bezout.groebner.f4.matrix import Matrix
from bezout.groebner.f4.order import Order
from bezout.groebner.f4.packed import Packed
from bezout.groebner.f4.trace import NO_COEFFICIENTS, Elimination
from bezout.native import kernel
from bezout.native.arrays import Integers, IntegerTable, Residues, ResidueTable
from bezout.native.lanes import LANES, lifted, load, minus_product, residues, spread, store, zero_block
from bezout.polynomials.monomials import Monomial, with_exponent

MOST_SOLUTIONS = 20_000  # FGLM stores the square of their number.
_DENSE_PER_SPARSE = 8  # So many entries of a dense vector cost as much as one of a sparse vector.


def has_divisors_in(a: Monomial, known: Container[Monomial]) -> bool:
    """Whether the quotient of a by each of its variables is known."""
    return all(with_exponent(a, i, e - 1) in known for i, e in enumerate(a) if e)


def standard_monomials(leads: IntegerTable) -> list[Monomial] | None:
    """The monomials that no lead divides, 1 first, or None if there are none or more than MOST_SOLUTIONS."""
    n = leads.shape[1]
    if not leads.any(axis=1).all() or not leads[np.count_nonzero(leads, axis=1) == 1].any(axis=0).all():
        return None
    corners = set(map(tuple, leads.tolist()))
    found: dict[Monomial, None] = {}
    level = [(0,) * n]
    while level:
        found.update(dict.fromkeys(level))
        if len(found) > MOST_SOLUTIONS:
            return None
        above = {with_exponent(a, i, a[i] + 1) for a in level for i in range(n)} - corners
        level = sorted(a for a in above if has_divisors_in(a, found))
    return list(found)


class Element(NamedTuple):
    """Its coordinates, padded to a multiple of LANES. In a trace the nonzero ones lie in order from `place` on."""

    vector: Residues
    place: int


class Products(NamedTuple):
    """Some monomials as vectors. Number s is the standard monomial places[s], or else the vector ~places[s].

    Those vectors are the rows of `sparse`. Unless most entries are zero, `dense` also holds them, one after another, in
    pieces of LANES entries.
    """

    places: Integers
    sparse: Sparse
    dense: ResidueTable


@kernel
def _combine(factors: Residues, products: Products, sums: IntegerTable, result: ResidueTable, p: int) -> int:
    """Write the sum of factors[s] times the vector s. `sums` is room for a vector."""
    pieces, sparse = len(sums), products.sparse
    for k in range(pieces):
        store(sums, k, spread(0))
    for s in range(len(products.places)):
        if products.places[s] >= 0:
            sums[products.places[s] // LANES, products.places[s] % LANES] = factors[s]
    for s in range(len(products.places)):
        if products.places[s] >= 0 or not factors[s]:
            continue
        r, factor = ~products.places[s], p - factors[s]
        if len(products.dense):
            vector = products.dense[r * pieces :]
            for k in range(pieces):
                store(sums, k, lifted(minus_product(load(sums, k), load(vector, k), factor), p * p))
        else:
            for t in range(sparse.starts[r], sparse.starts[r + 1]):
                k, lane = sparse.columns[t] // LANES, sparse.columns[t] % LANES
                total = sums[k, lane] - factor * sparse.coefficients[t]
                sums[k, lane] = total + (total >> 63 & p * p)
    for k in range(pieces):
        store(result, k, residues(load(sums, k), p))
    return 0


class Quotient:
    """k[x]/I, with the standard monomials of a reduced Gröbner basis as its basis."""

    def __init__(self, groebner: Packed, order: Order, standard: list[Monomial], run: Run) -> None:
        self._groebner, self._order, self._standard, self._run = groebner, order, standard, replace(run, protocol=False)
        self._number = {a: s for s, a in enumerate(standard)}
        self._sums = zero_block(-(-len(standard) // LANES))
        self.length = self._sums.size
        self._basis_place = run.trace.size - len(groebner.terms) if run.trace else 0
        self.one = Element(np.eye(1, self.length, 0, np.uint32).ravel(), self._basis_place)  # The basis is monic.
        self._variables = self._products([with_exponent(standard[0], i, 1) for i in range(len(standard[0]))])
        self._multiplication: dict[int, tuple[Products, Rows | None]] = {}

    def can_multiply_by(self, i: int) -> bool:
        """Whether the matrix of x_i is there already."""
        return i in self._multiplication

    def times(self, i: int, f: Element) -> Element:
        """x_i * f. The variables themselves are found without a matrix of multiplication."""
        if f is self.one:
            products, reducers = self._variables
            return self._combination(f, products._replace(places=products.places[i : i + 1]), reducers)
        if i not in self._multiplication:
            self._multiplication[i] = self._products([with_exponent(a, i, a[i] + 1) for a in self._standard])
        return self._combination(f, *self._multiplication[i])

    def _combination(self, f: Element, products: Products, reducers: Rows | None) -> Element:
        result = np.empty(self._sums.shape, np.uint32)
        _combine(f.vector, products, self._sums, result, self._run.p)
        if reducers is None or self._run.trace is None:
            return Element(result.ravel(), 0)
        count, places = len(reducers.starts), products.places[np.flatnonzero(f.vector)]
        columns = np.where(places < 0, ~places, count + places).astype(np.uint32)
        row = Rows(np.array([0]), np.array([len(columns)]), np.array([f.place]), columns, NO_COEFFICIENTS)
        found = (count + np.flatnonzero(result)).astype(np.uint32)
        step = Elimination(Matrix(row, reducers, count + self.length), "remainders", np.array([0, len(found)]), found)
        return Element(result.ravel(), self._run.trace.add(step))

    def _products(self, monomials: list[Monomial]) -> tuple[Products, Rows | None]:
        """For a trace also the reducers m - NF(m), whose heads m come before the standard monomials."""
        places, trace = np.array([self._number.get(a, -1) for a in monomials]), self._run.trace
        outside = np.flatnonzero(places < 0)
        count = len(outside)
        places[outside] = ~np.arange(count)
        forms = self._normal_forms(np.array(monomials)[outside])
        numbers = np.array([self._number[tuple(a)] for a in forms.monomials.tolist()], np.uint32)[forms.terms]
        is_dense = _DENSE_PER_SPARSE * len(numbers) > count * self.length
        dense = np.zeros((count * is_dense, self.length), np.uint32)
        if is_dense:
            dense[forms.owners(), numbers] = forms.coefficients
        products = Products(places, Sparse(forms.starts, numbers, forms.coefficients), dense.reshape(-1, LANES))
        if trace is None:
            return products, None
        every = np.arange(len(numbers))
        first, starts = trace.copy(trace.size - len(numbers) + every, negated=every), forms.starts[:-1]
        columns = np.concatenate([[0], count + numbers]).astype(np.uint32)  # The head of a reducer is never read.
        return products, Rows(starts, forms.starts[1:] + 1, first + starts - 1, columns, NO_COEFFICIENTS)

    def _normal_forms(self, monomials: IntegerTable) -> Packed:
        count, groebner = len(monomials), self._groebner
        given = Packed(monomials, np.arange(count + 1), np.arange(count, dtype=np.uint32), np.ones(count, np.uint32))
        if not count:
            return given
        if self._run.trace:
            self._run.trace.copy(self._basis_place + np.pad(np.arange(len(groebner.terms)), (0, count)))
        return remainders(groebner.followed_by(given), groebner.size, self._order, self._run)
