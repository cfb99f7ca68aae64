"""Symbolic preprocessing: find a reducer for every monomial of some rows, and of the reducers in turn."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from bezout.groebner.f4.monomials import Table, divides, mask_of, number_of_product, read_exponents
from bezout.native import inline, kernel
from bezout.native.arrays import IndexTable, Indices, Integers, IntegerTable, Words, WordTable

DONE, NO_ROOM, UNSORTED, OVERFLOW = range(4)
# The counters of a Draft: its rows, those of them that are written out, the monomials that have been looked at, and a
# positive stamp that changes with the multiplier.
ROWS, WRITTEN, SEEN, STAMP = range(4)
_ROWS_WORTH_SORTING = 200
MASKS_AT_ONCE = 32


class Elements(NamedTuple):
    """Element i has the monomials words[terms[t]], with hashes[terms[t]], for t from starts[i] up to starts[i+1]."""

    words: WordTable
    hashes: Words
    starts: Integers
    terms: Indices


class Reducers(NamedTuple):
    """The elements that may reduce, the preferred ones first, each with its leading monomial and its mask.

    The masks are padded to a multiple of MASKS_AT_ONCE.
    """

    elements: Integers
    leads: IntegerTable
    masks: Integers


class Draft(NamedTuple):
    """A matrix in the making, whose columns are still numbers in a Table.

    Row r is the multiple of elements[r] that begins with the monomial heads[r]. Once it is written out, its monomials
    are columns[starts[r]:starts[r+1]]. `exponents` is room for one monomial.

    The elements have most of their monomials in common, so rows with one multiplier have most of their products in
    common. While the `multiplier` stays, its product with the elements' monomial b is the number products[b, 1],
    provided that products[b, 0] is the current stamp.
    """

    heads: Indices
    elements: Integers
    starts: Integers
    columns: Indices
    counters: Integers
    multiplier: Words
    products: IndexTable
    exponents: Integers


@inline
def _write_row(draft: Draft, r: int, table: Table, basis: Elements) -> bool:
    """Whether there was room."""
    terms = basis.terms[basis.starts[draft.elements[r]] : basis.starts[draft.elements[r] + 1]]
    end = draft.starts[r] + len(terms)
    if end > len(draft.columns) or table.size[0] + len(terms) > len(table.hashes):
        return False
    head, columns = draft.heads[r], draft.columns[draft.starts[r] : end]
    for w in range(len(draft.multiplier)):
        word = table.words[head, w] - basis.words[terms[0], w]
        if word != draft.multiplier[w]:
            draft.multiplier[w], draft.counters[STAMP] = word, r + 2
    shift, stamp = table.hashes[head] - basis.hashes[terms[0]], np.uint32(draft.counters[STAMP])
    for k in range(len(terms)):
        b = terms[k]
        if draft.products[b, 0] != stamp:
            draft.products[b, 0] = stamp
            draft.products[b, 1] = number_of_product(table, draft.multiplier, basis.words, b, shift + basis.hashes[b])
        columns[k] = draft.products[b, 1]
    draft.starts[r + 1] = end
    return True


@inline
def _reducer_of(exponents: Integers, reducers: Reducers) -> int:
    """The first element whose leading monomial divides this one, or -1."""
    absent = ~mask_of(exponents)
    for piece in range(len(reducers.masks) // MASKS_AT_ONCE):
        first, is_possible = np.uint64(piece * MASKS_AT_ONCE), False
        for j in range(MASKS_AT_ONCE):  # Without a branch this becomes a few vector instructions.
            is_possible |= not reducers.masks[first + np.uint64(j)] & absent
        if is_possible:
            for k in range(piece * MASKS_AT_ONCE, min((piece + 1) * MASKS_AT_ONCE, len(reducers.elements))):
                if not reducers.masks[k] & absent and divides(reducers.leads[k], exponents):
                    return np.int64(reducers.elements[k])  # type: ignore[return-value]
    return -1


@kernel
def complete(draft: Draft, table: Table, basis: Elements, reducers: Reducers, bits: int) -> int:
    """Write out the rows, and add one for each reducible monomial.

    After NO_ROOM, enlarge and call again. After UNSORTED, sort the unwritten rows by multiplier and call again.
    """
    counters = draft.counters
    while counters[WRITTEN] < counters[ROWS]:
        while counters[WRITTEN] < counters[ROWS]:
            if not _write_row(draft, counters[WRITTEN], table, basis):
                return NO_ROOM
            counters[WRITTEN] += 1
        while counters[SEEN] < table.size[0]:
            if not read_exponents(table.words[counters[SEEN]], bits, draft.exponents):
                return OVERFLOW
            element = _reducer_of(draft.exponents, reducers)
            if element >= 0:
                draft.heads[counters[ROWS]], draft.elements[counters[ROWS]] = counters[SEEN], element
                counters[ROWS] += 1
            counters[SEEN] += 1
        if counters[ROWS] - counters[WRITTEN] >= _ROWS_WORTH_SORTING:
            return UNSORTED
    return DONE


@kernel
def renumber(columns: Indices, number: Indices) -> int:
    for k in range(len(columns)):
        columns[k] = number[columns[k]]
    return 0


@kernel
def mark(columns: Indices, occurs: Indices) -> int:
    for k in range(len(columns)):
        occurs[columns[k]] = 1
    return 0
