"""The polynomials of a running computation."""

from __future__ import annotations

import numpy as np

from bezout.groebner.f4.monomials import Packing, empty_table, entered, write_masks
from bezout.groebner.f4.packed import Packed
from bezout.groebner.f4.pairs import Leads
from bezout.groebner.f4.preprocessing import Elements, mark, renumber
from bezout.native.arrays import Growing, Indices, Integers, IntegerTable, Residues, WordTable


def masks_of(exponents: IntegerTable) -> Integers:
    masks = np.empty(len(exponents), np.int64)
    write_masks(exponents, masks)
    return masks


class Basis:
    """A growing list of nonzero polynomials, called elements, laid out as in Packed but with monomials in words."""

    def __init__(self, first: Packed, packing: Packing) -> None:
        self.packing = packing
        words, leads = packing.words(first.monomials), first.leads
        self._table, numbers = entered(empty_table(packing.width), words, packing.hashes(words))
        self._starts, self._terms = Growing(first.starts), Growing(numbers[first.terms])
        self._coefficients = Growing(first.coefficients)
        self._leads, self._masks = Growing(leads), Growing(masks_of(leads))

    def __len__(self) -> int:
        return len(self._masks.array)

    @property
    def elements(self) -> Elements:
        table = self._table
        return Elements(table.words, table.hashes[: table.size[0]], self._starts.array, self._terms.array)

    @property
    def leads(self) -> Leads:
        return Leads(self._leads.array, self._masks.array)

    @property
    def coefficients(self) -> Residues:
        return self._coefficients.array

    def extend(self, words: WordTable, starts: Integers, terms: Indices, coefficients: Residues) -> None:
        """Append polynomials whose terms refer to this table of their own."""
        occurs, number = np.zeros(len(words), np.uint32), np.empty(len(words), np.uint32)
        mark(terms, occurs)
        used = np.flatnonzero(occurs)
        self._table, number[used] = entered(self._table, words[used], self.packing.hashes(words[used]))
        leads = self.packing.exponents(words[terms[starts[:-1]]]).astype(np.int64, order="C")
        self._starts.extend(starts[1:] + len(self._terms.array))
        first = len(self._terms.array)
        self._terms.extend(terms)
        renumber(self._terms.array[first:], number)
        self._coefficients.extend(coefficients)
        self._leads.extend(leads)
        self._masks.extend(masks_of(leads))
