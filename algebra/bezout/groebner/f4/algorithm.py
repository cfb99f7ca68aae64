"""F4 (Faugère 1999) over a finite field: all pairs of the lowest degree are reduced in one matrix."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np

from bezout.groebner.budget import TooWide
from bezout.groebner.f4.basis import Basis, masks_of
from bezout.groebner.f4.echelon import Reduction
from bezout.groebner.f4.galois import Logarithms
from bezout.groebner.f4.matrix import Builder
from bezout.groebner.f4.monomials import FIELD_WIDTHS, FieldOverflow, Packing, mark_minimal
from bezout.groebner.f4.order import Order
from bezout.groebner.f4.packed import Packed
from bezout.groebner.f4.pairs import Pairs
from bezout.groebner.f4.trace import Monic, Trace
from bezout.native.arrays import Integers
from bezout.progress import milestone, report

_packing = cache(Packing)


@dataclass(frozen=True)
class Run:
    """How to compute modulo p, or over the GF(q) of the `tables`. A run that is `certain` leaves nothing to chance."""

    p: int
    threads: int = 1
    certain: bool = False
    trace: Trace | None = None
    protocol: bool = True
    tables: Logarithms | None = None

    def announce(self, status: str) -> str:
        """Report the status, and return it for the reports that follow."""
        (milestone if self.protocol else report)(status)
        return status


def f4(generators: Packed, order: Order, run: Run, without: tuple[int, ...] = (), bound: int | None = None) -> Packed:
    """The reduced Gröbner basis, monic and by increasing leading monomial (Faugère 1999).

    No generator may be without terms. The ordering must eliminate the variables `without`, and the elements that hold
    them are left out. Homogeneous input may have a `bound`, as in `DegreeBound`.
    """
    return _widening(generators, run, lambda basis: _f4(basis, order, run, without, bound))


def interreduced(groebner: Packed, order: Order, run: Run) -> Packed:
    """The reduced basis from a monic Gröbner basis."""
    ascending = order.descending(groebner.leads)[::-1]
    leads, is_minimal = groebner.leads[ascending], np.empty(groebner.size, np.int64)
    mark_minimal(leads, masks_of(leads), is_minimal)
    minimal = ascending[is_minimal > 0]
    return _widening(groebner, run, lambda basis: _remainders(basis, minimal, minimal, True, order, run))


def monic(given: Packed, count: int, run: Run) -> Packed:
    """The first `count` polynomials are divided by their leading coefficients."""
    starts, factors = given.starts[: count + 1], np.ones(given.size, np.int64)
    factors[:count] = [pow(c, -1, run.p) for c in given.coefficients[starts[:-1]].tolist()]
    if run.trace:
        run.trace.add(Monic(starts + (run.trace.size - len(given.terms))))
    return given._replace(coefficients=given.coefficients * factors[given.owners()]).modulo(run.p)


def normal_forms(given: Packed, count: int, order: Order, run: Run) -> Packed:
    """The first `count` polynomials are a Gröbner basis. Return the remainders of the others."""
    return remainders(monic(given, count, run), count, order, run)


def remainders(given: Packed, count: int, order: Order, run: Run) -> Packed:
    """The remainders of the other polynomials by the first `count`, which are a monic Gröbner basis."""
    reducers, rows = np.arange(count), np.arange(count, given.size)
    return _widening(given, run, lambda basis: _remainders(basis, rows, reducers, False, order, run))


def resorted(polynomials: Packed, order: Order, run: Run) -> Packed:
    """Sort the terms by another ordering, in the trace too."""
    count = len(polynomials.terms)
    moved = polynomials._replace(coefficients=np.arange(count)).sorted_by(order)
    if run.trace:
        run.trace.copy(moved.coefficients + (run.trace.size - count))
    return moved._replace(coefficients=polynomials.coefficients[moved.coefficients])


def _widening(polynomials: Packed, run: Run, compute: Callable[[Basis], Packed]) -> Packed:
    """Compute with the narrowest fields that the exponents turn out to fit."""
    recorded = len(run.trace.steps) if run.trace else 0
    for bits in FIELD_WIDTHS:
        try:
            return compute(Basis(polynomials, _packing(polynomials.monomials.shape[1], bits)))
        except FieldOverflow:
            if run.trace:
                run.trace.keep_only(recorded)
    raise TooWide


def _f4(basis: Basis, order: Order, run: Run, without: tuple[int, ...], bound: int | None) -> Packed:
    """The basis begins with the generators. They never reduce: each is a row of the first matrix of its degree."""
    active = _completed(basis, order, run, bound)
    minimal = active[order.descending(basis.leads.exponents[active])[::-1]]
    minimal = minimal[~basis.leads.exponents[minimal][:, list(without)].any(axis=1)]
    return _remainders(basis, minimal, minimal, True, order, run)


def _completed(basis: Basis, order: Order, run: Run, bound: int | None) -> Integers:
    """Extend the basis until no pair is left, and return the elements with minimal leading monomials."""
    pairs, builder = Pairs(order), Builder(basis, order)
    waiting, degrees = np.arange(len(basis)), basis.leads.exponents @ order.weights
    matrices, portion = 0, 0
    while len(pairs) or len(waiting):
        degree = int(np.concatenate([pairs.degrees(), degrees[waiting]]).min())
        is_above = bound is not None and degree > bound
        if is_above and order.component is None:  # One new polynomial suffices, and a few pairs mostly give one.
            portion = 2 * portion or 4
        i, j = pairs.pop(degree, portion)
        entering, waiting = waiting[degrees[waiting] == degree], waiting[degrees[waiting] != degree]
        leads = basis.leads.exponents
        lcms = np.maximum(leads[i], leads[j])
        heads, elements = np.vstack([lcms, lcms, leads[entering]]), np.concatenate([i, j, entering])
        matrix, monomials = builder.build(heads, elements, pairs.active, pairs=True)
        matrices += 1

        status = run.announce(f"degree {degree}: {len(i)} pairs, {matrix}, basis of {len(pairs.active)}")
        reduction = Reduction(matrix, run.tables or run.p, run.threads, status)
        if run.certain:
            useful = reduction.reduce_all()
        elif run.trace:
            useful = reduction.reduce_useful(seed=matrices)
        else:
            reduction.reduce_at_random(seed=matrices)
        new = reduction.echelon_form()
        if run.trace and len(new.columns):
            run.trace.record(matrix, useful, "echelon form", new)
        del matrix, reduction  # Or their memory would still be held while the next matrix is built.
        if not len(new.columns):
            continue

        first = len(basis)
        basis.extend(monomials, *new)
        pairs.update(basis.leads, first)
        if is_above or not basis.leads.exponents[-1].any():  # The bound is passed, or the ideal holds 1.
            break
    return pairs.active


def _remainders(basis: Basis, rows: Integers, reducers: Integers, tails: bool, order: Order, run: Run) -> Packed:
    """Reduce the elements `rows`, or only their tails, by the elements `reducers`."""
    matrix, words = Builder(basis, order).build(basis.leads.exponents[rows], rows, reducers, pairs=False)
    status = run.announce(f"reducing {len(rows)} polynomials: {matrix}")
    result = Reduction(matrix, run.tables or run.p, run.threads, status).remainders(keep_heads=tails)
    if run.trace:
        run.trace.record(matrix, slice(None), "tails" if tails else "remainders", result)
    del matrix
    return Packed(basis.packing.exponents(words).astype(np.int64, order="C"), *result).sorted_by(order)
