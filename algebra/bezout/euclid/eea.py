"""The extended Euclidean algorithm (von zur Gathen and Gerhard 2013, chapter 3)."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Generic, NamedTuple

from bezout.categories import E, EuclideanDomain


@dataclass(frozen=True, slots=True)
class Row(Generic[E]):
    """A row of the table: s*f + t*g == r. The first row and the last have no quotient q.

    `rho` is the unit by which the row was divided, if rows are being normalised.
    """

    r: E
    s: E
    t: E
    q: E | None = None
    rho: E | None = None


class BezoutIdentity(NamedTuple, Generic[E]):
    gcd: E
    s: E
    t: E


def normalised(domain: EuclideanDomain[E], row: Row[E]) -> Row[E]:
    """Divide the row by the leading unit of its remainder."""
    rho = domain.leading_unit(row.r)
    inverse = domain.exact_quotient(domain.one, rho)
    return Row(row.r * inverse, row.s * inverse, row.t * inverse, rho=rho)


def euclidean_rows(domain: EuclideanDomain[E], f: E, g: E, monic: bool = False) -> Iterator[Row[E]]:
    """Yield the rows of the extended Euclidean algorithm. The last has r == 0, and the one before it holds a gcd.

    With `monic`, each remainder is put in normal form, which keeps the coefficients far smaller.
    """

    def new_row(r: E, s: E, t: E) -> Row[E]:
        return normalised(domain, Row(r, s, t)) if monic else Row(r, s, t)

    above, row = new_row(f, domain.one, domain.zero), new_row(g, domain.zero, domain.one)
    yield above
    while row.r:
        q, r = domain.divide(above.r, row.r)
        yield replace(row, q=q)
        above, row = row, new_row(r, above.s - q * row.s, above.t - q * row.t)
    yield row


def extended_gcd(domain: EuclideanDomain[E], f: E, g: E) -> BezoutIdentity[E]:
    """The gcd in normal form, with s*f + t*g == gcd."""
    row, _ = deque(euclidean_rows(domain, f, g, monic=True), maxlen=2)
    return BezoutIdentity(row.r, row.s, row.t)
