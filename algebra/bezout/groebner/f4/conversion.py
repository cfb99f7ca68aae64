"""The way between arrays and a ring's own polynomials. A result stays in arrays until arithmetic needs it."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import chain, pairwise
from math import lcm
from typing import Any, TypeVar

import numpy as np
from flint import fmpq, fmpq_poly, nmod_poly

from bezout.categories import Ring
from bezout.domains import Residue, ResidueRing
from bezout.groebner.budget import TooWide
from bezout.groebner.f4.order import Order
from bezout.groebner.f4.packed import Packed
from bezout.native.arrays import Array, Indices, Integers, IntegerTable, starts_of
from bezout.polynomials import Monomial, Ordering, Polynomial, PolynomialRing
from bezout.polynomials.polynomial import SHORT, TermList
from bezout.polynomials.storage import FlintStorage, Term

T = TypeVar("T")

_FEW = 4  # So few terms are converted by themselves, and not with their whole table.


class SharedMonomials:
    """The monomials of the results of one computation. What is derived from them is kept for all those results."""

    def __init__(self, exponents: IntegerTable) -> None:
        self.exponents = exponents
        self._derived: dict[Hashable, Any] = {}

    def __reduce__(self) -> tuple[type[SharedMonomials], tuple[IntegerTable]]:
        return SharedMonomials, (self.exponents,)

    def _kept(self, key: Hashable, derive: Callable[[], T]) -> T:
        if key not in self._derived:
            self._derived[key] = derive()
        found: T = self._derived[key]
        return found

    def mapped(self, function: Callable[[Monomial], T], numbers: Indices) -> list[T]:
        """The function's values at these monomials."""

        def values(exponents: IntegerTable) -> Array:
            return np.fromiter(map(function, map(tuple, exponents.tolist())), object, len(exponents))

        if len(numbers) <= _FEW:
            return [function(tuple(a)) for a in self.exponents[numbers].tolist()]
        found: list[T] = self._kept(function, lambda: values(self.exponents))[numbers].tolist()
        return found

    def ranks(self, ordering: Ordering) -> Integers:
        """The place of each monomial, from the greatest down."""
        return self._kept(ordering, lambda: np.argsort(Order.of(ordering).descending(self.exponents)))

    def without_component(self, at: int) -> SharedMonomials:
        return self._kept(at, lambda: SharedMonomials(np.delete(self.exponents, [at, at + 1], axis=1)))


