"""Rational reconstruction: the extended Euclidean algorithm, stopped halfway (Wang 1981)."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from math import isqrt
from typing import Any

from bezout.categories import EuclideanDomain, UnivariatePolynomials
from bezout.domains import ZZ
from bezout.errors import BadValue, NotSupported
from bezout.euclid.eea import Row, euclidean_rows
from bezout.teaching.arguments import check_modulus
from bezout.teaching.record import Fields, Part, Record, named
from bezout.teaching.sizes import recorded


@dataclass(frozen=True)
class ReconstructionSteps(Record):
    """In each row r == t*a modulo m. The last is the first whose r is within the bound N.

    N and D bound the size or the degree of the numerator and the denominator. They leave room for at most one
    fraction, and if there is one it is r/t.
    """

    domain: EuclideanDomain[Any]
    a: Any
    m: Any
    N: int
    D: int
    rows: tuple[Row[Any], ...]

    @property
    def is_small(self) -> bool:
        return self.domain.euclidean_size(self.rows[-1].t) <= self.D

    @property
    def common_factor(self) -> Any:
        return self.domain.gcd(self.rows[-1].t, self.m)

    @property
    def fraction(self) -> tuple[Any, Any] | None:
        domain, last = self.domain, self.rows[-1]
        if not (self.is_small and domain.is_unit(self.common_factor)):
            return None
        return domain.exact_quotient(last.r, domain.leading_unit(last.t)), domain.normal(last.t)

    def parts(self) -> dict[str, Part]:
        n, d = self.fraction or (None, None)
        rows = [Fields({"i": i, **named(self.domain, q=row.q, r=row.r, t=row.t)}) for i, row in enumerate(self.rows)]
        return {"exists": d is not None, **named(self.domain, numerator=n, denominator=d), "rows": [*rows]}


def reconstruction_steps(domain: EuclideanDomain[Any], a: Any, m: Any, bound: int | None = None) -> ReconstructionSteps:
    """`bound` is the greatest size or degree of the numerator. By default the denominator gets as much room."""
    check_modulus(domain, m)
    m = domain.normal(m)
    N, D = _bounds(domain, domain.euclidean_size(m), bound)

    def rows() -> Iterator[Row[Any]]:
        for row in euclidean_rows(domain, m, domain.remainder(a, m)):
            yield row
            if not row.r or domain.euclidean_size(row.r) <= N:
                return

    return ReconstructionSteps(domain, a, m, N, D, recorded(domain, rows(), lambda row: row.r))


def _bounds(domain: EuclideanDomain[Any], size: int, N: int | None) -> tuple[int, int]:
    """Integers need 2*N*D < m, and degrees N + D < deg m."""
    if domain is not ZZ and not isinstance(domain, UnivariatePolynomials):
        raise NotSupported("rational reconstruction is supported only for integers and for polynomials over a field.")
    most = (size - 1) // 2 if domain is ZZ else size - 1
    if N is not None and not 0 <= N <= most:
        raise BadValue(f"the bound on the numerator must be from 0 to {most}, or the fraction is not unique.")
    if domain is ZZ:
        return (isqrt(most), max(isqrt(most), 1)) if N is None else (N, max(most // max(N, 1), 1))
    N = most // 2 if N is None else N
    return N, most - N
