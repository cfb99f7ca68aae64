"""The polynomials of a running computation."""

from __future__ import annotations

import numpy as np

from bezout.groebner.compiled.arrays import Growing, Indices, Integers, IntegerTable, Residues, WordTable
from bezout.groebner.f4.monomials import Packing, write_masks
from bezout.groebner.f4.packed import Packed
from bezout.groebner.f4.pairs import Leads
from bezout.groebner.f4.preprocessing import Elements


def masks_of(exponents: IntegerTable) -> Integers:
    masks = np.empty(len(exponents), np.int64)
    write_masks(exponents, masks)
    return masks


class Basis:
    """A growing list of nonzero polynomials, called elements, laid out as in Packed but with monomials in words."""

    def __init__(self, first: Packed, packing: Packing) -> None:
        self.packing = packing
        words, leads = packing.words(first.monomials), first.leads
        self._words, self._hashes = Growing(words), Growing(packing.hashes(words))
        self._starts, self._terms = Growing(first.starts), Growing(first.terms)
        self._coefficients = Growing(first.coefficients)
        self._leads, self._masks = Growing(leads), Growing(masks_of(leads))

    def __len__(self) -> int:
        return len(self._masks.array)

    @property
    def elements(self) -> Elements:
        return Elements(self._words.array, self._hashes.array, self._starts.array, self._terms.array)

    @property
    def leads(self) -> Leads:
        return Leads(self._leads.array, self._masks.array)

    @property
    def coefficients(self) -> Residues:
        return self._coefficients.array

    def extend(self, words: WordTable, starts: Integers, terms: Indices, coefficients: Residues) -> None:
        """Append polynomials whose terms refer to this table of their own."""
        occurs = np.zeros(len(words), bool)
        occurs[terms] = True
        number = (np.cumsum(occurs) + (len(self._words.array) - 1)).astype(np.uint32)
        leads = self.packing.exponents(words[terms[starts[:-1]]]).astype(np.int64, order="C")
        self._starts.extend(starts[1:] + len(self._terms.array))
        self._terms.extend(number[terms])
        self._coefficients.extend(coefficients)
        self._words.extend(words[occurs])
        self._hashes.extend(self.packing.hashes(words[occurs]))
        self._leads.extend(leads)
        self._masks.extend(masks_of(leads))