@dataclass(frozen=True, slots=True, eq=False)
class PackedTerms(TermList):
    """Term t has the monomial numbers[t] of the table, and the coefficient numerators[t]/denominator.

    Over an extension k[α], numerators[t] holds the coefficients of 1, α, α^2, ...
    """

    table: SharedMonomials
    numbers: Indices
    numerators: Array
    denominator: int

    def __len__(self) -> int:
        return len(self.numbers)

    def _chosen(self, table: SharedMonomials, which: Array) -> PackedTerms:
        return PackedTerms(table, self.numbers[which], self.numerators[which], self.denominator)

    def terms(self, ring: PolynomialRing, which: slice) -> list[Term]:
        coefficients = map(_maker(ring.base, self.denominator), self.numerators[which].tolist())
        return list(zip(self.table.mapped(tuple, self.numbers[which]), coefficients, strict=True))

    def to_raw(self, ring: PolynomialRing) -> Any:
        if self.numerators.ndim > 1:
            return ring.storage.from_terms(self.terms(ring, slice(None)))
        raw = ring.storage.from_terms(
            zip(self.table.mapped(tuple, self.numbers), self.numerators.tolist(), strict=True)
        )
        return raw if self.denominator == 1 else raw / self.denominator

    def whole_terms(self, p: int, describe: Callable[[Monomial], str]) -> tuple[list[int], list[str]] | None:
        if self.denominator != 1 or self.numerators.ndim > 1:
            return None
        c = self.numerators
        return (c.astype(np.int64) - p * (c > p // 2) if p else c).tolist(), self.table.mapped(describe, self.numbers)

    def reordered(self, ordering: Ordering) -> PackedTerms | None:
        try:
            return self._chosen(self.table, np.argsort(self.table.ranks(ordering)[self.numbers]))
        except TooWide:
            return None

    def by_component(self, at: int) -> dict[int, PackedTerms]:
        table, exponents = self.table.without_component(at), self.table.exponents[self.numbers, at]
        return {u: self._chosen(table, exponents == u) for u in set(exponents.tolist())}

    def homogenised(self, weights: Sequence[int], degree: int, ordering: Ordering) -> PackedTerms | None:
        if degree >= 2**31:
            return None
        rows = self.table.exponents[self.numbers]
        table = SharedMonomials(np.column_stack([rows, degree - rows @ np.array(weights)]))
        return replace(self, table=table, numbers=np.arange(len(rows), dtype=np.uint32)).reordered(ordering)

    @classmethod
    def joined(cls, parts: Mapping[Monomial, Polynomial], at: int, ordering: Ordering) -> PackedTerms | None:
        try:
            pieces = list(map(_in_arrays, parts.values()))
            rows = np.concatenate([piece.table.exponents[piece.numbers] for piece in pieces])
            marks = np.repeat(list(parts), list(map(len, pieces)), axis=0)
            table = np.hstack([rows[:, :at], marks, rows[:, at:]])
            places = Order.of(ordering).descending(table)
        except TooWide:
            return None
        denominator = lcm(*(piece.denominator for piece in pieces))
        numerators = np.concatenate([piece.numerators * (denominator // piece.denominator) for piece in pieces])
        return cls(SharedMonomials(table), places.astype(np.uint32), numerators[places], denominator)


def unpack(ring: PolynomialRing, packed: Packed, denominators: Sequence[int] | None = None) -> list[Polynomial]:
    table = SharedMonomials(packed.monomials)
    pieces = zip(pairwise(packed.starts.tolist()), denominators or [1] * packed.size, strict=True)
    return [
        Polynomial(ring, None, PackedTerms(table, packed.terms[a:b], packed.coefficients[a:b], denominator))
        for (a, b), denominator in pieces
    ]


def pack(ring: PolynomialRing, polynomials: Sequence[Polynomial]) -> tuple[Packed, list[int]]:
    """The polynomials times their denominators, and those denominators. There must be at least one polynomial."""
    tables: list[Array] = []
    first_row: dict[SharedMonomials, int] = {}  # Results of one computation share their table, which is taken once.
    rows, terms, coefficients, denominators = 0, [], [], []
    for f in polynomials:
        g = _in_arrays(f)
        if g.table not in first_row:
            first_row[g.table], rows = rows, rows + len(g.table.exponents)
            tables.append(g.table.exponents)
        terms.append(g.numbers + np.uint32(first_row[g.table]))
        coefficients.append(g.numerators)
        denominators.append(g.denominator)
    starts = starts_of(np.array([len(f) for f in polynomials]))
    return Packed(np.vstack(tables), starts, np.concatenate(terms), np.concatenate(coefficients)), denominators


def _in_arrays(f: Polynomial) -> PackedTerms:
    if isinstance(f.term_list, PackedTerms):
        return f.term_list
    storage, K = f.ring.storage, f.ring.base
    if isinstance(K, ResidueRing):
        monomials, residues = zip(*f.terms(), strict=True) if f else ((), ())
        padding, rows = [K.base.zero] * K.degree, (c.representative.coeffs() for c in residues)
        numerators, denominator = _cleared(K, [c for row in rows for c in (row + padding)[: K.degree]])
        numerators, table = numerators.reshape(-1, K.degree), _exponent_table(monomials, len(f.ring.names))
    elif type(storage) is FlintStorage and len(f) > SHORT:
        numerators, denominator = _cleared(K, f.raw.coeffs())
        table = _exponent_table([a[storage.hidden :] for a in f.raw.monoms()], len(f.ring.names))
    else:
        terms = f.terms()
        numerators, denominator = _cleared(K, [c for _, c in terms])
        table = _exponent_table([a for a, _ in terms], len(f.ring.names))
    return PackedTerms(SharedMonomials(table), np.arange(len(table), dtype=np.uint32), numerators, denominator)


def modulus_of(ring: PolynomialRing) -> list[int]:
    """The minimal polynomial of α over Z/p or Z, from the constant up, if the coefficients are k[α]. Otherwise []."""
    K = ring.base
    if not isinstance(K, ResidueRing):
        return []
    return list(_cleared(K, (K.modulus / K.modulus.leading_coefficient()).coeffs())[0].tolist())


def _cleared(field: Ring[Any], numbers: Sequence[Any]) -> tuple[Array, int]:
    """Elements of the prime field as integers over one denominator."""
    if field.characteristic:
        return np.fromiter(map(int, numbers), np.uint32, len(numbers)), 1
    denominator = lcm(*{int(c.q) for c in numbers})
    return np.array([int(c.p) * (denominator // int(c.q)) for c in numbers], object), denominator


def _maker(field: Ring[Any], denominator: int) -> Callable[[Any], Any]:
    """The function from an entry of `numerators` to the coefficient."""
    if not isinstance(field, ResidueRing):
        return field.from_int if denominator == 1 else lambda n: fmpq(n, denominator)
    if p := field.characteristic:
        return lambda row: Residue(field, nmod_poly(row, p))
    return lambda row: Residue(field, fmpq_poly(row, denominator))


def _exponent_table(monomials: Sequence[Monomial], n: int) -> IntegerTable:
    try:
        return np.fromiter(chain.from_iterable(monomials), np.int64, len(monomials) * n).reshape(len(monomials), n)
    except OverflowError:
        raise TooWide from None
