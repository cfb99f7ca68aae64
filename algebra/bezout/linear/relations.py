"""Linear relations between elements of a ring, with coefficients in the ring that it is built on."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from bezout.categories.polynomials import HasTerms
from bezout.categories.quotients import QuotientField
from bezout.domains import QQ, ZZ, ResidueRing
from bezout.domains.extensions.algebraic import AlgebraicNumbers
from bezout.errors import NotSupported
from bezout.linear.spaces import SquareMatrices


def equations_below(domain: Any, row: Sequence[Any]) -> tuple[Any, list[list[Any]]]:
    """The ring below, and rows over it that have the same solutions there as this row has."""
    if isinstance(domain, AlgebraicNumbers):
        K, into, _ = domain.subfield(row)
        return K, [list(map(into, row))]
    if isinstance(domain, QuotientField):
        common = domain.embed(domain.base.product(domain.parts(a)[1] for a in row))
        return domain.base, [[domain.parts(a * common)[0] for a in row]]
    tables: list[dict[Any, Any]]
    if isinstance(domain, ResidueRing):
        tables = [dict(enumerate(domain.coordinates(a))) for a in row]
    elif isinstance(domain, SquareMatrices):
        tables = [dict(enumerate(a.entries)) for a in row]
    elif isinstance(domain, HasTerms):
        tables = [dict(terms(a)) for terms in [domain.notation(row).terms] for a in row]
    else:
        raise NotSupported("linear relations between values of this type are not supported.")
    base = domain.base
    return base, [[table.get(k, base.zero) for table in tables] for k in {k: 0 for table in tables for k in table}]


def rational_equations(domain: Any, row: Sequence[Any]) -> list[list[Any]]:
    """Rows over Q whose solutions are the rational relations between these elements."""
    if domain in (ZZ, QQ):
        return [[QQ.one * a for a in row]]
    base, rows = equations_below(domain, row)
    return [equation for below in rows or [[base.zero] * len(row)] for equation in rational_equations(base, below)]
