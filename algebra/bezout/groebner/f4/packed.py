"""A list of polynomials as four arrays, and the way between that and the ring's own polynomials."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import lcm
from typing import Any, NamedTuple

import numpy as np
from flint import fmpq

from bezout.groebner.compiled.arrays import Array, Indices, Integers, IntegerTable, starts_of
from bezout.groebner.f4.order import Order
from bezout.groebner.limits import TooWide
from bezout.polynomials import Monomial, Polynomial, PolynomialRing
from bezout.polynomials.polynomial import TermList
from bezout.polynomials.storage import Term


class Packed(NamedTuple):
    """Polynomial i has the terms t from starts[i] up to starts[i+1], greatest first.

    Term t is coefficients[t] times the monomial with the exponents monomials[terms[t]]. The coefficients are 32-bit
    residues, or over Q Python's integers.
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

    def modulo(self, p: int) -> Packed:
        """The terms stay in place, even those that vanish."""
        return self._replace(coefficients=(self.coefficients % p).astype(np.uint32))

    def has_terms_of(self, other: Packed) -> bool:
        """Whether the two differ only in their coefficients. Both must be `sorted_by` one ordering."""
        return all(np.array_equal(getattr(self, name), getattr(other, name)) for name in self._fields[:3])

    def sorted_by(self, order: Order) -> Packed:
        """The same polynomials under this ordering. The table holds the monomials that occur, once each, descending."""
        occurring = np.flatnonzero(np.bincount(self.terms, minlength=len(self.monomials)))
        occurring = occurring[order.descending(self.monomials[occurring])]
        table = self.monomials[occurring]
        is_new = np.ones(len(table), bool)
        is_new[1:] = (table[1:] != table[:-1]).any(axis=1)
        number = np.zeros(len(self.monomials), np.uint32)
        number[occurring] = np.cumsum(is_new) - 1
        terms = number[self.terms]
        if np.isin(np.flatnonzero(terms[1:] < terms[:-1]) + 1, self.starts).all():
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


@dataclass(frozen=True, slots=True, eq=False)
class PackedTerms(TermList):
    """One polynomial of a Packed: term t has the exponents table[numbers[t]], and numerators[t]/denominator."""

    table: IntegerTable
    numbers: Indices
    numerators: Array
    denominator: int

    def __len__(self) -> int:
        return len(self.numbers)

    def _integer_terms(self, which: slice) -> Iterator[tuple[Monomial, int]]:
        return zip(map(tuple, self.table[self.numbers[which]].tolist()), self.numerators[which].tolist(), strict=True)

    def terms(self, ring: PolynomialRing, which: slice) -> list[Term]:
        coefficient = ring.base.from_int if self.denominator == 1 else lambda n: fmpq(n, self.denominator)
        return [(a, coefficient(n)) for a, n in self._integer_terms(which)]

    def to_raw(self, ring: PolynomialRing) -> Any:
        raw = ring.storage.from_terms(self._integer_terms(slice(None)))
        return raw if self.denominator == 1 else raw / self.denominator


def unpack(ring: PolynomialRing, packed: Packed, denominators: Sequence[int] | None = None) -> list[Polynomial]:
    pieces = zip(pairwise(packed.starts.tolist()), denominators or [1] * packed.size, strict=True)
    return [
        Polynomial(ring, None, PackedTerms(packed.monomials, packed.terms[a:b], packed.coefficients[a:b], denominator))
        for (a, b), denominator in pieces
    ]


def pack(ring: PolynomialRing, polynomials: Sequence[Polynomial]) -> tuple[Packed, list[int]]:
    """The polynomials times their denominators, and those denominators. There must be at least one polynomial."""
    tables: list[Array] = []
    first_row: dict[int, int] = {}  # Results of one computation share their table, which is taken once.
    rows, terms, coefficients, denominators = 0, [], [], []
    for f in polynomials:
        g = f.listed if isinstance(f.listed, PackedTerms) else _in_arrays(f)
        if id(g.table) not in first_row:
            first_row[id(g.table)], rows = rows, rows + len(g.table)
            tables.append(g.table)
        terms.append(g.numbers + np.uint32(first_row[id(g.table)]))
        coefficients.append(g.numerators)
        denominators.append(g.denominator)
    starts = starts_of(np.array([len(f) for f in polynomials]))
    return Packed(np.vstack(tables), starts, np.concatenate(terms), np.concatenate(coefficients)), denominators


def _in_arrays(f: Polynomial) -> PackedTerms:
    terms = f.terms()
    table = _exponent_table([a for a, _ in terms], len(f.ring.names))
    if f.ring.characteristic:
        denominator, numerators = 1, np.array([int(c) for _, c in terms], np.uint32)
    else:
        denominator = lcm(*{int(c.q) for _, c in terms})
        numerators = np.array([int(c.p) * (denominator // int(c.q)) for _, c in terms], object)
    return PackedTerms(table, np.arange(len(terms), dtype=np.uint32), numerators, denominator)


def _exponent_table(monomials: list[Monomial], n: int) -> IntegerTable:
    try:
        return np.array(monomials, np.int64).reshape(len(monomials), n)
    except OverflowError:
        raise TooWide from None
