"""A list of polynomials as four arrays."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from bezout.groebner.budget import TooWide
from bezout.groebner.f4.order import Order
from bezout.native.arrays import Array, Indices, Integers, IntegerTable, starts_of


class Packed(NamedTuple):
    """Polynomial i has the terms t from starts[i] up to starts[i+1], greatest first.

    Term t is coefficients[t] times the monomial with the exponents monomials[terms[t]]. The coefficients are 32-bit
    residues, or over Q Python's integers. Over an extension k[α] they have a column for each power of α.
    """

    monomials: IntegerTable
    starts: Integers
    terms: Indices
    coefficients: Array

    @property
    def size(self) -> int:
        return len(self.starts) - 1

    @property
    def leads(self) -> IntegerTable:
        """The leading monomials. No polynomial may be zero."""
        return self.monomials[self.terms[self.starts[:-1]]]

    def owners(self) -> Integers:
        """The polynomial that each term belongs to."""
        return np.repeat(np.arange(self.size), np.diff(self.starts))

    def chosen(self, is_kept: Array) -> Packed:
        """The polynomials for which `is_kept` is true."""
        kept = is_kept[self.owners()]
        return Packed(
            self.monomials, starts_of(np.diff(self.starts)[is_kept]), self.terms[kept], self.coefficients[kept]
        )

    def modulo(self, p: int) -> Packed:
        """The terms stay in place, even those that vanish."""
        return self._replace(coefficients=(self.coefficients % p).astype(np.uint32))

    def has_terms_of(self, other: Packed) -> bool:
        """Whether the two differ only in their coefficients. Both must be `sorted_by` one ordering."""
        return all(np.array_equal(getattr(self, name), getattr(other, name)) for name in self._fields[:3])

    def sorted_by(self, order: Order) -> Packed:
        """Sort the terms. The table then holds the monomials that occur, once each, descending."""
        occurs = np.zeros(len(self.monomials), bool)
        occurs[self.terms] = True
        occurring = np.flatnonzero(occurs)
        occurring = occurring[order.descending(self.monomials[occurring])]
        table = self.monomials[occurring]
        is_new = np.ones(len(table), bool)
        is_new[1:] = (table[1:] != table[:-1]).any(axis=1)
        number = np.zeros(len(self.monomials), np.uint32)
        number[occurring] = np.cumsum(is_new) - 1
        terms = number[self.terms]
        falls = np.flatnonzero(terms[1:] < terms[:-1]) + 1
        if np.array_equal(self.starts[np.searchsorted(self.starts, falls)], falls):  # Only where a polynomial starts.
            return Packed(table[is_new], self.starts, terms, self.coefficients)
        places = np.argsort(self.owners() * len(table) + terms)
        return Packed(table[is_new], self.starts, terms[places], self.coefficients[places])

    def homogenised(self, weights: Integers) -> Packed:
        """Each term is raised to the degree of its polynomial by a new last variable."""
        degrees = (self.monomials @ weights)[self.terms]
        missing = np.maximum.reduceat(degrees, self.starts[:-1])[self.owners()] - degrees
        if missing.max() >= 2**31:
            raise TooWide
        distinct, terms = np.unique(missing << 32 | self.terms, return_inverse=True)
        table = np.column_stack([self.monomials[distinct & (2**32 - 1)], distinct >> 32])
        return Packed(table, self.starts, terms.astype(np.uint32), self.coefficients)

    def dehomogenised(self) -> Packed:
        return self._replace(monomials=np.ascontiguousarray(self.monomials[:, :-1]))

    def is_homogeneous(self, weights: Integers) -> bool:
        degrees = (self.monomials @ weights)[self.terms]
        return bool((degrees == degrees[self.starts[:-1]][self.owners()]).all())

    def followed_by(self, other: Packed) -> Packed:
        return Packed(
            np.vstack([self.monomials, other.monomials]),
            np.concatenate([self.starts, other.starts[1:] + self.starts[-1]]),
            np.concatenate([self.terms, other.terms + np.uint32(len(self.monomials))]),
            np.concatenate([self.coefficients, other.coefficients]),
        )
